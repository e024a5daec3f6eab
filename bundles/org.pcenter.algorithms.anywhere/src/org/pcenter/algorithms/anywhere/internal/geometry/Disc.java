package org.pcenter.algorithms.anywhere.internal.geometry;

import org.pcenter.core.Point;

/**
 * The places from which a new facility reaches a demand point.
 *
 * @param chord the straight distance from the centre to the rim
 * @param wide a little more, so that rounding can let a place in but never keep one out
 */
public record Disc(Point location, Spot centre, double chord, double wide) {
  /** Returns whether a place is in the widened disc. */
  public boolean holds(Spot spot) {
    return centre.squaredTo(spot) <= wide * wide;
  }
}
