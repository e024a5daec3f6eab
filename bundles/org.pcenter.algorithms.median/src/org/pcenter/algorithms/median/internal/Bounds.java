package org.pcenter.algorithms.median.internal;

import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolverException;

/** The best plan and the proved bound, as total costs. Any thread may call it. */
final class Bounds {
  /** How much better a plan must be to be looked for: well inside the status's tolerance. */
  private static final double LAST_STEP = 2e-8;

  /** The share of a total that its way through the mean can have changed. */
  private static final double ROUNDING = 1e-14;

  private final Units units;
  private final Monitor monitor;
  private volatile Plan best;
  private volatile double upper = Double.POSITIVE_INFINITY;
  private volatile double lower;
  private volatile boolean usedLastStep;
  private volatile boolean finished;

  /** Starts from what related solves have shown. */
  Bounds(Units units, SolveContext context) {
    this.units = units;
    monitor = context.monitor();
    context.headStart().plans().forEach(this::offer);
    prove(context.headStart().lowerBound() * units.scale);
  }

  /** Keeps a plan if it obeys the rules and is the best so far; returns whether it obeys them. */
  boolean offer(Plan plan) {
    CheckedPlan checked = PlanChecker.check(units.problem, plan);
    if (checked.obeysRules()) {
      keep(plan, checked.cost() * units.scale);
    }
    return checked.obeysRules();
  }

  /**
   * Keeps units that obey the rules on placing, if they serve every point best so far. No
   * capacities.
   */
  void offer(int[] open) {
    keep(units.plan(open), units.total(open));
  }

  private synchronized void keep(Plan plan, double total) {
    if (total < upper) {
      best = plan;
      upper = total;
      monitor.foundPlan(plan, total / units.scale);
    }
  }

  /** Keeps a cover solver's plan if it is the best so far. */
  void accept(Plan plan) {
    if (!offer(plan)) {
      throw new CoverSolverException(UnitProgram.NO_PLAN);
    }
  }

  boolean hasPlan() {
    return best != null;
  }

  Plan plan() {
    return best;
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  /** Returns whether a total is below the best plan's by more than rounding. */
  boolean isBetter(double total) {
    return total < upper * (1 - LAST_STEP / 100);
  }

  /**
   * Returns the highest total that is still looked for; what costs more may be discarded.
   *
   * @param whole whether the totals in question are whole numbers
   */
  double cutoff(boolean whole) {
    double total = upper;
    if (whole && total * LAST_STEP < 1) {
      return Math.ceil(total * (1 - ROUNDING)) - 1;
    }
    usedLastStep = true;
    return total * (1 - LAST_STEP);
  }

  /** Returns whether a proved bound leaves no room for a better plan. */
  boolean rulesOut(double total) {
    return total >= upper * (1 - (usedLastStep ? LAST_STEP : ROUNDING));
  }

  /** Notes that no plan that has not been discarded is below a total. */
  synchronized void prove(double total) {
    double proved = Math.min(total, usedLastStep ? upper * (1 - LAST_STEP) : upper);
    finished |= total == Double.POSITIVE_INFINITY;
    if (proved > lower) {
      lower = proved;
      if (Double.isFinite(proved)) {
        monitor.provedLowerBound(lowerMean());
      }
    }
  }

  /** Notes that every plan has been discarded. */
  void finish() {
    prove(Double.POSITIVE_INFINITY);
  }

  boolean isSettled() {
    return finished || lower >= upper * (1 - LAST_STEP);
  }

  /**
   * Returns whether the gap is within the status's tolerance, which is wider than the last step.
   */
  boolean isOptimal() {
    return isSettled() || lower >= upper * (1 - Status.TOLERANCE / 2);
  }

  /** Returns what has been shown, once there is a plan. */
  synchronized Outcome outcome() {
    return Outcome.of(best, upper / units.scale, lowerMean());
  }

  private double lowerMean() {
    return (lower >= upper * (1 - ROUNDING) ? upper : lower) / units.scale;
  }
}
