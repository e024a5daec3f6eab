package org.pcenter.algorithms.anywhere.internal.plans;

import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;

/** The best plan and the best bound so far, which it reports. Any thread may call it. */
public final class Best {
  private final Setting setting;
  private final Monitor monitor;
  private Layout layout;
  private double cost = Double.POSITIVE_INFINITY;
  private double lower;

  public Best(Setting setting, SolveContext context) {
    this.setting = setting;
    monitor = context.monitor();
    lower = context.headStart().lowerBound();
  }

  /** Takes a layout if it obeys every rule and is the best so far. */
  public synchronized void offer(Layout offered) {
    Measurement measured = new Measurement(setting, offered);
    if (measured.excess() == 0 && measured.cost() < cost) {
      Plan plan = offered.toPlan();
      CheckedPlan checked = PlanChecker.check(setting.problem(), plan);
      if (checked.obeysRules() && checked.cost() < cost) {
        layout = offered;
        cost = checked.cost();
        monitor.foundPlan(plan, cost);
      }
    }
  }

  /** Takes a proof that no plan costs less. */
  public synchronized void prove(double bound) {
    if (bound > lower) {
      lower = bound;
      monitor.provedLowerBound(Math.min(lower, cost));
    }
  }

  /** Returns the best layout, or null. */
  public synchronized Layout layout() {
    return layout;
  }

  public synchronized double cost() {
    return cost;
  }

  public synchronized double lower() {
    return lower;
  }

  public synchronized boolean isSettled() {
    return setting.problem().status(cost, lower) == Status.OPTIMAL;
  }

  /** Returns the result, with the reason for a gap if one remains. */
  public synchronized Outcome outcome(String whyUnproved) {
    return layout == null
        ? Outcome.unknown(whyUnproved)
        : Outcome.of(layout.toPlan(), cost, Math.min(lower, cost))
            .withMessage(isSettled() ? "" : whyUnproved);
  }
}
