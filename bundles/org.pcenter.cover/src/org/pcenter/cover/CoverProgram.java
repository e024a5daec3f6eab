package org.pcenter.cover;

import java.util.stream.IntStream;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.Solution;

/**
 * A cover problem as an integer program, with a variable for each column and a constraint for each
 * row, in their order.
 *
 * <pre>
 * minimise    the sum of x[j]
 * subject to  the sum of x[j] over the columns j of row i  &gt;=  need[i]
 *             x[j] whole, from 0 to copies[j]
 * </pre>
 */
public final class CoverProgram {
  private CoverProgram() {}

  /** Returns the program, to which more constraints may be added. */
  public static LinearProgram of(CoverProblem problem) {
    LinearProgram program = new LinearProgram();
    for (int column = 0; column < problem.columnCount(); column++) {
      // A bound that cannot bind would only take dual value away from the rows.
      program.addVariable(
          1, problem.isLimited(column) ? problem.copies(column) : Double.POSITIVE_INFINITY, true);
    }
    for (int row = 0; row < problem.rowCount(); row++) {
      program.addSum(problem.columnsOf(row), problem.need(row), Double.POSITIVE_INFINITY);
    }
    return program;
  }

  /** Returns the program that allows at most {@code budget} columns. */
  public static LinearProgram within(CoverProblem problem, int budget) {
    LinearProgram program = of(problem);
    program.addSum(
        IntStream.range(0, problem.columnCount()).toArray(), Double.NEGATIVE_INFINITY, budget);
    return program;
  }

  /**
   * Rounds a solution to a cover, with an entry for each copy.
   *
   * @throws CoverSolverException if that is no cover
   */
  public static int[] cover(CoverProblem problem, Solution solution) {
    int[] chosen =
        IntStream.range(0, problem.columnCount())
            .flatMap(
                column ->
                    IntStream.generate(() -> column)
                        .limit(
                            Math.max(
                                0,
                                Math.min(
                                    problem.copies(column), Math.round(solution.value(column))))))
            .toArray();
    if (!problem.isCoveredBy(chosen)) {
      throw new CoverSolverException("The cover solver returned columns that are not a cover.");
    }
    return chosen;
  }
}
