package org.pcenter.contract;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;

/** The optimum of a tiny problem, by trying everything. It shares no code with any algorithm. */
public final class ExhaustiveSearch {
  private static final double UNLIMITED = 1e30;

  private final Problem problem;
  private final List<DemandPoint> demand;

  private ExhaustiveSearch(Problem problem) {
    this.problem = problem;
    demand = problem.demand();
  }

  /**
   * Returns the least radius, which is infinite if there is no plan. For "anywhere" it is good to
   * about nine digits and leaves the minimum separation out.
   */
  public static double optimum(Problem problem) {
    ExhaustiveSearch search = new ExhaustiveSearch(problem);
    if (!problem.isAnywhere()) {
      return leastOverMultisets(
          problem.sites().size(), problem.p(), new ArrayList<>(), search::radiusAtSites);
    }
    double[] radii = new double[1 << search.demand.size()];
    Arrays.setAll(
        radii,
        subset ->
            OneCenter.radius(
                problem,
                IntStream.range(0, search.demand.size())
                    .filter(i -> (subset >> i & 1) == 1)
                    .mapToObj(search.demand::get)
                    .toList()));
    return leastOverMultisets(
        radii.length,
        problem.p(),
        new ArrayList<>(),
        subsets -> search.radiusOfClusters(subsets, radii));
  }

  private static double leastOverMultisets(
      int kinds, int most, List<Integer> taken, ToDoubleFunction<List<Integer>> measure) {
    double least = measure.applyAsDouble(taken);
    for (int kind = taken.isEmpty() ? 0 : taken.get(taken.size() - 1);
        kind < kinds && taken.size() < most;
        kind++) {
      taken.add(kind);
      least = Math.min(least, leastOverMultisets(kinds, most, taken, measure));
      taken.remove(taken.size() - 1);
    }
    return least;
  }

  /** Each facility stands at the centre of a subset, and serves it within that subset's radius. */
  private double radiusOfClusters(List<Integer> subsets, double[] radii) {
    double radius = 0;
    int existing = problem.existing().size();
    double[] reach = new double[existing + subsets.size()];
    for (int i = 0; i < demand.size(); i++) {
      for (int f = 0; f < reach.length; f++) {
        reach[f] =
            f < existing
                ? demand.get(i).weight() * problem.distanceToExisting(i, f)
                : (subsets.get(f - existing) >> i & 1) == 1
                    ? radii[subsets.get(f - existing)]
                    : Double.POSITIVE_INFINITY;
      }
      Arrays.sort(reach);
      radius =
          Math.max(
              radius,
              demand.get(i).alpha() > reach.length
                  ? Double.POSITIVE_INFINITY
                  : reach[demand.get(i).alpha() - 1]);
    }
    return radius;
  }

  private double radiusAtSites(List<Integer> sites) {
    CheckedPlan plan =
        PlanChecker.check(
            problem, Plan.of(sites.stream().map(site -> Facility.atSite(problem, site)).toList()));
    if (plan.obeysRules()) {
      return plan.radius();
    }
    if (!plan.violations().stream().allMatch(violation -> violation.contains("its capacity is"))) {
      return Double.POSITIVE_INFINITY;
    }
    BigDecimal[] room =
        plan.facilities().stream()
            .map(facility -> BigDecimal.valueOf(Math.min(facility.capacity(), UNLIMITED)))
            .toArray(BigDecimal[]::new);
    return assign(plan, room, 0, 0, 0);
  }

  /** Tries every way to give the points from this one on their facilities, in exact decimals. */
  private double assign(
      CheckedPlan plan, BigDecimal[] room, int point, int given, int firstFacility) {
    if (point == demand.size()) {
      return 0;
    }
    if (given == demand.get(point).alpha()) {
      return assign(plan, room, point + 1, 0, 0);
    }
    double least = Double.POSITIVE_INFINITY;
    BigDecimal load = BigDecimal.valueOf(demand.get(point).load());
    for (int f = firstFacility; f < room.length; f++) {
      double reach = demand.get(point).weight() * plan.distance(point, f);
      if (reach < least && load.compareTo(room[f]) <= 0) {
        room[f] = room[f].subtract(load);
        least = Math.min(least, Math.max(reach, assign(plan, room, point, given + 1, f + 1)));
        room[f] = room[f].add(load);
      }
    }
    return least;
  }
}
