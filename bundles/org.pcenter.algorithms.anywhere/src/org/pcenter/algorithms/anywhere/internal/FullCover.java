package org.pcenter.algorithms.anywhere.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pcenter.algorithms.anywhere.internal.plans.Best;
import org.pcenter.algorithms.anywhere.internal.plans.Layout;
import org.pcenter.algorithms.anywhere.internal.plans.Measurement;
import org.pcenter.algorithms.anywhere.internal.plans.Recentring;
import org.pcenter.algorithms.anywhere.internal.plans.Setting;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.algorithm.SolveContext;

/**
 * Decides whether all points can be within a radius, on a growing subset of them. If the subset
 * cannot, nor can all. If it can, the worst point that each facility leaves outside joins it.
 */
final class FullCover {
  private final Setting setting;
  private final SolveContext context;
  private final Best best;
  private final Recentring recentring;
  private final BitSet subset = new BitSet();

  FullCover(Setting setting, SolveContext context, Best best) {
    this.setting = setting;
    this.context = context;
    this.best = best;
    recentring = new Recentring(setting);
    context.headStart().criticalPoints().forEach(subset::set);
  }

  int[] subset() {
    return subset.stream().toArray();
  }

  /**
   * Returns a layout within the radius, or nothing if it is proved that there is none. Where the
   * coordinates have too few digits to tell, the layout is a little beyond it.
   */
  Optional<Layout> reach(double radius, Layout start) {
    Layout layout = start;
    for (boolean decided = false; ; decided = true) {
      Layout settled = decided ? recentring.forRadius(layout, setting.allPoints()) : layout;
      best.offer(settled);
      if (PlanChecker.isWithin(new Measurement(setting, settled).radius(), radius)) {
        return Optional.of(settled);
      }
      if (!grow(layout, radius) && decided) {
        return Optional.of(settled);
      }
      int[] points = subset();
      layout = recentring.forRadius(layout, points);
      if (new Measurement(setting, layout, points).radius() > radius) {
        context.monitor().beganIteration(points.length);
        SiteProblem sites = SiteProblem.reaching(setting, points, radius);
        Handover run =
            Handover.run(
                sites.problem(),
                context,
                sites.startFrom(layout).withTarget(0),
                (plan, cost, bound) -> cost == 0 || bound > 0);
        if (run.bound() > 0) {
          context.monitor().foundCriticalPoints(points);
          return Optional.empty();
        }
        if (run.cost() > 0) {
          throw new IllegalStateException("The search at sites ended without an answer");
        }
        layout = recentring.forRadius(sites.layout(run.plan()), points);
      }
    }
  }

  private boolean grow(Layout layout, double radius) {
    Measurement measured = new Measurement(setting, layout);
    Map<Integer, Integer> worstOfFacility = new HashMap<>();
    for (int point : setting.allPoints()) {
      if (!subset.get(point) && measured.weighted(point) > radius) {
        worstOfFacility.merge(
            measured.lastFacility(point),
            point,
            (a, b) -> measured.weighted(a) >= measured.weighted(b) ? a : b);
      }
    }
    worstOfFacility.values().forEach(subset::set);
    return !worstOfFacility.isEmpty();
  }
}
