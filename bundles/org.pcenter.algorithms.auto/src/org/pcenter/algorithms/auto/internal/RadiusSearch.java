package org.pcenter.algorithms.auto.internal;

import java.util.Arrays;
import java.util.List;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Service;

/**
 * The outer loop: choose a radius, ask whether the rows can be covered within it, and add the
 * points that a cover leaves out. Cheap methods steer a bisection; exact ones run only just below
 * the best plan.
 */
final class RadiusSearch {
  /** How far below the best plan the proof is made: well inside {@link Status#TOLERANCE}. */
  private static final double LAST_STEP = 1e-8;

  /** The gap at which bisection ends. */
  private static final double CLOSE = 1e-3;

  /**
   * After this many plans in a row that are barely better, bisection goes on with exact answers.
   */
  private static final int MOST_SMALL_STEPS = 4;

  private final Problem problem;
  private final Monitor monitor;
  private final Openings openings;
  private final CoverBuilder covers;
  private final Layouts layouts;
  private final CoverDecision decision;
  private final Rows rows;
  private final HeadStart headStart;

  private Service best;
  private List<Facility> latest;

  /** A radius that some plan reaches. It is below the best plan's only by coordinates' rounding. */
  private double upper = Double.POSITIVE_INFINITY;

  private double lower;

  /** The last radius at which no cover was found, which proves nothing. */
  private double failed;

  RadiusSearch(Problem problem, SolveContext context) {
    this.problem = problem;
    monitor = context.monitor();
    openings = new Openings(problem);
    covers = new CoverBuilder(openings);
    layouts = new Layouts(openings, monitor);
    decision = new CoverDecision(openings, context);
    rows = new Rows(problem.demand().size());
    headStart = context.headStart();
    lower = headStart.lowerBound();
    failed = lower;
  }

  Outcome run() {
    Service start = layouts.farthestFirst(List.of(), rows::add);
    rows.add(start.worst());
    latest = start.chosen();
    offer(start);
    offer(layouts.settle(start));
    double guess = takeHeadStart();
    headStart.target().ifPresent(target -> decide(target * (1 + PlanChecker.ROUNDING), true));
    if (best == null) {
      decide(Double.MAX_VALUE, true);
      if (best == null) {
        return Outcome.infeasible(Obstacles.describe(openings, rows.toArray()));
      }
    }
    int smallSteps = 0;
    while (lower < upper * (1 - LAST_STEP)) {
      double before = upper;
      guess = upper < guess * (1 + 10 * CLOSE) ? 0.8 * upper : guess;
      if (upper > failed * (1 + CLOSE)) {
        decide((Math.max(failed, guess) + upper) / 2, false);
      } else if (smallSteps >= MOST_SMALL_STEPS) {
        decide(
            Math.min(upper * (1 - LAST_STEP), (Math.max(lower, upper * (1 - CLOSE)) + upper) / 2),
            true);
        smallSteps = upper < before ? 0 : smallSteps - 1;
      } else {
        decide(upper * (1 - LAST_STEP), true);
        smallSteps = upper > before * (1 - 1e-6) ? smallSteps + 1 : 0;
      }
    }
    return Outcome.of(openings.plan(best.chosen()), best.radius(), Math.min(lower, best.radius()));
  }

  /** Takes what related solves found, and returns a guess at a radius below the optimum. */
  private double takeHeadStart() {
    headStart.criticalPoints().forEach(rows::add);
    for (Plan plan : headStart.plans()) {
      offer(layouts.settle(layouts.farthestFirst(openings.chosen(plan), rows::add)));
    }
    if (headStart.plans().isEmpty() || best == null) {
      return 0;
    }
    latest = best.chosen();
    return 0.88 * upper;
  }

  /** Ends with a plan within the radius, a proof that there is none or, unless exact, neither. */
  private void decide(double radius, boolean exact) {
    while (upper > radius) {
      monitor.beganIteration(rows.size());
      RadiusCover cover = covers.at(rows.toArray(), radius, monitor);
      Verdict verdict =
          decision.decide(cover, latest, radius, exact, () -> raiseLowerBound(radius));
      if (verdict.isFound()) {
        follow(cover, verdict.columns(), radius);
        continue;
      }
      failed = Math.max(failed, cover.boundIfUncoverable());
      if (verdict.isNone()) {
        prove(cover);
      }
      return;
    }
  }

  /** Measures a cover of the rows on all points. Either the plan improves or a row is added. */
  private void follow(RadiusCover cover, int[] columns, double radius) {
    List<Facility> centred =
        layouts.centreOn(rows.toArray(), Arrays.stream(columns).mapToObj(cover::facility).toList());
    Service service = layouts.farthestFirst(centred, point -> {});
    latest = service.chosen();
    offer(layouts.settle(service));
    if (upper > radius && !rows.addUncovered(service, radius, Math.max(2, openings.budget() / 8))) {
      // Only rows are outside, so only by rounding: in exact arithmetic this radius is reached.
      upper = radius;
    }
  }

  /** Before a long proof, makes the bound worth reporting if that proof is cut short. */
  private void raiseLowerBound(double open) {
    double ceiling = open;
    while (ceiling > lower * (1 + CLOSE) && ceiling > open * CLOSE && open < Double.MAX_VALUE) {
      double radius = (lower + ceiling) / 2;
      RadiusCover cover = covers.at(rows.toArray(), radius, monitor);
      if (decision.isRuledOut(cover)) {
        prove(cover);
      } else {
        ceiling = radius;
      }
    }
  }

  private void prove(RadiusCover uncoverable) {
    lower = Math.max(lower, uncoverable.boundIfUncoverable());
    if (best != null) {
      monitor.provedLowerBound(Math.min(lower, best.radius()));
    }
  }

  private void offer(Service service) {
    double radius = service.radius();
    if (radius < (best == null ? Double.POSITIVE_INFINITY : best.radius())) {
      best = service;
      upper = Math.min(upper, radius);
      monitor.foundPlan(openings.plan(service.chosen()), radius);
      monitor.log(
          "Radius "
              + Words.number(radius)
              + " with "
              + rows.size()
              + " of "
              + problem.demand().size()
              + " points as rows");
    }
  }
}
