package org.pcenter.algorithms.relaxation.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.NestedContext;

/**
 * Chen and Chen's algorithm for existing facilities, CON-CCA (Callaghan, Salhi and Brimberg 2018,
 * section 5.2). It adds the points one at a time, the farthest from today's facilities first, and
 * raises a lower bound as reverse relaxation does. It is exact, and needs a cover problem a point.
 */
public final class ConCca implements Algorithm {
  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.AT_SITES,
        Feature.ANYWHERE_IN_PLANE,
        Feature.EXISTING_FACILITIES,
        Feature.FORBIDDEN_SITES,
        Feature.SITE_LIMITS);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(CoverSearch.PARAMETER);
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    Conditional points = new Conditional(problem, context);
    Relaxation sub =
        new Relaxation(
            points.unconditional,
            new NestedContext(context, HeadStart.NONE, plan -> {}, bound -> {}));
    double lowerBound = 0;
    for (int k = 1; !points.incumbent.isSettled(); k++) {
      sub.add(List.of(k - 1));
      Optional<Relaxation.Feasible> feasible = sub.findFeasibleSolution(lowerBound);
      while (feasible.isEmpty() && !points.incumbent.isSettled()) {
        lowerBound = sub.getNextBound(lowerBound);
        points.incumbent.prove(Math.min(lowerBound, points.m(k)));
        feasible = points.incumbent.isSettled() ? feasible : sub.findFeasibleSolution(lowerBound);
      }
      if (feasible.isPresent()) {
        // Now Z[k] is the lower bound. The bounds meet once it is at least M[k+1].
        points.incumbent.offer(feasible.get().service().chosen());
        points.incumbent.reachedExactly(Math.max(lowerBound, points.m(k + 1)));
      }
    }
    return points.incumbent.outcome();
  }
}
