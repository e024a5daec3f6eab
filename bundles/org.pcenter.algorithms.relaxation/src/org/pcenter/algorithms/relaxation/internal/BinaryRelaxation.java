package org.pcenter.algorithms.relaxation.internal;

import java.util.Optional;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.Incumbent;

/**
 * Binary relaxation (Chen and Chen 2009, section 2.7): a binary search on the radius over the
 * subset. Where the paper stops once the bounds are close, this asks just below the upper bound, so
 * that it ends on a proof.
 */
public final class BinaryRelaxation extends ChenAlgorithm {
  private static final double CLOSE = 1e-4;

  @Override
  void search(Relaxation sub, SolveContext context) {
    Incumbent bounds = sub.incumbent;
    boolean improved = false;
    while (!bounds.isSettled()) {
      double upperBound = bounds.upper();
      boolean last =
          improved || Double.isInfinite(upperBound) || bounds.lower() > upperBound * (1 - CLOSE);
      double coverage = last ? Incumbent.justBelow(upperBound) : (bounds.lower() + upperBound) / 2;
      Optional<Relaxation.Feasible> feasible = sub.findFeasibleSolution(coverage);
      improved = feasible.isPresent() && !sub.addDemandPoints(feasible.get(), coverage, k(context));
    }
  }
}
