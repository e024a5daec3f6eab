package org.pcenter.algorithms.coverage.internal.search;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** The plan that loses the least so far, which all threads share. */
public final class BestCover {
  private final DoubleUnaryOperator justBelow;
  private final Consumer<int[]> listener;
  private int[] places;
  private volatile double loss = Double.POSITIVE_INFINITY;
  private volatile double cutoff;

  /**
   * Starts with no plan.
   *
   * @param total the most that any plan can lose
   * @param justBelow gives the largest loss that counts as better than a loss
   * @param listener hears the places of each better plan
   */
  public BestCover(double total, DoubleUnaryOperator justBelow, Consumer<int[]> listener) {
    this.justBelow = justBelow;
    this.listener = listener;
    cutoff = 1.001 * total + 1;
  }

  synchronized void offer(int[] plan, double itsLoss) {
    if (itsLoss < loss) {
      listener.accept(plan);
      places = plan;
      loss = itsLoss;
      cutoff = justBelow.applyAsDouble(itsLoss);
    }
  }

  /** Returns the places of the plan; null if there is none. */
  synchronized int[] places() {
    return places;
  }

  /** Returns what the plan loses; infinite if there is none. */
  public double loss() {
    return loss;
  }

  /** Returns the largest loss that would be an improvement. */
  double cutoff() {
    return cutoff;
  }
}
