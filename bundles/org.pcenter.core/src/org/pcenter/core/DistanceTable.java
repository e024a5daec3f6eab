package org.pcenter.core;

/**
 * Distances or times that are looked up, by index into a problem's lists. An unreachable pair is
 * {@link Double#POSITIVE_INFINITY}; no value is negative or NaN.
 */
public interface DistanceTable {
  /** Returns the distance from a demand point to a site. */
  double toSite(int demand, int site);

  /** Returns the distance from a demand point to an existing facility. */
  double toExisting(int demand, int existing);
}
