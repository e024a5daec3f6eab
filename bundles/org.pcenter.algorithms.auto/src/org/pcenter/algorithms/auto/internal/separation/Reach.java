package org.pcenter.algorithms.auto.internal.separation;

import org.pcenter.core.Metric;
import org.pcenter.core.Problem;

/** A true distance, which gives the exact disc that it spans around any projected position. */
final class Reach {
  private static final double DIAMETER = 2 * Metric.EARTH_RADIUS_KM;

  private final double radius;

  /** The tangent of half its angle, squared; 0 on the plane. */
  private final double bend;

  /** Takes a distance in the coordinates' unit, or in kilometres on the sphere. */
  Reach(Problem problem, double distance) {
    double tangent = problem.isGeographic() ? Math.tan(distance / DIAMETER) : 0;
    radius = problem.isGeographic() ? DIAMETER * tangent : distance;
    bend = tangent * tangent;
  }

  Disc around(double x, double y) {
    if (bend == 0) {
      return new Disc(x, y, radius);
    }
    // The disc's nearest and farthest points follow from the sum formula of the tangent.
    double out = (x * x + y * y) / (DIAMETER * DIAMETER);
    double growth = 1 / (1 - out * bend);
    return new Disc(x * (1 + bend) * growth, y * (1 + bend) * growth, radius * (1 + out) * growth);
  }
}
