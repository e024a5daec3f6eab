package org.pcenter.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pcenter.core.Land;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/** Draws a few polygons among a problem's demand points. They overlap, but share no edge. */
final class RandomLand {
  private final Random random;
  private final List<Point> points;
  private final double width;
  private final double height;

  private RandomLand(Random random, Problem problem) {
    this.random = random;
    points = problem.demand().stream().map(point -> point.location()).toList();
    List<Point> offsets = points.stream().map(new Plots(problem)::offset).toList();
    double east = offsets.stream().mapToDouble(at -> Math.abs(at.x())).max().orElseThrow();
    double north = offsets.stream().mapToDouble(at -> Math.abs(at.y())).max().orElseThrow();
    double size = east + north == 0 ? 1 : Math.max(east, north);
    boolean sphere = problem.isGeographic();
    double highest = points.stream().mapToDouble(at -> Math.abs(at.y())).max().orElseThrow();
    // On the sphere the land stays off the poles, and within what exhaustive search can see.
    width = sphere ? Math.min(size, Math.min(10, (180 - east) / 2)) : size;
    height = sphere ? Math.min(width, (90 - highest) / 2) : size;
  }

  static Problem addTo(Problem problem, Random random) {
    RandomLand land = new RandomLand(random, problem);
    if (land.width == 0) {
      return problem;
    }
    int allowed = random.nextInt(3);
    int forbidden = allowed == 0 ? 1 + random.nextInt(3) : random.nextInt(2);
    return problem.toBuilder()
        .land(new Land(land.polygons(allowed), land.polygons(forbidden), problem.isGeographic()))
        .build();
  }

  private List<Land.Polygon> polygons(int count) {
    return IntStream.range(0, count).mapToObj(k -> polygon()).toList();
  }

  /** A star round a place near a point, perhaps with a smaller one as its hole. */
  private Land.Polygon polygon() {
    Point near = points.get(random.nextInt(points.size()));
    double x = near.x() + width * (random.nextDouble() - 0.5) / 2;
    double y = near.y() + height * (random.nextDouble() - 0.5) / 2;
    int corners = 4 + random.nextInt(3);
    double size = 0.3 + 0.7 * random.nextDouble();
    List<Point> outline = new ArrayList<>();
    List<Point> hole = new ArrayList<>();
    for (int k = 0; k < corners; k++) {
      double angle = 2 * Math.PI * (k + 0.9 * random.nextDouble()) / corners;
      double reach = size * (0.3 + 0.7 * random.nextDouble());
      double east = width * reach * Math.cos(angle);
      double north = height * reach * Math.sin(angle);
      outline.add(new Point(x + east, y + north));
      hole.add(new Point(x + 0.4 * east, y + 0.4 * north));
    }
    return new Land.Polygon(random.nextInt(3) == 0 ? List.of(outline, hole) : List.of(outline));
  }
}
