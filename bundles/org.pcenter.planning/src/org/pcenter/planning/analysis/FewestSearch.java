package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.InputException;
import org.pcenter.core.Objective;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.cover.Openings;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Sites;
import org.pcenter.planning.SolveResult;

/** The search behind {@link Fewest}. */
final class FewestSearch {
  private final Planner planner;
  private final Problem problem;
  private final double target;
  private final Progress progress;
  private final long began = System.nanoTime();

  private SolveResult met;
  private SolveResult last;
  private int leastPossible;

  /** The least p above all that were tried without success, whether or not that was a proof. */
  private int untried;

  FewestSearch(Planner planner, Problem problem, double target, Progress progress) {
    if (!(target >= 0 && Double.isFinite(target))) {
      throw new InputException("The target radius must be 0 or more.");
    }
    if (problem.maxRadius() == Planner.BEST_RADIUS) {
      throw new InputException(
          "The best radius changes with the number of facilities, so it cannot limit the search for"
              + " that number. Give a distance (--max-radius R).");
    }
    this.planner = planner;
    this.problem = problem;
    this.target = target;
    this.progress = progress;
  }

  Fewest run() {
    List<DemandPoint> beyond = pointsBeyondAnySite();
    if (!canSpare(beyond)) {
      return none(
          true,
          "However many are opened, "
              + (problem.isAnywhere() ? "no new facility can be" : "too few sites lie")
              + " within "
              + (isCoverage() ? "the standard" : Words.number(target))
              + " of "
              + Words.named("demand point", beyond.stream().map(DemandPoint::id).toList())
              + (problem.objective().allowsUnserved()
                  ? ", which leaves at most "
                      + ObjectiveWords.percent(1 - people(beyond) / problem.totalPopulation())
                      + ". Ease the target"
                  : ". Raise the target")
              + (!problem.isAnywhere()
                  ? ", or add sites."
                  : problem.land().restricts() ? ", or allow more land." : "."));
    }
    long useful =
        problem.demand().stream().mapToLong(DemandPoint::alpha).sum()
            + new Openings(problem).required().size()
            + problem.fixed().size();
    long places =
        problem.isAnywhere()
            ? useful
            : problem.sites().stream().mapToLong(Site::maxFacilities).sum();
    int most = (int) Math.min(Math.min(useful, places), Integer.MAX_VALUE / 2);
    while (met == null && untried <= most && !progress.isCancelled()) {
      attempt(Math.min(most, 2 * untried));
    }
    while (met != null && untried < met.problem().p() && !progress.isCancelled()) {
      attempt((untried + met.problem().p()) / 2);
    }
    if (met == null) {
      return leastPossible > most
          ? none(
              true,
              "No number of facilities meets "
                  + aim()
                  + " under the rules. "
                  + (last.status() == Status.INFEASIBLE
                      ? last.message()
                      : "Raise the target, or ease the separation or the capacities."))
          : none(
              false,
              "No plan that meets "
                  + aim()
                  + " was found; it takes at least "
                  + Words.count(leastPossible, "new facility")
                  + ". "
                  + (last == null ? "" : last.message()));
    }
    progress.onStep("the best plan for " + Words.count(met.problem().p(), "new facility"), 0, 0);
    SolveResult best = planner.solve(met.problem(), headStart(met.problem().p()), true, progress);
    best =
        best.cost() <= met.cost()
            ? best
            : new SolveResult(
                met.problem(),
                met.plan(),
                best.lowerBound(),
                best.message(),
                best.failed(),
                best.effort());
    return new Fewest(
        OptionalInt.of(met.problem().p()),
        leastPossible,
        new SolveResult(
            best.problem(),
            best.plan(),
            best.lowerBound(),
            best.message(),
            best.failed(),
            effort(best)));
  }

  private void attempt(int p) {
    progress.onStep(Words.count(p, "new facility"), 0, 0);
    last =
        planner.solve(
            problem.toBuilder().p(p).build(), headStart(p).withTarget(target), false, progress);
    if (last.cost() <= target * Planner.TARGET_ROUNDING) {
      met = last;
      return;
    }
    untried = p + 1;
    leastPossible = last.lowerBound() > target ? untried : leastPossible;
  }

  private HeadStart headStart(int p) {
    List<Plan> plans =
        Stream.of(met, last)
            .filter(Objects::nonNull)
            .flatMap(result -> result.plan().stream())
            .map(CheckedPlan::wholePlan)
            .filter(
                plan ->
                    plan.facilities().size()
                        <= p + plan.closed().size() - problem.closures().cuts())
            .toList();
    return HeadStart.of(plans, 0, last == null ? List.of() : last.effort().criticalPoints());
  }

  private boolean isCoverage() {
    return problem.objective().equals(Objective.COVERAGE);
  }

  private String aim() {
    return isCoverage()
        ? "the standard for that share"
        : "a "
            + new ObjectiveWords(problem, Words::number).measure()
            + " of "
            + Words.number(target);
  }

  private boolean canSpare(List<DemandPoint> beyond) {
    double total = problem.totalPopulation();
    return isCoverage()
        ? people(beyond) <= target
        : problem.objective().hasShare()
            ? total - people(beyond) >= problem.objective().needed(total)
            : beyond.isEmpty();
  }

  private static double people(List<DemandPoint> points) {
    return points.stream().mapToDouble(DemandPoint::population).sum();
  }

  /** Finding none proves nothing, so where this quick test does not apply it finds none. */
  private List<DemandPoint> pointsBeyondAnySite() {
    if (problem.closures().any() || problem.objective().equals(Objective.MEAN)) {
      return List.of();
    }
    Openings openings = new Openings(problem);
    List<DemandPoint> beyond = new ArrayList<>();
    for (int i = 0; i < problem.demand().size() && !progress.isCancelled(); i++) {
      DemandPoint point = problem.demand().get(i);
      double standard =
          Double.isNaN(problem.backupStandard()) ? point.standard() : problem.backupStandard();
      double reach = Planner.TARGET_ROUNDING * (isCoverage() ? standard : target / point.weight());
      long missing = point.alpha();
      for (int fixed = 0; fixed < openings.fixedCount(); fixed++) {
        missing -= openings.distanceToFixed(i, fixed) <= reach ? 1 : 0;
      }
      // Where the demand points are the sites, a point's own is the likeliest.
      for (int k = 0; k < problem.sites().size() && missing > 0; k++) {
        int site = (i + k) % problem.sites().size();
        missing -= problem.distanceToSite(i, site) <= reach ? openings.places(site) : 0;
      }
      if (missing > 0 && !Sites.canReachAnywhere(problem, i, reach)) {
        beyond.add(point);
      }
    }
    return beyond;
  }

  private Fewest none(boolean proved, String message) {
    return new Fewest(
        OptionalInt.empty(),
        leastPossible,
        new SolveResult(
            problem,
            Optional.empty(),
            proved ? Double.POSITIVE_INFINITY : 0,
            message.strip(),
            last != null && last.failed(),
            effort(last)));
  }

  private SolveResult.Effort effort(SolveResult from) {
    return SolveResult.Effort.of(
        planner.settings().algorithm(),
        from == null ? "" : from.effort().coverSolver(),
        (System.nanoTime() - began) / 1e9);
  }
}
