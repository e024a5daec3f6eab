package org.pcenter.io.internal.crs;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;
import org.pcenter.core.Point;

/**
 * A map projection between degrees and metres. Proj4J does the mathematics, except where it differs
 * from PROJ; the false origin and the axes are applied here.
 */
final class MapProjection {
  /** The methods, by PROJ's names, that have been compared with PROJ. */
  private static final Set<String> METHODS =
      Set.of(
          "aea",
          "aeqd",
          "cass",
          "cea",
          "col_urban",
          "eqc",
          "eqdc",
          "etmerc",
          "krovak",
          "laea",
          "lcc",
          "merc",
          "moll",
          "nzmg",
          "omerc",
          "poly",
          "robin",
          "sinu",
          "somerc",
          "stere",
          "sterea",
          "tmerc");

  private static final Set<String> AXES = Set.of("enu", "wsu", "swu");
  private static final double FARTHEST_METRES = 2e8;
  private static final Point ORIGIN = new Point(0, 0);
  private static final int NEWTON_STEPS = 20;
  private static final double CLOSE_METRES = 1e-4;
  private static final double STEP_DEGREES = 1e-6;

  private final String method;
  private final String axes;
  private final Point falseOrigin;
  private final UnaryOperator<Point> project;
  private final UnaryOperator<Point> estimateInverse;

  private MapProjection(String method, Map<String, Double> given, String axes, Ellipsoid shape) {
    this.method = method;
    this.axes = axes;
    Map<String, Double> terms = new HashMap<>(given);
    terms.keySet().removeAll(Set.of("x_0", "y_0"));
    UnaryOperator<Point> own = Formulas.of(method, terms, shape);
    if (own != null) {
      Point origin = new Point(terms.getOrDefault("lon_0", 0.0), terms.getOrDefault("lat_0", 0.0));
      project = own;
      estimateInverse = metres -> origin;
    } else {
      Projection library = library(method, terms, shape);
      project = p -> point(library.project(new ProjCoordinate(p.x(), p.y()), new ProjCoordinate()));
      estimateInverse =
          p ->
              point(library.inverseProject(new ProjCoordinate(p.x(), p.y()), new ProjCoordinate()));
    }
    // An oblique Mercator is computed from its natural origin, since Proj4J misplaces its centre;
    // and
    // Proj4J's New Zealand grid has a false origin built in.
    Point offset =
        switch (method) {
          case "omerc" ->
              given.containsKey("no_uoff")
                  ? ORIGIN
                  : project.apply(
                      new Point(given.getOrDefault("lonc", 0.0), given.getOrDefault("lat_0", 0.0)));
          case "nzmg" -> project.apply(new Point(173, -41));
          default -> ORIGIN;
        };
    falseOrigin =
        new Point(
            given.getOrDefault("x_0", 0.0) - offset.x(),
            given.getOrDefault("y_0", 0.0) - offset.y());
  }

  /**
   * Returns a projection, or null if it cannot be computed.
   *
   * @param terms by PROJ's names, in degrees and metres
   * @param axes as PROJ's +axis
   */
  static MapProjection of(String method, Map<String, Double> terms, String axes, Ellipsoid shape) {
    try {
      return METHODS.contains(method) && AXES.contains(axes) && isSane(terms)
          ? new MapProjection(method, terms, axes, shape)
          : null;
    } catch (RuntimeException refusedByProj4j) {
      return null;
    }
  }

  /** Proj4J reduces an angle one turn at a time, so an absurd term would never finish. */
  private static boolean isSane(Map<String, Double> terms) {
    return terms.getOrDefault("k", 1.0) > 0.01
        && terms.entrySet().stream()
            .allMatch(
                term ->
                    Math.abs(term.getValue())
                        <= (term.getKey().matches("[xyh]_0") ? FARTHEST_METRES : 360));
  }

  String method() {
    return method;
  }

  /** Returns the image of a longitude and latitude, or null if there is none. */
  Point forward(Point degrees) {
    try {
      Point image = project.apply(degrees);
      return turn(new Point(image.x() + falseOrigin.x(), image.y() + falseOrigin.y()));
    } catch (RuntimeException outsideTheProjection) {
      return null;
    }
  }

