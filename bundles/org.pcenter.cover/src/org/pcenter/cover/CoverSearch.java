package org.pcenter.cover;

import java.util.List;
import java.util.Optional;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;

/** Asks a cover solver whether a cover within a budget exists, in either of the two usual ways. */
public enum CoverSearch {
  /** Limits the number of columns, and takes the first cover that is found. */
  FEASIBILITY,
  /** Finds a least cover, and compares its size with the budget. */
  SET_COVERING;

  /** Lets the user choose between the two. */
  public static final Parameter PARAMETER =
      Parameter.choice(
          "subproblem",
          "Whether to ask for any cover by p facilities, or for a least cover.",
          List.of("feasibility", "set-covering"));

  /** Returns the way that the user chose with {@link #PARAMETER}. */
  public static CoverSearch chosenIn(SolveContext context) {
    return context.option(PARAMETER).equals("feasibility") ? FEASIBILITY : SET_COVERING;
  }

  /**
   * Returns a cover, with an entry for each copy of a column, or nothing if it is proved that none
   * exists.
   */
  public Optional<int[]> find(
      CoverProblem problem, int budget, CoverSolver solver, Cancellation cancellation) {
    if (problem.rowCount() == 0 || !problem.isCoverable()) {
      return Optional.of(new int[0]).filter(problem::isCoveredBy);
    }
    Reduction reduced = Reduction.of(problem, cancellation);
    Solution solution =
        this == FEASIBILITY
            ? solver.solve(
                CoverProgram.within(reduced.problem(), budget),
                new SearchLimits(Long.MAX_VALUE, true),
                cancellation)
            : solver.solve(CoverProgram.of(reduced.problem()), SearchLimits.NONE, cancellation);
    if (solution.status() == Status.INFEASIBLE) {
      return Optional.empty();
    }
    int[] cover =
        solution.status() == Status.UNKNOWN
            ? null
            : CoverProgram.cover(reduced.problem(), solution);
    if (cover == null
        || (cover.length > budget
            && (this == FEASIBILITY || solution.status() != Status.OPTIMAL))) {
      throw new CoverSolverException(
          "The cover solver ended without an answer, although it had no limit.");
    }
    return cover.length <= budget ? Optional.of(reduced.originalColumns(cover)) : Optional.empty();
  }
}
