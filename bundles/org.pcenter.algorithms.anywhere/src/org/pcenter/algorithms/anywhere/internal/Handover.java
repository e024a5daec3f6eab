package org.pcenter.algorithms.anywhere.internal;

import java.util.concurrent.CancellationException;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolver;

/** One run of {@code auto} on a problem at sites, which is stopped once it has shown enough. */
final class Handover implements SolveContext, Monitor {
  private final SolveContext outer;
  private final HeadStart headStart;
  private final Watcher watcher;
  private Plan plan;
  private double cost = Double.POSITIVE_INFINITY;
  private double bound;
  private volatile boolean enough;

  /** Follows the run, from any of its threads. */
  interface Watcher {
    /** Takes the best plan, or null, with its cost and the bound; returns true to stop. */
    boolean isEnough(Plan plan, double cost, double bound);
  }

  private Handover(SolveContext outer, HeadStart headStart, Watcher watcher) {
    this.outer = outer;
    this.headStart = headStart;
    this.watcher = watcher;
  }

  /** Solves a problem until it is proved or the watcher has seen enough. */
  static Handover run(Problem problem, SolveContext outer, HeadStart headStart, Watcher watcher) {
    Handover run = new Handover(outer, headStart, watcher);
    try {
      Outcome outcome = outer.algorithm("auto").solve(problem, run);
      outcome.plan().ifPresent(found -> run.foundPlan(found, outcome.radius()));
      run.provedLowerBound(outcome.lowerBound());
    } catch (CancellationException stopped) {
      if (!run.enough) {
        throw stopped;
      }
    }
    return run;
  }

  /** Returns the best plan, or null. */
  synchronized Plan plan() {
    return plan;
  }

  synchronized double cost() {
    return cost;
  }

  synchronized double bound() {
    return bound;
  }

  @Override
  public synchronized void foundPlan(Plan found, double itsCost) {
    if (itsCost < cost) {
      plan = found;
      cost = itsCost;
      enough = watcher.isEnough(plan, cost, bound) || enough;
    }
  }

  @Override
  public synchronized void provedLowerBound(double proved) {
    if (proved > bound) {
      bound = proved;
      enough = watcher.isEnough(plan, cost, bound) || enough;
    }
  }

  @Override
  public boolean isCancelled() {
    return enough || outer.monitor().isCancelled();
  }

  @Override
  public void beganIteration(int subsetSize) {
    // The whole run counts as one iteration of the outer search.
  }

  @Override
  public void foundCriticalPoints(int[] points) {
    // They are numbered for the other problem.
  }

  @Override
  public void log(String line) {
    // Its costs and points would mean nothing to the user.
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
  public HeadStart headStart() {
    return headStart;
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
}
