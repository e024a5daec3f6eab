package org.pcenter.algorithms.coverage.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.algorithms.coverage.internal.model.PriceBound;
import org.pcenter.algorithms.coverage.internal.model.Restriction;
import org.pcenter.algorithms.coverage.internal.model.Subproblem;
import org.pcenter.core.Cancellation;

/**
 * Improves the best plan by freeing some facilities that stand near each other, and placing them
 * anew with a short branch and bound. It frees more while those searches end early.
 */
final class NeighbourhoodSearch {
  /** The work for one neighbourhood, in products with the whole matrix. */
  private static final int PRODUCTS = 2000;

  private final Subproblem root;
  private final Model model;
  private final BestCover best;
  private final SplittableRandom random;
  double freed = 6;

  NeighbourhoodSearch(Subproblem root, BestCover best, SplittableRandom random) {
    this.root = root;
    this.best = best;
    this.random = random;
    model = root.model;
  }

  void run(long allowance, PriceBound prices, Cancellation cancellation) {
    long work = 0;
    while (work < allowance && best.places() != null && prices.value() <= best.cutoff()) {
      int[] staying = model.counts(best.places());
      int count = (int) Math.min(freed, 0.7 * model.budget + 1);
      free(staying, count, cancellation);
      BranchAndBound tree =
          new BranchAndBound(() -> around(staying, prices), prices.value(), best, best::cutoff);
      work +=
          tree.run(PRODUCTS * model.matrix.size(), cancellation)
              + (3L * count + 40) * model.matrix.size();
      freed =
          Math.max(
              2, Math.min(model.budget, freed * (Double.isInfinite(tree.bound()) ? 1.05 : 0.9)));
    }
  }

  private Restriction around(int[] staying, PriceBound prices) {
    Restriction restriction = new Restriction(root);
    for (int column = 0; column < staying.length; column++) {
      restriction.atLeast(column, staying[column]);
      if (prices.value() + prices.reducedCost(column) > best.cutoff()) {
        restriction.atMost(column, staying[column]);
      }
    }
    return restriction;
  }

  /** Takes facilities away, each time one that shares many columns with the rows left so far. */
  private void free(int[] staying, int count, Cancellation cancellation) {
    double[] left = new double[model.rows.count()];
    double[] nearness = new double[staying.length];
    for (int k = 0; k < count; k++) {
      cancellation.check();
      int chosen = -1;
      double most = -1;
      for (int column = 0; column < staying.length; column++) {
        double score = staying[column] > 0 ? (nearness[column] + 1e-3) * random.nextDouble() : -1;
        if (score > most) {
          most = score;
          chosen = column;
        }
      }
      if (chosen < 0) {
        return;
      }
      staying[chosen]--;
      model.matrix.forEachRow(chosen, row -> left[row] = 1);
      double[] near = model.matrix.rowSums(model.matrix.columnSums(left));
      Arrays.setAll(near, row -> near[row] > 0 ? 1 : 0);
      nearness = model.matrix.columnSums(near);
    }
  }
}
