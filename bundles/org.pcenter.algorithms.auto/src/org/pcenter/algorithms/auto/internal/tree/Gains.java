package org.pcenter.algorithms.auto.internal.tree;

/**
 * How much splitting on each column has raised the relaxation, for each unit of distance. Threads
 * share it without a lock, as a lost update only makes a guess a little worse.
 */
final class Gains {
  private static final int TRUSTED_AFTER = 8;

  // Two entries for each column, down and up, and then two for all columns together.
  private final double[] sums;
  private final int[] counts;
  private final int all;

  Gains(int columns) {
    all = 2 * columns;
    sums = new double[all + 2];
    counts = new int[all + 2];
  }

  void note(Branch branch, double gain) {
    int side = branch.up() ? 1 : 0;
    for (int at : new int[] {2 * branch.column() + side, all + side}) {
      sums[at] += Math.max(0, gain) / branch.distance();
      counts[at]++;
    }
  }

  double expect(Branch branch) {
    int side = branch.up() ? 1 : 0;
    int own = 2 * branch.column() + side;
    int at = counts[own] > 0 ? own : all + side;
    return branch.distance() * (counts[at] > 0 ? sums[at] / counts[at] : 1);
  }

  boolean isTrusted(int column) {
    return Math.min(counts[2 * column], counts[2 * column + 1]) >= TRUSTED_AFTER;
  }
}
