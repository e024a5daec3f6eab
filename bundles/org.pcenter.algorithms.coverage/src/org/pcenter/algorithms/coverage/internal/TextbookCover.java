package org.pcenter.algorithms.coverage.internal;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;

/**
 * The program of {@link MaxCover} as it stands, with a row for each point, on the cover solver. It
 * is a yardstick for small inputs: the solver's proof is taken on trust, in floating point.
 */
public final class TextbookCover implements Algorithm {
  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public int apiLevel() {
    return 2;
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.AT_SITES,
        Feature.COVERAGE,
        Feature.ALPHA,
        Feature.ALPHA_PER_POINT,
        Feature.WEIGHTS,
        Feature.FORBIDDEN_SITES,
        Feature.SITE_LIMITS,
        Feature.STANDARD_PER_POINT,
        Feature.DELAYS);
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    MaxCover.requireCoverage(problem);
    Places places = new Places(problem);
    LinearProgram program = new LinearProgram();
    int[] sites = IntStream.range(0, places.count()).toArray();
    for (int site : sites) {
      program.addVariable(0, places.most(site), true);
    }
    program.addSum(sites, 0, problem.p());
    for (int i = 0; i < problem.demand().size(); i++) {
      context.monitor().check();
      int row = i;
      DemandPoint point = problem.demand().get(row);
      double standard = Math.min(Double.MAX_VALUE, Formulation.lenient(point.standard()));
      int[] near =
          IntStream.of(sites).filter(site -> places.distance(row, site) <= standard).toArray();
      int missed = program.addVariable(point.population(), 1, true);
      program.addSumPlus(near, missed, point.alpha(), point.alpha(), Double.POSITIVE_INFINITY);
    }
    context.monitor().beganIteration(problem.demand().size());
    Solution solution = context.coverSolver().solve(program, SearchLimits.NONE, context.monitor());
    if (solution.status() != Status.OPTIMAL) {
      return Outcome.unknown("The cover solver did not finish the program.");
    }
    Plan plan =
        places.plan(
            IntStream.of(sites)
                .flatMap(
                    site -> IntStream.generate(() -> site).limit(Math.round(solution.value(site))))
                .toArray());
    double cost = PlanChecker.check(problem, plan).cost();
    return Outcome.of(plan, cost, cost);
  }
}
