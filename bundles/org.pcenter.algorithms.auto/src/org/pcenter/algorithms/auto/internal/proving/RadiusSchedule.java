package org.pcenter.algorithms.auto.internal.proving;

import org.pcenter.algorithms.auto.internal.shared.SharedState;

/**
 * Chooses the radii to rule out. It starts just below the best plan. If that is hard, it climbs
 * from where the relaxation suffices, in steps that each take a few times the work of the last, so
 * that a run which is cut short has a good bound and one which is not has lost little.
 */
final class RadiusSchedule {
  /** The least number of facilities falls about with this power of the radius. */
  private static final double ELASTICITY = 1.6;

  /** The first step, in facilities of the relaxation. */
  private static final double FIRST_STEP = 0.25;

  /** With more facilities than this, the first step grows with their number. */
  private static final int MOST_STEP_BUDGET = 60;

  /** A radius is far from being ruled out if its relaxation lacks this many facilities. */
  private static final double FAR = 1;

  /** No proof closes a lack of this many, so a bound comes first at once. */
  private static final double HOPELESS = 40;

  private static final double LEAST_STEP = 1e-5;

  private static final long FIRST_ALLOWANCE = 600_000_000;
  private static final long LEAST_LATER_ALLOWANCE = 5_000_000_000L;

  /** How many times the work of the last step each step should take, and how many it may. */
  private static final int GROWTH = 4;

  private static final int GROWTH_ALLOWED = 16;

  /** The top comes next once it adds at most this many times the slack of the last proof. */
  private static final double LAST_LEAP = 1.5;

  /** Proofs that begin again may take this many allowances together, before a bound comes first. */
  private static final int RESTARTS_ALLOWED = 2;

  /** After this many covers in a row at the top, the plans may be creeping, so it bisects. */
  private static final int MOST_COVERS = 4;

  /** An easy radius is tried for an early bound once this many questions were overtaken. */
  private static final int MOST_OVERTAKEN = 3;

  /** The work on a distant top after which a bound comes first. */
  private static final long PATIENCE = 800_000_000;

  /** Where a relaxation at the easy radius takes this work, the radius follows it from there. */
  private static final long DEAR_RELAXATION = 150_000_000;

  /** Where it takes this work, the rounds of a step outweigh an easy proof, so steps are longer. */
  private static final long DEAREST_RELAXATION = 500_000_000;

  /** The easy radius as a share of the top, where no relaxation gives an estimate. */
  private static final double EASY_SHARE = 0.88;

  /** How far below an estimate the easy radius is, as a share. */
  private static final double EASY_MARGIN = 0.004;

  /** After this many misses, the relaxation is too uneven a function of the radius to follow. */
  private static final int MOST_MISSES = 4;

  // The bounds are close within this share, or within this many facilities of the relaxation.
  private static final double CLOSE_GAP = 0.005;
  private static final double CLOSE_FACILITIES = 0.35;

  private final SharedState state;
  private final int budget;
  private final double firstStep;

  /** The next radius; infinite for the top. */
  private double next = Double.POSITIVE_INFINITY;

  /** As a share of the radius. */
  private double step;

  private long allowance = FIRST_ALLOWANCE;
  private long lastWork;

  /** A radius for the relaxation alone to rule out before the climb goes on; negative for none. */
  private double easy = -1;

  private long workWithoutBound;
  private long workDropped;

  /** Whether the radius follows what the relaxation can rule out, while rows are sought. */
  private boolean isFollowing;

  private int misses;
  private int betterPlans;
  private int overtaken;

  RadiusSchedule(SharedState state) {
    this.state = state;
    budget = Math.max(1, state.openings.budget());
    firstStep = FIRST_STEP / (ELASTICITY * Math.min(budget, MOST_STEP_BUDGET));
    step = firstStep;
  }

  double radius() {
    double top = state.top();
    if (state.isPinned()) {
      return top;
    }
    if (overtaken >= MOST_OVERTAKEN && next > top && !state.isOpen(easy)) {
      planEasy(top, EASY_SHARE);
    }
    if (state.isOpen(easy)) {
      return easy;
    }
    if (next <= top && !isClose()) {
      return Math.max(next, state.lower());
    }

    return betterPlans < MOST_COVERS ? top : belowTop(top);
  }

  /** Notes that another thread answered the question in hand. */
  void wasOvertaken() {
    overtaken++;
  }

  /**
   * Notes a relaxation that left a radius open. Large ones could use all the time that way, so the
   * rows are then sought at the radius that they just rule out, and the climb starts from there.
   *
   * @param rowsGain whether another relaxation with more rows is to follow
   */
  void relaxed(double radius, double relaxation, long work, boolean rowsGain) {
    boolean missed = radius == easy;
    easy = -1;
    workWithoutBound += work;
    double suffices = relaxationSuffices(radius, relaxation);
    double lacking = budget - relaxation;
    boolean isHard = lacking > HOPELESS || (lacking > FAR && workWithoutBound > PATIENCE);
    if (isFollowing
        ? rowsGain && ++misses <= MOST_MISSES
        : isHard && state.lower() < suffices * (1 - step) && misses <= MOST_MISSES) {
      isFollowing = true;
      next = Math.max(suffices, state.lower() * (1 + LEAST_STEP));
    } else if (missed) {
      planEasy(suffices, 1 - EASY_MARGIN);
    } else {
      isFollowing = false;
      if (isHard && Double.isInfinite(next) && state.lower() > 0) {
        next = state.lower() * (1 + step);
      }
    }
  }

