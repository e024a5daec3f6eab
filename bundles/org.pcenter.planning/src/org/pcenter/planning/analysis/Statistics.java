package org.pcenter.planning.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Objective;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Status;

/**
 * How well a plan serves. Distances here are plain; only the radius has the points' weights in it.
 *
 * @param nearest to each point's nearest facility
 * @param cover to each point's alpha-th facility, which is the same where alpha is 1
 * @param worstPoints the points that set the radius, which is always the worst case
 * @param cost by the problem's objective
 * @param nearestWithin the share whose nearest facility is within its standard; NaN without
 *     standards
 * @param coverWithin the share that counts as covered, by all the facilities that it needs
 */
public record Statistics(
    double radius,
    Spread nearest,
    Spread cover,
    List<Integer> worstPoints,
    double cost,
    double nearestWithin,
    double coverWithin) {
  /** Measures a plan, counting each point by its population. */
  public static Statistics of(CheckedPlan plan, double[] population) {
    return of(plan, IntStream.range(0, population.length).toArray(), population, plan.cost());
  }

  /**
   * Measures a plan on some points, as if there were no others. Where nobody lives at any of them,
   * each counts once in the means, percentiles and shares.
   */
  static Statistics ofPart(CheckedPlan plan, int[] points, IntToDoubleFunction population) {
    double[] counts = each(points, population);
    if (Arrays.stream(counts).sum() == 0) {
      Arrays.fill(counts, 1);
    }
    Objective objective = plan.problem().objective();
    double cost =
        switch (objective.kind()) {
          case RADIUS -> {
            Spread spread = new Spread(each(points, i -> weighted(plan, i)), counts);
            yield objective.hasShare() ? spread.quantile(objective.share()) : spread.largest();
          }
          case COVERAGE ->
              Arrays.stream(points).filter(plan::isOutside).mapToDouble(population).sum();
          case MEAN -> new Spread(each(points, i -> meanOfNeeded(plan, i)), counts).mean();
        };
    return of(plan, points, counts, cost);
  }

  private static Statistics of(CheckedPlan plan, int[] points, double[] counts, double cost) {
    List<DemandPoint> demand = plan.problem().demand();
    double[] nearest = each(points, i -> first(plan, i));
    double[] cover = each(points, plan::coverDistance);
    double radius = Arrays.stream(points).mapToDouble(i -> weighted(plan, i)).reduce(0, Math::max);
    Spread toNearest = new Spread(nearest, counts);
    boolean standards =
        Arrays.stream(points).noneMatch(i -> Double.isNaN(demand.get(i).standard()));
    return new Statistics(
        radius,
        toNearest,
        Arrays.equals(nearest, cover) ? toNearest : new Spread(cover, counts),
        worstOf(plan, Arrays.stream(points), radius),
        cost,
        standards
            ? share(
                points, counts, i -> PlanChecker.isWithin(first(plan, i), demand.get(i).standard()))
            : Double.NaN,
        standards ? share(points, counts, plan::isWithinStandard) : Double.NaN);
  }

  /** Returns the distance to the first facility that serves a point; infinite without one. */
  static double first(CheckedPlan plan, int point) {
    return plan.assignedCount(point) == 0
        ? Double.POSITIVE_INFINITY
        : plan.assignedDistance(point, 0);
  }

  private static double weighted(CheckedPlan plan, int point) {
    return plan.problem().demand().get(point).weight() * plan.coverDistance(point);
  }

  private static double meanOfNeeded(CheckedPlan plan, int point) {
    return Double.isFinite(plan.coverDistance(point))
        ? IntStream.range(0, plan.assignedCount(point))
            .mapToDouble(rank -> plan.assignedDistance(point, rank))
            .average()
            .orElse(0)
        : Double.POSITIVE_INFINITY;
  }

  private static double[] each(int[] points, IntToDoubleFunction value) {
    return Arrays.stream(points).mapToDouble(value).toArray();
  }

  private static double share(int[] points, double[] counts, IntPredicate within) {
    return IntStream.range(0, points.length)
            .filter(k -> within.test(points[k]))
            .mapToDouble(k -> counts[k])
            .sum()
        / Arrays.stream(counts).sum();
  }

  /** Returns the points whose weighted distance is the radius; none if that is 0. */
  public static List<Integer> worstPoints(CheckedPlan plan) {
    return worstOf(plan, IntStream.range(0, plan.problem().demand().size()), plan.radius());
  }

  private static List<Integer> worstOf(CheckedPlan plan, IntStream points, double radius) {
    return points
        .filter(i -> radius > 0 && weighted(plan, i) >= radius * (1 - Status.TOLERANCE))
        .boxed()
        .toList();
  }
}
