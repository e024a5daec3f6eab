package org.pcenter.algorithms.relaxation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.core.Facility;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;

/**
 * Minieka's algorithm for any alpha (Chen and Chen 2013, section 2). It looks for a better solution
 * among the critical circles of all the points until there is none. Anywhere in the plane there are
 * O(n³) circles, so it suits a hundred points or so.
 */
public final class Minieka implements Algorithm {
  private static final Parameter ONCE =
      Parameter.flag(
          "each-circle-once",
          "The paper's ban on co-location for \"anywhere\": use each critical circle at most once."
              + " The result is best under that ban, and is proved only if the ban costs nothing.",
          false);

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return Relaxation.FEATURES;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ONCE, CoverSearch.PARAMETER);
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    boolean once = Boolean.parseBoolean(context.option(ONCE));
    if (once && !problem.isAnywhere()) {
      throw new InputException(
          "The option each-circle-once applies to \"anywhere\"; at sites, limit the facilities per"
              + " site.");
    }
    Openings openings = new Openings(problem);
    Incumbent best = new Incumbent(openings, context.monitor());
    best.offer(randomServicePoints(openings, context.seed()));
    BetterSolutions search = new BetterSolutions(openings, context, best);
    while (best.upper() > 0 && search.findBetterSolution(once ? 1 : Site.UNLIMITED)) {
      context.monitor().log("Upper bound " + Words.number(best.upper()));
    }
    // The ban is no rule of the scenario, so only a search without it proves a bound.
    if (best.upper() > 0 && (!once || !search.hasBetterSolution(Site.UNLIMITED))) {
      best.prove(best.upper());
    }
    return best.isSettled()
        ? best.outcome()
        : best.outcome()
            .withMessage(
                "No better plan uses each critical circle at most once; one with co-location is"
                    + " better.");
  }

  private static List<Facility> randomServicePoints(Openings openings, long seed) {
    Problem problem = openings.problem();
    List<Facility> places =
        problem.isAnywhere()
            ? problem.demand().stream()
                .map(point -> Facility.at(point.location()))
                .distinct()
                .toList()
            : IntStream.range(0, problem.sites().size())
                .filter(site -> openings.places(site) > 0)
                .mapToObj(site -> Facility.atSite(problem, site))
                .toList();
    List<Facility> shuffled = new ArrayList<>(places);
    Collections.shuffle(shuffled, new Random(seed));
    return shuffled.subList(0, Math.min(shuffled.size(), openings.budget()));
  }
}
