package org.pcenter.planning;

import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Objective;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.HeadStart;

/**
 * Carries a solve between the user's unit and the metric's own, so that no algorithm has to know of
 * miles.
 */
record UnitConversion(Problem problem) {
  HeadStart unscaled(HeadStart start) {
    HeadStart converted =
        HeadStart.of(start.plans(), start.lowerBound() / costScale(), start.criticalPoints());
    return start.target().isPresent()
        ? converted.withTarget(start.target().getAsDouble() / costScale())
        : converted;
  }

  /** Returns a listener to the unscaled problem that tells the user's listener. */
  Progress unscaled(Progress progress) {
    return new PlanRelay(progress, this::scaled, this::scaled);
  }

  SolveResult scaled(SolveResult result) {
    SolveResult.Effort effort = result.effort();
    return new SolveResult(
        problem,
        result.plan().map(this::scaled),
        result.lowerBound() * costScale(),
        result.message(),
        result.failed(),
        new SolveResult.Effort(
            effort.algorithm(),
            effort.coverSolver(),
            effort.seconds(),
            effort.iterations(),
            effort.largestSubset(),
            effort.history().stream().map(this::scaled).toList(),
            effort.criticalPoints(),
            effort.decidingPoints()));
  }

  private CheckedPlan scaled(CheckedPlan plan) {
    return PlanChecker.check(problem, plan.wholePlan());
  }

  private Bounds scaled(Bounds bounds) {
    return new Bounds(bounds.seconds(), bounds.lower() * costScale(), bounds.upper() * costScale());
  }

  /** People are not converted. */
  private double costScale() {
    return problem.objective().equals(Objective.COVERAGE) ? 1 : problem.unitScale();
  }
}
