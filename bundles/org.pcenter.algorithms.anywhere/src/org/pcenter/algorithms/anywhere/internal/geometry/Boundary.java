package org.pcenter.algorithms.anywhere.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Land.Edge;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/**
 * The boundary of the land, or a part of it, as a tree of balls with an edge in each leaf. On the
 * sphere edges are cut so short that the distance from any place turns at most once along each.
 *
 * @param edge null unless it is a leaf
 */
record Boundary(Space space, Spot centre, double radius, Edge edge, List<Boundary> halves) {
  private static final double LONGEST_DEGREES = 0.125;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int GOLDEN_STEPS = 76;

  /** A function of places to minimise. */
  interface Height {
    /** Returns a value that no place within a straight distance is below; at 0, the value. */
    double near(Spot spot, double margin);
  }

  static Boundary of(List<Edge> edges, Space space, Cancellation cancellation) {
    List<Boundary> leaves = new ArrayList<>();
    for (Edge edge : edges) {
      double length = Metric.EUCLIDEAN.distance(edge.from(), edge.to());
      int parts = space.isSphere() ? (int) Math.ceil(length / LONGEST_DEGREES) : 1;
      double half = length / parts / 2;
      double radius = space.isSphere() ? Math.toRadians(half) * Metric.EARTH_RADIUS_KM : half;
      for (int k = 0; k < parts; k++) {
        Edge part = new Edge(edge.at((double) k / parts), edge.at((k + 1.0) / parts));
        leaves.add(new Boundary(space, space.spot(part, 0.5), radius, part, List.of()));
      }
    }
    return join(leaves, space, cancellation);
  }

  /** Returns the place on a leaf's edge, a part of the way along it. */
  Spot at(double part) {
    return space.spot(edge, part);
  }

  /** Returns the lowest place, if it is below a ceiling. The height must be convex. */
  Optional<Point> least(Height height, double ceiling) {
    double[] lowest = {ceiling};
    return Optional.ofNullable(descend(height, lowest));
  }

  /** Returns where from 0 to 1 a function that falls and then rises is least. */
  static double lowestPart(DoubleUnaryOperator function) {
    double low = 0;
    double high = 1;
    double left = 1 - GOLDEN;
    double right = GOLDEN;
    double atLeft = function.applyAsDouble(left);
    double atRight = function.applyAsDouble(right);
    for (int step = 0; step < GOLDEN_STEPS; step++) {
      if (atLeft <= atRight) {
        high = right;
        right = left;
        atRight = atLeft;
        left = low + GOLDEN * (right - low);
        atLeft = function.applyAsDouble(left);
      } else {
        low = left;
        left = right;
        atLeft = atRight;
        right = high - GOLDEN * (high - left);
        atRight = function.applyAsDouble(right);
      }
    }
    return function.applyAsDouble(0) <= atLeft ? 0 : function.applyAsDouble(1) <= atLeft ? 1 : left;
  }

  private Point descend(Height height, double[] lowest) {
    if (height.near(centre, radius) >= lowest[0]) {
      return null;
    }
    if (edge != null) {
      double part = lowestPart(t -> height.near(at(t), 0));
      double reached = height.near(at(part), 0);
      if (reached >= lowest[0]) {
        return null;
      }
      lowest[0] = reached;
      Point place = edge.at(part);
      return new Point(tidy(place.x(), edge.from().x()), tidy(place.y(), edge.from().y()));
    }
    int nearer =
        height.near(halves.get(0).centre, 0) <= height.near(halves.get(1).centre, 0) ? 0 : 1;
    Point first = halves.get(nearer).descend(height, lowest);
    Point second = halves.get(1 - nearer).descend(height, lowest);
    return second != null ? second : first;
  }

  /** A coordinate that is 0 but for rounding would be shown with many digits. */
  private static double tidy(double coordinate, double start) {
    return Math.abs(coordinate) < 8 * Math.ulp(start) ? 0 : coordinate;
  }

  private static Boundary join(List<Boundary> leaves, Space space, Cancellation cancellation) {
    cancellation.check();
    if (leaves.size() == 1) {
      return leaves.get(0);
    }
    Spot mean = new Spot(0, 0, 0);
    for (Boundary leaf : leaves) {
      mean = mean.plus(1.0 / leaves.size(), leaf.centre);
    }
    double radius = 0;
    Spot outward = mean;
    for (Boundary leaf : leaves) {
      double reach = mean.chordTo(leaf.centre) + leaf.radius;
      if (reach > radius) {
        radius = reach;
        outward = leaf.centre.plus(-1, mean);
      }
    }
    Spot axis = outward;
    leaves.sort(Comparator.comparingDouble(leaf -> axis.dot(leaf.centre)));
    int half = leaves.size() / 2;
    return new Boundary(
        space,
        mean,
        radius,
        null,
        List.of(
            join(leaves.subList(0, half), space, cancellation),
            join(leaves.subList(half, leaves.size()), space, cancellation)));
  }
}
