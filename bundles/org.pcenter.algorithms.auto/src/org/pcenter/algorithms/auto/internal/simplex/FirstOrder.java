package org.pcenter.algorithms.auto.internal.simplex;

import java.util.Arrays;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.DualBound;

/**
 * Approximates the linear relaxation of a cover problem that is too large for a dense simplex. It
 * is the primal-dual hybrid gradient method, with reflected steps that are drawn towards an anchor.
 */
public final class FirstOrder {
  private static final int FIRST_ROUND = 50;
  private static final int LAST_ROUND = 1600;

  private final CoverProblem problem;
  private final double[] shares;
  private final double[] duals;
  private int passes;
  private DualBound bound;

  /** Solves it roughly from a guess at the duals, or just far enough to rule out the budget. */
  public FirstOrder(CoverProblem problem, double[] guess, int budget, Cancellation cancellation) {
    this.problem = problem;
    shares = new double[problem.columnCount()];
    duals = guess.clone();
    for (int steps = FIRST_ROUND; steps <= LAST_ROUND; steps *= 2) {
      round(steps, cancellation);
      passes += 2 * steps;
      bound = DualBound.of(problem, feasibleDuals(), shares);
      if (bound.rulesOut(budget)) {
        break;
      }
    }
  }

  /** Returns how often it went through the problem's entries. */
  public int passes() {
    return passes;
  }

  public DualBound bound() {
    return bound;
  }

  private void round(int steps, Cancellation cancellation) {
    double[] x = shares.clone();
    double[] y = duals.clone();
    double[] anchorX = shares.clone();
    double[] anchorY = duals.clone();
    double[] reflected = new double[x.length];
    for (int step = 0; step < steps; step++) {
      cancellation.check();
      double pull = 1.0 / (step + 2);
      for (int column = 0; column < x.length; column++) {
        int[] rows = problem.rowsOf(column);
        double moved = x[column] + (sum(y, rows) - 1) / Math.max(1, rows.length);
        shares[column] = Math.max(0, Math.min(problem.copies(column), moved));
        reflected[column] = 2 * shares[column] - x[column];
        x[column] = reflected[column] + pull * (anchorX[column] - reflected[column]);
      }
      for (int row = 0; row < y.length; row++) {
        int[] columns = problem.columnsOf(row);
        duals[row] =
            Math.max(0, y[row] + (problem.need(row) - sum(reflected, columns)) / columns.length);
        double beyond = 2 * duals[row] - y[row];
        y[row] = beyond + pull * (anchorY[row] - beyond);
      }
    }
  }

  /** Scales each dual by its own worst column, which loses less than one factor for all. */
  private double[] feasibleDuals() {
    double[] feasible = new double[duals.length];
    double[] sums = new double[shares.length];
    Arrays.setAll(
        sums, column -> problem.isLimited(column) ? 0 : sum(duals, problem.rowsOf(column)));
    for (int row = 0; row < duals.length; row++) {
      double heaviest = 1;
      for (int column : problem.columnsOf(row)) {
        heaviest = Math.max(heaviest, sums[column]);
      }
      feasible[row] = duals[row] / heaviest;
    }
    return feasible;
  }

  private static double sum(double[] values, int[] indexes) {
    double sum = 0;
    for (int index : indexes) {
      sum += values[index];
    }
    return sum;
  }
}
