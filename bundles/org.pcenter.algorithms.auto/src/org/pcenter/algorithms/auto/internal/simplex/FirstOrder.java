package org.pcenter.algorithms.auto.internal.simplex;

import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.DualBound;

/**
 * Approximates the linear relaxation of a cover problem that is too large for a dense simplex. It
 * is the primal-dual hybrid gradient method, with reflected steps that are drawn towards an anchor.
 */
public final class FirstOrder {
  private static final int FIRST_ROUND = 50;
  private static final int LONGEST_ROUND = 150;

  private final CoverProblem problem;
  private final ColumnSums sums;
  private final ColumnSums.Scratch matrix;
  private final StepSizes sizes;

  // By column.
  private final double[] shares;
  private final double[] copies;
  private final double[] ofColumn;

  // By row.
  private final double[] duals;
  private final double[] needs;
  private final double[] ofRow;

  private int steps;
  private long work;

  /** Starts from a guess at the duals. */
  public FirstOrder(CoverProblem problem, double[] guess) {
    this.problem = problem;
    sums = new ColumnSums(problem);
    matrix = sums.scratch();
    sizes = new StepSizes(problem, matrix);
    shares = new double[problem.columnCount()];
    ofColumn = new double[shares.length];
    copies = IntStream.range(0, shares.length).mapToDouble(problem::copies).toArray();
    duals = guess.clone();
    ofRow = new double[duals.length];
    needs = IntStream.range(0, duals.length).mapToDouble(problem::need).toArray();
    work = 1000L * shares.length;
  }

  /** Goes on for about this many steps, or just far enough to rule out the budget. */
  public DualBound solve(int moreSteps, int budget, Cancellation cancellation) {
    int mostSteps = steps + moreSteps;
    while (true) {
      round(Math.min(LONGEST_ROUND, steps + FIRST_ROUND), cancellation);
      if (steps >= mostSteps || (steps >= LONGEST_ROUND && value(duals) > budget)) {
        DualBound bound = DualBound.of(problem, feasibleDuals(), shares);
        if (steps >= mostSteps || bound.rulesOut(budget)) {
          return bound;
        }
      }
    }
  }

  /** Returns about how many nanoseconds' worth of operations it has done. */
  public long work() {
    return work;
  }

  private void round(int length, Cancellation cancellation) {
    sizes.fit(shares, duals);
    double[] x = shares.clone();
    double[] y = duals.clone();
    double[] anchorX = shares.clone();
    double[] anchorY = duals.clone();
    for (int step = 0; step < length; step++) {
      cancellation.check();
      double pull = 1.0 / (step + 2);
      matrix.sumRows(y, ofColumn);
      moveShares(x, anchorX, pull);
      matrix.sumColumns(ofColumn, ofRow);
      moveDuals(y, anchorY, pull);
    }
    steps += length;
    work += length * (2L * sums.steps() + 4L * shares.length);
  }

  /** Takes each column's sum of duals, and leaves its reflected share in that place. */
  private void moveShares(double[] x, double[] anchor, double pull) {
    double[] shareSteps = sizes.ofColumn;
    for (int column = 0; column < x.length; column++) {
      double moved = x[column] + (ofColumn[column] - 1) * shareSteps[column];
      // Clamps to 0 and the copies in a form that the compiler vectorises.
      double over = moved - copies[column];
      shares[column] = (moved + Math.abs(moved) - (over + Math.abs(over))) * 0.5;
    }
    for (int column = 0; column < x.length; column++) {
      double reflected = shares[column] + shares[column] - x[column];
      ofColumn[column] = reflected;
      x[column] = reflected + pull * (anchor[column] - reflected);
    }
  }

  private void moveDuals(double[] y, double[] anchor, double pull) {
    for (int row = 0; row < y.length; row++) {
      double moved = y[row] + (needs[row] - ofRow[row]) * sizes.ofRow[row];
      duals[row] = (moved + Math.abs(moved)) * 0.5;
      double reflected = 2 * duals[row] - y[row];
      y[row] = reflected + pull * (anchor[row] - reflected);
    }
  }

  /** Scales each dual by its own worst column, then raises those that still have room. */
  private double[] feasibleDuals() {
    matrix.sumRows(duals, ofColumn);
    boolean[] limited = new boolean[shares.length];
    for (int column = 0; column < limited.length; column++) {
      limited[column] = problem.isLimited(column);
    }
    double[] feasible = new double[duals.length];
    for (int row = 0; row < duals.length; row++) {
      double heaviest = 1;
      for (int column : problem.columnsOf(row)) {
        heaviest = !limited[column] && ofColumn[column] > heaviest ? ofColumn[column] : heaviest;
      }
      feasible[row] = duals[row] / heaviest;
    }
    matrix.sumRows(feasible, ofColumn);
    for (int row = 0; row < duals.length; row++) {
      double heaviest = 0;
      for (int column : problem.columnsOf(row)) {
        heaviest = ofColumn[column] > heaviest ? ofColumn[column] : heaviest;
      }
      if (heaviest < 1) {
        feasible[row] += 1 - heaviest;
        for (int column : problem.columnsOf(row)) {
          ofColumn[column] += 1 - heaviest;
        }
      }
    }
    return feasible;
  }

  private double value(double[] ofEachRow) {
    return IntStream.range(0, needs.length).mapToDouble(row -> needs[row] * ofEachRow[row]).sum();
  }
}
