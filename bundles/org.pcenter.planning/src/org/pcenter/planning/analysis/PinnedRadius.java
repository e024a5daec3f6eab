package org.pcenter.planning.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.planning.Sites;

/** Finds the points that hold a radius up however many facilities open. */
final class PinnedRadius {
  private PinnedRadius() {}

  /**
   * Returns those of a plan's worst points that even a facility at every site would not bring
   * nearer.
   */
  static List<Integer> points(Problem problem, Statistics statistics) {
    if ((problem.isAnywhere() && !problem.land().restricts())
        || problem.p() == 0
        || !problem.objective().isPlainRadius()
        || !Double.isFinite(statistics.radius())) {
      return List.of();
    }
    Set<String> taken =
        problem.closures().any()
            ? Set.of()
            : problem.existing().stream().map(ExistingFacility::id).collect(Collectors.toSet());
    return statistics.worstPoints().stream()
        .limit(1000)
        .filter(point -> isPinned(problem, point, statistics.radius(), taken))
        .toList();
  }

  private static boolean isPinned(Problem problem, int point, double radius, Set<String> taken) {
    double nearer = radius * (1 - Status.TOLERANCE) / problem.demand().get(point).weight();
    long missing =
        problem.demand().get(point).alpha()
            - IntStream.range(0, problem.existing().size())
                .filter(k -> problem.distanceToExisting(point, k) < nearer)
                .count();
    // Where the demand points are the sites, a point's own is the likeliest.
    for (int k = 0; k < problem.sites().size() && missing > 0; k++) {
      int index = (point + k) % problem.sites().size();
      Site site = problem.sites().get(index);
      if (site.status() != Site.Status.FORBIDDEN && problem.distanceToSite(point, index) < nearer) {
        missing -= Math.max(0, site.maxFacilities() - (taken.contains(site.id()) ? 1 : 0));
      }
    }
    return missing > 0 && !Sites.canReachAnywhere(problem, point, nearer);
  }
}
