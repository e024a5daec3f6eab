package org.pcenter.algorithms.auto.internal;

import java.util.function.Consumer;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolver;

/**
 * Solves a problem with one rule left out, inside the solve of the whole. Its bounds hold for the
 * whole problem and are passed on; its plans may not, and go to a listener.
 */
public final class Relaxed implements SolveContext, Monitor {
  private final SolveContext outer;
  private final Consumer<Plan> onPlan;

  private Relaxed(SolveContext outer, Consumer<Plan> onPlan) {
    this.outer = outer;
    this.onPlan = onPlan;
  }

  /** Returns the relaxation's outcome. */
  public static Outcome solve(Problem relaxation, SolveContext context, Consumer<Plan> onPlan) {
    Outcome outcome = new RadiusSearch(relaxation, new Relaxed(context, onPlan)).run();
    if (outcome.plan().isPresent()) {
      context.monitor().provedLowerBound(outcome.lowerBound());
    }
    return outcome;
  }

  @Override
  public void foundPlan(Plan plan, double radius) {
    onPlan.accept(plan);
  }

  @Override
  public HeadStart headStart() {
    // The whole problem's bound may be above the relaxation's optimum.
    return HeadStart.of(outer.headStart().plans(), 0, outer.headStart().criticalPoints());
  }

  @Override
  public Monitor monitor() {
    return this;
  }

  @Override
  public CoverSolver coverSolver() {
    return outer.coverSolver();
  }

  @Override
  public String option(Parameter parameter) {
    return outer.option(parameter);
  }

  @Override
  public long seed() {
    return outer.seed();
  }

  @Override
  public int threads() {
    return outer.threads();
  }

  @Override
  public boolean isCancelled() {
    return outer.monitor().isCancelled();
  }

  @Override
  public void provedLowerBound(double bound) {
    outer.monitor().provedLowerBound(bound);
  }

  @Override
  public void beganIteration(int subsetSize) {
    outer.monitor().beganIteration(subsetSize);
  }

  @Override
  public void foundCriticalPoints(int[] points) {
    outer.monitor().foundCriticalPoints(points);
  }

  @Override
  public void log(String line) {
    outer.monitor().log(line);
  }
}
