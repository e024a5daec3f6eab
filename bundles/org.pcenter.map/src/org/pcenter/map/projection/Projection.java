package org.pcenter.map.projection;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.cover.Surface;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Study;

/**
 * Lays positions flat. Longitude and latitude become kilometres in the azimuthal equidistant
 * projection about an origin, which keeps shapes and the scale true across a region.
 */
public record Projection(Surface surface, Point origin) {
  /** The origin is rounded to this part of a degree, so that an edit seldom moves it. */
  private static final double ORIGIN_STEPS = 10;

  /** Returns the projection about the middle of a study's demand. */
  public static Projection of(Study study) {
    return study.isGeographic()
        ? new Projection(Surface.SPHERE, middle(study))
        : new Projection(Surface.PLANE, new Point(0, 0));
  }

  /** Returns east and north; both are NaN for null. */
  public double[] project(Point point) {
    double[] at = {Double.NaN, Double.NaN};
    if (point != null) {
      surface.offset(origin, point, at);
    }
    return at;
  }

  /** Projects pairs of x and y. */
  public double[] project(double[] pairs) {
    double[] flat = new double[pairs.length / 2 * 2];
    for (int k = 0; k < flat.length; k += 2) {
      System.arraycopy(project(Studies.point(pairs[k], pairs[k + 1])), 0, flat, k, 2);
    }
    return flat;
  }

  /** Projects positions to pairs of east and north. */
  public double[] project(Stream<Point> points) {
    return points.flatMapToDouble(point -> Arrays.stream(project(point))).toArray();
  }

  public Point unproject(double east, double north) {
    return surface.move(origin, east, north);
  }

  /** Averages unit vectors, which unlike longitudes do not jump at the date line. */
  private static Point middle(Study study) {
    double[] sum = new double[3];
    study.getDemand().stream()
        .map(Studies::location)
        .filter(Objects::nonNull)
        .forEach(
            point -> {
              sum[0] += Metric.cosLatitude(point.y()) * Math.cos(Math.toRadians(point.x()));
              sum[1] += Metric.cosLatitude(point.y()) * Math.sin(Math.toRadians(point.x()));
              sum[2] += Math.sin(Math.toRadians(point.y()));
            });
    return new Point(
        degrees(Math.atan2(sum[1], sum[0])),
        degrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))));
  }

  private static double degrees(double radians) {
    return Math.round(ORIGIN_STEPS * Math.toDegrees(radians)) / ORIGIN_STEPS;
  }
}
