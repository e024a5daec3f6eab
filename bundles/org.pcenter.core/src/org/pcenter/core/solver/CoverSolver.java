package org.pcenter.core.solver;

import java.util.Optional;
import org.pcenter.core.Cancellation;

/**
 * Solves the linear and integer programs that algorithms reduce a problem to. Contributed to the
 * extension point {@code org.pcenter.planning.coverSolvers}.
 *
 * <p>An instance serves one solve and one thread at a time. Its methods throw {@link
 * java.util.concurrent.CancellationException} promptly when cancelled, and {@link
 * CoverSolverException} when they fail.
 */
public interface CoverSolver extends AutoCloseable {
  /** Returns why it cannot run on this computer and how to mend that, or nothing if it can. */
  default Optional<String> whyUnavailable() {
    return Optional.empty();
  }

  /** Solves a program as if no variable had to be whole, and gives the duals. */
  Solution relax(LinearProgram program, Cancellation cancellation);

  /** Solves a program with its integer variables whole, as far as the limits allow. */
  Solution solve(LinearProgram program, SearchLimits limits, Cancellation cancellation);

  /** Frees the processes and memory that it holds. */
  @Override
  void close();
}
