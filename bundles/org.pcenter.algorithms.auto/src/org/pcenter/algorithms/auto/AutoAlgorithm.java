package org.pcenter.algorithms.auto;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.pcenter.algorithms.auto.internal.ProofOptions;
import org.pcenter.algorithms.auto.internal.RadiusSearch;
import org.pcenter.algorithms.auto.internal.Spreading;
import org.pcenter.algorithms.auto.internal.capacity.CapacitySearch;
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
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ProofOptions.PROOF, ProofOptions.SWEEP_MEMORY);
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    if (problem.hasCapacities()) {
      return new CapacitySearch(problem, context).run();
    }
    return problem.isAnywhere() && problem.minSeparation() > 0
        ? new Spreading(problem, context).run()
        : new RadiusSearch(problem, context).run();
  }
}
