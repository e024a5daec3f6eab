package org.pcenter.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pcenter.core.Land;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/**
 * A problem's land, for exhaustive search. It reads only the corners of the polygons, which must
 * not share any edge. Its places are offsets from the first demand point.
 */
final class Plots {
  private static final int KNOTS = 2;
  private static final double ON_EDGE = 1e-13;

  private final Point origin;
  private final boolean sphere;
  private final List<List<Side>> allowed;
  private final List<List<Side>> forbidden;
  private final List<Side> sides;

  /** An edge from x, y by dx, dy. */
  record Side(double x, double y, double dx, double dy) {
    Point at(double part) {
      return new Point(x + part * dx, y + part * dy);
    }

    /** Returns the part of the way at which another's line crosses this one's. */
    double meets(Side other) {
      return ((other.x - x) * other.dy - (other.y - y) * other.dx)
          / (dx * other.dy - dy * other.dx);
    }

    /** Returns the parts of the way between which a distance only falls or only rises. */
    double[] knots(ToDoubleFunction<Point> distance) {
      DoubleStream.Builder knots = DoubleStream.builder().add(0);
      for (int k = 0; k < KNOTS; k++) {
        double low = (double) k / KNOTS;
        double high = (k + 1.0) / KNOTS;
        while (high - low > 1e-9) {
          double third = (high - low) / 3;
          if (distance.applyAsDouble(at(low + third)) < distance.applyAsDouble(at(high - third))) {
            high -= third;
          } else {
            low += third;
          }
        }
        knots.add(low).add((k + 1.0) / KNOTS);
      }
      return knots.build().toArray();
    }

    /** Returns the places at a given distance. */
    List<Point> crossings(double[] knots, ToDoubleFunction<Point> distance, double radius) {
      List<Point> crossings = new ArrayList<>();
      for (int k = 1; k < knots.length; k++) {
        boolean leaves = distance.applyAsDouble(at(knots[k - 1])) <= radius;
        if (leaves != (distance.applyAsDouble(at(knots[k])) <= radius)) {
          double[] inAndOut = {knots[leaves ? k - 1 : k], knots[leaves ? k : k - 1]};
          for (int step = 0; step < 50; step++) {
            double middle = (inAndOut[0] + inAndOut[1]) / 2;
            inAndOut[distance.applyAsDouble(at(middle)) <= radius ? 0 : 1] = middle;
          }
          crossings.add(at(inAndOut[0]));
        }
      }
      return crossings;
    }
  }

  Plots(Problem problem) {
    origin = problem.demand().get(0).location();
    sphere = problem.isGeographic();
    allowed = problem.land().allowed().stream().map(this::sides).toList();
    forbidden = problem.land().forbidden().stream().map(this::sides).toList();
    sides = Stream.concat(allowed.stream(), forbidden.stream()).flatMap(List::stream).toList();
  }

  Point offset(Point place) {
    double east = place.x() - origin.x();
    return new Point(sphere ? Math.IEEEremainder(east, 360) : east, place.y() - origin.y());
  }

  List<Side> sides() {
    return sides;
  }

  /** Returns the corners, and the places where two edges cross. */
  List<Point> corners() {
    List<Point> corners = new ArrayList<>();
    for (Side side : sides) {
      corners.add(side.at(0));
      for (Side other : sides) {
        if (Math.abs(side.meets(other) - 0.5) < 0.5 && Math.abs(other.meets(side) - 0.5) < 0.5) {
          corners.add(side.at(side.meets(other)));
        }
      }
    }
    return corners;
  }

  boolean allows(Point at) {
    return (allowed.isEmpty() || allowed.stream().anyMatch(polygon -> holds(polygon, at, true)))
        && forbidden.stream().noneMatch(polygon -> holds(polygon, at, false));
  }

  /** Casts a ray to the north. */
  private static boolean holds(List<Side> polygon, Point at, boolean onEdge) {
    boolean inside = false;
    for (Side side : polygon) {
      double x = at.x() - side.x;
      double y = at.y() - side.y;
      double squared = side.dx * side.dx + side.dy * side.dy;
      double left = (side.dx * y - side.dy * x) / squared;
      double along = (side.dx * x + side.dy * y) / squared;
      if (Math.abs(left) < ON_EDGE && Math.abs(along - 0.5) < 0.5 + ON_EDGE) {
        return onEdge;
      }
      inside ^= (x < 0) != (x < side.dx) && left * side.dx < 0;
    }
    return inside;
  }

  private List<Side> sides(Land.Polygon polygon) {
    List<Side> own = new ArrayList<>();
    for (List<Point> ring : polygon.rings()) {
      for (int k = 0; k < ring.size(); k++) {
        Point from = offset(ring.get(k));
        Point to = offset(ring.get((k + 1) % ring.size()));
        own.add(new Side(from.x(), from.y(), to.x() - from.x(), to.y() - from.y()));
      }
    }
    return own;
  }
}
