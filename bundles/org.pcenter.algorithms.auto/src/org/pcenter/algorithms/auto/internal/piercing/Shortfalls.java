package org.pcenter.algorithms.auto.internal.piercing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.pcenter.core.Point;

/** Finds the points that fractional facilities cover too little, without measuring every pair. */
public final class Shortfalls {
  /** One point is taken from each box that is at most this share of a disc's radius wide. */
  private static final double SPACING = 0.5;

  private final FlatMap map;
  private final KdTree points;
  private final double radius;

  /** For each node, the shares that reach all of it and not all of its parent. */
  private final double[] ofNode;

  private final double[] ofPoint;

  /** A demand point, and by how much its cover falls short. */
  public record Shortfall(int point, double amount) {}

  /** Starts without facilities, at a radius of the problem. */
  public Shortfalls(FlatMap map, double radius) {
    this.map = map;
    this.radius = map.radiusFor(radius);
    points = map.points;
    ofNode = new double[points.from.length];
    ofPoint = new double[points.ids.length];
  }

  /** Adds a share of a facility. */
  public void add(Point location, double share) {
    Point at = map.projection.project(location);
    add(KdTree.ROOT, at.x(), at.y(), share);
  }

  /** Returns the worst of the given points in each small box. */
  public List<Shortfall> worstAmong(IntPredicate wanted) {
    List<Shortfall> found = new ArrayList<>();
    Optional.ofNullable(collect(KdTree.ROOT, 0, wanted, found)).ifPresent(found::add);
    return found;
  }

  private void add(int node, double x, double y, double share) {
    double most = radius * map.mostSizes[node];
    double least = radius * map.leastSizes[node];
    if (points.leastSquared(node, x, y) > most * most) {
      return;
    }
    if (points.mostSquared(node, x, y) <= least * least) {
      ofNode[node] += share;
    } else if (node < points.firstLeaf) {
      add(2 * node, x, y, share);
      add(2 * node + 1, x, y, share);
    } else {
      for (int point = points.from[node]; point < points.to[node]; point++) {
        double own = radius * map.sizes[point];
        ofPoint[point] += points.squaredDistance(point, x, y) <= own * own ? share : 0;
      }
    }
  }

  /** Returns the worst point of a node, unless it has listed that already; null for none. */
  private Shortfall collect(int node, double above, IntPredicate wanted, List<Shortfall> found) {
    double cover = above + ofNode[node];
    if (node >= points.firstLeaf) {
      Shortfall worst = null;
      for (int point = points.from[node]; point < points.to[node]; point++) {
        double amount = map.need(point, radius) - cover - ofPoint[point];
        if (amount > (worst == null ? 0 : worst.amount) && wanted.test(points.ids[point])) {
          worst = new Shortfall(points.ids[point], amount);
        }
      }
      return worst;
    }
    Shortfall left = collect(2 * node, cover, wanted, found);
    Shortfall right = collect(2 * node + 1, cover, wanted, found);
    if (points.halfSpan(node) <= SPACING * radius * map.leastSizes[node]) {
      return left == null || (right != null && right.amount > left.amount) ? right : left;
    }
    Stream.of(left, right).filter(Objects::nonNull).forEach(found::add);
    return null;
  }
}
