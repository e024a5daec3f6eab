package org.pcenter.io.internal.crs;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.util.ProjectionMath;
import org.pcenter.core.Point;

/** The projections that Proj4J lacks or gets wrong, from degrees to metres. */
final class Formulas {
  private final double radius;
  private final double squaredEccentricity;
  private final double[] arcSeries;
  private final double originLatitude;
  private final Map<String, Double> terms;

  private Formulas(Map<String, Double> terms, Ellipsoid shape) {
    this.terms = terms;
    radius = shape.getA();
    squaredEccentricity = shape.getEccentricitySquared();
    arcSeries = ProjectionMath.enfn(squaredEccentricity);
    originLatitude = angle("lat_0");
  }

  /** Returns a method's formula, or null if it is left to Proj4J. */
  static UnaryOperator<Point> of(String method, Map<String, Double> terms, Ellipsoid shape) {
    Formulas formulas = new Formulas(terms, shape);
    return switch (method) {
      case "poly" -> formulas::polyconic;
      case "col_urban" -> formulas::colombiaUrban;
      case "sinu" -> formulas::sinusoidal;
      case "eqdc" -> formulas::equidistantConic;
      case "cea" -> formulas::cylindricalEqualArea;
      case "eqc" -> formulas::equirectangular;
      default -> null;
    };
  }

  /** Returns the radius of a parallel, where the equator's is 1. */
  static double parallelRadius(double latitude, double squaredEccentricity) {
    return ProjectionMath.msfn(Math.sin(latitude), Math.cos(latitude), squaredEccentricity);
  }

  /** Each parallel is a circle of true length, on the cone that touches the Earth there. */
  private Point polyconic(Point degrees) {
    double latitude = Math.toRadians(degrees.y());
    double north = arc(latitude) - arc(originLatitude);
    if (Math.abs(latitude) < 1e-10) {
      return new Point(radius * longitude(degrees), north);
    }
    double cone = parallel(latitude) / Math.sin(latitude);
    double turn = longitude(degrees) * Math.sin(latitude);
    return new Point(cone * Math.sin(turn), north + 2 * cone * Math.pow(Math.sin(turn / 2), 2));
  }

  /** A plane at the height of a city. */
  private Point colombiaUrban(Point degrees) {
    double latitude = Math.toRadians(degrees.y());
    double height = terms.getOrDefault("h_0", 0.0);
    double east = parallel(latitude) * longitude(degrees);
    double normal = radius / root(originLatitude);
    double north =
        curvature(originLatitude) * (latitude - originLatitude)
            + Math.tan(originLatitude) * east * east / (2 * normal);
    return new Point(
        east * (1 + height / normal),
        north * (1 + height / curvature((latitude + originLatitude) / 2)));
  }

  private Point sinusoidal(Point degrees) {
    double latitude = Math.toRadians(degrees.y());
    return new Point(parallel(latitude) * longitude(degrees), arc(latitude));
  }

  private Point equidistantConic(Point degrees) {
    double first = angle("lat_1");
    double second = angle("lat_2");
    double cone =
        first == second
            ? Math.sin(first)
            : (parallel(first) - parallel(second)) / (arc(second) - arc(first));
    double apex = parallel(first) / cone + arc(first);
    double reach = apex - arc(Math.toRadians(degrees.y()));
    double turn = cone * longitude(degrees);
    return new Point(reach * Math.sin(turn), apex - arc(originLatitude) - reach * Math.cos(turn));
  }

  private Point cylindricalEqualArea(Point degrees) {
    double scale = parallel(angle("lat_ts")) / radius;
    double area =
        ProjectionMath.qsfn(
            Math.sin(Math.toRadians(degrees.y())),
            Math.sqrt(squaredEccentricity),
            1 - squaredEccentricity);
    return new Point(radius * scale * longitude(degrees), radius * area / (2 * scale));
  }

  private Point equirectangular(Point degrees) {
    return new Point(
        radius * longitude(degrees) * Math.cos(angle("lat_ts")),
        radius * (Math.toRadians(degrees.y()) - originLatitude));
  }

  private double longitude(Point degrees) {
    return Math.IEEEremainder(Math.toRadians(degrees.x()) - angle("lon_0"), 2 * Math.PI);
  }

  private double parallel(double latitude) {
    return radius * parallelRadius(latitude, squaredEccentricity);
  }

  private double arc(double latitude) {
    return radius
        * ProjectionMath.mlfn(latitude, Math.sin(latitude), Math.cos(latitude), arcSeries);
  }

  /** Returns the radius of the meridian's curve. */
  private double curvature(double latitude) {
    return radius * (1 - squaredEccentricity) / Math.pow(root(latitude), 3);
  }

  private double root(double latitude) {
    return Math.sqrt(1 - squaredEccentricity * Math.pow(Math.sin(latitude), 2));
  }

  private double angle(String key) {
    return Math.toRadians(terms.getOrDefault(key, 0.0));
  }
}