  /**
   * Returns the longitude and latitude with an image, or null if there is none. Newton's method
   * finishes the inverse, since Proj4J's may be rough, and answers for points off the map too.
   */
  Point inverse(Point metres) {
    Point turned = turn(metres);
    Point goal = new Point(turned.x() - falseOrigin.x(), turned.y() - falseOrigin.y());
    if (!(Math.hypot(goal.x(), goal.y()) < FARTHEST_METRES)) {
      return null;
    }
    try {
      Point guess = estimateInverse.apply(goal);
      for (int step = 0; step < NEWTON_STEPS; step++) {
        Point image = project.apply(guess);
        double dx = goal.x() - image.x();
        double dy = goal.y() - image.y();
        if (Math.hypot(dx, dy) < CLOSE_METRES) {
          return guess;
        }
        Point east = slope(guess, image, STEP_DEGREES, 0);
        Point north = slope(guess, image, 0, -Math.copySign(STEP_DEGREES, guess.y()));
        double area = east.x() * north.y() - east.y() * north.x();
        guess =
            new Point(
                Math.IEEEremainder(guess.x() + (dx * north.y() - dy * north.x()) / area, 360),
                Math.max(-90, Math.min(90, guess.y() + (dy * east.x() - dx * east.y()) / area)));
      }
      return null;
    } catch (RuntimeException outsideTheProjection) {
      return null;
    }
  }

  private Point slope(Point at, Point image, double east, double north) {
    Point next = project.apply(new Point(at.x() + east, at.y() + north));
    return new Point(
        (next.x() - image.x()) / (east + north), (next.y() - image.y()) / (east + north));
  }

  /** Goes between east and north and the system's own axes, either way. */
  private Point turn(Point point) {
    return switch (axes) {
      case "wsu" -> new Point(-point.x(), -point.y());
      case "swu" -> new Point(-point.y(), -point.x());
      default -> point;
    };
  }

  private static Projection library(String method, Map<String, Double> terms, Ellipsoid shape) {
    double squared = shape.getEccentricitySquared();
    String name = method.equals("tmerc") && squared > 0 ? "etmerc" : method;
    if (method.equals("merc") && terms.getOrDefault("lat_ts", 0.0) != 0) {
      // Proj4J ignores Mercator's standard parallel.
      terms.put("k", Formulas.parallelRadius(Math.toRadians(terms.get("lat_ts")), squared));
    } else if (method.equals("lcc")) {
      terms.putIfAbsent("lat_1", terms.getOrDefault("lat_0", 0.0));
      if (!terms.containsKey("lat_2")) {
        terms.put("lat_2", terms.get("lat_1"));
        terms.putIfAbsent("lat_0", terms.get("lat_1"));
      }
    } else if (method.equals("omerc")) {
      terms.putIfAbsent("gamma", terms.getOrDefault("alpha", 0.0));
      if (terms.getOrDefault("alpha", 0.0) == 90
          && terms.get("gamma") == 90
          && !terms.containsKey("no_uoff")) {
        name = "somerc";
        terms.put("lon_0", terms.getOrDefault("lonc", 0.0));
      } else {
        terms.put("no_uoff", 1.0);
      }
    }
    if (method.equals("stere") && Math.abs(terms.getOrDefault("lat_0", 0.0)) == 90) {
      terms.putIfAbsent("lat_ts", terms.get("lat_0"));
    }
    terms.put("a", shape.getA());
    terms.put("b", shape.getB());
    StringBuilder text = new StringBuilder("+proj=" + name);
    terms.forEach(
        (key, value) -> text.append(" +" + key + "=" + BigDecimal.valueOf(value).toPlainString()));
    return new CRSFactory().createFromParameters(null, text.toString()).getProjection();
  }

  private static Point point(ProjCoordinate coordinate) {
    if (!Double.isFinite(coordinate.x + coordinate.y)) {
      throw new ArithmeticException("no image");
    }
    return new Point(coordinate.x, coordinate.y);
  }
}
