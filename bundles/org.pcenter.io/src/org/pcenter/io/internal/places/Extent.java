package org.pcenter.io.internal.places;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Point;
import org.pcenter.model.Studies;

/** Where the places of a layer lie, judged by a sample of them. */
record Extent(double west, double south, double east, double north) {
  private static final int SAMPLE = 10_000;

  static Extent of(Layer layer) {
    List<Point> points = sample(layer);
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new Extent(x.getMin(), y.getMin(), x.getMax(), y.getMax());
  }

  static List<Point> sample(Layer layer) {
    int step = layer.places.size() / SAMPLE + 1;
    return IntStream.iterate(0, k -> k < layer.places.size(), k -> k + step)
        .mapToObj(k -> Studies.location(layer.places.get(k)))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns whether most places could be degrees. */
  static boolean fitsDegrees(Layer layer) {
    List<Point> points = sample(layer);
    return 2 * points.stream().filter(Extent::fitsDegrees).count() > points.size();
  }

  static boolean fitsDegrees(Point point) {
    return Math.abs(point.x()) <= 360 && Math.abs(point.y()) <= 180;
  }

  /** Returns the medians of x and y, which a few stray points do not move. */
  static Point middle(List<Point> points) {
    return new Point(quantile(points, Point::x, 0.5), quantile(points, Point::y, 0.5));
  }

  static double quantile(List<Point> points, ToDoubleFunction<Point> measure, double share) {
    return points.stream().mapToDouble(measure).sorted().toArray()[(int) (share * points.size())];
  }

  double diagonal() {
    return Math.hypot(east - west, north - south);
  }

  double gapTo(Extent other) {
    return Math.hypot(
        Math.max(0, Math.max(west - other.east, other.west - east)),
        Math.max(0, Math.max(south - other.north, other.south - north)));
  }
}
