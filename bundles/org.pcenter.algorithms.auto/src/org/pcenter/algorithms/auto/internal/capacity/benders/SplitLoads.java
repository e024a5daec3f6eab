package org.pcenter.algorithms.auto.internal.capacity.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.capacity.reach.Reach;
import org.pcenter.algorithms.auto.internal.capacity.reach.Units;
import org.pcenter.core.Cancellation;

/**
 * Shares the loads out among given facilities, splitting them if need be, as a maximum flow. Points
 * that the same facilities reach are one node. Facilities may be fractions, as in an LP's answer.
 */
final class SplitLoads {
  private static final double TINY = 1e-6;

  private final Reach reach;
  private final Units units;

  /** The fixed units and then the given ones. */
  private final int[] open;

  private final double[] copies;
  private final int[] groupOf;
  private final List<Group> groups = new ArrayList<>();
  private MaximumFlow flow;

  /** Points with the same alpha and the same facilities, which are positions in {@link #open}. */
  private static final class Group {
    int[] facilities;
    int[] arcs;
    int alpha;
    double load;
  }

  /** Takes the units of the new facilities, and how much of a facility each entry is. */
  SplitLoads(Reach reach, int[] chosen, IntToDoubleFunction share) {
    this.reach = reach;
    units = reach.units;
    open = IntStream.concat(IntStream.range(0, units.fixedCount), Arrays.stream(chosen)).toArray();
    copies =
        IntStream.range(0, open.length)
            .mapToDouble(k -> k < units.fixedCount ? 1 : share.applyAsDouble(k - units.fixedCount))
            .toArray();
    groupOf = units.alphas.clone();
    int labels = Arrays.stream(groupOf).max().orElse(0) + 1;
    for (int unit : open) {
      int[] renamed = new int[labels];
      BitSet points = BitSet.valueOf(reach.of(unit));
      for (int point = points.nextSetBit(0); point >= 0; point = points.nextSetBit(point + 1)) {
        if (renamed[groupOf[point]] == 0) {
          renamed[groupOf[point]] = labels++;
        }
        groupOf[point] = renamed[groupOf[point]];
      }
    }
    int[] numbers = new int[labels];
    for (int point = 0; point < groupOf.length; point++) {
      if (numbers[groupOf[point]] == 0) {
        groups.add(groupOf(point));
        numbers[groupOf[point]] = groups.size();
      }
      groupOf[point] = numbers[groupOf[point]] - 1;
      groups.get(groupOf[point]).load += units.loads[point];
    }
  }

  private Group groupOf(int point) {
    Group group = new Group();
    group.alpha = units.alphas[point];
    group.facilities =
        IntStream.range(0, open.length).filter(k -> reach.has(open[k], point)).toArray();
    return group;
  }

  /** Returns sets of points for which these facilities are too few; none if the loads fit. */
  List<BitSet> shortSets(Cancellation cancellation) {
    List<BitSet> uncovered = uncoveredPoints();
    if (!uncovered.isEmpty()) {
      return uncovered;
    }
    int source = open.length + groups.size();
    flow =
        new MaximumFlow(source + 2, 1e-9 * Arrays.stream(units.loads).sum() / units.loads.length);
    for (int k = 0; k < open.length; k++) {
      flow.add(k, source + 1, copies[k] * units.capacity(open[k]));
    }
    for (int g = 0; g < groups.size(); g++) {
      Group group = groups.get(g);
      int node = open.length + g;
      flow.add(source, node, group.alpha * group.load);
      group.arcs =
          Arrays.stream(group.facilities)
              .map(k -> flow.add(node, k, copies[k] * group.load))
              .toArray();
    }
    flow.run(source, source + 1, cancellation);
    return overloadedRegions();
  }

  /** Picks, for each facility, the farthest of the uncovered points to which it is the next. */
  private List<BitSet> uncoveredPoints() {
    BitSet lacking = new BitSet();
    for (int g = 0; g < groups.size(); g++) {
      lacking.set(
          g,
          Arrays.stream(groups.get(g).facilities).mapToDouble(k -> copies[k]).sum()
              < groups.get(g).alpha - 10 * TINY);
    }
    int[] farthest = new int[open.length + 1];
    int[] grades = new int[farthest.length];
    Arrays.fill(grades, -1);
    for (int point = 0; point < groupOf.length && !lacking.isEmpty(); point++) {
      int next = open.length;
      int least = Character.MAX_VALUE;
      for (int k = 0; k < open.length && lacking.get(groupOf[point]); k++) {
        if (!reach.has(open[k], point) && units.grades(open[k])[point] < least) {
          least = units.grades(open[k])[point];
          next = k;
        }
      }
      if (lacking.get(groupOf[point]) && least > grades[next]) {
        grades[next] = least;
        farthest[next] = point;
      }
    }
    return IntStream.range(0, grades.length)
        .filter(k -> grades[k] >= 0)
        .boxed()
        .sorted(Comparator.comparingInt(k -> -grades[k]))
        .limit(2 + units.openings.budget() / 4)
        .map(
            k -> {
              BitSet single = new BitSet();
              single.set(farthest[k]);
              return single;
            })
        .toList();
  }

  /** The cut falls into parts that share no full facility, and each part is short by itself. */
  private List<BitSet> overloadedRegions() {
    int[] regionOf = IntStream.range(0, open.length).toArray();
    int[] anchors = new int[groups.size()];
    for (int g = 0; g < anchors.length; g++) {
      int[] full =
          flow.isBeforeCut(open.length + g)
              ? Arrays.stream(groups.get(g).facilities).filter(flow::isBeforeCut).toArray()
              : new int[0];
      anchors[g] = full.length == 0 ? -1 : full[0];
      for (int facility : full) {
        regionOf[root(regionOf, facility)] = root(regionOf, full[0]);
      }
    }
    Map<Integer, BitSet> regions = new TreeMap<>();
    for (int point = 0; point < groupOf.length; point++) {
      if (anchors[groupOf[point]] >= 0) {
        regions
            .computeIfAbsent(root(regionOf, anchors[groupOf[point]]), any -> new BitSet())
            .set(point);
      }
    }
    return List.copyOf(regions.values());
  }

  private static int root(int[] parents, int node) {
    int at = node;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /**
   * Rounds the flow: each point, the heaviest first, goes whole to the facilities that are owed
   * most of its group. With equal loads that loses nothing; otherwise it may overload a little.
   *
   * @return for each point, its facilities as a plan numbers them
   */
  int[][] rounded() {
    double[][] owed =
        groups.stream()
            .map(group -> Arrays.stream(group.arcs).mapToDouble(flow::flow).toArray())
            .toArray(double[][]::new);
    int[][] facilities = new int[groupOf.length][];
    IntStream.range(0, groupOf.length)
        .boxed()
        .sorted(Comparator.comparingDouble(point -> -units.loads[point]))
        .forEach(
            point -> {
              Group group = groups.get(groupOf[point]);
              double[] own = owed[groupOf[point]];
              int[] taken =
                  IntStream.range(0, own.length)
                      .boxed()
                      .sorted(Comparator.comparingDouble(k -> -own[k]))
                      .limit(group.alpha)
                      .mapToInt(k -> k)
                      .toArray();
              Arrays.stream(taken).forEach(k -> own[k] -= units.loads[point]);
              facilities[point] = Arrays.stream(taken).map(k -> group.facilities[k]).toArray();
            });
    return facilities;
  }
}
