package org.pcenter.map.scene;

import java.util.Arrays;
import java.util.List;
import org.pcenter.map.projection.Figure;

/**
 * The way between a demand point and a facility that serves it.
 *
 * @param road the part on the roads, if there is one
 * @param straight the ways to the road at both ends, or else one line that joins the two places
 * @param label the facility's name and its distance
 */
public record Route(List<Figure> road, List<Figure> straight, String label) {

  /** Splits a line from door to door. */
  public static Route of(double[] line, String label) {
    int end = line.length;
    return end <= 4
        ? new Route(List.of(), List.of(Figure.of(line)), label)
        : new Route(
            List.of(part(line, 2, end - 2)),
            List.of(part(line, 0, 4), part(line, end - 4, end)),
            label);
  }

  private static Figure part(double[] line, int from, int to) {
    return Figure.of(Arrays.copyOfRange(line, from, to));
  }
}
