package org.pcenter.algorithms.median.internal;

import java.util.Arrays;

/**
 * The bound that any prices give, with prices v[i] on "point i has alpha facilities" and w[r] &gt;=
 * 0 on the rows. It is worked out afresh, so it does not matter how good the prices are.
 *
 * <pre>
 * profit[u] = the sum over i of max(0, v[i] - c[i][u])  -  the sum over r of a[r][u] w[r]
 * bound     = the sum of alpha[i] v[i]  -  the sum of limit[r] w[r]
 *             -  the profits of the open units and of the best free ones within the budget
 * </pre>
 */
final class LagrangianBound {
  private final Rules rules;
  private final double[] ranked;

  /** For each unit, its profit at the last evaluation. */
  final double[] profits;

  /** The bound at the last evaluation, less all that rounding can have added. */
  double value;

  // The least profit that was taken, and the greatest that was left.
  private double lastTaken;
  private double firstLeft;

  LagrangianBound(Rules rules) {
    this.rules = rules;
    profits = new double[rules.units.count];
    ranked = new double[profits.length];
  }

  void evaluate(Node node) {
    Neighbours lists = node.lists;
    Arrays.fill(profits, 0);
    double sum = lists.settledCost;
    for (int i : lists.points) {
      rules.units.cancellation.check();
      double price = Math.min(node.prices[i], lists.beyond[i]);
      int[] list = lists.units[i];
      double[] costs = lists.costs[i];
      for (int k = 0; k < list.length && costs[k] < price; k++) {
        profits[list[k]] += price - costs[k];
      }
      node.prices[i] = price;
      sum += rules.units.alpha[i] * price;
    }
    conclude(node, sum);
  }

  /** Finishes an evaluation, given the points' part of the profits and the sum of their prices. */
  void conclude(Node node, double pointSum) {
    double sum = pointSum;
    double size = pointSum;
    for (int r = 1; r < node.rows.size(); r++) {
      Row row = node.rows.get(r);
      double price = node.rowPrices[r];
      for (int k = 0; k < row.units.length && price > 0; k++) {
        profits[row.units[k]] -= row.coefficients[k] * price;
        size += 2 * Math.abs(row.coefficients[k]) * price;
      }
      sum -= row.limit * price;
    }
    int left = rules.budget;
    int count = 0;
    for (int unit = 0; unit < profits.length; unit++) {
      if (node.state[unit] == Rules.OPEN) {
        left--;
        sum -= profits[unit];
        size += Math.abs(profits[unit]);
      } else if (node.state[unit] == Rules.FREE && profits[unit] > 0) {
        ranked[count++] = profits[unit];
      }
    }
    Arrays.sort(ranked, 0, count);
    for (int k = Math.max(0, count - left); k < count; k++) {
      sum -= ranked[k];
      size += ranked[k];
    }
    lastTaken = left == 0 ? Double.POSITIVE_INFINITY : left > count ? 0 : ranked[count - left];
    firstLeft = left >= count ? 0 : ranked[count - left - 1];
    // No sum here has more terms than this, and each addition errs by half a unit at most.
    double terms = 4.0 + node.prices.length + profits.length + node.rows.size();
    value = Double.isFinite(sum) ? sum - 2 * terms * Math.ulp(size) : sum;
  }

  /** Returns how much the bound rises if a free unit must open. */
  double costOfOpening(int unit) {
    return Math.max(0, lastTaken - profits[unit]);
  }

  /** Returns how much the bound rises if a free unit must close. */
  double costOfClosing(int unit) {
    return Math.max(0, profits[unit] - firstLeft);
  }

  /** Decides the units whose other choice would pass a cutoff; returns whether there were any. */
  boolean fix(byte[] state, double cutoff) {
    boolean fixed = false;
    for (int unit = 0; unit < state.length; unit++) {
      if (state[unit] == Rules.FREE) {
        if (value + costOfOpening(unit) > cutoff) {
          state[unit] = Rules.CLOSED;
        } else if (value + costOfClosing(unit) > cutoff) {
          state[unit] = Rules.OPEN;
        }
        fixed |= state[unit] != Rules.FREE;
      }
    }
    return fixed;
  }
}
