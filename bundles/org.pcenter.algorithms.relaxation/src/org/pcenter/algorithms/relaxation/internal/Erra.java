package org.pcenter.algorithms.relaxation.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverSearch;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Service;

/**
 * The enhanced reverse relaxation algorithm, anywhere in the plane (Callaghan, Salhi and Brimberg
 * 2018, sections 3 and 5.1). With alpha it is AERRA, and with an alpha per point V-AERRA. It is
 * exact. A radius that it jumps to is only a trial: the bound rises when a trial fails.
 */
public final class Erra implements Algorithm {
  private static final Parameter SUB_E1 =
      Parameter.flag("sub-e1", "SubE1: start from well spread points, not from random ones.", true);
  private static final Parameter ADD_E2 =
      Parameter.flag("add-e2", "AddE2: add at most one point for each facility.", true);
  private static final Parameter DY_JUMP_E3 =
      Parameter.flag("dyjump-e3", "DyJumpE3: pass over several critical radii at a time.", true);
  private static final Parameter POINT_E4 =
      Parameter.flag("point-e4", "PointE4: let k follow the number of uncovered points.", true);
  private static final Parameter JUMP_MAX =
      Parameter.integer("jump-max", "The longest jump of DyJumpE3.", 10, 2, 1_000_000);

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.ANYWHERE_IN_PLANE, Feature.ALPHA, Feature.ALPHA_PER_POINT);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        SUB_E1,
        ADD_E2,
        DY_JUMP_E3,
        POINT_E4,
        JUMP_MAX,
        Relaxation.K,
        Relaxation.INITIAL_SIZE,
        CoverSearch.PARAMETER);
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    Relaxation sub = new Relaxation(problem, context);
    if (isOn(SUB_E1, context)) {
      SpreadSubset.choose(problem, sub, context.monitor());
    } else {
      sub.chooseRandomSubset();
    }
    double trial = 0;
    int uncovered = problem.demand().size();
    while (!sub.incumbent.isSettled()) {
      Optional<Relaxation.Feasible> feasible = sub.findFeasibleSolution(trial);
      if (feasible.isEmpty()) {
        // Step 3a.
        trial = sub.getNextBound(trial);
        for (int left = jump(uncovered, problem, context);
            left > 1 && Double.isFinite(sub.radiusAbove(trial));
            left--) {
          trial = sub.radiusAbove(trial);
        }
      } else if (!sub.uncovered(feasible.get(), trial).isEmpty()) {
        // Step 4b. The circles count as grown to the largest of them.
        List<Integer> outside =
            sub.uncovered(feasible.get(), Math.min(trial, feasible.get().value()));
        uncovered = outside.size();
        sub.add(select(outside, feasible.get().service(), k(uncovered, problem, context), context));
      }
      if (trial > Incumbent.justBelow(sub.incumbent.upper())) {
        // Step 4a: a plan covers all points, so step back through the radii that were passed over.
        trial = Math.max(sub.incumbent.lower(), sub.radiusBelow(sub.incumbent.upper()));
      }
    }
    return sub.incumbent.outcome();
  }

  /** Equation 15, which can give 0, within the range that the text gives it. */
  private static int jump(int uncovered, Problem problem, SolveContext context) {
    int most = Integer.parseInt(context.option(JUMP_MAX));
    double covered = 1 - (double) uncovered / problem.demand().size();
    return isOn(DY_JUMP_E3, context)
        ? Math.max(2, (int) Math.floor(most - (most * covered + 0.5)))
        : 1;
  }

  /** Equation 16. */
  private static int k(int uncovered, Problem problem, SolveContext context) {
    return isOn(POINT_E4, context)
        ? Math.max(1, Math.min(problem.p(), Math.max(2, (int) (0.02 * uncovered + 0.5))))
        : ChenAlgorithm.k(context);
  }

  /** Figure 7, with each point in the cluster of its alpha-th facility. */
  private static List<Integer> select(
      List<Integer> farthestFirst, Service service, int k, SolveContext context) {
    Set<Integer> clusters = new HashSet<>();
    boolean oneEach = isOn(ADD_E2, context);
    return farthestFirst.stream()
        .filter(point -> clusters.add(service.lastFacility(point)) || !oneEach)
        .limit(k)
        .toList();
  }

  private static boolean isOn(Parameter enhancement, SolveContext context) {
    return Boolean.parseBoolean(context.option(enhancement));
  }
}
