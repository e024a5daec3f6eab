package org.pcenter.core;

import java.util.Locale;

/**
 * What makes one plan better than another. Every objective is turned into a <em>cost</em> that is 0
 * or more and is minimised; algorithms report costs and bounds on them.
 *
 * @param share for a radius, the part of the population that it must reach, from 0 to 1; NaN where
 *     it must reach every point
 */
public record Objective(Kind kind, double share) {
  /** The least radius that reaches every point. The cost is that radius. */
  public static final Objective RADIUS = new Objective(Kind.RADIUS, Double.NaN);

  /** The most population within its standard. The cost is the population that is not. */
  public static final Objective COVERAGE = new Objective(Kind.COVERAGE, Double.NaN);

  /** The least mean, by population, of each point's mean distance to its facilities: the cost. */
  public static final Objective MEAN = new Objective(Kind.MEAN, Double.NaN);

  /** Sums of populations that differ by less than this part of the total are the same. */
  public static final double POPULATION_ROUNDING = 1e-12;

  /** The three kinds, as scripts know them. */
  public enum Kind {
    RADIUS,
    COVERAGE,
    MEAN;

    /** Returns the name that flags and JSON use. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses a share that has no meaning. */
  public Objective {
    if (!Double.isNaN(share) && (kind != Kind.RADIUS || share < 0 || share > 1)) {
      throw new IllegalArgumentException("A share is from 0 to 100%, and applies to a radius");
    }
  }

  /** Returns the least radius that reaches a part of the population. The cost is that radius. */
  public static Objective radiusFor(double share) {
    return new Objective(Kind.RADIUS, share);
  }

  public boolean hasShare() {
    return !Double.isNaN(share);
  }

  /** Returns whether it is the radius that reaches every point. */
  public boolean isPlainRadius() {
    return kind == Kind.RADIUS && !hasShare();
  }

  /** Returns whether a plan may leave points without their facilities. */
  public boolean allowsUnserved() {
    return hasShare() || kind == Kind.COVERAGE;
  }

  /** Returns the least population that meets the share, with the leeway for rounding taken off. */
  public double needed(double totalPopulation) {
    return (share - POPULATION_ROUNDING) * totalPopulation;
  }

  /** Returns a cost, or a bound on it, as users see it: for coverage, the population within. */
  public double value(double cost, double totalPopulation) {
    return kind == Kind.COVERAGE ? totalPopulation - cost : cost;
  }

  /** Returns by how much a bound may fall short of a cost and still prove it best. */
  public double tolerance(double cost, double totalPopulation) {
    return Status.TOLERANCE * Math.abs(value(cost, totalPopulation))
        + (kind == Kind.COVERAGE ? POPULATION_ROUNDING * totalPopulation : 0);
  }
}
