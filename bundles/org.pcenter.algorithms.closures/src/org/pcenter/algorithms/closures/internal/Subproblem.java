package org.pcenter.algorithms.closures.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.NestedContext;
import org.pcenter.cover.Openings;

/** The problem that is left after some closures, and what {@code auto} has shown about it. */
final class Subproblem {
  private final List<Integer> closed;
  private final Supplier<Problem> remainder;
  private volatile double lower;
  private volatile double upper = Double.POSITIVE_INFINITY;
  private volatile Plan best;
  private volatile List<Integer> criticalPoints = List.of();
  private boolean finished;
  private String remark = "";

  /** There can be thousands, so each makes its problem only while it is solved. */
  Subproblem(List<Integer> closed, Supplier<Problem> remainder) {
    this.closed = closed;
    this.remainder = remainder;
  }

  List<Integer> closed() {
    return closed;
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  /** Returns whether {@code auto} has run to its end, which need not be a proof. */
  boolean isFinished() {
    return finished;
  }

  /** Returns whether more work on it could still give a plan within a radius. */
  boolean isOpen(double radius) {
    return !finished && lower <= radius;
  }

  /** Returns why there is no plan or no proof, if {@code auto} said. */
  String remark() {
    return remark;
  }

  /**
   * Works until a radius is ruled out, or is met by a plan that is close to the bound.
   *
   * @param gap the part of its radius by which that plan may be above the bound
   * @param onPlan takes each better plan, with the closures
   */
  void decide(
      double radius,
      double gap,
      SolveContext context,
      ObjDoubleConsumer<Plan> onPlan,
      Consumer<int[]> onCriticalPoints) {
    Problem problem = remainder.get();
    if (!canPlaceRequired(problem)) {
      finished = true;
      lower = Double.POSITIVE_INFINITY;
      remark =
          "The required sites do not fit the number of new facilities, their limits or the minimum"
              + " separation.";
      return;
    }
    ObjDoubleConsumer<Plan> offer =
        (plan, itsRadius) -> {
          if (itsRadius < upper) {
            best = plan;
            upper = itsRadius;
            onPlan.accept(plan.closing(closed), itsRadius);
          }
        };
    Cancellation answered = () -> lower > radius || (upper <= radius && lower > upper * (1 - gap));
    HeadStart start =
        HeadStart.of(best == null ? List.of() : List.of(best), lower, criticalPoints)
            .withTarget(radius);
    try {
      Outcome outcome =
          context
              .algorithm(ClosureSearch.AUTO)
              .solve(
                  problem,
                  new NestedContext(
                      context,
                      start,
                      offer,
                      bound -> lower = Math.max(lower, bound),
                      points -> criticalPoints = Arrays.stream(points).boxed().toList(),
                      answered));
      outcome.plan().ifPresent(plan -> offer.accept(plan, outcome.radius()));
      lower = Math.max(lower, outcome.lowerBound());
      remark = outcome.message();
      finished = true;
    } catch (CancellationException stopped) {
      context.monitor().check();
      if (!answered.isCancelled()) {
        throw stopped;
      }
    }
    onCriticalPoints.accept(criticalPoints.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The planner makes sure of this for a problem without closures, and algorithms rely on it. */
  private static boolean canPlaceRequired(Problem problem) {
    List<Site> sites = new ArrayList<>(problem.sites());
    if (!Feature.of(problem).contains(Feature.REQUIRED_SITES)) {
      return true;
    }
    sites.replaceAll(
        site -> site.status() == Site.Status.REQUIRED ? site.with(Site.Status.CANDIDATE) : site);
    Openings free = new Openings(problem.toBuilder().sites(sites).build());
    List<Facility> placed = new ArrayList<>();
    for (Facility facility : new Openings(problem).required()) {
      if (!free.admits(facility, placed, -1)) {
        return false;
      }
      placed.add(facility);
    }
    return placed.size() <= problem.p();
  }
}
