package org.pcenter.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pcenter.core.BoxTree.Box;
import org.pcenter.core.Land.Edge;
import org.pcenter.core.Land.Polygon;

/**
 * The geometry of {@link Land}. Each edge is cut where others meet it, and a piece is boundary if
 * there is open land just beside its middle. So no test depends on a place being exactly on a line.
 */
final class Overlay {
  private static final double ROUNDING = 1e-12;
  private static final double HALF_TURN = 180;
  private static final double KM_A_DEGREE = Math.toRadians(Metric.EARTH_RADIUS_KM);

  private final boolean geographic;
  private final boolean openOutside;
  private final double leeway;
  private final List<Edge> edges = new ArrayList<>();
  private final BoxTree<Area> areas;

  private record Area(BoxTree<Edge> edges, boolean forbidden) {
    /** Counts the edges that a ray to the east crosses. */
    boolean contains(double x, double y) {
      boolean[] inside = {false};
      edges.forEachMeeting(
          new Box(x, y, Double.MAX_VALUE, y),
          edge -> {
            Point a = edge.from();
            Point b = edge.to();
            inside[0] ^=
                (a.y() > y) != (b.y() > y)
                    && x - a.x() < (y - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
          });
      return inside[0];
    }
  }

  Overlay(List<Polygon> allowed, List<Polygon> forbidden, boolean geographic) {
    this.geographic = geographic;
    openOutside = allowed.isEmpty();
    leeway =
        ROUNDING
            * (geographic
                ? HALF_TURN
                : Stream.concat(allowed.stream(), forbidden.stream())
                    .flatMap(Overlay::corners)
                    .mapToDouble(at -> Math.max(Math.abs(at.x()), Math.abs(at.y())))
                    .max()
                    .orElse(0));
    List<Area> all = new ArrayList<>();
    allowed.forEach(polygon -> add(polygon, false, all));
    forbidden.forEach(polygon -> add(polygon, true, all));
    areas = BoxTree.of(all, area -> area.edges.box());
  }

  double leeway() {
    return leeway;
  }

  boolean allows(Point place) {
    Point at = new Point(wrapped(place.x()), place.y());
    if (isClearOfEdges(at)) {
      return isOpen(at.x(), at.y());
    }
    if (isOnBoundary(at, leeway)) {
      return true;
    }
    // One of three places round it may fall into a crack between two polygons, but hardly two.
    double step = leeway / 2;
    double y = geographic ? Math.max(leeway - 90, Math.min(90 - leeway, at.y())) : at.y();
    boolean first = isOpen(at.x() + 0.93 * step, y + 0.37 * step);
    return first == isOpen(at.x() - 0.79 * step, y + 0.61 * step)
        ? first
        : isOpen(at.x() - 0.14 * step, y - 0.98 * step);
  }

  boolean allowsStrictly(Point place) {
    Point at = new Point(wrapped(place.x()), place.y());
    if (isClearOfEdges(at)) {
      return isOpen(at.x(), at.y());
    }
    double lastDigits = 2 * Math.ulp(Math.max(Math.abs(at.x()), Math.abs(at.y())));
    return isOnBoundary(at, Math.min(leeway, lastDigits)) || (isOpen(at.x(), at.y()) && allows(at));
  }

  List<Edge> boundary(Cancellation cancellation) {
    List<Edge> boundary = new ArrayList<>();
    for (Edge edge : edges) {
      cancellation.check();
      boundary.addAll(boundaryAlong(edge));
    }
    return boundary;
  }

  boolean hasBoundaryWithin(double distance, Point place) {
    Box box = Box.around(place, place, distance + leeway);
    if (geographic) {
      double degrees = distance / KM_A_DEGREE + leeway;
      box = new Box(-Double.MAX_VALUE, place.y() - degrees, Double.MAX_VALUE, place.y() + degrees);
    }
    return edgesIn(box).stream()
        .filter(edge -> comesWithin(distance, place, edge))
        .flatMap(edge -> boundaryAlong(edge).stream())
        .anyMatch(piece -> comesWithin(distance, place, piece));
  }

  /** On the globe, an edge is halved until it is clearly near enough, or clearly not. */
  private boolean comesWithin(double distance, Point place, Edge edge) {
    if (!geographic) {
      return PlanChecker.isWithin(distance(place, edge), distance);
    }
    Point middle = edge.at(0.5);
    double spare = distance - Metric.GREAT_CIRCLE.distance(place, middle);
    double half = length(edge) * KM_A_DEGREE / 2;
    return spare + half >= 0
        && (spare >= 0
            || half <= Math.max(distance * PlanChecker.ROUNDING, leeway * KM_A_DEGREE)
            || comesWithin(distance, place, new Edge(edge.from(), middle))
            || comesWithin(distance, place, new Edge(middle, edge.to())));
  }

