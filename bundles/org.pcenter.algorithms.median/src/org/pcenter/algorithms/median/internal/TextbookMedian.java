package org.pcenter.algorithms.median.internal;

import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;

/**
 * The classical integer program for the p-median problem, as {@link Median} states it, handed whole
 * to the cover solver. It has a variable and a row for each pair of point and site, so it suits a
 * few hundred points, and it has no plan to show before it ends.
 */
public final class TextbookMedian implements Algorithm {
  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return Median.FEATURES;
  }

  @Override
  public int apiLevel() {
    return 2;
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    Median.requireMean(problem);
    Units units = new Units(problem, context.monitor());
    Rules rules = new Rules(units);
    Bounds bounds = new Bounds(units, context);
    AssignmentModel.solve(rules, rules.start(), (point, unit, cost) -> true, bounds, context);
    bounds.finish();
    return bounds.hasPlan() ? bounds.outcome() : new Feasibility(rules).explain(context.monitor());
  }
}
