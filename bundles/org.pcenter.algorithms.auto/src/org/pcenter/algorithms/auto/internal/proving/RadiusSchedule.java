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

  /** After this many covers in a row at the top, the plans may be creeping, so it bisects. */
  private static final int MOST_COVERS = 4;

  /** An easy radius is tried for an early bound once this many questions were overtaken. */
  private static final int MOST_OVERTAKEN = 3;

  /** The work on a distant top after which a bound comes first. */
  private static final long PATIENCE = 800_000_000;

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

  /** The next radius; infinite for the top. */
  private double next = Double.POSITIVE_INFINITY;

  /** As a share of the radius. */
  private double step;

  private long allowance = FIRST_ALLOWANCE;
  private long lastWork;

  /** A radius for the relaxation alone to rule out before the climb goes on; negative for none. */
  private double easy = -1;

  private long workWithoutBound;

  /** Whether the radius follows what the relaxation can rule out, while rows are sought. */
  private boolean isFollowing;

  private int misses;
  private int betterPlans;
  private int overtaken;

  RadiusSchedule(SharedState state) {
    this.state = state;
    budget = Math.max(1, state.openings.budget());
    step = FIRST_STEP / (ELASTICITY * Math.min(budget, MOST_STEP_BUDGET));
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
    boolean far = budget - relaxation > FAR && state.lower() < suffices * (1 - step);
    if (isFollowing
        ? rowsGain && ++misses <= MOST_MISSES
        : far
            && (workWithoutBound > PATIENCE || budget - relaxation > HOPELESS)
            && misses <= MOST_MISSES) {
      isFollowing = true;
      next = Math.max(suffices, state.lower() * (1 + LEAST_STEP));
    } else if (missed) {
      planEasy(suffices, 1 - EASY_MARGIN);
    } else {
      isFollowing = false;
    }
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
    if (isFollowing && rowsGain) {
      next = Math.max(suffices, state.lower() * (1 + step / 4));
      return;
    }
    isFollowing = false;
    ruledOut(0, work);
    next = Math.max(next, suffices);
  }

  /** Notes that a radius was ruled out, with this work beyond building it and its relaxation. */
  void ruledOut(long work, long overhead) {
    workWithoutBound = 0;
    boolean wasEasy = easy >= 0 && work == 0;
    easy = -1;
    if (wasEasy) {
      return;
    }
    betterPlans = 0;
    if (Double.isFinite(next)) {
      if (lastWork > 0) {
        // The work grows about exponentially with the radius.
        double growth = Math.max(1, (double) (work + overhead) / lastWork);
        step *= Math.max(0.5, Math.min(2, Math.log(GROWTH) / Math.log(growth)));
      }
      lastWork = work + overhead + 1;
      allowance = Math.max(allowance, GROWTH_ALLOWED * (work + overhead));
      next = state.lower() * (1 + step);
      // The last small step would cost nearly as much as the top.
      next = next * (1 + 0.7 * step) > state.top() ? Double.POSITIVE_INFINITY : next;
    }
  }

  void foundCover(boolean isBetterPlan) {
    betterPlans += isBetterPlan ? 1 : 0;
    overtaken++;
  }

  /** Notes that the proof at a radius, whose relaxation has this value, passed its allowance. */
  void gaveUp(double radius, double relaxation) {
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
