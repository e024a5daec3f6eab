package org.pcenter.algorithms.auto;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pcenter.algorithms.auto.internal.capacity.CapacitySearch;
import org.pcenter.algorithms.auto.internal.proving.ProofOptions;
import org.pcenter.algorithms.auto.internal.rules.CappedRadius;
import org.pcenter.algorithms.auto.internal.scheduling.RadiusSearch;
import org.pcenter.algorithms.auto.internal.separation.SeparationAnywhere;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;

/**
 * The default algorithm. It is exact, but may give up under a minimum separation for "anywhere". It
 * searches for the plain radius over cover problems on a growing subset of the demand points, and
 * hands other questions to the algorithm that suits them; {@code docs/engine.md} has the method.
 * The work can grow exponentially with p.
 */
public final class AutoAlgorithm implements Algorithm {
  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return Feature.upTo(apiLevel());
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
    if (problem.objective().isPlainRadius() && Double.isFinite(problem.maxRadius())) {
      return new CappedRadius(problem, context).run(this);
    }
    return specialist(problem)
        .map(id -> context.algorithm(id).solve(problem, context))
        .orElseGet(() -> plainRadius(problem, context));
  }

  /** Returns the algorithm that a problem is handed to, unless the engine here takes it. */
  private static Optional<String> specialist(Problem problem) {
    Objective objective = problem.objective();
    if (problem.isAnywhere()
        && (!objective.isPlainRadius()
            || problem.land().restricts()
            || problem.delayAnywhere() > 0)) {
      return Optional.of("rim-search");
    }
    return switch (objective.kind()) {
      case MEAN -> Optional.of("median");
      case COVERAGE -> Optional.of("max-cover");
      case RADIUS ->
          objective.hasShare()
              ? Optional.of("share-search")
              : problem.closures().any() ? Optional.of("closure-search") : Optional.empty();
    };
  }

  private static Outcome plainRadius(Problem problem, SolveContext context) {
    if (problem.hasCapacities()) {
      return new CapacitySearch(problem, context).run();
    }
    return problem.isAnywhere() && problem.minSeparation() > 0
        ? new SeparationAnywhere(problem, context).run()
        : new RadiusSearch(problem, context).run();
  }
}
