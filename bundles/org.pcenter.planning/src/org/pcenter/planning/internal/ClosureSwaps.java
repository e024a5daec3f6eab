package org.pcenter.planning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.cover.Service;

/**
 * Among plans of equal radius, looks for closures that are missed less: it reopens each closed
 * facility in turn, and closes the one whose loss raises the mean distance least.
 */
public final class ClosureSwaps {
  private static final int MOST_PASSES = 3;

  private ClosureSwaps() {}

  /** Returns a plan that is no worse, for a problem without capacities. */
  public static CheckedPlan improve(Problem problem, CheckedPlan start, Cancellation late) {
    CheckedPlan best = start;
    CheckedPlan before = null;
    for (int pass = 0; pass < MOST_PASSES && best != before; pass++) {
      before = best;
      for (int reopened : before.wholePlan().closed()) {
        if (late.isCancelled()) {
          return best;
        }
        best = swap(problem, best, reopened);
      }
    }
    return best;
  }

  private static CheckedPlan swap(Problem problem, CheckedPlan plan, int reopened) {
    List<Integer> closed = new ArrayList<>(plan.wholePlan().closed());
    closed.removeIf(k -> k == reopened);
    int[] open =
        IntStream.range(0, problem.existing().size()).filter(k -> !closed.contains(k)).toArray();
    double[] losses = losses(problem, plan, open);
    int least =
        Arrays.stream(open)
            .filter(k -> !problem.existing().get(k).kept())
            .boxed()
            .min(Comparator.comparingDouble(k -> losses[k]))
            .orElseThrow();
    if (losses[least] >= losses[reopened]) {
      return plan;
    }
    closed.add(least);
    CheckedPlan swapped =
        PlanChecker.check(problem, Plan.of(plan.plan().facilities()).closing(closed));
    return swapped.obeysRules() && swapped.radius() <= plan.radius() ? swapped : plan;
  }

  /** Returns what closing each open facility adds to the distances; infinite past the radius. */
  private static double[] losses(Problem problem, CheckedPlan plan, int[] open) {
    double[] losses = new double[problem.existing().size()];
    for (int i = 0; i < problem.demand().size(); i++) {
      DemandPoint point = problem.demand().get(i);
      int alpha = point.alpha();
      double[] distances = new double[alpha + 1];
      int[] nearest = new int[alpha + 1];
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      for (int k : open) {
        Service.insertNearest(
            distances, nearest, 0, alpha + 1, k, problem.distanceToExisting(i, k));
      }
      for (Facility built : plan.plan().facilities()) {
        Service.insertNearest(distances, nearest, 0, alpha + 1, -1, problem.distance(i, built));
      }
      double fallback =
          point.weight() * distances[alpha] > plan.radius()
              ? Double.POSITIVE_INFINITY
              : distances[alpha];
      for (int rank = 0; rank < alpha; rank++) {
        if (nearest[rank] >= 0) {
          losses[nearest[rank]] += (fallback - distances[rank]) / alpha;
        }
      }
    }
    return losses;
  }
}
