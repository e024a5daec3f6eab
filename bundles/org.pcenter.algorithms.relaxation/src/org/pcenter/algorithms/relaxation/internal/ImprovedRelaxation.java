package org.pcenter.algorithms.relaxation.internal;

import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.Incumbent;

/**
 * Relaxation with Chen and Chen's two improvements (2009, sections 2.4 and 2.5): every solution of
 * the subset is measured on all points and may lower the upper bound, and k points are added at
 * once.
 */
public final class ImprovedRelaxation extends ChenAlgorithm {
  @Override
  void search(Relaxation sub, SolveContext context) {
    while (!sub.incumbent.isSettled()) {
      double coverage = Incumbent.justBelow(sub.incumbent.upper());
      sub.findFeasibleSolution(coverage)
          .ifPresent(feasible -> sub.addDemandPoints(feasible, coverage, k(context)));
    }
  }
}
