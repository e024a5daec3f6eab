package org.pcenter.planning;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pcenter.core.Cancellation;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;

/**
 * Reports each failure of a cover solver, so that the user hears of it even if the algorithm goes
 * on. It also keeps programs from a solver that says it cannot run.
 */
final class WatchedSolver implements CoverSolver {
  private final CoverSolver solver;
  private final Consumer<String> onFailure;
  private volatile boolean available;

  WatchedSolver(CoverSolver solver, Consumer<String> onFailure) {
    this.solver = solver;
    this.onFailure = onFailure;
  }

  @Override
  public Optional<String> whyUnavailable() {
    return solver.whyUnavailable();
  }

  @Override
  public Solution relax(LinearProgram program, Cancellation cancellation) {
    return watch(() -> solver.relax(program, cancellation));
  }

  @Override
  public Solution solve(LinearProgram program, SearchLimits limits, Cancellation cancellation) {
    return watch(() -> solver.solve(program, limits, cancellation));
  }

  @Override
  public void close() {
    solver.close();
  }

  private Solution watch(Supplier<Solution> question) {
    try {
      Optional<String> obstacle = available ? Optional.empty() : whyUnavailable();
      if (obstacle.isPresent()) {
        throw new CoverSolverException(obstacle.get());
      }
      available = true;
      return question.get();
    } catch (CoverSolverException e) {
      onFailure.accept(e.getMessage());
      throw e;
    }
  }
}
