package org.pcenter.algorithms.relaxation.internal;

import java.util.List;
import java.util.Optional;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.Incumbent;

/**
 * Handler and Mirchandani's relaxation, for any alpha (Chen and Chen 2009, Algorithm 1; 2013,
 * section 3). It lowers an upper bound until the subset has no better solution, and counts a
 * solution only if its own circles cover every point. Each step is an NP-hard cover problem.
 */
public final class ClassicRelaxation extends ChenAlgorithm {
  private static final Parameter K =
      Parameter.integer(Relaxation.K.name(), Relaxation.K.description(), 1, 1, 1000);

  @Override
  public List<Parameter> parameters() {
    return List.of(K, Relaxation.INITIAL_SIZE, CoverSearch.PARAMETER);
  }

  @Override
  void search(Relaxation sub, SolveContext context) {
    int k = Integer.parseInt(context.option(K));
    double upperBound = Double.POSITIVE_INFINITY;
    while (upperBound > 0) {
      double coverage = Incumbent.justBelow(upperBound);
      Optional<Relaxation.Feasible> feasible = sub.findFeasibleSolution(coverage);
      if (feasible.isEmpty()) {
        return;
      }
      double value = Math.min(feasible.get().value(), coverage);
      if (!sub.addDemandPoints(feasible.get(), value, k)) {
        upperBound = value;
      }
    }
  }
}
