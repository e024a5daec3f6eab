package org.pcenter.algorithms.relaxation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/** ERRA's first subset, SubE1 (Callaghan, Salhi and Brimberg 2018, Figure 2). */
final class SpreadSubset {
  private SpreadSubset() {}

  /** Splits the fullest cluster at its farthest point, until the subset has p critical circles. */
  static void choose(Problem problem, Relaxation sub, Cancellation cancellation) {
    List<Point> points = problem.demand().stream().map(DemandPoint::location).toList();
    Set<Point> hull = convexHull(points);
    // An inner point if there is one, and of those the farthest from the hull's corners in sum.
    int next =
        IntStream.range(0, points.size())
            .boxed()
            .max(
                Comparator.<Integer, Boolean>comparing(i -> !hull.contains(points.get(i)))
                    .thenComparingDouble(
                        i ->
                            hull.stream()
                                .mapToDouble(
                                    corner -> Metric.EUCLIDEAN.distance(corner, points.get(i)))
                                .sum()))
            .orElseThrow();
    double[] distance = new double[points.size()];
    int[] nearest = new int[points.size()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    for (int size = 1; next >= 0; size++) {
      cancellation.check();
      sub.add(List.of(next));
      if (size >= 3 && sub.circleCount() >= problem.p()) {
        return;
      }
      int[] members = new int[points.size()];
      for (int i = 0; i < distance.length; i++) {
        double away = Metric.EUCLIDEAN.distance(points.get(i), points.get(next));
        nearest[i] = away < distance[i] ? next : nearest[i];
        distance[i] = Math.min(away, distance[i]);
        members[nearest[i]]++;
      }
      next =
          IntStream.range(0, distance.length)
              .filter(i -> distance[i] > 0)
              .boxed()
              .max(
                  Comparator.<Integer>comparingInt(i -> members[nearest[i]])
                      .thenComparingDouble(i -> distance[i]))
              .orElse(-1);
    }
  }

  /** Andrew's monotone chain: the lower half from the west, then the upper from the east. */
  private static Set<Point> convexHull(List<Point> points) {
    List<Point> sorted =
        points.stream()
            .distinct()
            .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
            .collect(Collectors.toCollection(ArrayList::new));
    Set<Point> hull = new LinkedHashSet<>();
    for (int half = 0; half < 2; half++) {
      List<Point> chain = new ArrayList<>();
      for (Point point : sorted) {
        while (chain.size() >= 2
            && !turnsLeft(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point)) {
          chain.remove(chain.size() - 1);
        }
        chain.add(point);
      }
      hull.addAll(chain);
      Collections.reverse(sorted);
    }
    return hull;
  }

  private static boolean turnsLeft(Point a, Point b, Point c) {
    return (b.x() - a.x()) * (c.y() - a.y()) > (b.y() - a.y()) * (c.x() - a.x());
  }
}
