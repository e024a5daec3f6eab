package org.pcenter.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Land;
import org.pcenter.core.Point;

/** Short ways to write polygons. */
public final class Polygons {
  private Polygons() {}

  public static List<Point> ring(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(k -> new Point(xy[2 * k], xy[2 * k + 1]))
        .toList();
  }

  public static Land.Polygon polygon(double... xy) {
    return new Land.Polygon(List.of(ring(xy)));
  }

  public static Land.Polygon box(double west, double south, double east, double north) {
    return polygon(west, south, east, south, east, north, west, north);
  }

  public static Land.Polygon withHole(Land.Polygon outline, Land.Polygon hole) {
    return new Land.Polygon(List.of(outline.rings().get(0), hole.rings().get(0)));
  }

  public static Land forbidding(Land.Polygon... polygons) {
    return new Land(List.of(), List.of(polygons), false);
  }
}
