package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Results;
import org.pcenter.planning.SolveResult;

/**
 * The objective against p, for several alphas. Each solve starts from what its neighbours showed.
 */
public final class TradeOff {
  private TradeOff() {}

  /** The result for one p and one default alpha. */
  public record Step(int p, int alpha, SolveResult result) {}

  /**
   * Solves every pair, by rising alpha and then rising p. If cancelled, it returns what it has.
   *
   * @param problem the scenario's own
   */
  public static List<Step> run(
      Planner planner,
      Scenario scenario,
      Problem problem,
      Collection<Integer> ps,
      Collection<Integer> alphas,
      Progress progress) {
    SortedSet<Integer> counts = new TreeSet<>(ps);
    SortedSet<Integer> levels = new TreeSet<>(alphas);
    List<Step> steps = new ArrayList<>();
    for (int alpha : levels) {
      Problem atAlpha = Problems.vary(problem, scenario, 0, alpha);
      for (int p : counts) {
        if (progress.isCancelled() && !steps.isEmpty()) {
          return tighten(problem, steps);
        }
        progress.onStep(
            Words.count(p, "new facility") + ", " + alpha + " per point",
            steps.size(),
            counts.size() * levels.size());
        Problem varied = atAlpha.toBuilder().p(p).build();
        steps.add(
            new Step(
                p, alpha, planner.solve(varied, headStart(steps, varied, alpha), true, progress)));
      }
    }
    return tighten(problem, steps);
  }

  /** Returns the steps as a study holds them. */
  public static List<Result> toModel(List<Step> steps, Scenario scenario) {
    String digest = Results.digest(scenario);
    return steps.stream()
        .map(step -> new Review(scenario, step.result()).toModel(step.alpha(), digest))
        .toList();
  }

  private static HeadStart headStart(List<Step> steps, Problem problem, int alpha) {
    List<Plan> plans = new ArrayList<>();
    List<Integer> points = List.of();
    Step previous = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    if (previous != null && previous.alpha() == alpha) {
      previous.result().plan().ifPresent(plan -> plans.add(plan.wholePlan()));
      points = previous.result().effort().criticalPoints();
    }
    // Alpha copies of a plan for single cover give alpha-fold cover, where facilities may share a
    // site.
    boolean stackable =
        problem.minSeparation() == 0
            && problem.objective().isPlainRadius()
            && !problem.closures().any()
            && !problem.hasCapacities()
            && problem.sites().stream().allMatch(site -> site.maxFacilities() == Site.UNLIMITED);
    steps.stream()
        .filter(
            step ->
                stackable
                    && alpha > 1
                    && step.alpha() == 1
                    && (long) step.p() * alpha <= problem.p())
        .reduce((first, second) -> second)
        .flatMap(step -> step.result().plan())
        .ifPresent(
            single ->
                plans.add(
                    Plan.of(
                        Collections.nCopies(alpha, single.plan().facilities()).stream()
                            .flatMap(List::stream)
                            .toList())));
    return HeadStart.of(plans, bound(problem, steps, problem.p(), alpha), points);
  }

  /**
   * More facilities or a lower alpha never make the cost worse, so their bounds hold here too.
   * Under the best radius they can, as that tightens with them.
   */
  private static double bound(Problem problem, List<Step> steps, int p, int alpha) {
    double bound =
        steps.stream()
            .filter(step -> problem.maxRadius() != Planner.BEST_RADIUS)
            .filter(step -> step.p() >= p && step.alpha() <= alpha)
            .mapToDouble(step -> step.result().lowerBound())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return Math.max(0, bound - problem.objective().tolerance(bound, problem.totalPopulation()) / 2);
  }

  private static List<Step> tighten(Problem problem, List<Step> steps) {
    if (problem.maxRadius() == Planner.BEST_RADIUS) {
      return List.copyOf(steps);
    }
    return steps.stream()
        .map(
            step -> {
              SolveResult result = step.result();
              double lower =
                  Math.max(result.lowerBound(), bound(problem, steps, step.p(), step.alpha()));
              boolean settled =
                  result.status() != Status.OPTIMAL
                      && problem.status(result.cost(), lower) == Status.OPTIMAL
                      && !result.failed();
              return new Step(
                  step.p(),
                  step.alpha(),
                  new SolveResult(
                      result.problem(),
                      result.plan(),
                      lower,
                      settled ? "" : result.message(),
                      result.failed(),
                      result.effort()));
            })
        .toList();
  }
}
