package org.pcenter.algorithms.anywhere.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pcenter.algorithms.anywhere.internal.plans.Best;
import org.pcenter.algorithms.anywhere.internal.plans.Layout;
import org.pcenter.algorithms.anywhere.internal.plans.Setting;
import org.pcenter.algorithms.anywhere.internal.plans.Shifting;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.SolveContext;

/**
 * The most coverage, and the radius for a share as a search over coverage. Bounds come from ever
 * finer {@link Groups}, and at last from the points themselves, which proves the best plan.
 */
final class PartialCover {
  /** Groups are refined once their own gap is this part of what they lose by being groups. */
  private static final double COARSE_GAP = 0.25;

  /** For a share they are also refined at this gap, as only the points can close it. */
  private static final double FINAL_GAP = 0.01;

  /** Up to this many points, the proof finds the best plan sooner than local search. */
  private static final int QUICKLY_PROVED = 100;

  // Local search before the bounds, so that a hard proof holds no good plan back, and after them.
  private static final int FIRST_KICKS = 20;
  private static final long FIRST_EFFORT = 400_000_000;
  private static final int LAST_KICKS = 200;
  private static final long LAST_EFFORT = 3_000_000_000L;

  private final Setting setting;
  private final Problem problem;
  private final SolveContext context;
  private final Best best;
  private final Shifting shifting;
  private final Groups groups;

  PartialCover(Setting setting, SolveContext context, Best best, int[] critical) {
    this.setting = setting;
    this.context = context;
    this.best = best;
    problem = setting.problem();
    shifting = new Shifting(setting, best, context.seed());
    groups = new Groups(setting);
    Arrays.stream(critical).forEach(groups::isolate);
  }

  void run(List<Layout> starts) {
    starts.forEach(shifting::centreAndOffer);
    starts.forEach(shifting::descend);
    if (problem.demand().size() > QUICKLY_PROVED) {
      shifting.kick(FIRST_KICKS, FIRST_EFFORT);
    }
    if (problem.objective().hasShare()) {
      share();
    } else {
      coverage();
    }
  }

  /** Spends more on the plan, for when the bound can get no better. */
  void searchOn() {
    shifting.kick(LAST_KICKS, LAST_EFFORT);
  }

  private void coverage() {
    while (!best.isSettled()) {
      SiteProblem sites =
          groups.covering(point -> setting.point(point).standard(), problem.backupStandard());
      begin(sites, "Coverage");
      Handover run =
          Handover.run(
              sites.problem(),
              context,
              sites.startFrom(best.layout()),
              (plan, cost, bound) -> {
                best.prove(bound);
                if (groups.isExact() && cost < best.cost()) {
                  best.offer(sites.layout(plan));
                }
                return best.isSettled()
                    || (!groups.isExact() && cost - bound <= COARSE_GAP * (best.cost() - cost));
              });
      if (run.plan() == null) {
        return;
      }
      Layout found = sites.layout(run.plan());
      if (groups.isExact()) {
        shifting.centreAndOffer(found);
        return;
      }
      shifting.descend(found);
      groups.refine(found);
    }
  }

  private void share() {
    double spare =
        problem.totalPopulation() - problem.objective().needed(problem.totalPopulation());
    RadiusSchedule schedule = new RadiusSchedule(best, context.headStart().target());
    Layout found = null;
    while (!best.isSettled() && (schedule.hasNext() || !groups.isExact())) {
      double top = schedule.top();
      if (!groups.isExact()
          && (!schedule.hasNext()
              || top - best.lower()
                  <= Math.max(COARSE_GAP * (best.cost() - top), FINAL_GAP * top))) {
        Optional.ofNullable(found).ifPresent(shifting::descend);
        groups.refine(found);
        found = null;
        schedule = new RadiusSchedule(best, context.headStart().target());
        continue;
      }
      double radius = schedule.next();
      SiteProblem sites = groups.covering(it -> radius / setting.point(it).weight(), Double.NaN);
      begin(sites, "Radius " + Words.number(radius));
      Handover run =
          Handover.run(
              sites.problem(),
              context,
              sites.startFrom(best.layout()).withTarget(spare),
              (plan, cost, bound) -> cost <= spare || bound > spare);
      if (run.bound() > spare) {
        best.prove(radius);
      } else {
        schedule.notRefuted(radius);
        found = run.plan() == null ? null : sites.layout(run.plan());
        if (found != null && groups.isExact()) {
          shifting.centreAndOffer(found);
          shifting.descend(found);
        }
      }
    }
  }

  private void begin(SiteProblem sites, String question) {
    context.monitor().beganIteration(groups.count());
    context
        .monitor()
        .log(
            question
                + " for "
                + Words.count(groups.count(), groups.isExact() ? "point" : "group")
                + " at "
                + Words.count(sites.problem().sites().size(), "position"));
  }
}
