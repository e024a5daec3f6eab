package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Facility;
import org.pcenter.core.InputException;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.SolveResult;

/**
 * Further plans that are as good as a result's, or nearly, and really differ. A plan differs from
 * an earlier one if the new facilities and closures that the two have in common are not, by
 * themselves, as good as that one. So adding or shifting a useless facility makes no alternative.
 *
 * @param plans each as a result for the same problem, the best first
 * @param complete whether as many were found as were asked for, or it is proved that no more exist
 * @param message why there are fewer than were asked for; otherwise empty
 */
public record Alternatives(List<SolveResult> plans, boolean complete, String message) {
  /** Keeps its own copy. */
  public Alternatives {
    plans = List.copyOf(plans);
  }

  /**
   * Looks for alternatives that share few sites with the result and with each other. The planner's
   * time limit is for the whole search. If cancelled, it returns what it has.
   *
   * @param withinPercent by how much of the result's value an alternative's may be worse
   * @throws InputException with the {@link #refusal}, if there is one
   */
  public static Alternatives find(
      Planner planner, SolveResult result, int count, double withinPercent, Progress progress) {
    refusal(result.problem(), count, withinPercent)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    return result.plan().filter(CheckedPlan::obeysRules).isEmpty()
        ? new Alternatives(
            List.of(),
            result.status() == Status.INFEASIBLE,
            "There is no plan to find alternatives to.")
        : new AlternativeSearch(planner, result, count, withinPercent, progress).run();
  }

  /** Returns why alternatives cannot be sought, which can be asked before a solve. */
  public static Optional<String> refusal(Problem problem, int count, double withinPercent) {
    if (count < 1) {
      return Optional.of("The number of alternatives must be 1 or more (--alternatives N).");
    }
    if (!(withinPercent >= 0 && Double.isFinite(withinPercent))) {
      return Optional.of("How much worse an alternative may be must be 0% or more (--within).");
    }
    return problem.isAnywhere()
        ? Optional.of(
            "Alternatives need sites or demand points: where facilities may go anywhere, the"
                + " slightest shift would count as one (--sites demand).")
        : Optional.empty();
  }

  /** Returns how many of two plans' new facilities stand at the same sites. */
  public static int sharedSites(CheckedPlan one, CheckedPlan other) {
    List<Facility> left = new ArrayList<>(other.plan().facilities());
    one.plan().facilities().forEach(left::remove);
    return other.plan().facilities().size() - left.size();
  }
}
