package org.pcenter.algorithms.auto.internal.piercing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.cover.Surface;

/**
 * Puts a problem's places on a plane around their middle. The sphere is projected
 * stereographically, which keeps circles round.
 */
public final class Projection {
  final Point origin;

  private final Surface surface;

  public Projection(Problem problem) {
    surface = Surface.of(problem);
    origin = middle(problem.demand());
  }

  public Point project(Point location) {
    double[] offset = new double[2];
    surface.offset(origin, location, offset);
    double stretch = stretch(offset[0], offset[1], Math::tan);
    return new Point(stretch * offset[0], stretch * offset[1]);
  }

  public Point locate(double x, double y) {
    double shrink = stretch(x, y, Math::atan);
    return surface.move(origin, shrink * x, shrink * y);
  }

  /** Returns how much longer a distance is on the plane, at a position, than it really is. */
  double scale(double x, double y) {
    return surface == Surface.PLANE
        ? 1
        : 1 + (x * x + y * y) / (4 * Metric.EARTH_RADIUS_KM * Metric.EARTH_RADIUS_KM);
  }

  private double stretch(double x, double y, DoubleUnaryOperator ofHalfAngle) {
    double halfAngle = Math.sqrt(x * x + y * y) / (2 * Metric.EARTH_RADIUS_KM);
    return surface == Surface.PLANE || halfAngle == 0
        ? 1
        : ofHalfAngle.applyAsDouble(halfAngle) / halfAngle;
  }

  private Point middle(List<DemandPoint> demand) {
    Point first = demand.get(0).location();
    int stride = 1 + demand.size() / 200;
    double[] offset = new double[2];
    double east = 0;
    double north = 0;
    int count = 0;
    for (int k = 0; k < demand.size(); k += stride, count++) {
      surface.offset(first, demand.get(k).location(), offset);
      east += offset[0];
      north += offset[1];
    }
    return surface.move(first, east / count, north / count);
  }
}
