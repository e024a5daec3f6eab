package org.pcenter.algorithms.anywhere.internal.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Land;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.cover.Surface;

/**
 * A problem's plane or sphere with its land, set in three dimensions. There a disc is the part of
 * the surface within a straight distance, so one geometry serves both, with little trigonometry.
 */
public final class Space {
  /** How much a limit is widened: far above rounding, and well within what the checker allows. */
  public static final double WIDENING = 1 + 4e-10;

  private static final double RADIUS = Metric.EARTH_RADIUS_KM;
  private static final double COORDINATE_ROUNDING = 2e-15;

  private final Problem problem;
  private final boolean sphere;

  /** Spots in the plane are measured from here, so that large coordinates cost no digits. */
  private final Point origin;

  private final Spot[] demand;
  private final Boundary boundary;
  private final double farthest;
  private final double rounding;

  public Space(Problem problem, Cancellation cancellation) {
    this.problem = problem;
    sphere = problem.isGeographic();
    origin = problem.demand().get(0).location();
    demand = problem.demand().stream().map(point -> spot(point.location())).toArray(Spot[]::new);
    List<Land.Edge> edges = problem.land().boundary(cancellation);
    boundary = edges.isEmpty() ? null : Boundary.of(edges, this, cancellation);

    double extent =
        Stream.concat(
                problem.demand().stream().map(DemandPoint::location),
                edges.stream().flatMap(edge -> Stream.of(edge.from(), edge.to())))
            .mapToDouble(at -> Metric.EUCLIDEAN.distance(origin, at))
            .max()
            .orElseThrow();
    // No facility gains by leaving the circle round all points and land.
    farthest = sphere ? Math.PI * RADIUS : 3 * extent;
    rounding = COORDINATE_ROUNDING * (sphere ? 2 * RADIUS : extent);
  }

  public Spot spot(Point at) {
    if (!sphere) {
      return new Spot(at.x() - origin.x(), at.y() - origin.y(), 0);
    }
    double across = RADIUS * Metric.cosLatitude(at.y());
    double east = Math.toRadians(at.x());
    return new Spot(
        across * Math.cos(east),
        across * Math.sin(east),
        RADIUS * Math.sin(Math.toRadians(at.y())));
  }

  /** Returns where a demand point is. */
  public Spot spot(int point) {
    return demand[point];
  }

  /** Returns the place a part of the way along an edge. */
  Spot spot(Land.Edge edge, double part) {
    if (sphere) {
      return spot(edge.at(part));
    }
    Spot from = spot(edge.from());
    return from.plus(part, spot(edge.to()).plus(-1, from));
  }

  /** Returns the distance over the surface. */
  public double distance(Spot a, Spot b) {
    return arc(a.chordTo(b));
  }

  /** Returns where a new facility is within a limit, its delay included, if it is anywhere. */
  public Optional<Disc> disc(int point, double limit) {
    double wide = limit * WIDENING - problem.delayAnywhere();
    return wide < 0
        ? Optional.empty()
        : Optional.of(
            new Disc(
                problem.demand().get(point).location(),
                demand[point],
                chord(Math.max(0, limit - problem.delayAnywhere())),
                chord(wide) + rounding));
  }

  /** Returns whether a new facility can stand anywhere at all. */
  public boolean hasLand() {
    return boundary != null || allows(origin);
  }

  public boolean allows(Point place) {
    return problem.land().allowsStrictly(place);
  }

  /**
   * Returns the place itself if it is allowed, and else the nearest that is. There must be land.
   */
  public Point nearestAllowed(Point place) {
    if (boundary == null || allows(place)) {
      return place;
    }
    Spot spot = spot(place);
    return boundary
        .least((at, margin) -> spot.chordTo(at) - margin, Double.POSITIVE_INFINITY)
        .orElseThrow();
  }

  /** Returns the place at some distance east and north of another. */
  public Point move(Point from, double east, double north) {
    return Surface.of(problem).move(from, east, north);
  }

  Optional<Boundary> boundary() {
    return Optional.ofNullable(boundary);
  }

  boolean isSphere() {
    return sphere;
  }

  Point point(Spot spot) {
    return sphere
        ? new Point(
            Math.toDegrees(Math.atan2(spot.y(), spot.x())),
            Math.toDegrees(Math.atan2(spot.z(), Math.hypot(spot.x(), spot.y()))))
        : new Point(origin.x() + spot.x(), origin.y() + spot.y());
  }

  /** Returns the distance over the surface that a straight one spans. */
  double arc(double chord) {
    if (!sphere) {
      return chord;
    }
    double sine = chord / (2 * RADIUS);
    double square = sine * sine;
    // The series is exact to the last digit here, and many times faster.
    return sine < 0.01
        ? chord * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (15.0 / 336))))
        : 2 * RADIUS * Math.asin(Math.min(1, sine));
  }

  private double chord(double distance) {
    double useful = Math.min(distance, farthest);
    return sphere ? 2 * RADIUS * Math.sin(useful / (2 * RADIUS)) : useful;
  }
}
