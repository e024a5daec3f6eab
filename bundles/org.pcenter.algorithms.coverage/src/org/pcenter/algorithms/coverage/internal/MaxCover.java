package org.pcenter.algorithms.coverage.internal;

import java.util.EnumSet;
import java.util.Set;
import org.pcenter.algorithms.coverage.internal.model.Subproblem;
import org.pcenter.algorithms.coverage.internal.search.CoverSearch;
import org.pcenter.core.InputException;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;

/**
 * The most population within its standard, with facilities at sites. With y(N) facilities at the
 * places N that reach point i, whose population is w and which needs alpha of them:
 *
 * <pre>
 * minimise    the sum of w(i) s(i)
 * subject to  y(N(i)) + alpha(i) s(i) &gt;= alpha(i)   for each point
 *             y(all places) &lt;= p + existing - cuts
 *             y whole, s 0 or 1
 * </pre>
 *
 * <p>A backup standard gives a point two rows that share its s, and a largest radius one with no s.
 * The method is exact, by branch and bound; {@code docs/coverage-method.md} describes it. The work
 * can grow exponentially with p.
 */
public final class MaxCover implements Algorithm {
  /** The operations of a thread's first and longest turn. */
  private static final long FIRST_TURN = 10_000_000;

  private static final long LONGEST_TURN = 3_000_000_000L;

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
    Set<Feature> features = rules();
    features.addAll(
        EnumSet.of(Feature.COVERAGE, Feature.STANDARD_PER_POINT, Feature.BACKUP_STANDARD));
    return features;
  }

  /** Returns the rules that a covering model can express, whatever its objective. */
  static Set<Feature> rules() {
    return EnumSet.of(
        Feature.AT_SITES,
        Feature.ALPHA,
        Feature.ALPHA_PER_POINT,
        Feature.WEIGHTS,
        Feature.EXISTING_FACILITIES,
        Feature.REQUIRED_SITES,
        Feature.FORBIDDEN_SITES,
        Feature.SITE_LIMITS,
        Feature.SEPARATION_AT_SITES,
        Feature.MAX_RADIUS,
        Feature.DELAYS,
        Feature.MOVES,
        Feature.CLOSURES);
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    requireCoverage(problem);
    Places places = new Places(problem);
    Progress progress = new Progress(places, context);
    Formulation formulation = new Formulation(places, context);
    Subproblem root = formulation.forStandards(progress.plan()).orElse(null);
    if (root == null) {
      return Infeasibility.explain(places, formulation);
    }
    context.monitor().beganIteration(root.model.rows.count());
    CoverSearch search =
        new CoverSearch(
            root,
            progress.newBestCover(),
            Double.NaN,
            context,
            bound -> prove(progress, problem, bound));
    search.start();
    for (long work = FIRST_TURN;
        !search.isSettled() && progress.bound() < progress.cost();
        work = Math.min(LONGEST_TURN, 2 * work)) {
      search.advance(work);
    }
    if (Double.isInfinite(progress.cost())) {
      return Infeasibility.explain(places, formulation);
    }
    if (search.isSettled()) {
      prove(progress, problem, search.cutoff());
    }
    return progress.outcome();
  }

  static void requireCoverage(Problem problem) {
    if (!problem.objective().equals(Objective.COVERAGE)) {
      throw new InputException(
          "This algorithm finds only the most coverage within a standard (--objective coverage).");
    }
  }

  private static void prove(Progress progress, Problem problem, double bound) {
    if (bound <= problem.totalPopulation()) {
      // The small margin keeps a sum that is whole but for rounding from being rounded up.
      progress.prove(progress.hasWholePeople() ? Math.ceil(bound - 1e-5) : bound);
    }
  }
}
