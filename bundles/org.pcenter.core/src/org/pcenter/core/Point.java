package org.pcenter.core;

/** A position: planar x and y, or longitude and latitude in degrees. */
public record Point(double x, double y) {
  /** Refuses coordinates that are not finite. */
  public Point {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("Coordinates must be finite: " + x + ", " + y);
    }
  }
}
