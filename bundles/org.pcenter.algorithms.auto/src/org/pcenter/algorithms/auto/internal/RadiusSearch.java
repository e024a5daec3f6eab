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
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Service;

/**
 * The outer loop: choose a radius, ask whether the rows can be covered within it, and add the
 * points that a cover leaves out. Cheap methods steer a bisection; exact ones run only just below
 * the best plan.
 */
final class RadiusSearch {
  /** The gap at which bisection ends. */
  private static final double CLOSE = 1e-3;

  /**
   * After this many plans in a row that are barely better, bisection goes on with exact answers.
   */
  private static final int MOST_SMALL_STEPS = 4;

  private final Monitor monitor;
  private final HeadStart headStart;
  private final Openings openings;
  private final Incumbent best;
  private final CoverBuilder covers;
  private final Sample sample;
  private final Layouts layouts;
  private final CoverDecision decision;
  private final Rows rows;
  private List<Facility> latest;

  /** The last radius at which no cover was found, which proves nothing. */
  private double failed;

  RadiusSearch(Problem problem, SolveContext context) {
    monitor = context.monitor();
    headStart = context.headStart();
    openings = new Openings(problem);
    best = new Incumbent(openings, monitor);
    covers = new CoverBuilder(openings);
    sample = new Sample(openings, best, context);
    layouts = new Layouts(openings, sample, monitor);
    decision = new CoverDecision(openings, context);
    rows = new Rows(problem.demand().size());
  }

  Outcome run() {
    Service start = layouts.farthestFirst(List.of(), rows::add);
    rows.add(sample.offerOnAll(start).worst());
    latest = start.chosen();
    sample.offer(layouts.settle(start));
    double guess = takeHeadStart();
    headStart.target().ifPresent(target -> decide(target * (1 + PlanChecker.ROUNDING), true));
    if (!best.hasPlan()) {
      decide(Double.MAX_VALUE, true);
      if (!best.hasPlan()) {
        return Outcome.infeasible(
            best.explainInfeasible(Arrays.stream(rows.toArray()).boxed().toList()));
      }
    }
    int smallSteps = 0;
    while (!best.isSettled()) {
      double upper = best.upper();
      guess = upper < guess * (1 + 10 * CLOSE) ? 0.8 * upper : guess;
      if (upper > failed * (1 + CLOSE)) {
        decide((Math.max(failed, guess) + upper) / 2, false);
      } else if (smallSteps >= MOST_SMALL_STEPS) {
        decide(
            Math.min(
                Incumbent.justBelow(upper),
                (Math.max(best.lower(), upper * (1 - CLOSE)) + upper) / 2),
            true);
        smallSteps = best.upper() < upper ? 0 : smallSteps - 1;
      } else {
        decide(Incumbent.justBelow(upper), true);
        smallSteps = best.upper() > upper * (1 - 1e-6) ? smallSteps + 1 : 0;
      }
    }
    return best.outcome();
  }

  /** Takes what related solves found, and returns a guess at a radius below the optimum. */
  private double takeHeadStart() {
    best.prove(headStart.lowerBound());
    failed = best.lower();
    headStart.criticalPoints().forEach(rows::add);
    for (Plan plan : headStart.plans()) {
      Service service =
          sample.offerOnAll(
              layouts.settle(layouts.farthestFirst(openings.chosen(plan), rows::add)));
      latest = service.radius() == best.upper() ? service.chosen() : latest;
    }
    return headStart.plans().isEmpty() || !best.hasPlan() ? 0 : 0.88 * best.upper();
  }

  /** Ends with a plan within the radius, a proof that there is none or, unless exact, neither. */
  private void decide(double radius, boolean exact) {
    while (best.upper() > radius) {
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
        best.prove(cover.boundIfUncoverable());
      }
      return;
    }
    monitor.log(
        "Radius " + Words.number(best.upper()) + " with " + Words.count(rows.size(), "row"));
  }

  /** Measures a cover of the rows on all points. Either the plan improves or a row is added. */
  private void follow(RadiusCover cover, int[] columns, double radius) {
    List<Facility> centred =
        layouts.centreOn(rows.toArray(), Arrays.stream(columns).mapToObj(cover::facility).toList());
    Service service = layouts.farthestFirst(centred, point -> {});
    latest = service.chosen();
    sample.offer(layouts.settle(service));
    int most = Math.max(2, openings.budget() / 8);
    if (best.upper() > radius
        && !rows.addUncovered(service, radius, most)
        && !rows.addUncovered(sample.offerOnAll(service), radius, most)) {
      // Only rows are outside, and so only by rounding.
      best.reachedExactly(radius);
    }
  }

  /** Before a long proof, makes the bound worth reporting if that proof is cut short. */
  private void raiseLowerBound(double open) {
    double ceiling = open;
    while (ceiling > best.lower() * (1 + CLOSE)
        && ceiling > open * CLOSE
        && open < Double.MAX_VALUE) {
      double radius = (best.lower() + ceiling) / 2;
      RadiusCover cover = covers.at(rows.toArray(), radius, monitor);
      if (decision.isRuledOut(cover)) {
        best.prove(cover.boundIfUncoverable());
      } else {
        ceiling = radius;
      }
    }
  }
}
