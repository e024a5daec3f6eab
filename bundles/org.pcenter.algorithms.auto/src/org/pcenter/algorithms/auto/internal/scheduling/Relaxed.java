package org.pcenter.algorithms.auto.internal.scheduling;

import java.util.function.Consumer;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.NestedContext;

/**
 * Solves a problem with one rule left out, whose bounds hold for the whole but whose plans may not.
 */
public final class Relaxed {
  private Relaxed() {}

  /**
   * Returns the relaxation's outcome, and passes its bounds on to the whole problem's incumbent.
   */
  public static Outcome solve(
      Problem relaxation, SolveContext context, Incumbent whole, Consumer<Plan> onPlan) {
    // The whole problem's bound may be above the relaxation's optimum.
    HeadStart start =
        HeadStart.of(context.headStart().plans(), 0, context.headStart().criticalPoints());
    Outcome outcome =
        new RadiusSearch(relaxation, new NestedContext(context, start, onPlan, whole::prove)).run();
    whole.prove(outcome.lowerBound());
    return outcome;
  }
}
