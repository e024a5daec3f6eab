package org.pcenter.roads;

import org.pcenter.core.Point;

/**
 * How a place gets to the roads.
 *
 * @param road where it joins them
 * @param metres how far that is, in a straight line
 * @param island 0 on the main network; else the number of the island that the road is on, which has
 *     no route there and back to any other road
 * @param metresToMain how far the main network is; the same as metres, except on an island
 * @param metresToCutOff how far the nearest road is that was passed over since it leads nowhere,
 *     such as a driveway behind a gate; infinite if there is none nearer than the one used
 */
public record Access(
    Point road, double metres, int island, double metresToMain, double metresToCutOff) {
  /** A road that is nearer by less is the place's own yard or car park. */
  private static final double NOTABLY_NEARER = 100;

  /** Returns whether the place has routes within its island only. */
  public boolean isOnIsland() {
    return island > 0;
  }

  /** Returns whether a road that is nearer by over 100 m was passed over, as it is cut off. */
  public boolean passesCutOffRoad() {
    return metresToCutOff < metres - NOTABLY_NEARER;
  }
}
