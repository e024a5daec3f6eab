package org.pcenter.algorithms.relaxation.internal;

import java.util.Optional;
import org.pcenter.core.algorithm.SolveContext;

/**
 * Reverse relaxation (Chen and Chen 2009, section 2.6). It raises a lower bound through every value
 * that the subset's optimum can take, so its cover problems are small but many.
 */
public final class ReverseRelaxation extends ChenAlgorithm {
  @Override
  void search(Relaxation sub, SolveContext context) {
    double lowerBound = 0;
    while (!sub.incumbent.isSettled()) {
      Optional<Relaxation.Feasible> feasible = sub.findFeasibleSolution(lowerBound);
      if (feasible.isEmpty()) {
        lowerBound = sub.getNextBound(lowerBound);
      } else {
        sub.addDemandPoints(feasible.get(), lowerBound, k(context));
      }
    }
  }
}
