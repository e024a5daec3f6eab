package org.pcenter.algorithms.anywhere.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pcenter.algorithms.anywhere.internal.geometry.TooLargeException;
import org.pcenter.algorithms.anywhere.internal.plans.Best;
import org.pcenter.algorithms.anywhere.internal.plans.Layout;
import org.pcenter.algorithms.anywhere.internal.plans.Measurement;
import org.pcenter.algorithms.anywhere.internal.plans.Recentring;
import org.pcenter.algorithms.anywhere.internal.plans.Separating;
import org.pcenter.algorithms.anywhere.internal.plans.Setting;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Algorithm;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.NestedContext;

/**
 * Places facilities anywhere on allowed land, with delays, for the radius, a share or coverage.
 *
 * <p>At a given radius or standard, a point is reached from a disc around it, and finitely many
 * places on the rims of the discs and the boundary of the land are as good as all others. That
 * leaves a problem at sites, which {@code auto} solves. A radius is searched for with such
 * problems, and proved by one just below the best plan. The places grow with the square of the
 * points, so the plain radius works on a subset of them, and the other objectives on groups.
 *
 * <p>It is exact, except under a minimum separation: the bound is then the optimum without it.
 */
public final class RimSearch implements Algorithm {
  private static final int SEPARATION_RESTARTS = 4;

  private static final String ROUNDING =
      "The coordinates have too few digits to close the gap that remains.";
  private static final String TOO_LARGE =
      "There are too many places to prove the plan best. Fewer demand points, or facilities at"
          + " sites, would give a closer bound.";

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public int apiLevel() {
    return 2;
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.ANYWHERE_IN_PLANE,
        Feature.ANYWHERE_ON_SPHERE,
        Feature.ALPHA,
        Feature.ALPHA_PER_POINT,
        Feature.WEIGHTS,
        Feature.EXISTING_FACILITIES,
        Feature.SEPARATION_ANYWHERE,
        Feature.SHARE,
        Feature.COVERAGE,
        Feature.MAX_RADIUS,
        Feature.STANDARD_PER_POINT,
        Feature.BACKUP_STANDARD,
        Feature.DELAYS,
        Feature.MOVES,
        Feature.CLOSURES,
        Feature.LAND);
  }

  @Override
  public Outcome solve(Problem problem, SolveContext context) {
    Setting setting = new Setting(problem, context.monitor());
    return problem.minSeparation() > 0 ? separated(setting, context) : together(setting, context);
  }

  private static Outcome together(Setting setting, SolveContext context) {
    Problem problem = setting.problem();
    Best best = new Best(setting, context);
    Recentring recentring = new Recentring(setting);
    List<Layout> starts = new ArrayList<>();
    for (Plan plan : context.headStart().plans()) {
      Layout layout = Layout.of(plan);
      best.offer(layout);
      if (setting.admits(layout)) {
        starts.add(layout);
      }
    }
    Layout first = recentring.forRadius(setting.emptyLayout(), setting.allPoints());
    Measurement measured = new Measurement(setting, first);
    if (Double.isInfinite(measured.cost()) || Double.isInfinite(measured.excess())) {
      return Outcome.infeasible(Obstacles.tooFew(setting));
    }
    best.offer(first);
    FullCover full = new FullCover(setting, context, best);
    PartialCover partial = null;
    try {
      if (measured.excess() > 0) {
        Optional<Layout> capped = full.reach(problem.maxRadius(), first);
        if (capped.isEmpty()) {
          return Outcome.infeasible(Obstacles.beyondCap(setting, full.subset()));
        }
        first = capped.get();
      }
      if (best.layout() == null) {
        return best.outcome(ROUNDING);
      }
      if (problem.objective().isPlainRadius()) {
        starts.forEach(start -> best.offer(recentring.forRadius(start, setting.allPoints())));
        leastRadius(full, best, context);
      } else {
        starts.add(first);
        partial = new PartialCover(setting, context, best, full.subset());
        partial.run(starts);
      }
      return best.outcome(ROUNDING);
    } catch (TooLargeException e) {
      if (partial != null) {
        partial.searchOn();
      }
      return best.outcome(TOO_LARGE);
    }
  }

  private static void leastRadius(FullCover full, Best best, SolveContext context) {
    RadiusSchedule schedule = new RadiusSchedule(best, context.headStart().target());
    while (schedule.hasNext()) {
      double radius = schedule.next();
      boolean reached = full.reach(radius, best.layout()).isPresent();
      if (reached) {
        schedule.notRefuted(radius);
      } else {
        best.prove(radius);
      }
      context
          .monitor()
          .log(
              "Radius "
                  + Words.number(radius)
                  + (reached ? " is reached, with " : " is too small for ")
                  + Words.count(full.subset().length, "point"));
    }
  }

  private static Outcome separated(Setting setting, SolveContext context) {
    Best best = new Best(setting, context);
    Separating separating = new Separating(setting, context.seed());
    context.headStart().plans().forEach(plan -> best.offer(Layout.of(plan)));
    // The head start's bound may rest on the separation.
    Outcome relaxed =
        together(
            new Setting(setting.problem().toBuilder().minSeparation(0).build(), context.monitor()),
            new NestedContext(
                context,
                HeadStart.of(context.headStart().plans(), 0, context.headStart().criticalPoints()),
                plan -> best.offer(separating.separated(Layout.of(plan))),
                best::prove));
    if (relaxed.plan().isEmpty()) {
      return relaxed;
    }
    best.prove(relaxed.lowerBound());
    Layout together = Layout.of(relaxed.plan().get());
    for (int restart = 0; restart <= SEPARATION_RESTARTS && !best.isSettled(); restart++) {
      boolean fromBest = restart == SEPARATION_RESTARTS && best.layout() != null;
      best.offer(separating.improved(fromBest ? best.layout() : separating.separated(together)));
    }
    return best.outcome(
        best.layout() == null
            ? "No way was found to keep the facilities "
                + setting.problem().inWords(setting.problem().minSeparation())
                + " apart. Lower the minimum separation."
            : "The lower bound is the optimum without the minimum separation; where facilities can"
                + " go anywhere, no better bound is computed.");
  }
}
