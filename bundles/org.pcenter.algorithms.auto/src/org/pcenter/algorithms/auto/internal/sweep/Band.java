package org.pcenter.algorithms.auto.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;

/**
 * The linear relaxation of what a state has left to cover on a stretch of rows. Rows beyond the
 * stretch keep the plan's duals, which makes the columns that reach them cheaper.
 */
final class Band {
  private static final int WORK_A_COLUMN = 400;

  final int from;

  private final int to;
  private final SweepPlan plan;
  private final Window window;
  private final CoverProblem problem;
  private final long[] costs;
  private final DualSimplex simplex;

  Band(SweepPlan plan, Window window, int from, int to) {
    this.plan = plan;
    this.window = window;
    this.from = from;
    this.to = to;
    BitSet reaching = new BitSet();
    for (int position = from; position < to; position++) {
      for (int column : plan.problem.columnsOf(window.rowAt(position))) {
        reaching.set(column);
      }
    }
    int[] columns = reaching.stream().toArray();
    costs = new long[columns.length];
    int[][] rowsOfColumn = new int[columns.length][];
    int[] inside = new int[to - from];
    for (int k = 0; k < columns.length; k++) {
      int count = 0;
      costs[k] = plan.costs[columns[k]];
      for (int row : plan.problem.rowsOf(columns[k])) {
        int position = window.positionOf(row);
        if (position >= to) {
          costs[k] -= plan.duals[row];
        } else if (position >= from) {
          inside[count++] = position - from;
        }
      }
      rowsOfColumn[k] = Arrays.copyOf(inside, count);
    }
    problem =
        new CoverProblem(
            IntStream.range(from, to).map(at -> plan.problem.need(window.rowAt(at))).toArray(),
            rowsOfColumn,
            Arrays.stream(columns).map(plan.problem::copies).toArray());
    simplex = new DualSimplex(problem, column -> (double) costs[column] / SweepPlan.UNIT);
  }

  long work() {
    return (long) WORK_A_COLUMN * costs.length + simplex.work();
  }

  /** Returns the duals that show the most waste ahead of one state. */
  Prices pricesFor(States states, int state, int position, Cancellation cancellation) {
    for (int at = from; at < to; at++) {
      simplex.setNeed(at - from, at < position ? 0 : window.needLeft(at, position, states, state));
    }
    simplex.solve(Double.POSITIVE_INFINITY, cancellation);
    long[] duals = new long[to - from];
    for (int at = position; at < to; at++) {
      duals[at - from] = (long) (Math.min(1, simplex.dual(at - from)) * SweepPlan.UNIT);
    }
    makeFeasible(duals);
    int[] changes = new int[to - position];
    Arrays.setAll(
        changes, k -> (int) (duals[position + k - from] - plan.duals[window.rowAt(position + k)]));
    return new Prices(position, changes);
  }

  /** Lowers the duals until no column's exceed its cost, in whole numbers. */
  private void makeFeasible(long[] duals) {
    for (int column = 0; column < costs.length; column++) {
      int[] rows = problem.rowsOf(column);
      long excess = -costs[column];
      for (int row : rows) {
        excess += duals[row];
      }
      for (int k = 0; excess > 0; k++) {
        long cut = Math.min(excess, duals[rows[k]]);
        duals[rows[k]] -= cut;
        excess -= cut;
      }
    }
  }
}
