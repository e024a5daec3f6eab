package org.pcenter.algorithms.coverage.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;

/**
 * Improves a good guess at a relaxation with only the columns that it uses or nearly uses. Steps on
 * those are both cheaper and longer. The bound is then taken from all columns.
 */
public final class CoreRelaxation {
  /** The core has this many columns for each one in use. */
  private static final double SPARE = 2;

  /** Columns that join a core of any size. */
  private static final int MARGIN = 50;

  /** The steps on all columns at the start, and those on a core before it is chosen anew. */
  private static final int FIRST_STEPS = 16;

  private static final int ROUND_STEPS = 96;

  private final Subproblem whole;
  private long work;

  /** Starts from the subproblem's guess, which it changes. */
  public CoreRelaxation(Subproblem whole) {
    this.whole = whole;
  }

  /** See {@link Relaxation#solve}. */
  public PriceBound solve(
      double cutoff, double precision, int mostSteps, Cancellation cancellation) {
    Relaxation first = new Relaxation(whole);
    int size =
        (int) (SPARE * Arrays.stream(whole.shares).filter(share -> share > 0).count()) + MARGIN;
    boolean small = 1.5 * size > whole.shares.length;
    PriceBound best = first.solve(cutoff, precision, small ? mostSteps : FIRST_STEPS, cancellation);
    work += first.work();
    PriceBound last = best;
    for (int steps = 0;
        !small && steps < mostSteps && best.value() <= cutoff;
        steps += ROUND_STEPS) {
      int[] kept = core(last, size);
      Subproblem core =
          new Subproblem(
              whole.model.withColumns(kept),
              Arrays.stream(kept).mapToDouble(column -> whole.shares[column]).toArray(),
              whole.prices);
      core.balance = whole.balance;
      Relaxation relaxation = new Relaxation(core);
      relaxation.solve(Double.MAX_VALUE, 0, ROUND_STEPS, cancellation);
      work += relaxation.work();
      whole.balance = core.balance;
      for (int k = 0; k < kept.length; k++) {
        whole.shares[kept[k]] = core.shares[k];
      }
      last = new PriceBound(whole.model, whole.prices);
      best = last.value() > best.value() ? last : best;
    }
    return best;
  }

  /** Returns about how many operations it has done. */
  public long work() {
    return work;
  }

  private int[] core(PriceBound prices, int size) {
    double[] costs = new double[whole.shares.length];
    Arrays.setAll(costs, column -> whole.shares[column] > 0 ? 0 : prices.reducedCost(column));
    double[] sorted = costs.clone();
    Arrays.sort(sorted);
    return IntStream.range(0, costs.length)
        .filter(column -> costs[column] <= sorted[size])
        .toArray();
  }
}
