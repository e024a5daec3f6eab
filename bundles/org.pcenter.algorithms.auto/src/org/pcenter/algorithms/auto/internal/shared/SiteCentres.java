package org.pcenter.algorithms.auto.internal.shared;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;
import org.pcenter.cover.Openings;

/** Finds the best free site for one point or one cluster. */
final class SiteCentres {
  private final Openings openings;
  private final Problem problem;
  private final int[] candidates;
  private final double[] bounds;

  SiteCentres(Openings openings) {
    this.openings = openings;
    problem = openings.problem();
    candidates = new int[problem.sites().size()];
    bounds = new double[candidates.length];
  }

  /** Returns a facility at the nearest site that can take one, or null if none can be reached. */
  Facility nearest(int point, List<Facility> chosen) {
    // The nearest of all is nearly always free, and asking each site whether it is takes long.
    Facility any = nearest(point, facility -> true);
    return any == null || openings.admits(any, chosen, -1)
        ? any
        : nearest(point, facility -> openings.admits(facility, chosen, -1));
  }

  private Facility nearest(int point, Predicate<Facility> allowed) {
    Facility nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (int site = 0; site < candidates.length; site++) {
      double distance = problem.distanceToSite(point, site);
      if (distance < least && allowed.test(Facility.atSite(problem, site))) {
        least = distance;
        nearest = Facility.atSite(problem, site);
      }
    }
    return nearest;
  }

  /**
   * Returns the best place for one of the chosen facilities to serve its cluster from. A few far
   * points bound every site's radius from below, so few sites are measured on the whole cluster.
   */
  Facility centre(int[] cluster, List<Facility> chosen, int moving) {
    Facility best = chosen.get(moving);
    int far = farthest(cluster, best.site());
    double least = reach(far, best.site());
    int count = tighten(gather(far, least), far, least);
    while (count > 0) {
      int next = 0;
      for (int k = 1; k < count; k++) {
        next = bounds[k] < bounds[next] ? k : next;
      }
      Facility facility = Facility.atSite(problem, candidates[next]);
      bounds[next] = Double.POSITIVE_INFINITY;
      far = farthest(cluster, facility.site());
      if (reach(far, facility.site()) < least && openings.admits(facility, chosen, moving)) {
        least = reach(far, facility.site());
        best = facility;
      }
      count = tighten(count, far, least);
    }
    return best;
  }

  /** Lists the open sites that may be within this reach of a point, and counts them. */
  private int gather(int point, double reach) {
    int[] count = {0};
    openings.forEachSiteNear(point, reach, site -> candidates[count[0]++] = site);
    Arrays.fill(bounds, 0, count[0], 0);
    return count[0];
  }

  private int tighten(int count, int far, double least) {
    double weight = problem.demand().get(far).weight();
    int kept = 0;
    for (int k = 0; k < count; k++) {
      double bound = Math.max(bounds[k], weight * problem.distanceToSite(far, candidates[k]));
      if (bound < least) {
        candidates[kept] = candidates[k];
        bounds[kept++] = bound;
      }
    }
    return kept;
  }

  private int farthest(int[] cluster, int site) {
    int far = cluster[0];
    double most = -1;
    for (int point : cluster) {
      double reach = reach(point, site);
      if (reach > most) {
        most = reach;
        far = point;
      }
    }
    return far;
  }

  private double reach(int point, int site) {
    return problem.demand().get(point).weight() * problem.distanceToSite(point, site);
  }
}
