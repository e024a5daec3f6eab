package org.pcenter.algorithms.relaxation.internal;

import java.util.List;
import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverSearch;

/** What Chen and Chen's relaxation algorithms declare alike. All are exact. */
abstract class ChenAlgorithm implements Algorithm {
  @Override
  public final boolean isExact() {
    return true;
  }

  @Override
  public final Set<Feature> features() {
    return Relaxation.FEATURES;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Relaxation.K, Relaxation.INITIAL_SIZE, CoverSearch.PARAMETER);
  }

  @Override
  public final Outcome solve(Problem problem, SolveContext context) {
    Relaxation sub = new Relaxation(problem, context);
    sub.chooseRandomSubset();
    search(sub, context);
    return sub.incumbent.outcome();
  }

  /** Goes on from a random subset until the bounds meet. */
  abstract void search(Relaxation sub, SolveContext context);

  static int k(SolveContext context) {
    return Integer.parseInt(context.option(Relaxation.K));
  }
}
