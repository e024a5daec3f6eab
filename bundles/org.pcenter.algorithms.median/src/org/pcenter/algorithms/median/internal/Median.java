package org.pcenter.algorithms.median.internal;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.pcenter.core.InputException;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;

/**
 * The least mean distance, which is the p-median problem with alpha facilities a point. A unit is a
 * facility that is or may be open, and c[i][u] is population[i] / alpha[i] times the distance.
 *
 * <pre>
 * minimise    the sum of c[i][u] x[i][u], over the pairs that a route and the largest radius allow
 * subject to  the sum over u of x[i][u] = alpha[i];  x[i][u] &lt;= y[u]
 *             the sum of y[u] &lt;= p + existing - cuts, and the other {@link Rules} on y
 *             the sum over i of load[i] x[i][u] &lt;= capacity[u] y[u]
 * </pre>
 *
 * <p>It is exact: a swap search finds plans, and branch and bound on a Lagrangian relaxation proves
 * them. {@code docs/median-method.md} has the method. The work can grow exponentially with p.
 */
public final class Median implements Algorithm {
  static final Set<Feature> FEATURES =
      Collections.unmodifiableSet(
          EnumSet.complementOf(
              EnumSet.of(
                  Feature.ANYWHERE_IN_PLANE,
                  Feature.ANYWHERE_ON_SPHERE,
                  Feature.SEPARATION_ANYWHERE,
                  Feature.LAND,
                  Feature.SHARE,
                  Feature.COVERAGE,
                  Feature.STANDARD_PER_POINT,
                  Feature.BACKUP_STANDARD)));

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return FEATURES;
  }

  @Override
  public int apiLevel() {
    return 2;
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    requireMean(problem);
    return problem.hasCapacities()
        ? new CapacitatedSearch(problem, context).run()
        : new MedianSearch(problem, context, MedianSearch.Effort.ALL).run();
  }

  static void requireMean(Problem problem) {
    if (!problem.objective().equals(Objective.MEAN)) {
      throw new InputException(
          "This algorithm finds only the least mean distance (--objective mean).");
    }
  }
}
