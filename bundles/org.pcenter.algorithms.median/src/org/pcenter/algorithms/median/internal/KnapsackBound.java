package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.core.Loads;

/**
 * The {@link LagrangianBound} with capacities, raised by subgradient steps. A unit's profit is that
 * of a knapsack whose loads may be split, which any toll t &gt;= 0 bounds:
 *
 * <pre>
 * profit[u] &lt;= t capacity[u] + the sum over i of max(0, v[i] - c[i][u] - t load[i])
 * </pre>
 */
final class KnapsackBound {
  /** How much of the last direction stays in the next. */
  private static final double MOMENTUM = 0.7;

  /** How much of the units' average shares a step replaces. */
  private static final double AVERAGING = 0.05;

  final LagrangianBound bound;
  private final Rules rules;
  private final Units units;
  private final Node node;
  private final double[] loads;
  private final double[] tolls;
  private final double[] pointDirection;
  private final double[] rowDirection;

  // For each unit, the points that gain by it, and their gains.
  private final int[] counts;
  private final int[][] takers;
  private final double[][] gains;

  KnapsackBound(Rules rules, Node node) {
    this.rules = rules;
    this.node = node;
    units = rules.units;
    bound = new LagrangianBound(rules);
    loads = IntStream.range(0, units.points).mapToDouble(units::load).toArray();
    tolls = new double[units.count];
    pointDirection = new double[units.points];
    rowDirection = new double[node.rows.size()];
    counts = new int[units.count];
    takers = new int[units.count][8];
    gains = new double[units.count][8];
  }

  void evaluate() {
    Arrays.fill(counts, 0);
    double sum = 0;
    for (int i = 0; i < units.points; i++) {
      units.cancellation.check();
      int[] list = node.lists.units[i];
      double[] costs = node.lists.costs[i];
      double price = Math.min(node.prices[i], node.lists.beyond[i]);
      for (int k = 0; k < list.length && costs[k] < price; k++) {
        if (node.state[list[k]] != Rules.CLOSED) {
          addTaker(list[k], i, price - costs[k]);
        }
      }
      node.prices[i] = price;
      sum += units.alpha[i] * price;
    }
    for (int unit = 0; unit < units.count; unit++) {
      units.cancellation.check();
      bound.profits[unit] = pack(unit);
    }
    bound.conclude(node, sum);
  }

  /** Returns how much the bound rises if a point must use a unit. */
  double costOfUsing(int point, int unit, double trueCost) {
    // A pair that is not in the lists must not spoil the rounding of whole totals.
    double cost = node.lists.whole ? Math.floor(trueCost) : trueCost;
    return (node.state[unit] == Rules.FREE ? bound.costOfOpening(unit) : 0)
        + Math.max(0, (cost + tolls[unit] * loads[point]) * (1 - 1e-12) - node.prices[point]);
  }

  /**
   * Moves the prices from the last evaluation as far as would raise a linear bound by this much.
   */
  void step(double rise) {
    int[] taken = takenUnits();
    double[] missing = Arrays.stream(units.alpha).asDoubleStream().toArray();
    boolean[] isTaken = new boolean[units.count];
    for (int unit : taken) {
      isTaken[unit] = true;
      serve(unit, missing);
    }
    Arrays.setAll(
        node.shares, u -> node.shares[u] + AVERAGING * ((isTaken[u] ? 1 : 0) - node.shares[u]));
    double length = 0;
    for (int i = 0; i < missing.length; i++) {
      boolean stuck = missing[i] > 0 && node.prices[i] >= node.lists.beyond[i];
      pointDirection[i] = stuck ? 0 : missing[i] + MOMENTUM * pointDirection[i];
      length += pointDirection[i] * pointDirection[i];
    }
    for (int r = 1; r < rowDirection.length; r++) {
      Row row = node.rows.get(r);
      int excess =
          IntStream.range(0, row.units.length)
                  .map(k -> isTaken[row.units[k]] ? row.coefficients[k] : 0)
                  .sum()
              - row.limit;
      rowDirection[r] =
          excess < 0 && node.rowPrices[r] == 0 ? 0 : excess + MOMENTUM * rowDirection[r];
      length += rowDirection[r] * rowDirection[r];
    }
    double step = rise / Math.max(1, length);
    Arrays.setAll(node.prices, i -> Math.max(0, node.prices[i] + step * pointDirection[i]));
    Arrays.setAll(node.rowPrices, r -> Math.max(0, node.rowPrices[r] + step * rowDirection[r]));
  }

  private int[] takenUnits() {
    int[] open = Rules.select(node.state, Rules.OPEN);
    int[] best = Order.falling(Rules.select(node.state, Rules.FREE), unit -> bound.profits[unit]);
    return IntStream.concat(
            Arrays.stream(open), Arrays.stream(best).filter(unit -> bound.profits[unit] > 0))
        .limit(rules.budget)
        .toArray();
  }

  private void addTaker(int unit, int point, double gain) {
    int count = counts[unit]++;
    if (count == takers[unit].length) {
      takers[unit] = Arrays.copyOf(takers[unit], 2 * count);
      gains[unit] = Arrays.copyOf(gains[unit], 2 * count);
    }
    takers[unit][count] = point;
    gains[unit][count] = gain;
  }

  /** Sets a unit's toll to the gain for each load at which it is full, and returns its profit. */
  private double pack(int unit) {
    double capacity = units.capacity(unit) * (1 + 2 * Loads.LEEWAY);
    double excess = -capacity;
    for (int k = 0; k < counts[unit]; k++) {
      excess += loads[takers[unit][k]];
    }
    double toll = 0;
    if (excess > 0) {
      double[] rates = new double[counts[unit]];
      double[] weights = new double[rates.length];
      int count = 0;
      for (int k = 0; k < rates.length; k++) {
        weights[count] = loads[takers[unit][k]];
        if (weights[count] > 0) {
          rates[count] = gains[unit][k] / weights[count];
          count++;
        }
      }
      toll = Order.keyAtWeight(rates, weights, count, excess);
    }
    tolls[unit] = toll;
    double profit = toll == 0 ? 0 : toll * capacity;
    for (int k = 0; k < counts[unit]; k++) {
      profit += Math.max(0, gains[unit][k] - toll * loads[takers[unit][k]]);
    }
    return profit;
  }

  /** Takes a unit's knapsack off what the points miss; those at the margin share what is left. */
  private void serve(int unit, double[] missing) {
    double room = units.capacity(unit);
    double marginal = 0;
    double[] worth = new double[counts[unit]];
    for (int k = 0; k < worth.length; k++) {
      double load = loads[takers[unit][k]];
      double net = gains[unit][k] - tolls[unit] * load;
      worth[k] = Math.abs(net) < 1e-9 * gains[unit][k] ? 0 : net;
      room -= worth[k] > 0 ? load : 0;
      marginal += worth[k] == 0 ? load : 0;
    }
    for (int k = 0; k < worth.length; k++) {
      missing[takers[unit][k]] -=
          worth[k] > 0 ? 1 : worth[k] == 0 && room > 0 ? Math.min(1, room / marginal) : 0;
    }
  }
}
