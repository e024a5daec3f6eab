package org.pcenter.planning.analysis;

import java.util.OptionalInt;
import org.pcenter.core.InputException;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.SolveResult;

/**
 * The least p that meets a target: a radius, a mean, or a standard for a share.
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

  /** Returns the answer in a sentence, for a target given with its unit or as a percentage. */
  public String describe(String target) {
    if (p.isEmpty()) {
      return result.message();
    }
    ObjectiveWords words = new ObjectiveWords(result.problem(), Words::number);
    return (words.isCoverage()
            ? "Meeting the standard for " + target + " of " + words.everyone()
            : "A " + words.measure() + " of " + target)
        + " takes "
        + Words.count(p.getAsInt(), "new facility")
        + (isProved()
            ? ". Proved: no fewer will do."
            : " at most. Not proved: it takes at least " + leastPossible + ".");
  }

  /** Returns the cost at which a coverage problem has some percentage within the standard. */
  public static double targetFor(Problem problem, double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new InputException(
          "The share must be a percentage from 0 to 100, not " + Words.number(percent) + ".");
    }
    return problem.totalPopulation()
        - Objective.radiusFor(percent / 100).needed(problem.totalPopulation());
  }

  /**
   * Doubles p until the target cost is met, and then bisects. Each trial stops once it is decided.
   */
  public static Fewest find(Planner planner, Problem problem, double target, Progress progress) {
    return new FewestSearch(planner, problem, target, progress).run();
  }
}
