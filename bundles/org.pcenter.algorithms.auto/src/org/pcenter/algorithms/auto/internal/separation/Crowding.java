package org.pcenter.algorithms.auto.internal.separation;

import org.pcenter.core.Metric;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.cover.Openings;

/**
 * Bounds the radius by the room that one point's own facilities need. Such a ring can turn freely
 * round its point, so a search could never rule out all its positions.
 */
final class Crowding {
  private Crowding() {}

  /** Returns a radius that no plan is below, given one that some plan reaches. */
  static double bound(Openings openings, double reached) {
    Problem problem = openings.problem();
    double bound = 0;
    for (int point = 0; point < problem.demand().size(); point++) {
      int need = RowDiscs.need(openings, point, reached);
      if (need > 1) {
        bound = Math.max(bound, problem.demand().get(point).weight() * room(problem, need));
      }
    }
    return bound * (1 - 2 * PlanChecker.ROUNDING);
  }

  /**
   * Seen from the point, two of them are at most their share of a turn apart. They are then
   * farthest from each other if both are on the rim, or one is and the other is on the point.
   */
  private static double room(Problem problem, int facilities) {
    double apart = problem.minSeparation() / problem.unitScale();
    double sine = Math.sin(Math.PI / facilities);
    double earth = Metric.EARTH_RADIUS_KM;
    double ring =
        problem.isGeographic()
            ? earth * Math.asin(Math.min(1, Math.sin(apart / (2 * earth)) / sine))
            : apart / (2 * sine);
    return problem.unitScale() * Math.min(apart, ring);
  }
}
