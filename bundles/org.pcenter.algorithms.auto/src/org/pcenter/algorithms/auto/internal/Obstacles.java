package org.pcenter.algorithms.auto.internal;

import java.util.Arrays;
import java.util.List;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.cover.Openings;

/** Says why no plan exists, once the search has proved that some rows have no cover at all. */
final class Obstacles {
  private Obstacles() {}

  static String describe(Openings openings, int[] rows) {
    Problem problem = openings.problem();
    List<String> ids =
        Arrays.stream(rows).sorted().mapToObj(point -> problem.demand().get(point).id()).toList();
    String points = Words.named("demand point", ids);
    String facilities = Words.count(problem.p(), "new facility");
    if (problem.minSeparation() > 0) {
      return "No plan with at most "
          + facilities
          + " keeps the minimum separation of "
          + Words.number(problem.minSeparation())
          + " and serves "
          + points
          + ". Lower the separation or alpha, or add sites.";
    }
    return "No plan with at most "
        + facilities
        + " serves "
        + points
        + " together, as too few sites can be reached from several of them. Raise p, or add sites"
        + " or routes.";
  }
}
