package org.pcenter.algorithms.auto.internal.simplex;

import java.util.Arrays;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;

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

  /** Solves it roughly, starting from a guess at the duals. */
  public FirstOrder(CoverProblem problem, double[] guess, Cancellation cancellation) {
    this.problem = problem;
    shares = new double[problem.columnCount()];
    duals = guess.clone();
    for (int steps = FIRST_ROUND; steps <= LAST_ROUND; steps *= 2) {
      round(steps, cancellation);
    }
    makeFeasible();
  }

  /** Returns how often it goes through the problem's entries. */
  public static int passes() {
    return 4 * LAST_ROUND;
  }

  /** Returns about how much of each column the relaxation takes. */
  public double[] shares() {
    return shares;
  }

  /** Returns duals that are nearly optimal. */
  public double[] duals() {
    return duals;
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
  private void makeFeasible() {
    double[] sums = new double[shares.length];
    Arrays.setAll(
        sums, column -> problem.isLimited(column) ? 0 : sum(duals, problem.rowsOf(column)));
    for (int row = 0; row < duals.length; row++) {
      double heaviest = 1;
      for (int column : problem.columnsOf(row)) {
        heaviest = Math.max(heaviest, sums[column]);
      }
      duals[row] /= heaviest;
    }
  }

  private static double sum(double[] values, int[] indexes) {
    double sum = 0;
    for (int index : indexes) {
      sum += values[index];
    }
    return sum;
  }
}
