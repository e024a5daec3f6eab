package org.pcenter.algorithms.coverage.internal.model;

import java.util.Arrays;

/**
 * The Lagrangian bound of some row prices: the price of all needs, less the most that the budget
 * can earn in the columns. It holds for any prices within their ranges. They are first cut to a
 * grid on which every sum is exact, so the bound rests on no tolerance.
 */
public final class PriceBound {
  private final Model model;
  private final double[] earnings;
  private final double value;

  /** What the last facility within the budget earns, and what the next one would. */
  private double lastIn;

  private double firstOut;

  PriceBound(Model model, double[] prices) {
    this.model = model;
    double magnitude = Double.MIN_NORMAL;
    for (int row = 0; row < prices.length; row++) {
      magnitude += Math.abs(prices[row]) * (model.budget + model.rows.need[row] + 1.0);
    }
    double grid = 4 * Math.ulp(magnitude);
    double[] exact = new double[prices.length];
    double needs = 0;
    for (int row = 0; row < prices.length; row++) {
      exact[row] = ((long) (prices[row] / grid)) * grid;
      needs += exact[row] * model.rows.need[row];
    }
    earnings = model.matrix.columnSums(exact);
    value = model.lost + (needs - mostEarned());
  }

  /** Returns a weight that every plan loses. */
  public double value() {
    return value;
  }

  /** Returns how much the bound rises for each facility in a column that it does not choose. */
  public double reducedCost(int column) {
    return Math.max(0, lastIn - earnings[column]);
  }

  /** Adds what holds for every plan that loses no more than a cutoff. */
  public Restriction tighten(Restriction restriction, double cutoff) {
    double slack = Math.max(0, cutoff - value) + 4 * Math.ulp(cutoff);
    for (int column = 0; column < earnings.length; column++) {
      if (earnings[column] < lastIn) {
        restriction.atMost(column, (int) (slack / (lastIn - earnings[column])));
      } else if (earnings[column] > firstOut) {
        restriction.atLeast(
            column, model.most[column] - (int) (slack / (earnings[column] - firstOut)));
      }
    }
    return restriction;
  }

  private double mostEarned() {
    // A heap of the best earnings, one more than the budget, with the least on top.
    double[] heap = new double[model.budget + 1];
    for (int column = 0; column < earnings.length; column++) {
      for (int copy = 0; copy < model.most[column] && earnings[column] > heap[0]; copy++) {
        replaceLeast(heap, earnings[column]);
      }
    }
    firstOut = heap[0];
    lastIn = Arrays.stream(heap, 1, Math.min(3, heap.length)).min().orElse(firstOut);
    double sum = 0;
    for (int k = 1; k < heap.length; k++) {
      sum += heap[k];
    }
    return sum;
  }

  private static void replaceLeast(double[] heap, double value) {
    int at = 0;
    for (int child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= value) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = value;
  }
}
