package org.pcenter.core;

import java.util.Locale;

/** What a solve has shown. */
public enum Status {
  /** The plan obeys every rule, and none is better by more than {@link #TOLERANCE}. */
  OPTIMAL,
  /** The plan obeys every rule; a better one may exist, down to the lower bound. */
  FEASIBLE,
  /** It is proved that no plan exists. */
  INFEASIBLE,
  /** The search stopped before it found a plan. */
  UNKNOWN;

  /** The relative gap between radius and lower bound that still counts as optimal. */
  public static final double TOLERANCE = 1e-7;

  /** Returns what a radius and a proved lower bound amount to; either may be infinite. */
  public static Status of(double radius, double lowerBound) {
    if (Double.isFinite(radius)) {
      return lowerBound >= radius * (1 - TOLERANCE) ? OPTIMAL : FEASIBLE;
    }
    return lowerBound == Double.POSITIVE_INFINITY ? INFEASIBLE : UNKNOWN;
  }

  /** Returns the name that users and scripts see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
