package org.pcenter.algorithms.auto.internal.piercing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Facility;
import org.pcenter.core.Point;

/** Where the new facilities stand on the map. */
final class Seats {
  final double[] x;
  final double[] y;

  /** For each seat, its site's index in the problem, or {@link Facility#NO_SITE}. */
  final int[] sites;

  private final FlatMap map;

  Seats(FlatMap map, List<Facility> facilities) {
    this.map = map;
    List<Point> positions =
        facilities.stream().map(Facility::location).map(map.projection::project).toList();
    x = positions.stream().mapToDouble(Point::x).toArray();
    y = positions.stream().mapToDouble(Point::y).toArray();
    sites = facilities.stream().mapToInt(Facility::site).toArray();
  }

  int count() {
    return x.length;
  }

  double squaredDistance(int seat, double fromX, double fromY) {
    return KdTree.squared(x[seat] - fromX, y[seat] - fromY);
  }

  List<Facility> facilities() {
    return IntStream.range(0, count())
        .mapToObj(
            seat ->
                sites[seat] == Facility.NO_SITE
                    ? Facility.at(map.projection.locate(x[seat], y[seat]))
                    : Facility.atSite(map.openings.problem(), sites[seat]))
        .toList();
  }

  /** Returns the radius that they reach on the map, with the existing and required facilities. */
  double radius() {
    return radius(KdTree.ROOT, IntStream.range(0, count()).toArray(), 0);
  }

  /** Returns a point's radius, where only the given seats can matter. */
  double reach(int point, int[] near) {
    double[] nearest = map.fixedReaches(point);
    for (int seat : near) {
      FlatMap.insert(nearest, 0, nearest.length, map.reach(point, x[seat], y[seat]));
    }
    return nearest[nearest.length - 1];
  }

  /** Returns those of the given seats that can be among the nearest of a point in a node. */
  int[] near(int node, int[] seats) {
    double[] nearest = new double[map.mostAlpha];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int seat : seats) {
      FlatMap.insert(nearest, 0, nearest.length, map.points.mostSquared(node, x[seat], y[seat]));
    }
    int[] near = new int[seats.length];
    int count = 0;
    for (int seat : seats) {
      if (map.points.leastSquared(node, x[seat], y[seat]) <= nearest[nearest.length - 1]) {
        near[count++] = seat;
      }
    }
    return Arrays.copyOf(near, count);
  }

  private double radius(int node, int[] seats, double soFar) {
    KdTree points = map.points;
    double known = soFar * map.leastSizes[node];
    int reaching = 0;
    for (int seat : seats) {
      reaching += points.mostSquared(node, x[seat], y[seat]) <= known * known ? 1 : 0;
    }
    if (reaching >= map.mostAlpha) {
      return soFar;
    }
    int[] near = near(node, seats);
    if (node < points.firstLeaf) {
      return radius(2 * node + 1, near, radius(2 * node, near, soFar));
    }
    double most = soFar;
    for (int point = points.from[node]; point < points.to[node]; point++) {
      most = Math.max(most, reach(point, near));
    }
    return most;
  }
}
