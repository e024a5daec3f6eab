package org.pcenter.planning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Facility;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/** Finds a problem's sites by what users know them by. */
public final class Sites {
  private Sites() {}

  /** Returns each site's index by its id. */
  public static Map<String, Integer> indexes(Problem problem) {
    Map<String, Integer> indexes = new HashMap<>();
    for (int site = 0; site < problem.sites().size(); site++) {
      indexes.put(problem.sites().get(site).id(), site);
    }
    return indexes;
  }

  /** Returns the turnout time of one of a plan's facilities, wherever it stands. */
  public static double delay(CheckedPlan plan, int facility) {
    OpenFacility open = plan.facilities().get(facility);
    if (open.existing()) {
      return plan.problem().existing().get(facility).delay();
    }
    return open.site() == null ? plan.problem().delayAnywhere() : open.site().delay();
  }

  /** Returns a facility at a position, or at the site nearest to it if it has to be at one. */
  public static Optional<Facility> nearest(Problem problem, Point position) {
    if (problem.isAnywhere()) {
      return Optional.of(Facility.at(position));
    }
    return IntStream.range(0, problem.sites().size())
        .filter(site -> problem.sites().get(site).location() != null)
        .boxed()
        .min(
            Comparator.comparingDouble(
                site -> problem.separation(position, problem.sites().get(site).location())))
        .map(site -> Facility.atSite(problem, site));
  }

  /** Returns whether a new facility that may stand anywhere can be within a distance of a point. */
  public static boolean canReachAnywhere(Problem problem, int point, double distance) {
    return problem.isAnywhere()
        && problem
            .land()
            .isWithin(
                (distance - problem.delayAnywhere()) / problem.unitScale(),
                problem.demand().get(point).location());
  }
}
