package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import org.pcenter.core.Cancellation;

/**
 * Moves a node's prices toward the optimum of the linear relaxation, by the method of multipliers.
 * A unit answers prices with the share
 *
 * <pre>
 * y[u] = its level cut to [0, 1];   level[u] = the last y[u] + (profit[u] - budget's price) / stiffness
 * </pre>
 *
 * <p>A sweep moves each point's price in turn until the shares of the units below it sum to alpha,
 * does the same for each row, and then takes the new shares as the last. A step never overshoots,
 * as it counts on every unit that could answer. Nothing here needs to be exact: the bound is {@link
 * LagrangianBound}'s.
 */
final class PriceAscent {
  /** The level of a unit that is decided. */
  private static final double FAR = 1e12;

  private final int[] alpha;
  private final Cancellation cancellation;
  private final double[] levels;
  private double stiffness;

  /** A sum of shares that is this near its target is left alone. */
  private double near;

  PriceAscent(Units units) {
    alpha = units.alpha;
    cancellation = units.cancellation;
    levels = new double[units.count];
  }

  /** Makes some sweeps from the profits at the node's present prices. */
  void run(
      Node node,
      WorkingSet working,
      double[] profits,
      double newStiffness,
      double precision,
      int sweeps) {
    stiffness = newStiffness;
    near = precision;
    double[] shares = node.shares;
    int[] moving = working.units;
    for (int unit = 0; unit < levels.length; unit++) {
      levels[unit] = node.state[unit] == Rules.OPEN ? FAR : -FAR;
    }
    for (int unit : moving) {
      levels[unit] = shares[unit] + (profits[unit] - node.rowPrices[0]) / stiffness;
    }
    Row budget =
        Row.atMost(moving, node.rows.get(0).limit - Rules.select(node.state, Rules.OPEN).length);
    Neighbours lists = working.lists;
    // Where no plan is left, prices would grow without end.
    double highest = Math.sqrt(FAR) * stiffness * Math.max(1, budget.limit);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      cancellation.check();
      for (int i : lists.points) {
        node.prices[i] =
            balance(
                lists.units[i],
                lists.costs[i],
                node.prices[i],
                alpha[i],
                Math.min(highest, lists.beyond[i]));
      }
      for (int r = node.rows.size() - 1; r >= 0; r--) {
        node.rowPrices[r] = balance(r == 0 ? budget : node.rows.get(r), node.rowPrices[r]);
      }
      for (int unit : moving) {
        double share = Math.max(0, Math.min(1, levels[unit]));
        levels[unit] += share - shares[unit];
        shares[unit] = share;
      }
    }
    Arrays.setAll(
        shares, unit -> Math.abs(levels[unit]) > FAR / 2 ? share(levels[unit]) : shares[unit]);
  }

  private static double share(double level) {
    // Branches would be mispredicted half of the time.
    return (Math.abs(level) - Math.abs(level - 1) + 1) / 2;
  }

  /** Returns a point's new price, and passes the change on to the levels. */
  private double balance(int[] list, double[] costs, double price, int needed, double highest) {
    double missing = needed;
    int below = 0;
    for (; below < list.length && costs[below] < price; below++) {
      missing -= share(levels[list[below]]);
    }
    double next;
    if (missing > near && price < highest) {
      double tied = 0;
      for (int k = below; k < list.length && costs[k] == price && tied < missing; k++) {
        tied += share(levels[list[k]]);
      }
      if (tied >= missing - near) {
        return price;
      }
      next = Math.min(highest, raise(list, costs, price, below, missing));
    } else if (missing < -near) {
      next = lower(list, costs, price, below, -missing);
    } else {
      return price;
    }
    double low = Math.min(price, next);
    double high = Math.max(price, next);
    double factor = (next > price ? 1 : -1) / stiffness;
    for (int k = 0; k < list.length && costs[k] < high; k++) {
      levels[list[k]] += factor * (high - (costs[k] > low ? costs[k] : low));
    }
    return next;
  }

  private double raise(int[] list, double[] costs, double price, int below, double shortfall) {
    double missing = shortfall;
    int slope = 0;
    for (int k = 0; k < below; k++) {
      double level = levels[list[k]];
      slope += level > -missing && level < 1 ? 1 : 0;
    }
    double at = price;
    // Where no unit is about to answer, the price rises freely, but only until one does.
    double limit = Double.POSITIVE_INFINITY;
    for (int k = 0; k < below && slope == 0; k++) {
      double level = levels[list[k]];
      limit = level < 1 ? Math.min(limit, price + (missing - level) * stiffness) : limit;
    }
    for (int k = below; k < list.length && costs[k] < limit; k++) {
      double gained = slope * (costs[k] - at) / stiffness;
      if (gained >= missing) {
        break;
      }
      double level = levels[list[k]];
      at = costs[k];
      missing -= gained + share(level);
      if (missing <= near) {
        return at;
      }
      if (level > -missing && level < 1) {
        slope++;
      } else if (level < 1) {
        limit = Math.min(limit, at + (missing - level) * stiffness);
      }
    }
    if (slope == 0 && limit > FAR * stiffness / 2) {
      // Nothing can answer, so the bound rises with the price.
      return 2 * at + stiffness;
    }
    return slope == 0 ? limit : Math.min(limit, at + missing * stiffness / slope);
  }

  private double lower(int[] list, double[] costs, double price, int below, double surplus) {
    double excess = surplus;
    int slope = 0;
    double limit = 0;
    for (int k = 0; k < below; k++) {
      double level = levels[list[k]];
      if (level >= 1 + surplus) {
        limit = Math.max(limit, price - (level - 1 + surplus) * stiffness);
      } else if (level > 0) {
        slope++;
      }
    }
    double at = price;
    for (int k = below - 1; k >= 0 && costs[k] > limit; k--) {
      double level = levels[list[k]];
      if (level > 0) {
        double lost = slope * (at - costs[k]) / stiffness;
        if (lost >= excess) {
          break;
        }
        at = costs[k];
        excess -= lost + share(level - (price - at) / stiffness);
        if (excess <= near) {
          return at;
        }
        slope -= level < 1 + surplus ? 1 : 0;
      }
    }
    return slope == 0 ? limit : Math.max(limit, at - excess * stiffness / slope);
  }

  /** Returns a row's new price, and passes the change on to the levels. */
  private double balance(Row row, double price) {
    double excess = -row.limit;
    for (int k = 0; k < row.units.length; k++) {
      excess += row.coefficients[k] * share(levels[row.units[k]]);
    }
    if (Math.abs(excess) <= near || (excess < 0 && price == 0)) {
      return price;
    }
    double sign = Math.signum(excess);
    double idle = FAR;
    for (int k = 0; k < row.units.length; k++) {
      idle = Math.min(idle, stepToAnswer(row.units[k], sign * row.coefficients[k]));
    }
    double window = Math.min(1, Math.abs(excess));
    double slope = 0;
    for (int k = 0; k < row.units.length; k++) {
      int coefficient = row.coefficients[k];
      boolean answers = stepToAnswer(row.units[k], sign * coefficient) <= idle + window;
      slope += answers ? coefficient * coefficient : 0;
    }
    double step =
        idle > FAR / 1e3
            ? 1 + price / stiffness
            : idle + Math.min(window, Math.abs(excess) / slope);
    double next = Math.max(0, price + sign * step * stiffness);
    for (int k = 0; k < row.units.length; k++) {
      levels[row.units[k]] -= row.coefficients[k] * (next - price) / stiffness;
    }
    return next;
  }

  /** Returns the step after which a unit's share changes, if its level falls at this rate. */
  private double stepToAnswer(int unit, double rate) {
    double level = rate > 0 ? levels[unit] : 1 - levels[unit];
    return level <= 0 ? FAR : level <= 1 ? 0 : (level - 1) / Math.abs(rate);
  }
}
