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
 */
public record DemandPoint(String id, Point location, int alpha, double weight, double load) {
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
  }
}
