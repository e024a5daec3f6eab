package org.pcenter.core;

import java.util.Objects;

/**
 * A place where new facilities may go.
 *
 * @param id the user's name for it
 * @param location null where the data has no coordinates
 * @param status whether it may, must or must not be opened
 * @param maxFacilities how many facilities it holds, existing ones included
 * @param capacity the most load on each new facility here; infinite for no limit
 * @param delay the turnout time, which is added to every distance from here
 */
public record Site(
    String id, Point location, Status status, int maxFacilities, double capacity, double delay) {
  /** The {@link #maxFacilities} of a site without a limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** Whether a site may, must or must not get a new facility. */
  public enum Status {
    CANDIDATE,
    REQUIRED,
    FORBIDDEN
  }

  /** Refuses values that have no meaning. */
  public Site {
    Objects.requireNonNull(id);
    Objects.requireNonNull(status);
    if (maxFacilities < 0) {
      throw new IllegalArgumentException("Site " + id + ": its limit must be 0 or more");
    }
    if (!(capacity >= 0)) {
      throw new IllegalArgumentException("Site " + id + ": its capacity must be 0 or more");
    }
    if (!(delay >= 0 && Double.isFinite(delay))) {
      throw new IllegalArgumentException("Site " + id + ": its delay must be 0 or more");
    }
  }

  /** Describes a site without a delay. */
  public Site(String id, Point location, Status status, int maxFacilities, double capacity) {
    this(id, location, status, maxFacilities, capacity, 0);
  }

  /** Returns this site with another status. */
  public Site with(Status other) {
    return new Site(id, location, other, maxFacilities, capacity, delay);
  }

  /** Returns this site with another delay. */
  public Site withDelay(double other) {
    return new Site(id, location, status, maxFacilities, capacity, other);
  }

  /** Describes a site without a capacity. */
  public Site(String id, Point location, Status status, int maxFacilities) {
    this(id, location, status, maxFacilities, Double.POSITIVE_INFINITY);
  }
}
