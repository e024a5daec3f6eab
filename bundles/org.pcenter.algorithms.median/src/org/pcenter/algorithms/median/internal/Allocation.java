package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Loads;
import org.pcenter.core.Plan;

/**
 * Shares the points out among some open units within their capacities, as a heuristic. Tolls on the
 * overloaded units show which points can best go elsewhere; the points with the most to lose then
 * choose first, and shifts and exchanges finish.
 */
final class Allocation {
  private static final int TOLL_ROUNDS = 40;
  private static final int MOST_PASSES = 10;

  private final Units units;
  private final int[] open;
  private final Cancellation cancellation;
  private final double[][] costs;
  private final double[] tolls;

  /** For each point, its facilities as positions among the open units. */
  private final int[][] chosen;

  private final BitSet[] members;

  /** From one facility to another, the least that a point of the other would pay to come back. */
  private final Map<Long, Double> leastExtra = new HashMap<>();

  private Loads loads;

  private Allocation(Units units, int[] open, Cancellation cancellation) {
    this.units = units;
    this.open = open;
    this.cancellation = cancellation;
    costs = new double[units.points][open.length];
    chosen = new int[units.points][];
    for (int i = 0; i < units.points; i++) {
      cancellation.check();
      chosen[i] = new int[units.alpha[i]];
      for (int f = 0; f < open.length; f++) {
        costs[i][f] = units.cost(i, open[f]);
      }
    }
    tolls = new double[open.length];
    members = new BitSet[open.length];
  }

  /** Returns an allocation to some units in rising order, if it finds one. */
  static Optional<Allocation> find(Units units, int[] open, Cancellation cancellation) {
    Allocation allocation = new Allocation(units, open, cancellation);
    int[] points = IntStream.range(0, units.points).toArray();
    double[] regrets = new double[units.points];
    for (int round = 0; round < TOLL_ROUNDS; round++) {
      if (!allocation.fill(points, false)) {
        return Optional.empty();
      }
      Arrays.setAll(regrets, allocation::regret);
      if (!allocation.raiseTolls()) {
        break;
      }
    }
    if (!allocation.fill(Order.falling(points, i -> regrets[i]), true)
        && !allocation.fill(Order.falling(points, units::load), true)) {
      return Optional.empty();
    }
    boolean improved = true;
    for (int pass = 0; pass < MOST_PASSES && improved; pass++) {
      improved = allocation.improve();
    }
    return Optional.of(allocation);
  }

  double total() {
    return IntStream.range(0, chosen.length)
        .mapToDouble(i -> Arrays.stream(chosen[i]).mapToDouble(f -> costs[i][f]).sum())
        .sum();
  }

  Plan plan() {
    return units.plan(open, Arrays.stream(chosen).flatMapToInt(Arrays::stream).toArray());
  }

  /** Returns the points of the facility at a position among the open units. */
  int[] members(int f) {
    return members[f].stream().toArray();
  }

  double load(int f) {
    return loads.on(f);
  }

  /** Lets the points take their cheapest facilities in turn; returns false if one finds too few. */
  private boolean fill(int[] order, boolean withinCapacities) {
    loads = new Loads(open.length);
    Arrays.setAll(members, f -> new BitSet());
    for (int i : order) {
      cancellation.check();
      for (int rank = 0; rank < chosen[i].length; rank++) {
        int f = cheapestOther(i, withinCapacities);
        if (f < 0) {
          return false;
        }
        chosen[i][rank] = f;
        members[f].set(i);
        loads.add(f, units.load(i));
      }
    }
    return true;
  }

  private int cheapestOther(int i, boolean withinCapacities) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    double load = units.load(i);
    for (int f = 0; f < open.length; f++) {
      double price = costs[i][f] + tolls[f] * load;
      if (price < least && !members[f].get(i) && (!withinCapacities || load <= room(f))) {
        best = f;
        least = price;
      }
    }
    return best;
  }

  private double regret(int i) {
    return costOfLeaving(i, chosen[i][chosen[i].length - 1]);
  }

  private double costOfLeaving(int i, int f) {
    int other = cheapestOther(i, false);
    return other < 0
        ? Double.POSITIVE_INFINITY
        : costs[i][other] - costs[i][f] + (tolls[other] - tolls[f]) * units.load(i);
  }

  /** Raises each overloaded facility's toll until enough load would leave; false if none is. */
  private boolean raiseTolls() {
    double[] rises = new double[open.length];
    for (int f = 0; f < open.length; f++) {
      double excess = -room(f);
      if (excess > 0) {
        int facility = f;
        int[] loaded = members[f].stream().filter(i -> units.load(i) > 0).toArray();
        double[] leaveAt =
            Arrays.stream(loaded)
                .mapToDouble(i -> costOfLeaving(i, facility) / units.load(i))
                .toArray();
        for (int k : Order.rising(leaveAt, leaveAt.length)) {
          if (excess > 0 && Double.isFinite(leaveAt[k])) {
            excess -= units.load(loaded[k]);
            rises[f] = leaveAt[k] * (1 + 1e-6) + tolls[f] * 1e-3;
          }
        }
      }
    }
    Arrays.setAll(tolls, f -> tolls[f] + rises[f]);
    return Arrays.stream(rises).anyMatch(rise -> rise > 0);
  }

  private boolean improve() {
    boolean improved = false;
    leastExtra.clear();
    for (int i = 0; i < chosen.length; i++) {
      cancellation.check();
      for (int rank = 0; rank < chosen[i].length; rank++) {
        for (int to = 0; to < open.length; to++) {
          int from = chosen[i][rank];
          if (costs[i][to] < costs[i][from] && !members[to].get(i)) {
            improved |= moveIfBetter(i, from, to);
          }
        }
      }
    }
    return improved;
  }

  /** Moves a point to a cheaper facility, if need be in exchange for one of that one's points. */
  private boolean moveIfBetter(int i, int from, int to) {
    if (units.load(i) > room(to)) {
      double least = costs[i][from] - costs[i][to];
      if (least
          <= leastExtra.computeIfAbsent(
              (long) from * open.length + to,
              pair ->
                  members[to].stream()
                      .mapToDouble(j -> costs[j][from] - costs[j][to])
                      .min()
                      .orElse(0))) {
        return false;
      }
      int partner = -1;
      for (int j = members[to].nextSetBit(0); j >= 0; j = members[to].nextSetBit(j + 1)) {
        double extra = costs[j][from] - costs[j][to];
        if (extra < least && !members[from].get(j)) {
          double shifted = units.load(i) - units.load(j);
          if (shifted <= room(to) && -shifted <= room(from)) {
            partner = j;
            least = extra;
          }
        }
      }
      if (partner < 0) {
        return false;
      }
      move(partner, to, from);
    }
    move(i, from, to);
    return true;
  }

  private void move(int i, int from, int to) {
    Arrays.setAll(chosen[i], rank -> chosen[i][rank] == from ? to : chosen[i][rank]);
    members[from].clear(i);
    members[to].set(i);
    loads.add(from, -units.load(i));
    loads.add(to, units.load(i));
  }

  private double room(int f) {
    return loads.room(f, units.capacity(open[f]));
  }
}
