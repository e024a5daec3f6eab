package org.pcenter.core;

import java.util.Objects;

/**
 * A facility that is open in every plan and does not count toward p. If a site has the same id, the
 * facility takes one of that site's places.
 *
 * @param id the user's name for it
 * @param location null where the data has no coordinates
 * @param capacity the most load on it; infinite for no limit
 */
public record ExistingFacility(String id, Point location, double capacity) {
  /** Refuses values that have no meaning. */
  public ExistingFacility {
    Objects.requireNonNull(id);
    if (!(capacity >= 0)) {
      throw new IllegalArgumentException(
          "Existing facility " + id + ": its capacity must be 0 or more");
    }
  }

  /** Describes a facility without a capacity. */
  public ExistingFacility(String id, Point location) {
    this(id, location, Double.POSITIVE_INFINITY);
  }
}
