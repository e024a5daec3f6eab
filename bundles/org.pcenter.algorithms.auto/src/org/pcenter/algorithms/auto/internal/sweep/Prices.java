package org.pcenter.algorithms.auto.internal.sweep;

/** Feasible duals for the rows ahead of the sweep line, as changes to the plan's duals. */
final class Prices {
  private final int from;
  private final int[] changes;

  /** The share of the states that it has lately removed; older removals count for less. */
  double merit;

  Prices(int from, int[] changes) {
    this.from = from;
    this.changes = changes;
  }

  /** Returns the position from which the plan's duals hold again. */
  int end() {
    return from + changes.length;
  }

  int changeAt(int position) {
    return position < end() ? changes[position - from] : 0;
  }
}
