package org.pcenter.core;

import java.util.Objects;

/**
 * A new facility.
 *
 * @param site an index into {@link Problem#sites}, or {@link #NO_SITE}
 * @param location null where the site has no coordinates
 */
public record Facility(int site, Point location) {
  /** The site of a facility that may stand anywhere. */
  public static final int NO_SITE = -1;

  /** Returns a facility at one of the problem's sites. */
  public static Facility atSite(Problem problem, int site) {
    return new Facility(site, problem.sites().get(site).location());
  }

  /** Returns a facility of a problem that allows them anywhere. */
  public static Facility at(Point location) {
    return new Facility(NO_SITE, Objects.requireNonNull(location));
  }
}
