package org.pcenter.algorithms.median.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.SolveContext;

/**
 * Solves a node whose points fall into {@link Region}s that share only the budget, such as towns
 * far apart. One tree would search every combination of their branches. Here, dynamic programming
 * divides the budget so that the regions' bounds have the least sum, and the bounds that it used
 * are refined, until they are all exact.
 */
final class Decomposition {
  /** More regions than this are put together, as each makes the division of the budget dearer. */
  private static final int MOST_REGIONS = 48;

  /** With a larger share of the points in one region, the tree does as well. */
  private static final double LARGEST_SHARE = 0.7;

  /** The most pairs of point and unit in the regions' tables. */
  private static final long MOST_PAIRS = 10_000_000;

  private final Units units;
  private final Node node;
  private final List<Region> regions = new ArrayList<>();
  private final int[] open;
  private final int budget;

  private Decomposition(Rules rules, Node node) {
    this.node = node;
    units = rules.units;
    open = Rules.select(node.state, Rules.OPEN);
    budget = rules.budget - open.length;
  }

  /**
   * Returns a node's regions if that is worth it; the cutoff is a slack above its prices' bound.
   */
  static Optional<Decomposition> of(Rules rules, Node root, double slack) {
    if (!rules.rows.isEmpty() || rules.hasSeparation()) {
      return Optional.empty();
    }
    Node node = root.copy();
    node.lists = root.lists.narrowed(node.state, rules.units, i -> node.prices[i] + slack);
    Decomposition parts = new Decomposition(rules, node);
    return parts.findRegions(slack) ? Optional.of(parts) : Optional.empty();
  }

  /** Raises the bound to the best plan's cost, unless the lists were too short for that. */
  void solve(Bounds bounds, SolveContext context) {
    context.monitor().log("The points fall into " + Words.count(regions.size(), "region") + ".");
    int[] counts = new int[regions.size()];
    while (true) {
      context.monitor().check();
      bounds.prove(divideBudget(counts));
      if (bounds.isSettled()) {
        return;
      }
      int[] unbounded = where(r -> !regions.get(r).isBounded(counts[r]));
      if (unbounded.length > 0) {
        Arrays.stream(unbounded).forEach(r -> regions.get(r).refine(counts[r], context));
        continue;
      }
      IntStream chosen =
          Arrays.stream(where(r -> true)).flatMap(r -> regions.get(r).open(counts[r]));
      bounds.offer(IntStream.concat(Arrays.stream(open), chosen).sorted().toArray());
      int[] unsolved = where(r -> !regions.get(r).isSolved(counts[r]));
      if (unsolved.length == 0) {
        return;
      }
      int smallest = Order.falling(unsolved, r -> -regions.get(r).free.length)[0];
      regions.get(smallest).refine(counts[smallest], context);
    }
  }

  private int[] where(IntPredicate test) {
    return IntStream.range(0, regions.size()).filter(test).toArray();
  }

  /** Sets each region's count of facilities, and returns the bound on all plans. */
  private double divideBudget(int[] counts) {
    double[] least = new double[budget + 1];
    Arrays.fill(least, node.lists.settledCost);
    int[][] taken = new int[counts.length][budget + 1];
    for (int r = 0; r < counts.length; r++) {
      units.cancellation.check();
      double[] own = regions.get(r).least;
      for (int spent = budget; spent >= 0; spent--) {
        double best = Double.POSITIVE_INFINITY;
        for (int count = Math.min(spent, own.length - 1); count >= 0; count--) {
          if (least[spent - count] + own[count] < best) {
            best = least[spent - count] + own[count];
            taken[r][spent] = count;
          }
        }
        least[spent] = best;
      }
    }
    int left = budget;
    for (int r = counts.length - 1; r >= 0; r--) {
      counts[r] = taken[r][left];
      left -= counts[r];
    }
    double safe = least[budget] * (1 - (units.points + MOST_REGIONS) * Math.ulp(1.0));
    return node.lists.whole ? Math.ceil(safe) : safe;
  }

  private boolean findRegions(double slack) {
    // Union-find over the units, with the points numbered after them.
    int[] parents = IntStream.range(0, units.count + units.points).toArray();
    for (int i : node.lists.points) {
      for (int unit : node.lists.units[i]) {
        if (node.state[unit] == Rules.FREE) {
          parents[find(parents, unit)] = find(parents, units.count + i);
        }
      }
    }
    int[] sizes = new int[parents.length];
    Arrays.stream(node.lists.points).forEach(i -> sizes[find(parents, units.count + i)]++);
    int[] roots = IntStream.range(0, sizes.length).filter(root -> sizes[root] > 0).toArray();
    int[] largestFirst = Order.falling(roots, root -> sizes[root]);
    if (roots.length < 2 || sizes[largestFirst[0]] > LARGEST_SHARE * node.lists.points.length) {
      return false;
    }
    int[] regionOf = new int[parents.length];
    Arrays.fill(regionOf, -1);
    IntStream.range(0, roots.length).forEach(k -> regionOf[largestFirst[k]] = k % MOST_REGIONS);
    long pairs = 0;
    for (int r = 0; r < Math.min(roots.length, MOST_REGIONS); r++) {
      int region = r;
      IntPredicate inside = member -> regionOf[find(parents, member)] == region;
      int[] points =
          Arrays.stream(node.lists.points).filter(i -> inside.test(units.count + i)).toArray();
      int[] free = IntStream.range(0, units.count).filter(inside).toArray();
      pairs += (long) points.length * free.length;
      if (pairs > MOST_PAIRS) {
        return false;
      }
      regions.add(new Region(units, node, points, free, slack, budget));
    }
    return true;
  }

  private static int find(int[] parents, int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
