package org.pcenter.map.scene;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pcenter.core.Point;
import org.pcenter.map.projection.Figure;
import org.pcenter.map.projection.Projection;

/**
 * The way between a demand point and a facility that serves it.
 *
 * @param road the part on the roads, if there is one
 * @param straight the ways to the road at both ends, or else one line that joins the two places
 * @param label the facility's name and its distance
 */
public record Route(List<Figure> road, List<Figure> straight, String label) {

  /** Splits a line from door to door; a door on the road has no straight way. */
  public static Route of(
      List<Point> line, Predicate<Point> isOnRoad, Projection projection, String label) {
    int first = isOnRoad.test(line.get(0)) ? 0 : 1;
    int last = line.size() - (isOnRoad.test(line.get(line.size() - 1)) ? 1 : 2);
    return first > last
        ? new Route(List.of(), figures(projection, Stream.of(line)), label)
        : new Route(
            figures(projection, Stream.of(line.subList(first, last + 1))),
            figures(
                projection, Stream.of(line.subList(0, first + 1), line.subList(last, line.size()))),
            label);
  }

  private static List<Figure> figures(Projection projection, Stream<List<Point>> lines) {
    return lines
        .filter(line -> line.size() > 1)
        .map(line -> Figure.of(projection.project(line.stream())))
        .toList();
  }
}
