package org.pcenter.core.algorithm;

import org.pcenter.core.solver.CoverSolver;

/** What an algorithm is given beside the problem. The product implements it; plug-ins do not. */
public interface SolveContext {
  /** Returns where to report, and where to learn of cancellation. */
  Monitor monitor();

  /** Returns the solver that the user chose. The caller closes it. */
  CoverSolver coverSolver();

  /** Returns the user's value for a parameter of the algorithm, or its default. */
  String option(Parameter parameter);

  /** Returns what related solves have shown. */
  HeadStart headStart();

  /** Returns the seed for all random choices. */
  long seed();

  /** Returns the most threads to keep busy. */
  int threads();
}
