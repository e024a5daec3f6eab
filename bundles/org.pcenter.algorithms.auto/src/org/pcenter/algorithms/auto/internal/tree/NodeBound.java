package org.pcenter.algorithms.auto.internal.tree;

import static org.pcenter.cover.DualBound.MARGIN;

import java.util.Arrays;
import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;
import org.pcenter.cover.CoverProblem;

/**
 * A lower bound on the covers within a node's bounds. It is computed afresh from the problem and
 * holds for any duals, so nothing that the tree drops rests on the simplex method's accuracy.
 */
final class NodeBound {

  private final CoverProblem problem;
  private final int budget;
  private final double[] reducedCosts;

  /** For each column, the most copies that a cover can have a use for. */
  private final int[] useful;

  private double value;

  NodeBound(CoverProblem problem, int budget) {
    this.problem = problem;
    this.budget = budget;
    reducedCosts = new double[problem.columnCount()];
    useful = new int[problem.columnCount()];
    for (int column = 0; column < useful.length; column++) {
      for (int row : problem.rowsOf(column)) {
        useful[column] = Math.max(useful[column], problem.need(row));
      }
    }
  }

  /** Returns whether the node's duals show that it holds no cover within the budget. */
  boolean rulesOut(DualSimplex node) {
    Arrays.fill(reducedCosts, 1);
    value = 0;
    for (int row = 0; row < problem.rowCount(); row++) {
      double dual = node.dual(row);
      if (dual > 0) {
        value += problem.need(row) * dual;
        for (int column : problem.columnsOf(row)) {
          reducedCosts[column] -= dual;
        }
      }
    }
    for (int column = 0; column < reducedCosts.length; column++) {
      double cost = reducedCosts[column];
      value +=
          cost * (cost > 0 ? node.lower(column) : Math.min(node.upper(column), useful[column]));
    }
    return value > budget + MARGIN;
  }

  /** After {@link #rulesOut}, fixes the columns of which one more copy would break the budget. */
  void fixColumns(DualSimplex node) {
    for (int column = 0; column < reducedCosts.length; column++) {
      if (reducedCosts[column] > MARGIN && value + reducedCosts[column] > budget + MARGIN) {
        node.setBounds(column, node.lower(column), node.lower(column));
      }
    }
  }
}
