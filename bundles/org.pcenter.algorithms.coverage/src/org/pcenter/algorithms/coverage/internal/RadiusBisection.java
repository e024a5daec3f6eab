package org.pcenter.algorithms.coverage.internal;

import org.pcenter.algorithms.coverage.internal.model.Subproblem;
import org.pcenter.algorithms.coverage.internal.search.BestCover;
import org.pcenter.algorithms.coverage.internal.search.CoverSearch;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;

/**
 * Closes in on the least radius. Most radii are settled by a plan or by the relaxation. Those that
 * are not lie in a band; the search then takes turns of growing length just below the best plan,
 * where a proof ends it, and at the foot of the band, where one raises the bound.
 */
final class RadiusBisection {
  /** The operations of a thread in the first and the longest turn at a radius. */
  private static final long FIRST_TURN = 15_000_000;

  private static final long LONGEST_TURN = 3_000_000_000L;

  /** Where the radius that raises the bound lies, from 0 at the bound to 1 at the best plan. */
  private static final double FOOT = 0.3;

  /** Bisection ends when it has come this close to the best plan, as a part of its radius. */
  private static final double CLOSE = 2e-3;

  private final Problem problem;
  private final SolveContext context;
  private final Places places;
  private final Progress progress;
  private final Formulation formulation;

  /** The most population that may be out of reach. */
  private final double allowed;

  RadiusBisection(Problem problem, SolveContext context) {
    this.problem = problem;
    this.context = context;
    places = new Places(problem);
    progress = new Progress(places, context);
    formulation = new Formulation(places, context);
    double total = problem.totalPopulation();
    double rest = problem.objective().hasShare() ? total - problem.objective().needed(total) : 0;
    allowed = progress.hasWholePeople() ? Math.floor(rest) + 1e-4 : rest;
  }

  Outcome run() {
    context.headStart().target().ifPresent(this::settle);
    if (Double.isInfinite(progress.cost())) {
      settle(Math.min(Double.MAX_VALUE, Formulation.lenient(problem.maxRadius())));
    }
    if (Double.isInfinite(progress.cost())) {
      return Infeasibility.explain(places, formulation);
    }
    progress.useSpareFacilities();
    bisect();
    Trial top = null;
    Trial foot = null;
    for (long work = FIRST_TURN; isOpen(); ) {
      if (top == null || !top.isOpen()) {
        top = new Trial(Math.nextDown(progress.cost()));
      }
      if (top.advance(work)) {
        continue;
      }
      if (foot == null || !foot.isOpen()) {
        foot = new Trial(progress.bound() + FOOT * (top.radius - progress.bound()));
      }
      foot.advance(work / 3);
      work = Math.min(LONGEST_TURN, work + work / 2);
    }
    return progress.outcome();
  }

  private boolean isOpen() {
    return progress.bound() < progress.cost();
  }

  private void settle(double radius) {
    if (radius >= progress.bound() && radius < progress.cost()) {
      Trial trial = new Trial(radius);
      for (long work = FIRST_TURN; trial.isOpen(); work = Math.min(LONGEST_TURN, 2 * work)) {
        trial.advance(work);
      }
    }
  }

  /** Bisects with little work for each radius; one that stays open is taken to be too small. */
  private void bisect() {
    double low = progress.bound();
    while (isOpen() && low < (1 - CLOSE) * progress.cost()) {
      double radius = (low + progress.cost()) / 2;
      Trial trial = new Trial(radius);
      trial.advance(FIRST_TURN);
      low = Math.max(progress.bound(), trial.isOpen() ? trial.beyond : low);
    }
  }

  /** The question whether a radius can be met, which can be put aside and taken up again. */
  private final class Trial {
    private final double radius;
    private final double beyond;
    private final BestCover best = progress.newBestCover();
    private final CoverSearch search;

    Trial(double radius) {
      this.radius = radius;
      Reach.Within within = formulation.within(radius);
      beyond = within.beyond();
      Subproblem root = formulation.forRadius(within, progress.plan()).orElse(null);
      search = root == null ? null : new CoverSearch(root, best, allowed, context, bound -> {});
      if (search != null) {
        context.monitor().beganIteration(root.model.rows.count());
        search.start();
      }
      conclude();
    }

    boolean isOpen() {
      return radius >= progress.bound() && radius < progress.cost();
    }

    /** Works on it, and returns whether it is settled. */
    boolean advance(long work) {
      if (isOpen()) {
        search.advance(work);
        conclude();
      }
      return !isOpen();
    }

    private void conclude() {
      if (best.loss() <= allowed && progress.cost() > radius) {
        throw new IllegalStateException("Rounding leaves it open whether the share is met");
      }
      if (progress.cost() > radius && (search == null || search.isSettled())) {
        progress.prove(beyond);
      }
    }
  }
}
