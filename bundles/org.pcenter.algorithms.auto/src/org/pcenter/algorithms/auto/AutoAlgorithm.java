package org.pcenter.algorithms.auto;

import java.util.List;
import java.util.Set;
import org.pcenter.algorithms.auto.internal.CappedRadius;
import org.pcenter.algorithms.auto.internal.ProofOptions;
import org.pcenter.algorithms.auto.internal.RadiusSearch;
import org.pcenter.algorithms.auto.internal.Spreading;
import org.pcenter.algorithms.auto.internal.capacity.CapacitySearch;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;

/**
 * The default algorithm. It is exact, except under a minimum separation for "anywhere", and
 * searches for the radius over cover problems on a growing subset of the demand points; {@code
 * docs/engine.md} has the method. The work can grow exponentially with p.
 */
public final class AutoAlgorithm implements Algorithm {
  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    Set<Feature> features = Feature.upTo(1);
    features.addAll(
        Set.of(
            Feature.SHARE, Feature.COVERAGE, Feature.STANDARD_PER_POINT, Feature.BACKUP_STANDARD));
    features.addAll(Set.of(Feature.MAX_RADIUS, Feature.DELAYS, Feature.MOVES, Feature.CLOSURES));
    features.add(Feature.MEAN);
    features.add(Feature.LAND);
    return features;
  }

  @Override
  public int apiLevel() {
    return 2;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ProofOptions.PROOF, ProofOptions.SWEEP_MEMORY);
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    if (problem.isAnywhere()
        && (!problem.objective().isPlainRadius()
            || problem.land().restricts()
            || problem.delayAnywhere() > 0)) {
      return context.algorithm("rim-search").solve(problem, context);
    }
    if (problem.objective().equals(Objective.MEAN)) {
      return context.algorithm("median").solve(problem, context);
    }
    if (problem.objective().isPlainRadius()) {
      return plainRadius(problem, context);
    }

    boolean coverage = problem.objective().equals(Objective.COVERAGE);
    return context.algorithm(coverage ? "max-cover" : "share-search").solve(problem, context);
  }

  /** A cap and closures are each taken off in turn, and what is left comes back here. */
  private Outcome plainRadius(Problem problem, SolveContext context) {
    if (Double.isFinite(problem.maxRadius())) {
      return new CappedRadius(problem, context).run(this);
    }
    if (problem.closures().any()) {
      return context.algorithm("closure-search").solve(problem, context);
    }

    if (problem.hasCapacities()) {
      return new CapacitySearch(problem, context).run();
    }
    return problem.isAnywhere() && problem.minSeparation() > 0
        ? new Spreading(problem, context).run()
        : new RadiusSearch(problem, context).run();
  }
}
