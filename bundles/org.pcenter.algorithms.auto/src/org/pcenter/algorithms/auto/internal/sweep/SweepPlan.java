package org.pcenter.algorithms.auto.internal.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.Surface;

/**
 * A cover problem made ready for sweeping: its rows in order, and its duals as whole numbers, so
 * that the proof is exact arithmetic.
 *
 * <p>A chosen column <em>wastes</em> one {@link #UNIT} less the duals of the rows whose need it
 * lowers. Waste is never negative, and a cover within the budget wastes at most the {@link #slack}.
 */
public final class SweepPlan {
  static final long UNIT = 1 << 22;

  /** More levels of cover than this make states too wide to be of use. */
  private static final int MOST_LEVELS = 8;

  final CoverProblem problem;

  /** For each row, how far east and north it lies. */
  final double[][] offsets;

  final int[] order;
  final long[] duals;

  /** For each column, its cost: a {@link #UNIT}, or in a part of a problem that part's share. */
  final long[] costs;

  /** The costs in a unit in which a cover's fit an int. */
  final int[] ranks;

  final long slack;
  final int levels;

  SweepPlan(
      CoverProblem problem,
      double[][] offsets,
      int[] order,
      long[] duals,
      long[] costs,
      long slack) {
    this.problem = problem;
    this.offsets = offsets;
    this.order = order;
    this.duals = duals;
    this.costs = costs;
    this.slack = slack;
    boolean whole = Arrays.stream(costs).allMatch(cost -> cost == UNIT);
    ranks = Arrays.stream(costs).mapToInt(cost -> whole ? 1 : (int) cost).toArray();
    levels = levels(problem);
  }

  /** Returns the question whether the waste can be as little as this. */
  SweepPlan withSlack(long other) {
    return new SweepPlan(problem, offsets, order, duals, costs, other);
  }

  private static int levels(CoverProblem problem) {
    return IntStream.range(0, problem.rowCount()).map(problem::need).max().orElse(1);
  }

  /**
   * Returns the plan, or nothing where the sweep does not apply: it cannot count a column's copies.
   *
   * @param dualOfRow any values from 0 to 1; the closer to the LP's optimum, the faster the sweep
   * @param locations for each row; null where the data has no coordinates
   */
  public static Optional<SweepPlan> of(
      CoverProblem problem,
      IntToDoubleFunction dualOfRow,
      int budget,
      Point[] locations,
      Surface surface,
      Cancellation cancellation) {
    if (levels(problem) > MOST_LEVELS
        || Arrays.asList(locations).contains(null)
        || IntStream.range(0, problem.columnCount()).anyMatch(problem::isLimited)) {
      return Optional.empty();
    }
    long[] duals = new long[problem.rowCount()];
    Arrays.setAll(
        duals, row -> (long) (Math.max(0, Math.min(1, dualOfRow.applyAsDouble(row))) * UNIT));
    long heaviest =
        IntStream.range(0, problem.columnCount())
            .mapToLong(
                column -> Arrays.stream(problem.rowsOf(column)).mapToLong(row -> duals[row]).sum())
            .max()
            .orElse(0);
    Arrays.setAll(duals, row -> duals[row] * UNIT / Math.max(UNIT, heaviest));
    long[] costs = new long[problem.columnCount()];
    Arrays.fill(costs, UNIT);
    long value =
        IntStream.range(0, duals.length).mapToLong(row -> problem.need(row) * duals[row]).sum();
    double[][] offsets = RowOrder.offsets(locations, surface);
    int[] order = RowOrder.narrowest(problem, offsets, cancellation);
    return Optional.of(new SweepPlan(problem, offsets, order, duals, costs, budget * UNIT - value));
  }
}
