package org.pcenter.algorithms.capacitated.internal;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.SiteRadii;

/**
 * Dantrakul and Likasiri's heuristic (2012, section 3), with or without capacities: a binary search
 * over the sorted distances, with a greedy attempt to cover all clients at each. A failed attempt
 * proves nothing, so the only bound is the radius with every site open.
 */
public final class ClientCoverage implements Algorithm {
  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.AT_SITES,
        Feature.CAPACITIES,
        Feature.WEIGHTS,
        Feature.FORBIDDEN_SITES,
        Feature.SITE_LIMITS);
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    Monitor monitor = context.monitor();
    Openings openings = new Openings(problem);
    Incumbent best = new Incumbent(openings, monitor);
    SiteRadii radii = new SiteRadii(openings, monitor);
    best.prove(radii.leastPossible());
    IntPredicate coversAll =
        rank -> {
          monitor.beganIteration(problem.demand().size());
          Optional<CheckedPlan> plan =
              new GreedyCoverage(openings, radii.at(rank), monitor)
                  .run()
                  .map(found -> PlanChecker.check(problem, found));
          plan.ifPresent(checked -> best.offer(checked.plan(), checked.radius()));
          return plan.isPresent();
        };
    int low = radii.rankOf(radii.leastPossible());
    int high = radii.count() - 1;
    while (high - low > 1) {
      int middle = (low + high + 1) / 2;
      if (coversAll.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    // Step 5. The paper takes the largest distance to succeed, which with capacities it may not.
    if (low <= high && !coversAll.test(low) && !best.hasPlan() && !coversAll.test(high)) {
      monitor.log("The greedy method covered all clients at no radius");
    }
    return best.outcome();
  }
}
