package org.pcenter.algorithms.relaxation.internal;

import java.util.List;
import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.NestedContext;

/**
 * CON-ERRA (Callaghan, Salhi and Brimberg 2018, Figure 12). It solves the points farthest from
 * today's facilities with ERRA: p of them at first, then two more each time, and one fewer once it
 * has gone far enough. It is exact.
 */
public final class ConErra implements Algorithm {
  private static final int STEP = 2;

  private final Erra erra = new Erra();

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.ANYWHERE_IN_PLANE, Feature.EXISTING_FACILITIES);
  }

  @Override
  public List<Parameter> parameters() {
    return erra.parameters();
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    Conditional points = new Conditional(problem, context);
    int size = problem.demand().size();
    int k = Math.min(size, Math.max(1, problem.p()));
    while (solveFirst(k, points, context) < points.m(k + 1)) {
      k = Math.min(size, k + STEP);
    }
    if (k > 1 && !points.incumbent.isSettled()) {
      solveFirst(k - 1, points, context);
    }
    return points.incumbent.outcome();
  }

  /** Returns Z[k]. */
  private double solveFirst(int k, Conditional points, SolveContext context) {
    Problem first =
        points.unconditional.toBuilder()
            .demand(points.unconditional.demand().subList(0, k))
            .build();
    Outcome outcome =
        erra.solve(
            first,
            new NestedContext(
                context,
                HeadStart.NONE,
                plan -> points.incumbent.offer(plan.facilities()),
                bound -> points.incumbent.prove(Math.min(bound, points.m(k)))));
    points.incumbent.prove(Math.min(outcome.lowerBound(), points.m(k)));
    return outcome.radius();
  }
}
