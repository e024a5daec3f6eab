package org.pcenter.planning.analysis;

import java.util.OptionalInt;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.SolveResult;

/**
 * The least p that meets a target radius.
 *
 * @param p the least that was found to meet it, if any was
 * @param leastPossible the p below which it is proved that none does
 * @param result the best plan for that p, or why there is none
 */
public record Fewest(OptionalInt p, int leastPossible, SolveResult result) {
  /** Returns optimal if the count is proved least and its plan is proved best. */
  public Status status() {
    return result.status() == Status.OPTIMAL && !isProved() ? Status.FEASIBLE : result.status();
  }

  /** Returns whether it is proved that no fewer facilities meet the target. */
  public boolean isProved() {
    return p.isPresent() && p.getAsInt() == leastPossible;
  }

  /** Returns the answer in a sentence, for a target given with its unit. */
  public String describe(String target) {
    if (p.isEmpty()) {
      return result.message();
    }
    return "A radius of "
        + target
        + " takes "
        + Words.count(p.getAsInt(), "new facility")
        + (isProved()
            ? ". Proved: no fewer will do."
            : " at most. Not proved: it takes at least " + leastPossible + ".");
  }

  /** Doubles p until the target is met, and then bisects. Each trial stops once it is decided. */
  public static Fewest find(Planner planner, Problem problem, double target, Progress progress) {
    return new FewestSearch(planner, problem, target, progress).run();
  }
}
