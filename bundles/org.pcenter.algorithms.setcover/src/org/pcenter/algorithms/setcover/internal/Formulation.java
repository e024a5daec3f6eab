package org.pcenter.algorithms.setcover.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.Service;

/**
 * What the two integer programs of Elloumi, Labbé and Pochet (2004, section 2) share: the bounds
 * that cut them down, the variables y[j] for the sites, and the reading of the solution. Both are
 * exact, and slow.
 */
abstract class Formulation implements Algorithm {
  private static final Parameter BOUNDS =
      Parameter.choice(
          "bounds",
          "The bounds that cut the program down: LB1 and UB1, or LB0 and UB0.",
          List.of("tight", "simple"));

  @Override
  public final boolean isExact() {
    return true;
  }

  @Override
  public final List<Parameter> parameters() {
    return List.of(BOUNDS);
  }

  /** Adds the rest of the program, given the variable y[j] at index j of the open sites. */
  abstract void write(LinearProgram program, SetCovers covers);

  @Override
  public final Outcome solve(Problem problem, SolveContext context) {
    SetCovers covers = new SetCovers(problem, context);
    int p = covers.openings.budget();
    boolean tight = context.option(BOUNDS).equals("tight");
    covers.incumbent.offer(Greedy.open(covers, List.of(), tight ? p : Math.min(p, 1)));
    if (tight) {
      covers.incumbent.prove(lb1(covers));
    }
    if (!covers.incumbent.isSettled()) {
      LinearProgram program = new LinearProgram();
      program.addSum(
          Arrays.stream(covers.sites)
              .map(site -> program.addVariable(0, Math.min(p, covers.openings.places(site)), true))
              .toArray(),
          Math.min(1, p),
          p);
      write(program, covers);
      covers.monitor.beganIteration(covers.points.length);
      Solution solution = covers.solver.solve(program, SearchLimits.NONE, covers.monitor);
      if (solution.status() == Status.OPTIMAL) {
        covers.incumbent.offer(
            IntStream.range(0, covers.sites.length)
                .boxed()
                .flatMap(
                    j ->
                        Collections.nCopies(
                            (int) Math.round(solution.value(j)),
                            Facility.atSite(problem, covers.sites[j]))
                            .stream())
                .toList());
      }
    }
    // The solver's optimum is good to its tolerance only; a cover problem just below makes it a
    // proof.
    while (!covers.incumbent.isSettled()) {
      covers.decide(covers.upperRank() - 1, CoverSearch.FEASIBILITY);
    }
    return covers.incumbent.outcome();
  }

  /** At least M - p sites stay closed, and closing site j alone gives the radius gamma[j]. */
  private static double lb1(SetCovers covers) {
    double[] gamma = new double[covers.sites.length];
    for (int point : covers.points) {
      covers.monitor.check();
      double[] reach = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
      int[] nearest = new int[2];
      for (int j = 0; j < gamma.length; j++) {
        Service.insertNearest(reach, nearest, 0, 2, j, covers.reach(point, covers.sites[j]));
      }
      if (gamma.length > 0) {
        gamma[nearest[0]] = Math.max(gamma[nearest[0]], reach[1]);
      }
    }
    Arrays.sort(gamma);
    int closed = gamma.length - covers.openings.budget();
    return closed <= 0 ? 0 : gamma[closed - 1];
  }
}
