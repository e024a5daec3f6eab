package org.pcenter.algorithms.auto.internal.sweep;

/** What one end of a sweep tells the other, which may be on another thread. */
final class SweepProgress {
  /** The memory that its frontier holds. */
  volatile long bytes;

  /** For each number of rows passed, the least waste with which they can be covered. */
  private final long[] leastWaste;

  private volatile int position;

  SweepProgress(int rows) {
    leastWaste = new long[rows + 1];
  }

  int position() {
    return position;
  }

  /** Notes that the first rows, up to this many, are covered with no less waste than this. */
  void passed(int rows, long waste) {
    leastWaste[rows] = waste;
    position = rows;
  }

  /** Returns the waste that is certain on this many rows from its end. */
  long wasteWithin(int rows) {
    return leastWaste[Math.min(position, rows)];
  }
}
