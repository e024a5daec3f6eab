package org.pcenter.algorithms.closures.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Closures;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.RadiusCover;

/**
 * The question whether any closures let some demand points be served within a radius.
 *
 * <pre>
 * find        x[j] whole, the new facilities at column j, and c[k] in {0, 1}, whether k closes
 * subject to  sum of x[j] that reach i + sum of (1 - c[k]) that reach i  &gt;=  need[i]
 *             sum of x[j]  &lt;=  p - required sites + sum of c[k] - cuts
 *             cuts  &lt;=  sum of c[k]  &lt;=  cuts + moves
 *             c is none of the choices that have been ruled out
 * </pre>
 *
 * <p>It leaves out capacities, the separation, and the places that facilities which may close take
 * at sites. So "no" is a proof, and "yes" only a proposal.
 */
final class ClosureProgram {
  private final LinearProgram program = new LinearProgram();
  private final List<Integer> closable;
  private final RadiusCover cover;
  private double boundIfInfeasible;
  private boolean hopeless;

  /**
   * Builds the program.
   *
   * @param closable the indexes of the existing facilities that may close
   * @param cover the question once all of those are gone
   * @param spare p, less the required sites
   */
  ClosureProgram(
      Problem problem, List<Integer> closable, RadiusCover cover, double radius, int spare) {
    this.closable = closable;
    this.cover = cover;
    boundIfInfeasible = cover.boundIfUncoverable();
    Closures closures = problem.closures();
    CoverProblem columns = cover.problem();
    closable.forEach(facility -> program.addVariable(0, 1, true));
    for (int column = 0; column < columns.columnCount(); column++) {
      program.addVariable(0, columns.copies(column), true);
    }
    for (int row = 0; row < columns.rowCount(); row++) {
      int[] standing = closableWithin(problem, cover.point(row), radius);
      int lacking = columns.need(row) - standing.length;
      hopeless |= lacking > 0 && columns.columnsOf(row).length == 0;
      if (lacking + closures.cuts() + closures.moves() > 0 && !hopeless) {
        addBalance(columns.columnsOf(row), standing, lacking, Double.POSITIVE_INFINITY);
      }
    }
    int[] all = IntStream.range(0, closable.size()).toArray();
    program.addSum(all, closures.cuts(), closures.cuts() + closures.moves());
    addBalance(
        IntStream.range(0, columns.columnCount()).toArray(),
        all,
        Double.NEGATIVE_INFINITY,
        (double) spare - closures.cuts());
  }

  /** Rules out closing exactly these facilities, with which no radius is below the bound. */
  void exclude(List<Integer> closed, double bound) {
    program.addConstraint(
        IntStream.range(0, closable.size()).toArray(),
        closable.stream().mapToDouble(facility -> closed.contains(facility) ? 1 : -1).toArray(),
        Double.NEGATIVE_INFINITY,
        closed.size() - 1);
    boundIfInfeasible = Math.min(boundIfInfeasible, bound);
  }

  /** Rules out closing all of these facilities, with any others or none. */
  void excludeTogether(List<Integer> closed, double bound) {
    hopeless |= closed.isEmpty();
    if (!hopeless) {
      program.addSum(closed.stream().mapToInt(closable::indexOf).toArray(), 0, closed.size() - 1);
    }
    boundIfInfeasible = Math.min(boundIfInfeasible, bound);
  }

  Solution solve(SolveContext context, long nodes) {
    return hopeless
        ? new Solution(Status.INFEASIBLE, new double[0], new double[0])
        : context.coverSolver().solve(program, new SearchLimits(nodes, true), context.monitor());
  }

  double boundIfInfeasible() {
    return boundIfInfeasible;
  }

  /** Returns a solution's closures and new facilities, without those at required sites. */
  Plan proposal(Solution solution) {
    List<Facility> built = new ArrayList<>();
    for (int column = 0; column < cover.problem().columnCount(); column++) {
      for (long left = Math.round(solution.value(closable.size() + column)); left > 0; left--) {
        built.add(cover.facility(column));
      }
    }
    return Plan.of(built)
        .closing(
            IntStream.range(0, closable.size())
                .filter(k -> solution.value(k) > 0.5)
                .mapToObj(closable::get)
                .toList());
  }

  private int[] closableWithin(Problem problem, int point, double radius) {
    IntStream.Builder within = IntStream.builder();
    for (int k = 0; k < closable.size(); k++) {
      double reach =
          problem.demand().get(point).weight() * problem.distanceToExisting(point, closable.get(k));
      if (reach <= radius) {
        within.add(k);
      } else {
        boundIfInfeasible = Math.min(boundIfInfeasible, reach);
      }
    }
    return within.build().toArray();
  }

  /** Bounds the new facilities at some columns, less the closures among some facilities. */
  private void addBalance(int[] columns, int[] closing, double least, double most) {
    int[] terms =
        IntStream.concat(
                Arrays.stream(closing), Arrays.stream(columns).map(j -> closable.size() + j))
            .toArray();
    double[] signs = new double[terms.length];
    Arrays.setAll(signs, term -> term < closing.length ? -1 : 1);
    program.addConstraint(terms, signs, least, most);
  }
}
