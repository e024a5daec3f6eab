package org.pcenter.planning;

import java.util.List;
import java.util.Optional;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.model.study.ResultDoubt;

/**
 * What a solve has shown, as the checker confirmed it.
 *
 * @param plan the best plan, if there is one
 * @param lowerBound proved, on the cost; infinite if no plan exists
 * @param message why there is no plan or no proof; may be empty
 * @param failed whether the message tells of a fault in a plug-in or solver
 * @param effort what it took
 * @param doubt why the plan is not proved, even if the bound meets its cost
 */
public record SolveResult(
    Problem problem,
    Optional<CheckedPlan> plan,
    double lowerBound,
    String message,
    boolean failed,
    Effort effort,
    ResultDoubt doubt) {
  /**
   * What a solve took.
   *
   * @param largestSubset the most demand points in one sub-problem
   * @param history each move of a bound
   * @param criticalPoints the points that a similar solve should begin with, if the algorithm says
   * @param decidingPoints those that by themselves rule out a smaller radius, if they are known
   */
  public record Effort(
      String algorithm,
      String coverSolver,
      double seconds,
      long iterations,
      int largestSubset,
      List<Bounds> history,
      List<Integer> criticalPoints,
      List<Integer> decidingPoints) {
    /** Returns the effort of a result that has no record of its course. */
    public static Effort of(String algorithm, String coverSolver, double seconds) {
      return new Effort(algorithm, coverSolver, seconds, 0, 0, List.of(), List.of(), List.of());
    }

    /** Returns this effort with other deciding points. */
    public Effort decidedBy(List<Integer> points) {
      return new Effort(
          algorithm,
          coverSolver,
          seconds,
          iterations,
          largestSubset,
          history,
          criticalPoints,
          points);
    }
  }

  /** Reports the bound of an optimal plan as its cost, and never a bound above it. */
  public SolveResult {
    if (plan.isPresent() && problem.status(plan.get().cost(), lowerBound) == Status.OPTIMAL) {
      lowerBound = plan.get().cost();
    }
  }

  /** Describes a result whose bound alone says whether it is proved. */
  public SolveResult(
      Problem problem,
      Optional<CheckedPlan> plan,
      double lowerBound,
      String message,
      boolean failed,
      Effort effort) {
    this(problem, plan, lowerBound, message, failed, effort, ResultDoubt.NONE);
  }

  /** Returns a plan that was only measured, as a result that proves nothing. */
  public static SolveResult measured(CheckedPlan plan) {
    return new SolveResult(
        plan.wholeProblem(),
        Optional.of(plan),
        0,
        String.join(" ", plan.violations()),
        false,
        Effort.of("by hand", "", 0),
        ResultDoubt.BY_HAND);
  }

  public Status status() {
    if (isByHand() && !plan.orElseThrow().obeysRules()) {
      return Status.UNKNOWN;
    }
    Status byBound = problem.status(cost(), lowerBound);
    return byBound == Status.OPTIMAL && doubt != ResultDoubt.NONE ? Status.FEASIBLE : byBound;
  }

  /** Returns whether the planner made the plan, so that it may break rules and proves nothing. */
  public boolean isByHand() {
    return doubt == ResultDoubt.BY_HAND;
  }

  /** Returns the plan's cost by the problem's objective; infinite without a plan. */
  public double cost() {
    return plan.map(CheckedPlan::cost).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns a cost, or a bound on it, as users see it: for coverage, the population within. */
  public double value(double cost) {
    return problem.objective().value(cost, problem.totalPopulation());
  }

  /** Returns the radius that is minimised or else the worst case; infinite without a plan. */
  public double radius() {
    return problem.objective().hasShare()
        ? cost()
        : plan.map(CheckedPlan::radius).orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns by what part a better plan could still improve on this one's value; NaN if in doubt.
   */
  public double gap() {
    return doubt == ResultDoubt.NONE ? gap(problem, new Bounds(0, lowerBound, cost())) : Double.NaN;
  }

  /** Returns the gap between two bounds on a problem's cost, as a part of the value. */
  public static double gap(Problem problem, Bounds bounds) {
    double covered = problem.totalPopulation() - bounds.upper();
    return !problem.objective().equals(Objective.COVERAGE) || bounds.gap() == 0
        ? bounds.gap()
        : covered > 0 ? (bounds.upper() - bounds.lower()) / covered : 1;
  }
}