  /** Notes that a proof was dropped after this work, to begin again with more rows. */
  void startedAgain(double radius, double relaxation, long work) {
    workDropped += work;
    if (workDropped / RESTARTS_ALLOWED <= allowance()) {
      return;
    }
    if (budget - relaxation > FAR) {
      gaveUp(radius, relaxation);
    } else {
      // The end may be near, so only the bound that the relaxation gives comes first.
      planEasy(relaxationSuffices(radius, relaxation), 1 - EASY_MARGIN);
    }
  }

  /** Returns a guess at the work of the next proof, from the last one of a climb; or 0. */
  long expectedWork() {
    return GROWTH * lastWork;
  }

  /** Estimates the relaxation at one radius from that at another. */
  static double relaxationAt(double radius, double other, double relaxation) {
    return relaxation * Math.pow(other / radius, ELASTICITY);
  }

  /** Sets the easy radius at a share of another, unless the bound is within that share of it. */
  private boolean planEasy(double radius, double share) {
    boolean gains = state.lower() < share * share * radius;
    easy = gains ? share * radius : -1;
    return gains;
  }

  /** Returns the work after which a proof is too hard for now. */
  long allowance() {
    return state.isPinned() || isClose() ? Long.MAX_VALUE : allowance;
  }

  /** Notes a relaxation that ruled a radius out, and with more to spare would rule out more. */
  void ruledOutByRelaxation(double radius, double relaxation, long work, boolean rowsGain) {
    double suffices = relaxationSuffices(radius, relaxation);
    isFollowing |= radius == easy && work > DEAR_RELAXATION;
    easy = -1;
    workWithoutBound = 0;
    // What more rows gain below half a step, they gain as well at the next step's radius.
    isFollowing &= rowsGain && suffices > radius * (1 + firstStep / 2);
    if (isFollowing) {
      next = suffices;
    } else if (Double.isFinite(next)) {
      betterPlans = 0;
      step = work > DEAREST_RELAXATION ? 2 * firstStep : firstStep;
      noteStep(work);
      climbTo(Math.max(suffices, state.lower() * (1 + step)));
    }
  }

  /** Notes a proof, with its relaxation's value and its work. */
  void ruledOut(double relaxation, long work) {
    if (Double.isFinite(next)) {
      long all = work + workWithoutBound;
      if (lastWork > 0) {
        // The work grows about exponentially with the radius.
        double growth = Math.max(1, (double) all / lastWork);
        step *= Math.max(0.5, Math.min(2, Math.log(GROWTH) / Math.log(growth)));
      }
      // The slack, as the share of the radius by which the proof went beyond the relaxation.
      double beyond = (budget - relaxation) / (ELASTICITY * budget);
      step = Math.min(step, longestStep(Math.max(firstStep, beyond), work, all));
      noteStep(all);
      climbTo(state.lower() * (1 + step));
      next =
          state.lower() * (1 + LAST_LEAP * beyond) > state.top() ? Double.POSITIVE_INFINITY : next;
    }
    easy = -1;
    workWithoutBound = 0;
    workDropped = 0;
    betterPlans = 0;
  }

  /**
   * Returns the step after a proof with this slack, by the rule of thumb that its own work grows
   * with the fourth power of that. A cheap proof says little of one with more than twice its slack.
   */
  private double longestStep(double beyond, long work, long withRelaxations) {
    double times = (double) Math.max(FIRST_ALLOWANCE, (GROWTH - 1) * withRelaxations) / (work + 1);
    return beyond * Math.min(1, Math.pow(times, 0.25) - 1);
  }

  private void noteStep(long work) {
    lastWork = work;
    allowance = Math.max(allowance, GROWTH_ALLOWED * work);
  }

  private void climbTo(double radius) {
    // The last small step would cost nearly as much as the top.
    next = radius * (1 + 0.7 * step) > state.top() ? Double.POSITIVE_INFINITY : radius;
  }

  void foundCover(boolean isBetterPlan) {
    betterPlans += isBetterPlan ? 1 : 0;
    overtaken++;
  }

  /** Notes that the proof at a radius, whose relaxation has this value, passed its allowance. */
  void gaveUp(double radius, double relaxation) {
    workDropped = 0;
    allowance =
        Math.max(LEAST_LATER_ALLOWANCE, Math.min(Long.MAX_VALUE / 4, allowance + allowance / 2));
    double relaxationSuffices = relaxationSuffices(radius, relaxation);
    if (state.lower() < relaxationSuffices * (1 - step)) {
      next = relaxationSuffices;
      lastWork = 0;
    } else {
      step = Math.max(LEAST_STEP, Math.min(step, (radius / state.lower() - 1) / 2));
      next = state.lower() * (1 + step);
    }
  }

  /** Estimates, from the relaxation at one radius, the radius at which it would pass the budget. */
  private double relaxationSuffices(double radius, double relaxation) {
    return radius * Math.pow(Math.max(0.5, (relaxation - FIRST_STEP / 4) / budget), 1 / ELASTICITY);
  }

  /** Returns whether a step would cost nearly as much as the top, and tell the planner little. */
  private boolean isClose() {
    double gap = 1 - state.lower() / state.top();
    return gap < Math.max(CLOSE_GAP, CLOSE_FACILITIES / (ELASTICITY * budget));
  }

  private double belowTop(double top) {
    return (Math.max(state.lower(), top * (1 - 0.002 * betterPlans)) + top) / 2;
  }
}
