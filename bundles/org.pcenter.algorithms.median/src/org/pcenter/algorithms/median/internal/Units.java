package org.pcenter.algorithms.median.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Loads;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;

/**
 * A problem as a choice of <em>units</em>, each open or closed. The existing facilities come first,
 * and a site follows with a unit for each facility that it could usefully hold.
 *
 * <p>Costs are population times distance, scaled so that whole data gives whole costs.
 */
final class Units {
  private static final int LARGEST_MULTIPLE = 10_000;

  final Problem problem;

  /** For every long loop over points or units to ask. */
  final Cancellation cancellation;

  final int count;
  final int points;
  final int[] alpha;

  /** What a point pays for each unit of distance to each of its facilities. */
  final double[] weight;

  /** The total cost of a plan whose mean is 1. */
  final double scale;

  private final int existing;
  private final int[] site;
  private final Map<String, List<Integer>> existingAt = new HashMap<>();

  Units(Problem problem, Cancellation cancellation) {
    this.cancellation = cancellation;
    this.problem = problem;
    points = problem.demand().size();
    existing = problem.existing().size();
    alpha = problem.demand().stream().mapToInt(DemandPoint::alpha).toArray();
    int multiple =
        IntStream.rangeClosed(1, LARGEST_MULTIPLE)
            .filter(k -> Arrays.stream(alpha).allMatch(each -> k % each == 0))
            .findFirst()
            .orElse(1);
    weight =
        problem.demand().stream()
            .mapToDouble(point -> point.population() * ((double) multiple / point.alpha()))
            .toArray();
    scale = problem.totalPopulation() * multiple;
    for (int k = 0; k < existing; k++) {
      existingAt.computeIfAbsent(problem.existing().get(k).id(), id -> new ArrayList<>()).add(k);
    }
    IntSummaryStatistics needs = Arrays.stream(alpha).summaryStatistics();
    site =
        IntStream.concat(
                IntStream.range(0, existing).map(k -> Facility.NO_SITE),
                IntStream.range(0, problem.sites().size())
                    .flatMap(j -> IntStream.range(0, copies(j, needs)).map(copy -> j)))
            .toArray();
    count = site.length;
  }

  boolean isExisting(int unit) {
    return unit < existing;
  }

  boolean mayClose(int unit) {
    return unit < existing && problem.closures().any() && !problem.existing().get(unit).kept();
  }

  int site(int unit) {
    return site[unit];
  }

  /** Returns whether a unit is a further one at the site of the unit before it. */
  boolean isCopy(int unit) {
    return unit > existing && unit < count && site[unit] == site[unit - 1];
  }

  /** Returns the existing facilities that take up places at a site. */
  IntStream existingAt(int j) {
    return existingAt.getOrDefault(problem.sites().get(j).id(), List.of()).stream()
        .mapToInt(Integer::intValue);
  }

  /** Returns the places at a site once all that may close there has closed. */
  int room(int j) {
    return problem.sites().get(j).maxFacilities()
        - (int) existingAt(j).filter(unit -> !mayClose(unit)).count();
  }

  Point location(int unit) {
    return unit < existing
        ? problem.existing().get(unit).location()
        : problem.sites().get(site[unit]).location();
  }

  double capacity(int unit) {
    return unit < existing
        ? problem.existing().get(unit).capacity()
        : problem.sites().get(site[unit]).capacity();
  }

  double load(int point) {
    return problem.demand().get(point).load();
  }

  /** Returns what it costs to serve a point from a unit; infinite if that is not allowed. */
  double cost(int point, int unit) {
    if (problem.hasCapacities() && !Loads.fits(load(point), capacity(unit))) {
      return Double.POSITIVE_INFINITY;
    }
    return costAt(
        point,
        unit < existing
            ? problem.distanceToExisting(point, unit)
            : problem.distanceToSite(point, site[unit]));
  }

  /** Returns what a distance costs a point; infinite beyond the largest radius. */
  double costAt(int point, double distance) {
    boolean allowed =
        distance < Double.POSITIVE_INFINITY
            && (problem.maxRadius() == Double.POSITIVE_INFINITY
                || PlanChecker.isWithin(
                    problem.demand().get(point).weight() * distance, problem.maxRadius()));
    return allowed ? weight[point] * distance : Double.POSITIVE_INFINITY;
  }

  /** Returns what the points pay at their cheapest of some units; infinite if one has too few. */
  double total(int[] open) {
    return IntStream.range(0, points).mapToDouble(point -> paid(point, open)).sum();
  }

  private double paid(int point, int[] open) {
    cancellation.check();
    if (alpha[point] > open.length) {
      return Double.POSITIVE_INFINITY;
    }
    double[] cheapest = new double[alpha[point]];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    for (int unit : open) {
      double cost = cost(point, unit);
      for (int rank = 0; rank < cheapest.length && cost < cheapest[cheapest.length - 1]; rank++) {
        if (cost < cheapest[rank]) {
          System.arraycopy(cheapest, rank, cheapest, rank + 1, cheapest.length - rank - 1);
          cheapest[rank] = cost;
          break;
        }
      }
    }
    return Arrays.stream(cheapest).sum();
  }

  /** Returns the plan of some units, which are in rising order. */
  Plan plan(int[] open) {
    return Plan.of(facilities(open)).closing(closed(open));
  }

  /** Returns that plan with each point's facilities in turn, as positions among the open units. */
  Plan plan(int[] open, int[] assignments) {
    return Plan.assigned(facilities(open), assignments).closing(closed(open));
  }

  /** Returns the units of a plan in rising order, without facilities that nobody could use. */
  int[] of(Plan plan) {
    BitSet open = new BitSet();
    open.set(0, existing);
    plan.closed().forEach(open::clear);
    for (Facility facility : plan.facilities()) {
      int unit = Arrays.binarySearch(site, facility.site());
      if (unit >= 0) {
        while (isCopy(unit)) {
          unit--;
        }
        unit = open.nextClearBit(unit);
        if (unit < count && site[unit] == facility.site()) {
          open.set(unit);
        }
      }
    }
    return open.stream().toArray();
  }

  private List<Facility> facilities(int[] open) {
    return Arrays.stream(open)
        .filter(unit -> unit >= existing)
        .mapToObj(unit -> Facility.atSite(problem, site[unit]))
        .toList();
  }

  private List<Integer> closed(int[] open) {
    return IntStream.range(0, existing)
        .filter(unit -> Arrays.binarySearch(open, unit) < 0)
        .boxed()
        .toList();
  }

  private int copies(int j, IntSummaryStatistics needs) {
    Site place = problem.sites().get(j);
    if (place.status() == Site.Status.FORBIDDEN) {
      return 0;
    }
    long useful =
        problem.minSeparation() > 0
            ? 1
            : Double.isFinite(place.capacity()) ? needs.getSum() : needs.getMax();
    long allowed = Math.min(room(j), (long) problem.p() + problem.closures().moves());
    return (int) Math.max(0, Math.min(useful, allowed));
  }
}
