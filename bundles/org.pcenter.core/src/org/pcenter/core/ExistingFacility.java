package org.pcenter.core;

import java.util.Objects;

/**
 * A facility that is open unless a plan closes it, and does not count toward p. If a site has the
 * same id, the facility takes one of that site's places.
 *
 * @param id the user's name for it
 * @param location null where the data has no coordinates
 * @param capacity the most load on it; infinite for no limit
 * @param delay the turnout time, which is added to every distance from it
 * @param kept whether it stays open whatever the problem's {@link Closures} allow
 */
public record ExistingFacility(
    String id, Point location, double capacity, double delay, boolean kept) {
  /** Refuses values that have no meaning. */
  public ExistingFacility {
    Objects.requireNonNull(id);
    if (!(capacity >= 0)) {
      throw new IllegalArgumentException(
          "Existing facility " + id + ": its capacity must be 0 or more");
    }
    if (!(delay >= 0 && Double.isFinite(delay))) {
      throw new IllegalArgumentException(
          "Existing facility " + id + ": its delay must be 0 or more");
    }
  }

  /** Describes a facility without a delay. */
  public ExistingFacility(String id, Point location, double capacity) {
    this(id, location, capacity, 0, false);
  }

  /** Describes a facility without a capacity. */
  public ExistingFacility(String id, Point location) {
    this(id, location, Double.POSITIVE_INFINITY);
  }

  /** Returns this facility with another delay. */
  public ExistingFacility withDelay(double other) {
    return new ExistingFacility(id, location, capacity, other, kept);
  }
}
