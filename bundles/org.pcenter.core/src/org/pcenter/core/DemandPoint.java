package org.pcenter.core;

import java.util.Objects;

/**
 * A place to be served.
 *
 * @param id the user's name for it
 * @param location null where the data has no coordinates
 * @param alpha how many facilities it needs within the radius
 * @param weight the factor on its distance in the radius
 * @param load what it puts on each facility assigned to it
 * @param population what it counts for in a share, in coverage and in the mean
 * @param standard the distance within which it counts as covered; NaN for none
 */
public record DemandPoint(
    String id,
    Point location,
    int alpha,
    double weight,
    double load,
    double population,
    double standard) {
  /** Refuses values that have no meaning. */
  public DemandPoint {
    Objects.requireNonNull(id);
    if (alpha < 1) {
      throw new IllegalArgumentException("Demand point " + id + ": alpha must be at least 1");
    }
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("Demand point " + id + ": weight must be above 0");
    }
    if (!(load >= 0 && Double.isFinite(load))) {
      throw new IllegalArgumentException("Demand point " + id + ": load must be 0 or more");
    }
    if (!(population >= 0 && Double.isFinite(population)) || standard < 0) {
      throw new IllegalArgumentException(
          "Demand point " + id + ": population and standard must be 0 or more");
    }
  }

  /** Describes a point with a population of 1 and no standard. */
  public DemandPoint(String id, Point location, int alpha, double weight, double load) {
    this(id, location, alpha, weight, load, 1, Double.NaN);
  }
}
