package org.pcenter.algorithms.anywhere.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pcenter.algorithms.anywhere.internal.geometry.Space;
import org.pcenter.algorithms.anywhere.internal.plans.Setting;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;

/** Says why a problem has no plan, and what would help. */
final class Obstacles {
  private Obstacles() {}

  /** Explains that points need more facilities than any plan has. */
  static String tooFew(Setting setting) {
    Problem problem = setting.problem();
    long most =
        (long) problem.existing().size()
            - problem.closures().cuts()
            + setting.room(setting.emptyLayout());
    String needy = named(setting, setting.allPoints(), it -> setting.point(it).alpha() > most);
    return setting.space().hasLand()
        ? "A plan has at most "
            + Words.count(most, "facility")
            + ", too few for "
            + needy
            + ". Raise the number of new facilities, or lower the facilities per point."
        : "No land is left for a new facility, as all that is allowed is also forbidden, so too few"
            + " serve "
            + needy
            + ". Allow more land, or forbid less.";
  }

  /** Explains that some points cannot all be within the largest radius. */
  static String beyondCap(Setting setting, int[] critical) {
    IntPredicate hopeless = point -> isOutOfReach(setting, point);
    return Arrays.stream(critical).anyMatch(hopeless)
        ? "No place where a facility may stand is near enough to keep "
            + named(setting, critical, hopeless)
            + " within the largest radius. Raise it"
            + (setting.problem().land().restricts() ? ", or allow more land." : ".")
        : "No plan keeps "
            + named(setting, critical, point -> true)
            + " within the largest radius. Raise it, or raise the number of new facilities.";
  }

  private static boolean isOutOfReach(Setting setting, int point) {
    Problem problem = setting.problem();
    Space space = setting.space();
    DemandPoint demand = setting.point(point);
    double limit = problem.maxRadius() / demand.weight();
    double nearest =
        problem.delayAnywhere()
            + problem.separation(demand.location(), space.nearestAllowed(demand.location()));
    return !(space.hasLand() && PlanChecker.isWithin(nearest, limit))
        && IntStream.range(0, problem.existing().size())
                .filter(k -> PlanChecker.isWithin(problem.distanceToExisting(point, k), limit))
                .count()
            < demand.alpha();
  }

  private static String named(Setting setting, int[] points, IntPredicate test) {
    List<String> ids =
        Arrays.stream(points).filter(test).mapToObj(point -> setting.point(point).id()).toList();
    return Words.named("demand point", ids);
  }
}
