package org.pcenter.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Objective;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.model.study.ResultDoubt;
import org.pcenter.planning.Planner.Request;

/**
 * Solves a problem whose largest radius is to be the least possible: first for that radius, and
 * then for the objective within it. The result is optimal only if both stages are.
 */
final class BestRadius {
  /** The part of the time limit after which the first stage makes do with the plan that it has. */
  private static final double FIRST_STAGE = 2.0 / 3;

  private BestRadius() {}

  static SolveResult solve(
      Planner planner, Request request, Problem asked, HeadStart start, Progress progress) {
    Problem uncapped = asked.toBuilder().maxRadius(Double.POSITIVE_INFINITY).build();
    if (asked.objective().isPlainRadius()) {
      SolveResult result = planner.solve(request, uncapped, start, progress);
      return with(result, capped(asked, result.cost()), result.lowerBound(), result.message());
    }
    // An algorithm for another objective need not know the plain radius.
    Settings settings = request.settings();
    SolveResult first =
        planner.solve(
            new Request(
                settings.algorithm().equals(Plugins.DEFAULT_ALGORITHM)
                    ? settings
                    : settings.withAlgorithm(Plugins.DEFAULT_ALGORITHM, Map.of()),
                request.began(),
                false,
                false),
            uncapped.toBuilder().objective(Objective.RADIUS).build(),
            HeadStart.of(start.plans(), 0, List.of()),
            new FirstStage(request, progress));
    if (first.plan().isEmpty()) {
      return with(
          first,
          uncapped,
          first.status() == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : 0,
          "The best radius must reach every point (--max-radius). " + first.message());
    }
    Problem problem = capped(asked, first.cost());
    List<Plan> plans = new ArrayList<>(List.of(first.plan().get().wholePlan()));
    plans.addAll(start.plans());
    HeadStart known = HeadStart.of(plans, start.lowerBound(), first.effort().criticalPoints());
    SolveResult second =
        planner.solve(
            request,
            problem,
            start.target().isPresent() ? known.withTarget(start.target().getAsDouble()) : known,
            progress);
    return combined(first, second);
  }

  private static SolveResult combined(SolveResult first, SolveResult second) {
    Problem problem = second.problem();
    CheckedPlan fallback = PlanChecker.check(problem, first.plan().orElseThrow().wholePlan());
    CheckedPlan plan = second.plan().filter(it -> it.cost() <= fallback.cost()).orElse(fallback);
    double tolerance = problem.objective().tolerance(plan.cost(), problem.totalPopulation());
    boolean refuted = second.lowerBound() > plan.cost() + tolerance;
    double lower = refuted ? 0 : second.lowerBound();
    String message =
        refuted
            ? "The algorithm "
                + second.effort().algorithm()
                + " ruled out the plan with the least radius, so nothing is proved."
            : problem.status(plan.cost(), lower) == Status.OPTIMAL
                    && second.status() != Status.OPTIMAL
                ? ""
                : second.message().replace("before a plan was found", "before a proof");
    if (first.status() != Status.OPTIMAL) {
      // The bound holds under a smaller radius too, but the plan may not.
      message =
          "The largest radius of "
              + Words.number(first.cost())
              + " is the least that was found; the least possible may be as low as "
              + Words.number(first.lowerBound())
              + ". "
              + (first.failed() ? first.message() + " " : "")
              + message;
    }
    return new SolveResult(
        problem,
        Optional.of(plan),
        lower,
        message.strip(),
        refuted || first.failed() || second.failed(),
        second.effort(),
        first.status() == Status.OPTIMAL ? ResultDoubt.NONE : ResultDoubt.LARGEST_RADIUS);
  }

  private static Problem capped(Problem problem, double radius) {
    return problem.toBuilder().maxRadius(radius).build();
  }

  private static SolveResult with(
      SolveResult result, Problem problem, double lowerBound, String message) {
    return new SolveResult(
        problem,
        result.plan().map(plan -> PlanChecker.check(problem, plan.wholePlan())),
        lowerBound,
        message,
        result.failed(),
        result.effort());
  }

  /** Its bounds are on the radius and not on the objective, so they go to the log. */
  private static final class FirstStage implements Progress {
    private final Request request;
    private final Progress outer;
    private volatile boolean hasPlan;

    FirstStage(Request request, Progress outer) {
      this.request = request;
      this.outer = outer;
    }

    @Override
    public boolean isCancelled() {
      double seconds = (System.nanoTime() - request.began()) / 1e9;
      return outer.isCancelled()
          || (hasPlan && seconds > FIRST_STAGE * request.settings().timeLimit());
    }

    @Override
    public void onBounds(Bounds bounds) {
      hasPlan = Double.isFinite(bounds.upper());
      outer.onBounds(new Bounds(bounds.seconds(), 0, Double.POSITIVE_INFINITY));
      outer.onLog(
          "The least radius is from "
              + Words.number(bounds.lower())
              + " to "
              + Words.number(bounds.upper()));
    }
  }
}
