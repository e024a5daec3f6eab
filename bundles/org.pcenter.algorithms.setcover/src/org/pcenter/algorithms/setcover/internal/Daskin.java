package org.pcenter.algorithms.setcover.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolverException;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.RadiusCover;

/**
 * Daskin's binary search over maximal covering problems, as Elloumi, Labbé and Pochet (2004)
 * describe it. A radius is met if p facilities can cover all n points within it. It is exact.
 *
 * <pre>
 * maximise    the sum of z[i]
 * subject to  z[i] &lt;= the sum of y[j] over the sites j within the radius of i
 *             the sum of y[j] &lt;= p;  y[j] in {0, 1};  z[i] from 0 to 1
 * </pre>
 */
public final class Daskin implements Algorithm {
  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return SetCovers.SINGLE_COVER;
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    SetCovers covers = new SetCovers(problem, context);
    while (covers.lowerRank() < covers.upperRank()) {
      int h = (covers.lowerRank() - 1 + covers.upperRank()) / 2;
      RadiusCover cover = covers.coverAt(h);
      Solution solution =
          covers.solver.solve(
              maximalCovering(cover.problem(), covers.openings.budget()),
              SearchLimits.NONE,
              covers.monitor);
      if (solution.status() != Status.OPTIMAL) {
        throw new CoverSolverException(
            "The cover solver found no optimum of a maximal covering problem.");
      }
      List<Facility> open =
          IntStream.range(0, cover.problem().columnCount())
              .filter(column -> solution.value(column) > 0.5)
              .mapToObj(cover::facility)
              .toList();
      if (covers.incumbent.offer(open).radius() > covers.radii.at(h)) {
        covers.ruleOut(h);
      }
    }
    return covers.incumbent.outcome();
  }

  private static LinearProgram maximalCovering(CoverProblem cover, int p) {
    LinearProgram program = new LinearProgram();
    program.addSum(
        IntStream.range(0, cover.columnCount())
            .map(column -> program.addVariable(0, 1, true))
            .toArray(),
        Double.NEGATIVE_INFINITY,
        p);
    for (int row = 0; row < cover.rowCount(); row++) {
      program.addSumPlus(
          cover.columnsOf(row), program.addVariable(-1, 1, true), -1, 0, Double.POSITIVE_INFINITY);
    }
    return program;
  }
}
