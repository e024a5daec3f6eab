package org.pcenter.algorithms.coverage.internal;

import java.util.List;
import org.pcenter.algorithms.coverage.internal.search.BestCover;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;

/** The best plan and the proved bound of one solve. It reports both to the monitor as they move. */
final class Progress {
  /** Half the tolerance of a proof: a plan that is better by less is not sought. */
  private static final double LAST_STEP = Status.TOLERANCE / 2;

  private final Places places;
  private final Problem problem;
  private final Monitor monitor;
  private final boolean wholePeople;
  private Plan plan = Plan.of(List.of());
  private volatile double cost = Double.POSITIVE_INFINITY;
  private double bound;

  /** Starts from what related solves have shown, or else from a quick plan. */
  Progress(Places places, SolveContext context) {
    this.places = places;
    problem = places.problem();
    monitor = context.monitor();
    wholePeople =
        problem.totalPopulation() < 1e9
            && problem.demand().stream().allMatch(point -> point.population() % 1 == 0);
    for (Plan known : context.headStart().plans()) {
      plan = Double.isFinite(cost) ? plan : known;
      offer(PlanChecker.check(problem, known));
    }
    if (Double.isInfinite(cost)) {
      FirstPlan.of(places, context).ifPresent(this::offer);
    }
    prove(context.headStart().lowerBound());
  }

  /** Returns a keeper of the plans of one model, which hands each better one on to here. */
  BestCover newBestCover() {
    return new BestCover(problem.totalPopulation(), this::justBelow, this::offer);
  }

  /** Returns whether all populations are whole numbers, and small enough to add up exactly. */
  boolean hasWholePeople() {
    return wholePeople;
  }

  /** Returns the best plan, or a mere guess while the cost is infinite. */
  synchronized Plan plan() {
    return plan;
  }

  double cost() {
    return cost;
  }

  synchronized double bound() {
    return bound;
  }

  /** Notes a proof that no plan costs less. */
  synchronized void prove(double proved) {
    if (Math.min(proved, cost) > bound) {
      bound = Math.min(proved, cost);
      if (Double.isFinite(bound)) {
        monitor.provedLowerBound(bound);
      }
    }
  }

  /** Improves the best plan by the facilities that it has to spare. */
  synchronized void useSpareFacilities() {
    offer(SpareFacilities.place(places, plan, monitor));
  }

  /** Returns the best plan, with any facilities that it has to spare put to use. */
  synchronized Outcome outcome() {
    CheckedPlan filled = SpareFacilities.place(places, plan, monitor);
    return Outcome.of(filled.wholePlan(), filled.cost(), Math.min(bound, filled.cost()));
  }

  private double justBelow(double loss) {
    double least =
        Math.min(
            LAST_STEP * loss, problem.objective().tolerance(loss, problem.totalPopulation()) / 2);
    return wholePeople ? loss - 1 + 1e-4 : Math.nextDown(loss - least);
  }

  private void offer(int[] open) {
    CheckedPlan checked = PlanChecker.check(problem, places.plan(open));
    // A plan that reaches too few people is of no use yet, but any other fault is the model's.
    if (!checked.obeysRules() && Double.isFinite(checked.cost())) {
      throw new IllegalStateException("The covering model allowed this: " + checked.violations());
    }
    offer(checked);
  }

  private synchronized void offer(CheckedPlan checked) {
    if (checked.obeysRules() && checked.cost() < cost) {
      plan = checked.wholePlan();
      cost = checked.cost();
      monitor.foundPlan(plan, cost);
    }
  }
}
