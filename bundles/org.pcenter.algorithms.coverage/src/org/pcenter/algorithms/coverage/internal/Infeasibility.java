package org.pcenter.algorithms.coverage.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Outcome;

/** Says why a problem that is proved to have no plan has none, and what would help. */
final class Infeasibility {
  private Infeasibility() {}

  static Outcome explain(Places places, Formulation formulation) {
    Problem problem = places.problem();
    List<String> blocked = blockedSites(places);
    if (!blocked.isEmpty()) {
      return Outcome.infeasible(
          "There is no room for a new facility at the required "
              + Words.named("site", blocked)
              + ". Raise the limit per site, lower the separation, or require fewer sites.");
    }
    long required = IntStream.range(0, problem.sites().size()).map(places::least).sum();
    if (required > (long) problem.p() + problem.closures().moves()) {
      return Outcome.infeasible(
          "The plan needs "
              + Words.count(required, "new facility")
              + " for its required sites. Raise the number of new facilities, or require fewer"
              + " sites.");
    }
    boolean capped = Double.isFinite(problem.maxRadius());
    boolean everyone = capped || problem.objective().isPlainRadius();
    List<DemandPoint> far = formulation.outOfReach(Formulation.lenient(problem.maxRadius()));
    double reachable =
        problem.totalPopulation() - far.stream().mapToDouble(DemandPoint::population).sum();
    String within = capped ? " within the largest radius" : "";
    if (everyone
        ? !far.isEmpty()
        : reachable < problem.objective().needed(problem.totalPopulation())) {
      return Outcome.infeasible(
          "Too few sites and existing facilities reach "
              + Words.named("demand point", far.stream().map(DemandPoint::id).sorted().toList())
              + within
              + (capped
                  ? ". Raise that radius (--max-radius R), or add sites."
                  : everyone
                      ? ". Add sites or routes."
                      : ". Lower the share (--share PERCENT), or add sites or routes."));
    }
    String goal =
        everyone
            ? "serves all demand points" + within
            : problem.objective().hasShare()
                ? "reaches " + Words.percent(problem.objective().share()) + " of the population"
                : "opens the required sites";
    return Outcome.infeasible(
        "No plan with at most "
            + Words.count(problem.p(), "new facility")
            + " "
            + goal
            + (problem.minSeparation() > 0
                ? " and keeps the minimum separation of " + problem.inWords(problem.minSeparation())
                : "")
            + ". "
            + String.join(", or ", remedies(problem))
            + ".");
  }

  /** Returns the required sites that are full, or too close to a facility that must be open. */
  private static List<String> blockedSites(Places places) {
    List<Site> sites = places.problem().sites();
    return IntStream.range(0, sites.size())
        .filter(site -> places.least(site) > 0)
        .filter(
            site ->
                places.most(site) == 0
                    || places.clashes(site).stream().anyMatch(other -> places.least(other) > 0))
        .mapToObj(site -> sites.get(site).id())
        .toList();
  }

  private static List<String> remedies(Problem problem) {
    List<String> remedies = new ArrayList<>(List.of("Raise the number of new facilities"));
    if (Double.isFinite(problem.maxRadius())) {
      remedies.add("raise the largest radius (--max-radius R)");
    } else if (problem.objective().hasShare()) {
      remedies.add("lower the share (--share PERCENT)");
    }
    if (problem.minSeparation() > 0) {
      remedies.add("lower the separation");
    }
    if (problem.closures().cuts() > 0) {
      remedies.add("close fewer facilities (--close-any K)");
    }
    if (problem.closures().any()) {
      remedies.add("let more of them move (--move K)");
    }
    return remedies;
  }
}
