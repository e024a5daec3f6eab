package org.pcenter.cover;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Plan;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolver;

/**
 * The context for solving a related problem inside a solve. It passes on the solver, the settings,
 * the log and cancellation; plans and bounds are the other problem's, and go to listeners.
 */
public final class NestedContext implements SolveContext, Monitor {
  private final SolveContext outer;
  private final HeadStart headStart;
  private final ObjDoubleConsumer<Plan> onPlan;
  private final DoubleConsumer onBound;
  private final Consumer<int[]> onCriticalPoints;
  private final Cancellation answered;

  /** Wraps the context of the outer solve. */
  public NestedContext(
      SolveContext outer, HeadStart headStart, Consumer<Plan> onPlan, DoubleConsumer onBound) {
    this(
        outer,
        headStart,
        (plan, cost) -> onPlan.accept(plan),
        onBound,
        outer.monitor()::foundCriticalPoints,
        Cancellation.NEVER);
  }

  /**
   * Wraps the context for a solve that may end early.
   *
   * @param onPlan takes each plan with its cost
   * @param answered stops the inner solve, which then throws, though the outer one goes on
   */
  public NestedContext(
      SolveContext outer,
      HeadStart headStart,
      ObjDoubleConsumer<Plan> onPlan,
      DoubleConsumer onBound,
      Consumer<int[]> onCriticalPoints,
      Cancellation answered) {
    this.onCriticalPoints = onCriticalPoints;
    this.answered = answered;
    this.outer = outer;
    this.headStart = headStart;
    this.onPlan = onPlan;
    this.onBound = onBound;
  }

  @Override
  public void foundPlan(Plan plan, double radius) {
    onPlan.accept(plan, radius);
  }

  @Override
  public void provedLowerBound(double bound) {
    onBound.accept(bound);
  }

  @Override
  public HeadStart headStart() {
    return headStart;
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
  public Algorithm algorithm(String id) {
    return outer.algorithm(id);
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
    return outer.monitor().isCancelled() || answered.isCancelled();
  }

  @Override
  public void beganIteration(int subsetSize) {
    outer.monitor().beganIteration(subsetSize);
  }

  @Override
  public void foundCriticalPoints(int[] points) {
    onCriticalPoints.accept(points);
  }

  @Override
  public void log(String line) {
    outer.monitor().log(line);
  }
}
