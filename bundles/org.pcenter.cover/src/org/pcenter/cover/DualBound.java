package org.pcenter.cover;

import java.util.Arrays;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Status;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.Solution;

/**
 * The linear relaxation's lower bound on the size of a cover. It is recomputed from the solver's
 * duals, made feasible first, so that it does not rest on the solver's tolerance.
 */
public final class DualBound {
  /** Far above the rounding in the sums here, and far below one column. */
  public static final double MARGIN = 1e-6;

  private final double[] shares;
  private final double[] duals;
  private final double[] reducedCosts;
  private final double value;

  private DualBound(CoverProblem problem, double[] duals, double[] shares) {
    this.shares = shares;
    this.duals = duals;
    double scale = 1;
    for (int column = 0; column < problem.columnCount(); column++) {
      if (!problem.isLimited(column)) {
        scale = Math.max(scale, sum(problem.rowsOf(column)));
      }
    }
    double total = 0;
    for (int row = 0; row < duals.length; row++) {
      duals[row] /= scale;
      total += problem.need(row) * duals[row];
    }
    reducedCosts = new double[problem.columnCount()];
    for (int column = 0; column < reducedCosts.length; column++) {
      reducedCosts[column] = 1 - sum(problem.rowsOf(column));
      if (reducedCosts[column] < 0 && problem.isLimited(column)) {
        total += problem.copies(column) * reducedCosts[column];
      }
    }
    value = total;
  }

  /** Solves the relaxation of a problem that {@linkplain CoverProblem#isCoverable has a cover}. */
  public static DualBound of(CoverProblem problem, CoverSolver solver, Cancellation cancellation) {
    Solution solution = solver.relax(CoverProgram.of(problem), cancellation);
    if (solution.status() != Status.OPTIMAL) {
      throw new CoverSolverException(
          "The cover solver found no optimum of a linear program that has one.");
    }
    double[] duals = new double[problem.rowCount()];
    Arrays.setAll(duals, solution::dual);
    double[] shares = new double[problem.columnCount()];
    Arrays.setAll(shares, solution::value);
    return of(problem, duals, shares);
  }

  /** Draws a bound from a dual for each row and a share for each column, however inexact. */
  public static DualBound of(CoverProblem problem, double[] duals, double[] shares) {
    return new DualBound(
        problem,
        Arrays.stream(duals).map(dual -> dual > 0 && Double.isFinite(dual) ? dual : 0).toArray(),
        shares.clone());
  }

  /** Returns a number of columns that no cover is below. */
  public double value() {
    return value;
  }

  /** Returns a row's dual. Those of a column's rows sum to at most 1, unless it is limited. */
  public double dual(int row) {
    return duals[row];
  }

  /** Returns how much of a column the relaxation takes. */
  public double share(int column) {
    return shares[column];
  }

  /** Returns whether no cover has as few as {@code budget} columns. */
  public boolean rulesOut(int budget) {
    return value > budget + MARGIN;
  }

  /** Returns whether no cover with as few as {@code budget} columns uses this one. */
  public boolean rulesOutColumn(int column, int budget) {
    return value + reducedCosts[column] > budget + MARGIN;
  }

  private double sum(int[] rows) {
    double sum = 0;
    for (int row : rows) {
      sum += duals[row];
    }
    return sum;
  }
}
