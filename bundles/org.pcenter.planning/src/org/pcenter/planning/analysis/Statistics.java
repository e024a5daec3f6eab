package org.pcenter.planning.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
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
    double[] nearest = new double[population.length];
    double[] cover = new double[population.length];
    Arrays.setAll(
        nearest,
        i -> plan.assignedCount(i) == 0 ? Double.POSITIVE_INFINITY : plan.assignedDistance(i, 0));
    Arrays.setAll(cover, plan::coverDistance);
    Spread toNearest = new Spread(nearest, population);
    return new Statistics(
        plan.radius(),
        toNearest,
        Arrays.equals(nearest, cover) ? toNearest : new Spread(cover, population),
        worstPoints(plan),
        plan.cost(),
        share(
            plan,
            population,
            i -> PlanChecker.isWithin(nearest[i], plan.problem().demand().get(i).standard())),
        share(plan, population, plan::isWithinStandard));
  }

  private static double share(CheckedPlan plan, double[] population, IntPredicate within) {
    return plan.problem().demand().stream().anyMatch(point -> Double.isNaN(point.standard()))
        ? Double.NaN
        : IntStream.range(0, population.length).filter(within).mapToDouble(i -> population[i]).sum()
            / Arrays.stream(population).sum();
  }

  /** Returns the points whose weighted distance is the radius; none if that is 0. */
  public static List<Integer> worstPoints(CheckedPlan plan) {
    List<DemandPoint> demand = plan.problem().demand();
    return IntStream.range(0, demand.size())
        .filter(
            i ->
                plan.radius() > 0
                    && demand.get(i).weight() * plan.coverDistance(i)
                        >= plan.radius() * (1 - Status.TOLERANCE))
        .boxed()
        .toList();
  }
}