  /** On the globe, a polygon is laid wherever a whole turn brings it onto the map. */
  private void add(Polygon polygon, boolean forbidden, List<Area> all) {
    Box box = corners(polygon).map(at -> Box.around(at, at, 0)).reduce(Box.EMPTY, Box::with);
    int turns = geographic ? 2 : 0;
    for (int turn = -turns; turn <= turns; turn++) {
      double shift = 2 * HALF_TURN * turn;
      if (geographic
          && (box.west() + shift > HALF_TURN + leeway
              || box.east() + shift < -HALF_TURN - leeway)) {
        continue;
      }
      List<Edge> own = new ArrayList<>();
      for (List<Point> ring : polygon.rings()) {
        List<Point> laid = ring.stream().map(at -> new Point(at.x() + shift, at.y())).toList();
        for (int k = 0; k < laid.size(); k++) {
          own.add(new Edge(laid.get(k), laid.get((k + 1) % laid.size())));
        }
      }
      own.removeIf(edge -> length(edge) == 0);
      edges.addAll(own);
      all.add(new Area(BoxTree.of(own, edge -> Box.around(edge.from(), edge.to(), 0)), forbidden));
    }
  }

  private boolean isClearOfEdges(Point at) {
    return (!geographic || Math.abs(at.x()) < HALF_TURN - leeway)
        && edgesIn(Box.around(at, at, leeway)).stream()
            .noneMatch(edge -> distance(at, edge) <= leeway);
  }

  private boolean isOnBoundary(Point at, double within) {
    boolean onDateLine = geographic && Math.abs(at.x()) >= HALF_TURN - within;
    for (Point same : onDateLine ? List.of(at, new Point(-at.x(), at.y())) : List.of(at)) {
      for (Edge edge : edgesIn(Box.around(same, same, leeway))) {
        if (distance(same, edge) <= leeway
            && boundaryAlong(edge).stream().anyMatch(piece -> distance(same, piece) <= within)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tests a place that is on no edge. */
  private boolean isOpen(double anyX, double y) {
    double x = wrapped(anyX);
    boolean[] allowed = {openOutside};
    boolean[] forbidden = {geographic && Math.abs(y) > 90};
    areas.forEachMeeting(
        new Box(x, y, x, y),
        area -> {
          boolean[] inside = area.forbidden ? forbidden : allowed;
          inside[0] = inside[0] || area.contains(x, y);
        });
    return allowed[0] && !forbidden[0];
  }

  private List<Edge> boundaryAlong(Edge edge) {
    double length = length(edge);
    double asideX = leeway * (edge.to().y() - edge.from().y()) / length;
    double asideY = leeway * (edge.from().x() - edge.to().x()) / length;
    List<Edge> pieces = new ArrayList<>();
    double from = 0;
    for (double to : cuts(edge)) {
      if ((to - from) * length > leeway) {
        Point middle = edge.at((from + to) / 2);
        if ((!geographic || Math.abs(middle.x()) <= HALF_TURN + leeway)
            && (isOpen(middle.x() + asideX, middle.y() + asideY)
                || isOpen(middle.x() - asideX, middle.y() - asideY))) {
          pieces.add(new Edge(edge.at(from), edge.at(to)));
        }
      }
      from = to;
    }
    return pieces;
  }

  /** Returns the parts of the way along an edge at which others meet it, and last its end. */
  private double[] cuts(Edge edge) {
    List<Edge> others = edgesIn(Box.around(edge.from(), edge.to(), 2 * leeway));
    if (geographic) {
      others.add(new Edge(new Point(HALF_TURN, -90), new Point(HALF_TURN, 90)));
      others.add(new Edge(new Point(-HALF_TURN, -90), new Point(-HALF_TURN, 90)));
    }
    List<Double> cuts = new ArrayList<>(List.of(1.0));
    for (Edge other : others) {
      double before = aside(other.from(), edge);
      double after = aside(other.to(), edge);
      if (Math.abs(before) <= leeway) {
        cuts.add(along(other.from(), edge));
      }
      if (Math.abs(after) <= leeway) {
        cuts.add(along(other.to(), edge));
      }
      if (Math.signum(before) * Math.signum(after) < 0) {
        cuts.add(along(other.at(before / (before - after)), edge));
      }
    }
    return cuts.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  private List<Edge> edgesIn(Box box) {
    List<Edge> found = new ArrayList<>();
    areas.forEachMeeting(box, area -> area.edges.forEachMeeting(box, found::add));
    return found;
  }

  private double wrapped(double x) {
    return geographic ? Math.IEEEremainder(x, 2 * HALF_TURN) : x;
  }

  private static double distance(Point at, Edge edge) {
    return Metric.EUCLIDEAN.distance(at, edge.at(along(at, edge)));
  }

  /** Returns the part of the way along an edge that is nearest to a place. */
  private static double along(Point at, Edge edge) {
    Point a = edge.from();
    double east = edge.to().x() - a.x();
    double north = edge.to().y() - a.y();
    double part =
        ((at.x() - a.x()) * east + (at.y() - a.y()) * north) / (east * east + north * north);
    return part > 0 ? Math.min(1, part) : 0;
  }

  /** Returns how far a place is to the left of an edge's line. */
  private static double aside(Point at, Edge edge) {
    Point a = edge.from();
    Point b = edge.to();
    return ((b.x() - a.x()) * (at.y() - a.y()) - (b.y() - a.y()) * (at.x() - a.x())) / length(edge);
  }

  private static double length(Edge edge) {
    return Metric.EUCLIDEAN.distance(edge.from(), edge.to());
  }

  private static Stream<Point> corners(Polygon polygon) {
    return polygon.rings().stream().flatMap(List::stream);
  }
}
