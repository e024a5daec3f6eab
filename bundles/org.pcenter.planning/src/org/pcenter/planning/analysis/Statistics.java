package org.pcenter.planning.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Status;

/**
 * How well a plan serves. Distances here are plain; only the radius has the points' weights in it.
 *
 * @param nearest to each point's nearest facility
 * @param cover to each point's alpha-th facility, which is the same where alpha is 1
 * @param worstPoints the points that set the radius
 */
public record Statistics(double radius, Spread nearest, Spread cover, List<Integer> worstPoints) {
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
        worstPoints(plan));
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
