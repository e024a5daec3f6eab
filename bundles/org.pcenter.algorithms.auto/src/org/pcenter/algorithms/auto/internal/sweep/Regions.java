package org.pcenter.algorithms.auto.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;

/**
 * Cuts a problem into regions. A column that reaches into several has its cost shared out, so that
 * each part still pays for its own duals. The waste of a cover is then at least the sum of the
 * least waste of each region, and these can be found one by one.
 */
final class Regions {
  /** No side of a cut gets less than this share of the duals. */
  private static final double LEAST_SIDE = 0.35;

  private final SweepPlan whole;
  private final CoverProblem problem;
  private final double[][] offsets;
  private final double[] shares;

  // For each column, its rows in the region in hand, and those before the cut.
  private final int[] inside;
  private final int[] passed;

  /** Takes each column's share in the relaxation. */
  Regions(SweepPlan whole, double[] shares) {
    this.whole = whole;
    problem = whole.problem;
    offsets = whole.offsets;
    this.shares = shares;

    inside = new int[shares.length];
    passed = new int[shares.length];
  }

  /** Returns the rows of regions that each need at most about this many facilities. */
  List<int[]> cut(double mostFacilities, Cancellation cancellation) {
    List<int[]> regions = new ArrayList<>();
    Arrays.fill(inside, 0);
    Arrays.fill(passed, 0);
    cut(
        IntStream.range(0, problem.rowCount()).toArray(),
        mostFacilities * SweepPlan.UNIT,
        regions,
        cancellation);
    return regions;
  }

  /** Returns the problem on a region's rows, with a slack of 0. */
  SweepPlan plan(int[] rows, Cancellation cancellation) {
    int[] renumbered = new int[problem.rowCount()];
    Arrays.fill(renumbered, -1);
    IntStream.range(0, rows.length).forEach(k -> renumbered[rows[k]] = k);
    BitSet reaching = new BitSet();
    Arrays.stream(rows)
        .forEach(row -> Arrays.stream(problem.columnsOf(row)).forEach(reaching::set));
    int[] columns = reaching.stream().toArray();
    int[][] rowsOfColumn = new int[columns.length][];
    long[] costs = new long[columns.length];
    for (int k = 0; k < columns.length; k++) {
      int[] all = problem.rowsOf(columns[k]);
      rowsOfColumn[k] =
          Arrays.stream(all).map(row -> renumbered[row]).filter(row -> row >= 0).toArray();
      long own = 0;
      long total = 0;
      for (int row : all) {
        own += renumbered[row] >= 0 ? whole.duals[row] : 0;
        total += whole.duals[row];
      }
      // What the duals leave of the cost goes by them too, or by the rows if there are none.
      costs[k] =
          total == 0
              ? SweepPlan.UNIT * rowsOfColumn[k].length / all.length
              : SweepPlan.UNIT * own / total;
    }
    CoverProblem part =
        new CoverProblem(
            Arrays.stream(rows).map(problem::need).toArray(),
            rowsOfColumn,
            Arrays.stream(columns).map(problem::copies).toArray());
    double[][] places = Arrays.stream(rows).mapToObj(row -> offsets[row]).toArray(double[][]::new);
    return new SweepPlan(
        part,
        places,
        RowOrder.narrowest(part, places, cancellation),
        Arrays.stream(rows).mapToLong(row -> whole.duals[row]).toArray(),
        costs,
        0);
  }

  /** Halves a region where the line cuts the fewest of the relaxation's facilities. */
  private void cut(int[] rows, double most, List<int[]> regions, Cancellation cancellation) {
    long total = Arrays.stream(rows).mapToLong(this::mass).sum();
    int[] best = null;
    int bestAt = 0;
    double least = Double.POSITIVE_INFINITY;
    count(rows, inside, 1);
    for (int direction = 0; direction < RowOrder.DIRECTIONS && total > most; direction++) {
      cancellation.check();
      int[] order = RowOrder.along(direction, Arrays.stream(rows), offsets);
      long before = 0;
      double crossing = 0;
      for (int at = 1; at < order.length; at++) {
        before += mass(order[at - 1]);
        crossing += pass(order[at - 1]);
        double smaller = Math.min(before, total - before);
        if (smaller >= LEAST_SIDE * total && crossing < least) {
          least = crossing;
          best = order;
          bestAt = at;
        }
      }
      count(Arrays.copyOf(order, order.length - 1), passed, -1);
    }
    count(rows, inside, -1);
    if (best == null) {
      regions.add(rows);
    } else {
      cut(Arrays.copyOf(best, bestAt), most, regions, cancellation);
      cut(Arrays.copyOfRange(best, bestAt, best.length), most, regions, cancellation);
    }
  }

  /** Moves the cut past a row, and returns by how much that changes the shares that it cuts. */
  private double pass(int row) {
    double change = 0;
    for (int column : problem.columnsOf(row)) {
      // A column counts for most when it is cut in half.
      change +=
          shares[column]
              * (inside[column] - 2 * passed[column]++ - 1)
              / ((double) inside[column] * inside[column]);
    }
    return change;
  }

  private void count(int[] rows, int[] counts, int change) {
    for (int row : rows) {
      for (int column : problem.columnsOf(row)) {
        counts[column] += change;
      }
    }
  }

  private long mass(int row) {
    return problem.need(row) * whole.duals[row];
  }
}
