package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Objective;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.NestedContext;

/**
 * Points and free units that share no list with any others, as a problem of its own for each count
 * of facilities. Its distances are the lists' costs. What a point can use without a new facility,
 * which is its open units and whatever lies beyond its list, stands in as existing facilities.
 */
final class Region {
  /** How far the least cost for a count is known. */
  private enum Stage {
    PRICED,
    BOUNDED,
    SOLVED
  }

  final int[] free;

  /** For each count of open units, a bound on what the points pay. */
  final double[] least;

  private final Problem problem;
  private final boolean whole;
  private final Stage[] stages;
  private final Plan[] plans;

  /** Takes the units in rising order, and first bounds from a node's prices. */
  Region(Units units, Node node, int[] points, int[] free, double slack, int mostOpen) {
    this.free = free;
    whole = node.lists.whole;
    int fallbacks = Arrays.stream(points).map(i -> units.alpha[i]).max().orElseThrow();
    double[][] toFree = new double[points.length][free.length];
    double[][] toFixed = new double[points.length][fallbacks];
    double[] profits = new double[free.length];
    double paid = 0;
    for (int row = 0; row < points.length; row++) {
      int i = points[row];
      double price = node.prices[i];
      Arrays.fill(toFree[row], Double.POSITIVE_INFINITY);
      Arrays.fill(toFixed[row], Math.min(node.lists.beyond[i], Math.floor(price + slack) + 1));
      int open = 0;
      for (int k = 0; k < node.lists.units[i].length; k++) {
        int column = Arrays.binarySearch(free, node.lists.units[i][k]);
        double cost = node.lists.costs[i][k];
        if (column >= 0) {
          toFree[row][column] = cost;
          profits[column] += Math.max(0, price - cost);
        } else {
          toFixed[row][open++] = cost;
        }
      }
      paid += Arrays.stream(toFixed[row], 0, units.alpha[i]).map(c -> Math.min(c, price)).sum();
    }
    problem = describe(Arrays.stream(points).map(i -> units.alpha[i]).toArray(), toFree, toFixed);
    least = new double[Math.min(mostOpen, free.length) + 1];
    stages = new Stage[least.length];
    plans = new Plan[least.length];
    Arrays.fill(stages, Stage.PRICED);
    Arrays.sort(profits);
    double gained = 0;
    for (int count = 0; count < least.length; count++) {
      gained += count == 0 ? 0 : profits[free.length - count];
      raise(count, paid - gained, paid + gained);
    }
  }

  boolean isBounded(int count) {
    return stages[count] != Stage.PRICED;
  }

  boolean isSolved(int count) {
    return stages[count] == Stage.SOLVED;
  }

  /** Bounds the least cost for a count by the relaxation or, the next time, finds it. */
  void refine(int count, SolveContext context) {
    boolean exact = isBounded(count);
    HeadStart start = exact ? HeadStart.of(List.of(plans[count]), 0, List.of()) : HeadStart.NONE;
    Outcome outcome =
        new MedianSearch(
                problem.toBuilder().p(count).build(),
                new NestedContext(context, start, plan -> {}, bound -> {}),
                exact ? MedianSearch.Effort.TREE : MedianSearch.Effort.ROOT)
            .run();
    plans[count] = outcome.plan().orElseThrow();
    stages[count] = exact || outcome.status() == Status.OPTIMAL ? Stage.SOLVED : Stage.BOUNDED;
    double total = outcome.lowerBound() * problem.totalPopulation();
    // Fewer facilities do no better.
    IntStream.rangeClosed(0, count).forEach(fewer -> raise(fewer, total, total));
  }

  /** Returns the units of the best plan for a count that has been bounded. */
  IntStream open(int count) {
    return plans[count].facilities().stream().mapToInt(facility -> free[facility.site()]);
  }

  private void raise(int count, double bound, double size) {
    double safe = bound - 4.0 * (4 + problem.demand().size() + free.length) * Math.ulp(size);
    least[count] = Math.max(least[count], whole ? Math.ceil(safe) : safe);
  }

  private static Problem describe(int[] alphas, double[][] toFree, double[][] toFixed) {
    // With its alpha as its population, a point pays the sum of its distances.
    return Problem.builder(
            Arrays.stream(alphas)
                .mapToObj(alpha -> new DemandPoint("", null, alpha, 1, 0, alpha, Double.NaN))
                .toList())
        .sites(
            Collections.nCopies(toFree[0].length, new Site("free", null, Site.Status.CANDIDATE, 1)))
        .existing(Collections.nCopies(toFixed[0].length, new ExistingFacility("fixed", null)))
        .objective(Objective.MEAN)
        .table(
            new DistanceTable() {
              @Override
              public double toSite(int point, int site) {
                return toFree[point][site];
              }

              @Override
              public double toExisting(int point, int facility) {
                return toFixed[point][facility];
              }
            })
        .build();
  }
}
