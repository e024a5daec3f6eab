package org.pcenter.planning;

import java.util.List;
import java.util.Optional;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;

/**
 * What a solve has shown, as the checker confirmed it.
 *
 * @param plan the best plan, if there is one
 * @param lowerBound proved; infinite if no plan exists
 * @param message why there is no plan or no proof; may be empty
 * @param failed whether the message tells of a fault in a plug-in or solver
 * @param effort what it took
 */
public record SolveResult(
    Problem problem,
    Optional<CheckedPlan> plan,
    double lowerBound,
    String message,
    boolean failed,
    Effort effort) {
  /**
   * What a solve took.
   *
   * @param largestSubset the most demand points in one sub-problem
   * @param history each move of a bound
   * @param criticalPoints the points that decided the problem, if the algorithm says
   */
  public record Effort(
      String algorithm,
      String coverSolver,
      double seconds,
      long iterations,
      int largestSubset,
      List<Bounds> history,
      List<Integer> criticalPoints) {
    /** Returns the effort of a result that has no record of its course. */
    public static Effort of(String algorithm, String coverSolver, double seconds) {
      return new Effort(algorithm, coverSolver, seconds, 0, 0, List.of(), List.of());
    }
  }

  /** Reports the bound of an optimal plan as its radius, and never a bound above it. */
  public SolveResult {
    if (plan.isPresent() && Status.of(plan.get().radius(), lowerBound) == Status.OPTIMAL) {
      lowerBound = plan.get().radius();
    }
  }

  /** Returns a plan that was only measured, as a result that proves nothing. */
  public static SolveResult measured(CheckedPlan plan) {
    return new SolveResult(
        plan.problem(),
        Optional.of(plan),
        0,
        String.join(" ", plan.violations()),
        false,
        Effort.of("by hand", "", 0));
  }

  public Status status() {
    return Status.of(radius(), lowerBound);
  }

  /** Returns the plan's radius; infinite without a plan. */
  public double radius() {
    return plan.map(CheckedPlan::radius).orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the share of the radius that a better plan could still save. */
  public double gap() {
    return new Bounds(0, lowerBound, radius()).gap();
  }
}
