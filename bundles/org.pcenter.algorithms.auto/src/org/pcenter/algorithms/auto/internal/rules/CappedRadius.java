package org.pcenter.algorithms.auto.internal.rules;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.NestedContext;

/**
 * The least radius under a largest allowed one. The cap changes no optimum, so the problem is
 * solved without it; if the optimum is above it, that is the figure which the planner needs.
 */
public final class CappedRadius {
  private final Problem uncapped;
  private final SolveContext context;
  private final double cap;
  private Plan best;
  private double upper = Double.POSITIVE_INFINITY;
  private volatile double lower;

  /** Prepares the search. */
  public CappedRadius(Problem problem, SolveContext context) {
    this.context = context;
    cap = problem.maxRadius();
    uncapped = problem.toBuilder().maxRadius(Double.POSITIVE_INFINITY).build();
  }

  /** Returns the outcome, given an algorithm for the problem without its cap. */
  public Outcome run(Algorithm algorithm) {
    HeadStart given = context.headStart();
    boolean yesOrNo = given.target().isPresent();
    HeadStart start =
        HeadStart.of(given.plans(), Math.min(cap, given.lowerBound()), given.criticalPoints())
            .withTarget(Math.min(cap, given.target().orElse(cap)));
    Outcome outcome;
    try {
      outcome =
          algorithm.solve(
              uncapped,
              new NestedContext(
                  context,
                  start,
                  this::offer,
                  this::prove,
                  context.monitor()::foundCriticalPoints,
                  () -> yesOrNo && isRuledOut()));
    } catch (CancellationException stopped) {
      if (!isRuledOut()) {
        throw stopped;
      }
      return Outcome.infeasible(explain());
    }
    if (outcome.plan().isEmpty() || PlanChecker.isWithin(outcome.radius(), cap)) {
      return outcome;
    }
    offer(outcome.plan().get(), outcome.radius());
    prove(outcome.lowerBound());
    return isRuledOut()
        ? Outcome.infeasible(explain())
        : Outcome.unknown(
            "No plan was found within the largest radius of "
                + stated(cap)
                + ", which does not show that there is none. The best one has "
                + stated(upper)
                + " (--max-radius).");
  }

  private synchronized void offer(Plan plan, double radius) {
    if (radius < upper) {
      best = plan;
      upper = radius;
      if (PlanChecker.isWithin(radius, cap)) {
        context.monitor().foundPlan(plan, radius);
      }
    }
  }

  private synchronized void prove(double bound) {
    lower = Math.max(lower, bound);
    context.monitor().provedLowerBound(Math.min(lower, cap));
  }

  private boolean isRuledOut() {
    return !PlanChecker.isWithin(lower, cap);
  }

  private synchronized String explain() {
    String start = "No plan keeps every point within the largest radius of " + stated(cap);
    String cure =
        " Raise it (--max-radius best) or the number of new facilities"
            + (uncapped.land().restricts() ? ", or allow more land." : ".");
    if (best == null) {
      return start + ": it takes at least " + stated(lower) + "." + cure;
    }
    CheckedPlan plan = PlanChecker.check(uncapped, best);
    List<String> beyond =
        IntStream.range(0, uncapped.demand().size())
            .filter(i -> !PlanChecker.isWithin(reach(plan, i), cap))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -reach(plan, i)))
            .map(i -> uncapped.demand().get(i).id())
            .toList();
    return start
        + ". The least possible is "
        + (Status.of(upper, lower) == Status.OPTIMAL ? "" : "from " + stated(lower) + " to ")
        + stated(upper)
        + ", with a plan that leaves "
        + Words.named("demand point", beyond)
        + " beyond the limit."
        + cure;
  }

  private double reach(CheckedPlan plan, int point) {
    return uncapped.demand().get(point).weight() * plan.coverDistance(point);
  }

  private String stated(double distance) {
    return uncapped.inWords(distance);
  }
}
