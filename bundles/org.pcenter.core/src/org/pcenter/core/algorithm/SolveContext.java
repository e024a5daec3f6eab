package org.pcenter.core.algorithm;

import org.pcenter.core.InputException;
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

  /**
   * Returns another installed algorithm, to which this one may hand a problem or a part of one.
   *
   * @throws InputException if it is not installed
   */
  default Algorithm algorithm(String id) {
    throw new InputException("The algorithm \"" + id + "\" is not available here.");
  }

  /** Returns the seed for all random choices. */
  long seed();

  /** Returns the most threads to keep busy. */
  int threads();
}
