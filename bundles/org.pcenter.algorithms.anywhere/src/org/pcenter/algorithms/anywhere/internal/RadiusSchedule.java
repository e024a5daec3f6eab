package org.pcenter.algorithms.anywhere.internal;

import java.util.OptionalDouble;
import org.pcenter.algorithms.anywhere.internal.plans.Best;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Status;

/**
 * Chooses the radii to decide. It halves the gap, and once that is small it asks every other time
 * just below the best plan, where one proof settles all.
 */
final class RadiusSchedule {
  /** A larger gap here risks a hard proof for nothing, and a smaller one costs more easy proofs. */
  private static final double SMALL_GAP = 0.03;

  private static final double JUST_BELOW = 1 - Status.TOLERANCE / 2;

  /** A caller takes a target as missed once the bound is clearly above it. */
  private static final double PAST_TARGET = 1 + 2 * PlanChecker.ROUNDING;

  private static final int MOST_STEPS = 400;

  private final Best best;
  private OptionalDouble target;

  /** The least radius that could not be refuted, though no plan may have reached it. */
  private double ceiling = Double.POSITIVE_INFINITY;

  private boolean wasJustBelow;
  private int steps;

  RadiusSchedule(Best best, OptionalDouble target) {
    this.best = best;
    this.target = target;
  }

  boolean hasNext() {
    return !best.isSettled() && steps < MOST_STEPS && best.lower() < top() * JUST_BELOW;
  }

  double next() {
    steps++;
    double asked = target.orElse(Double.NaN) * PAST_TARGET;
    target = OptionalDouble.empty();
    if (asked > best.lower() && asked < top() * JUST_BELOW) {
      return asked;
    }
    wasJustBelow =
        !wasJustBelow && best.cost() < ceiling && best.lower() >= best.cost() * (1 - SMALL_GAP);
    return wasJustBelow ? best.cost() * JUST_BELOW : (best.lower() + top()) / 2;
  }

  /** Returns the radius up to which a bound may yet rise. */
  double top() {
    return Math.min(ceiling, best.cost());
  }

  void notRefuted(double radius) {
    ceiling = radius;
  }
}
