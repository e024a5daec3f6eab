package org.pcenter.algorithms.capacitated.internal;

import java.util.EnumSet;
import java.util.Set;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.AssignmentProgram;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.SiteRadii;

/**
 * A binary search over the sorted distances, with Dantrakul and Likasiri's capacitated model (2012,
 * CPC and SP2) solved exactly at each: can all the load be assigned within this radius? It is
 * exact; each program has a variable for each pair of point and site within the radius.
 */
public final class CapacitatedExact implements Algorithm {
  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.complementOf(
        EnumSet.of(
            Feature.ANYWHERE_IN_PLANE, Feature.ANYWHERE_ON_SPHERE, Feature.SEPARATION_ANYWHERE));
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    Monitor monitor = context.monitor();
    Openings openings = new Openings(problem);
    Incumbent best = new Incumbent(openings, monitor);
    SiteRadii radii = new SiteRadii(openings, monitor);
    best.prove(radii.leastPossible());
    while (!best.isSettled()) {
      int middle = (radii.rankOf(best.lower()) + radii.rankOf(best.upper()) - 1) / 2;
      monitor.beganIteration(problem.demand().size());
      AssignmentProgram model =
          new AssignmentProgram(openings, radii.at(middle), AssignmentProgram.Form.PLAIN, monitor);
      Solution solution =
          model.solve(context.coverSolver(), new SearchLimits(Long.MAX_VALUE, true), monitor);
      if (solution.status() == Status.INFEASIBLE) {
        best.prove(radii.at(middle + 1));
      } else {
        CheckedPlan plan = model.plan(solution);
        best.offer(plan.plan(), plan.radius());
      }
    }
    return best.outcome();
  }
}
