package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Point;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.SpatialIndex;

/** Measures distances to make {@link Neighbours}, within a share of the memory. */
final class NeighbourScan {
  /** An entry takes 12 bytes, and the lists being replaced or narrowed need room too. */
  private static final int HEAP_BYTES_AN_ENTRY = 48;

  /** With fewer pairs, a spatial index or a second thread saves nothing. */
  private static final long MANY_PAIRS = 500_000;

  private final Units units;
  private final int[] among;
  private final IntToDoubleFunction reach;
  private final int longest;

  /** How many units the points with a population need; 0 where loads make every point matter. */
  private final int surelyOpen;

  private final SpatialIndex index;
  private final int[][] blocks;
  private final Neighbours lists;

  private NeighbourScan(Units units, int[] among, IntToDoubleFunction reach, int longest) {
    this.units = units;
    this.among = among;
    this.reach = reach;
    this.longest = Math.min(longest, longestList(units));
    surelyOpen =
        units.problem.hasCapacities()
            ? 0
            : IntStream.range(0, units.points)
                .filter(i -> units.weight[i] > 0)
                .map(i -> units.alpha[i])
                .max()
                .orElse(0);
    lists = new Neighbours(units.points);
    index =
        units
            .problem
            .metric()
            .filter(any -> isLarge())
            .map(metric -> new SpatialIndex(metric, among.length, k -> units.location(among[k])))
            .orElse(null);
    blocks =
        index == null
            ? new int[][] {among}
            : IntStream.range(0, index.blockCount())
                .mapToObj(block -> Arrays.stream(index.members(block)).map(k -> among[k]).toArray())
                .toArray(int[][]::new);
  }

  /** Lists for each point the cheapest of some units, up to a cost and up to a length. */
  static Neighbours list(
      Units units, int[] among, IntToDoubleFunction reach, int longest, SolveContext context) {
    NeighbourScan scan = new NeighbourScan(units, among, reach, longest);
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        scan.isLarge() ? context.threads() : 1,
        worker -> {
          int[] found = new int[among.length];
          double[] costs = new double[among.length];
          for (int i = next.getAndIncrement(); i < units.points; i = next.getAndIncrement()) {
            context.monitor().check();
            scan.listPoint(i, found, costs);
          }
        },
        () -> next.set(units.points));
    return scan.finish();
  }

  /** Returns how long every list can be within the memory. */
  static int longestList(Units units) {
    long entries = Runtime.getRuntime().maxMemory() / HEAP_BYTES_AN_ENTRY;
    return (int) Math.min(Integer.MAX_VALUE, Math.max(1, entries / units.points));
  }

  private boolean isLarge() {
    return (long) among.length * units.points > MANY_PAIRS;
  }

  private void listPoint(int i, int[] found, double[] costs) {
    double limit = Math.min(Double.MAX_VALUE, reach.applyAsDouble(i));
    double beyond = Double.POSITIVE_INFINITY;
    Point location = units.problem.demand().get(i).location();
    int count = 0;
    for (int block = 0; block < blocks.length; block++) {
      if (index != null
          && units.costAt(i, Math.max(0, index.leastDistance(block, location))) >= beyond) {
        continue;
      }
      for (int unit : blocks[block]) {
        double cost = units.cost(i, unit);
        if (cost <= limit) {
          found[count] = unit;
          costs[count++] = cost;
        } else if (cost < beyond) {
          beyond = cost;
        }
      }
    }
    int[] order = Order.rising(costs, count);
    // A point that pays nothing and reaches every unit is served whenever the others are.
    boolean carefree =
        units.weight[i] == 0 && count == among.length && units.alpha[i] <= surelyOpen;
    int length = carefree ? 0 : Math.min(count, longest);
    lists.beyond[i] = length < count ? costs[order[length]] : beyond;
    lists.units[i] = new int[length];
    lists.costs[i] = new double[length];
    for (int k = 0; k < length; k++) {
      lists.units[i][k] = found[order[k]];
      lists.costs[i][k] = costs[order[k]];
    }
  }

  private Neighbours finish() {
    lists.points = IntStream.range(0, units.points).toArray();
    lists.size = Arrays.stream(lists.units).mapToLong(list -> list.length).sum();
    lists.whole =
        isWhole(lists.beyond) && Arrays.stream(lists.costs).allMatch(NeighbourScan::isWhole);
    return lists;
  }

  private static boolean isWhole(double[] costs) {
    for (double cost : costs) {
      if (cost != Math.rint(cost)) {
        return false;
      }
    }
    return true;
  }
}
