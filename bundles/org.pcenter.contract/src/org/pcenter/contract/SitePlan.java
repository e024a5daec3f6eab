package org.pcenter.contract;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pcenter.contract.ExhaustiveSearch.Remainder;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Objective;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;

/** One choice of sites and closures, as exhaustive search judges it. */
final class SitePlan {
  private static final double UNLIMITED = 1e30;

  private final Problem problem;
  private final List<Integer> open;
  private final List<Integer> sites;
  private double least;

  SitePlan(Problem problem, Remainder remainder, List<Integer> sites) {
    this.problem = problem;
    this.sites = sites;
    open = remainder.open();
  }

  /** Returns the cost of the best assignment, or the ceiling if no lawful one is below that. */
  double costBelow(double ceiling) {
    if (!fitsSites() || !keepsApart()) {
      return ceiling;
    }
    double[][] distances = new double[problem.demand().size()][open.size() + sites.size()];
    for (int i = 0; i < distances.length; i++) {
      for (int f = 0; f < distances[i].length; f++) {
        distances[i][f] = distance(i, f);
      }
      Arrays.sort(distances[i]);
    }
    double nearest = Definitions.cost(problem, distances);
    if (!problem.hasCapacities() || nearest >= ceiling) {
      return Math.min(ceiling, nearest);
    }
    List<BigDecimal> room = new ArrayList<>();
    open.forEach(k -> room.add(decimal(problem.existing().get(k).capacity())));
    sites.forEach(j -> room.add(decimal(problem.sites().get(j).capacity())));
    least = ceiling;
    assign(room.toArray(BigDecimal[]::new), 0, 0, 0, 0);
    return least;
  }

  private boolean fitsSites() {
    for (int j = 0; j < problem.sites().size(); j++) {
      Site site = problem.sites().get(j);
      int built = Collections.frequency(sites, j);
      if (site.status() == (built == 0 ? Site.Status.REQUIRED : Site.Status.FORBIDDEN)
          || (built > 0 && built + standingAt(site) > site.maxFacilities())) {
        return false;
      }
    }
    return true;
  }

  private long standingAt(Site site) {
    return open.stream().filter(k -> problem.existing().get(k).id().equals(site.id())).count();
  }

  private boolean keepsApart() {
    if (problem.minSeparation() == 0) {
      return true;
    }
    List<Point> others = new ArrayList<>();
    open.stream().map(problem.existing()::get).map(ExistingFacility::location).forEach(others::add);
    for (int j : sites) {
      Point place = problem.sites().get(j).location();
      if (others.stream()
          .anyMatch(
              other -> problem.separation(place, other) < problem.minSeparation() * (1 - 1e-9))) {
        return false;
      }
      others.add(place);
    }
    return true;
  }

  private double distance(int point, int facility) {
    return facility < open.size()
        ? problem.distanceToExisting(point, open.get(facility))
        : problem.distanceToSite(point, sites.get(facility - open.size()));
  }

  /** Tries every way to give the points from this one on their facilities, in exact decimals. */
  private void assign(BigDecimal[] room, int point, int given, int firstFacility, double cost) {
    if (point == problem.demand().size()) {
      least = cost;
      return;
    }
    DemandPoint served = problem.demand().get(point);
    if (given == served.alpha()) {
      assign(room, point + 1, 0, 0, cost);
      return;
    }
    BigDecimal load = decimal(served.load());
    double part = served.population() / Definitions.population(problem) / served.alpha();
    for (int f = firstFacility; f < room.length; f++) {
      double distance = distance(point, f);
      double next =
          problem.objective().equals(Objective.MEAN)
              ? cost + part * distance
              : Math.max(cost, served.weight() * distance);
      if (next < least
          && Definitions.meets(served.weight() * distance, problem.maxRadius())
          && load.compareTo(room[f]) <= 0) {
        room[f] = room[f].subtract(load);
        assign(room, point, given + 1, f + 1, next);
        room[f] = room[f].add(load);
      }
    }
  }

  private static BigDecimal decimal(double amount) {
    return BigDecimal.valueOf(Math.min(amount, UNLIMITED));
  }
}
