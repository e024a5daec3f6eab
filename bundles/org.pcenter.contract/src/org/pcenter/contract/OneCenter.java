package org.pcenter.contract;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/** The least radius for one facility, by golden-section search within golden-section search. */
final class OneCenter {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int STEPS = 62;

  private OneCenter() {}

  /** On the sphere, the points must lie well within a hemisphere. */
  static double radius(Problem problem, List<DemandPoint> points) {
    if (points.stream().map(DemandPoint::location).distinct().count() <= 1) {
      return 0;
    }
    boolean sphere = problem.isGeographic();
    Point origin = points.get(0).location();
    double[][] at =
        points.stream()
            .map(
                point ->
                    sphere
                        ? unitVector(origin, point.location())
                        : new double[] {
                          point.location().x() - origin.x(), point.location().y() - origin.y(), 1
                        })
            .toArray(double[][]::new);
    double[] weights = points.stream().mapToDouble(DemandPoint::weight).toArray();
    // On the sphere, x and y are on the gnomonic map, where caps are convex as discs are in the
    // plane.
    double span =
        Arrays.stream(at)
            .mapToDouble(v -> Math.max(Math.abs(v[0]), Math.abs(v[1])) / v[2])
            .max()
            .orElseThrow();
    return least(
        span,
        x ->
            least(
                span,
                y -> {
                  double length = sphere ? Math.sqrt(x * x + y * y + 1) : 1;
                  double worst = 0;
                  for (int k = 0; k < at.length; k++) {
                    double dx = at[k][0] - x / length;
                    double dy = at[k][1] - y / length;
                    double dz = at[k][2] - 1 / length;
                    double chord = Math.sqrt(dx * dx + dy * dy + dz * dz);
                    worst =
                        Math.max(
                            worst,
                            weights[k]
                                * (sphere
                                    ? 2 * Metric.EARTH_RADIUS_KM * halfAngle(chord / 2)
                                    : chord));
                  }
                  return worst;
                }));
  }

  /** The arcsine, by its series where that is exact enough, as the library's is slow. */
  private static double halfAngle(double sine) {
    double s = sine * sine;
    return sine > 0.12
        ? Math.asin(sine)
        : sine
            * (1
                + s
                    * (1.0 / 6
                        + s * (3.0 / 40 + s * (5.0 / 112 + s * (35.0 / 1152 + s * 63.0 / 2816)))));
  }

  /** Returns east, north and up, as seen from the origin. */
  private static double[] unitVector(Point origin, Point point) {
    double turn = Math.toRadians(point.x() - origin.x());
    double from = Math.toRadians(origin.y());
    double to = Math.toRadians(point.y());
    return new double[] {
      Math.cos(to) * Math.sin(turn),
      Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(turn),
      Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(turn)
    };
  }

  private static double least(double span, DoubleUnaryOperator function) {
    double low = -span;
    double high = span;
    double left = function.applyAsDouble(high - GOLDEN * (high - low));
    double right = function.applyAsDouble(low + GOLDEN * (high - low));
    for (int step = 0; step < STEPS; step++) {
      if (left < right) {
        high = low + GOLDEN * (high - low);
        right = left;
        left = function.applyAsDouble(high - GOLDEN * (high - low));
      } else {
        low = high - GOLDEN * (high - low);
        left = right;
        right = function.applyAsDouble(low + GOLDEN * (high - low));
      }
    }
    return Math.min(left, right);
  }
}
