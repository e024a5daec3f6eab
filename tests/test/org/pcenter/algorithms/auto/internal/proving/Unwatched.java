package org.pcenter.algorithms.auto.internal.proving;

import org.pcenter.core.Plan;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolver;

/** A solve that nobody follows or stops. */
final class Unwatched implements SolveContext, Monitor {
  @Override
  public Monitor monitor() {
    return this;
  }

  @Override
  public CoverSolver coverSolver() {
    throw new UnsupportedOperationException();
  }

  @Override
  public String option(Parameter parameter) {
    return parameter.defaultValue();
  }

  @Override
  public HeadStart headStart() {
    return HeadStart.NONE;
  }

  @Override
  public long seed() {
    return 1;
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public boolean isCancelled() {
    return false;
  }

  @Override
  public void foundPlan(Plan plan, double radius) {}

  @Override
  public void provedLowerBound(double bound) {}

  @Override
  public void beganIteration(int subsetSize) {}

  @Override
  public void foundCriticalPoints(int[] points) {}

  @Override
  public void log(String line) {}
}
