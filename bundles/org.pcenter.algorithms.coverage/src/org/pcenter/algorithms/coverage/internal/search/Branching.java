package org.pcenter.algorithms.coverage.internal.search;

import java.util.HashMap;
import java.util.Map;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.algorithms.coverage.internal.model.Restriction;
import org.pcenter.algorithms.coverage.internal.model.Rows;
import org.pcenter.algorithms.coverage.internal.model.Subproblem;

/** Chooses what to branch on, by how much the bound rose on earlier branches of the same kind. */
final class Branching {
  /**
   * A split of a subproblem. Side 1 covers a row, or has more than {@code count} facilities in a
   * column; side 0 is the opposite.
   */
  record Branch(boolean onRow, int index, int count, int key, double fraction, double size) {
    Restriction decide(Restriction restriction, int side) {
      if (onRow) {
        return side == 1 ? restriction.cover(index) : restriction.abandon(index);
      }
      return side == 1 ? restriction.atLeast(index, count + 1) : restriction.atMost(index, count);
    }

    double distance(int side) {
      return size * (side == 1 ? 1 - fraction : fraction);
    }
  }

  /** For each side, the summed rises and then the summed distances. */
  private final Map<Integer, double[]> history = new HashMap<>();

  private final double[][] overall = {{1e-9, 1e-9, 1e-9, 1e-9}, {1e-9, 1e-9, 1e-9, 1e-9}};

  synchronized void learn(Branch branch, int side, double rise) {
    for (double[] sums :
        new double[][] {
          history.computeIfAbsent(branch.key(), key -> new double[4]),
          overall[branch.onRow() ? 1 : 0]
        }) {
      sums[side] += Math.max(0, rise);
      sums[2 + side] += branch.distance(side);
    }
  }

  synchronized Branch choose(Subproblem subproblem) {
    Model model = subproblem.model;
    double[] shares = subproblem.shares;
    Branch best = new Branch(false, 0, 0, model.place[0], 0.5, 1);
    double most = -1;
    for (int column = 0; column < shares.length; column++) {
      int count = Math.min(model.most[column] - 1, (int) shares[column]);
      if (shares[column] > 1e-6) {
        double fraction = Math.max(0.01, Math.min(0.99, shares[column] - count));
        Branch branch = new Branch(false, column, count, model.place[column], fraction, 1);
        double score = score(branch);
        if (score > most) {
          most = score;
          best = branch;
        }
      }
    }
    double[] cover = model.matrix.rowSums(shares);
    for (int row = 0; row < cover.length; row++) {
      double fraction = cover[row] / model.rows.need[row];
      if (model.rows.isSoft(row)
          && model.rows.partner[row] == Rows.ALONE
          && fraction > 0.05
          && fraction < 0.95) {
        Branch branch = new Branch(true, row, 0, ~model.rows.id[row], fraction, 1);
        double score = score(branch);
        if (score > most) {
          most = score;
          best = branch;
        }
      }
    }
    return best;
  }

  private double score(Branch branch) {
    double[] own = history.getOrDefault(branch.key(), new double[4]);
    double[] all = overall[branch.onRow() ? 1 : 0];
    double score = 1;
    for (int side = 0; side < 2; side++) {
      double rate = (own[side] + 0.2 * all[side] / all[2 + side]) / (own[2 + side] + 0.2);
      score *= rate * branch.distance(side);
    }
    return score;
  }
}
