package org.pcenter.algorithms.coverage.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;

/**
 * Puts the facilities that a best plan does not need near the points that it serves worst. A
 * further facility never raises a cost.
 */
final class SpareFacilities {
  /** The most distances to measure for this, which is a courtesy and must stay quick. */
  private static final long MOST_WORK = 20_000_000;

  private final Places places;
  private final Problem problem;
  private final int[] counts;

  /** For each point, the distances to its alpha nearest facilities, in rising order. */
  private final double[][] nearest;

  private SpareFacilities(Places places, CheckedPlan plan) {
    this.places = places;
    problem = places.problem();
    counts = places.counts(plan.wholePlan());
    nearest = new double[problem.demand().size()][];
    for (int point = 0; point < nearest.length; point++) {
      nearest[point] = new double[problem.demand().get(point).alpha()];
      Arrays.fill(nearest[point], Double.POSITIVE_INFINITY);
      for (int rank = 0; rank < plan.assignedCount(point); rank++) {
        nearest[point][rank] = plan.assignedDistance(point, rank);
      }
    }
  }

  static CheckedPlan place(Places places, Plan plan, Cancellation cancellation) {
    CheckedPlan checked = PlanChecker.check(places.problem(), plan);
    int allowed = checked.problem().p();
    if (plan.facilities().size() >= allowed) {
      return checked;
    }
    List<Facility> facilities = new ArrayList<>(plan.facilities());
    new SpareFacilities(places, checked).addTo(facilities, allowed, cancellation);
    return PlanChecker.check(places.problem(), Plan.of(facilities).closing(plan.closed()));
  }

  private void addTo(List<Facility> facilities, int allowed, Cancellation cancellation) {
    boolean[] beyondHelp = new boolean[nearest.length];
    long work = 0;
    while (facilities.size() < allowed && work < MOST_WORK && !cancellation.isCancelled()) {
      work += nearest.length + counts.length;
      int worst =
          IntStream.range(0, nearest.length)
              .filter(point -> !beyondHelp[point])
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      point -> problem.demand().get(point).weight() * last(point)))
              .orElse(-1);
      if (worst < 0) {
        return;
      }
      int site = nearestFreeSite(worst);
      beyondHelp[worst] = site < 0;
      if (site >= 0) {
        facilities.add(Facility.atSite(problem, site));
        counts[site]++;
        for (int point = 0; point < nearest.length; point++) {
          nearest[point][nearest[point].length - 1] =
              Math.min(last(point), places.distance(point, site));
          Arrays.sort(nearest[point]);
        }
      }
    }
  }

  /** Returns the nearest site that can take a facility which would serve a point, or -1. */
  private int nearestFreeSite(int point) {
    int best = -1;
    double least = last(point);
    for (int site = 0; site < problem.sites().size(); site++) {
      double distance = places.distance(point, site);
      if (distance < least && places.admits(site, counts)) {
        best = site;
        least = distance;
      }
    }
    return best;
  }

  private double last(int point) {
    return nearest[point][nearest[point].length - 1];
  }
}
