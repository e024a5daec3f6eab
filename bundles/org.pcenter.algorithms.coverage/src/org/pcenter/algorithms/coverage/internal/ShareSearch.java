package org.pcenter.algorithms.coverage.internal;

import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;

/**
 * The least radius that reaches a share of the population, with facilities at sites. A radius can
 * be met if the model of {@link MaxCover}, with that radius for a standard, loses no more than the
 * rest of the population. Without a share, no point may be lost. The method is exact; {@code
 * docs/coverage-method.md} describes it. The work can grow exponentially with p.
 */
public final class ShareSearch implements Algorithm {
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
    Set<Feature> features = MaxCover.rules();
    features.add(Feature.SHARE);
    return features;
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    return new RadiusBisection(problem, context).run();
  }
}
