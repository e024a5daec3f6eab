package org.pcenter.algorithms.auto.internal.simplex;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.cover.CoverProblem;

/**
 * The diagonal steps of the {@link FirstOrder} method. Any positive weights on the columns and rows
 * give steps that converge: each weight, over the sum of the weights across from it. Most shares
 * and duals end at 0, so the weight goes to those that are positive or about to be.
 */
final class StepSizes {
  /** The reduced cost, or surplus cover, at which a variable at 0 is half as likely to leave it. */
  private static final double NEAR = 0.015;

  /** The weight of all such prospects together, against that of the values. */
  private static final double PROSPECTS = 2;

  /** Longer steps for the shares disturb the duals less, and only the duals give a bound. */
  private static final double SHARES_FAVOUR = 6;

  final double[] ofColumn;
  final double[] ofRow;

  private final CoverProblem problem;
  private final ColumnSums.Scratch matrix;

  /** Starts with equal weights. */
  StepSizes(CoverProblem problem, ColumnSums.Scratch matrix) {
    this.problem = problem;
    this.matrix = matrix;
    ofColumn = new double[problem.columnCount()];
    Arrays.setAll(ofColumn, column -> 1.0 / Math.max(1, problem.rowsOf(column).length));
    ofRow = new double[problem.rowCount()];
    Arrays.setAll(ofRow, row -> 1.0 / Math.max(1, problem.columnsOf(row).length));
  }

  /** Fits the steps to an approximate solution, unless one side of it is still all 0. */
  void fit(double[] shares, double[] duals) {
    double allShares = Arrays.stream(shares).sum();
    double allDuals = Arrays.stream(duals).sum();
    if (allShares == 0 || allDuals == 0) {
      return;
    }
    double[] dualSums = new double[shares.length];
    double[] covers = new double[duals.length];
    matrix.sumRows(duals, dualSums);
    matrix.sumColumns(shares, covers);
    double[] columnWeights = weights(shares, allShares, column -> 1 - dualSums[column]);
    double[] rowWeights = weights(duals, allDuals, row -> covers[row] - problem.need(row));
    matrix.sumRows(rowWeights, dualSums);
    matrix.sumColumns(columnWeights, covers);
    double favour = SHARES_FAVOUR * allShares / allDuals;
    Arrays.setAll(ofColumn, column -> step(columnWeights[column], dualSums[column]) * favour);
    Arrays.setAll(ofRow, row -> step(rowWeights[row], covers[row]) / favour);
  }

  /** Returns weights that sum to 1, given how far each variable is from being worth raising. */
  private static double[] weights(double[] values, double total, IntToDoubleFunction distance) {
    double[] prospects =
        IntStream.range(0, values.length)
            .mapToDouble(k -> Math.max(0, distance.applyAsDouble(k)) / NEAR)
            .map(far -> 1 / (1 + far * far))
            .toArray();
    double scale = PROSPECTS / Arrays.stream(prospects).sum();
    Arrays.setAll(prospects, k -> (values[k] / total + scale * prospects[k]) / (1 + PROSPECTS));
    return prospects;
  }

  /** An empty row or column has nothing across from it, and rounding may leave a sum at 0. */
  private static double step(double weight, double across) {
    return weight / Math.max(across, Math.max(1e-12, 1e-3 * weight));
  }
}
