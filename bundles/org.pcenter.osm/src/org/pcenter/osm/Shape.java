package org.pcenter.osm;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/**
 * A tagged element with its geometry.
 *
 * @param id as the web site has it, such as "way/42"
 * @param parts pairs of longitude and latitude: one position, the pieces of a line that the extract
 *     holds, or an area's closed rings, of which those inside an odd number of others are holes
 */
public record Shape(String id, Kind kind, Map<String, String> tags, List<double[]> parts) {
  /** How a shape is drawn. */
  public enum Kind {
    POINT,
    LINE,
    AREA
  }

  /** Returns a tag's value, or an empty text. */
  public String tag(String key) {
    return tags.getOrDefault(key, "");
  }

  /** Returns the centroid of an area's largest ring, or the middle corner of a line. */
  public Point centre() {
    double[] ring =
        parts.stream()
            .max(Comparator.comparingDouble(part -> Math.abs(moments(part)[0])))
            .orElseThrow();
    double[] moments = moments(ring);
    int middle = ring.length / 4 * 2;
    return kind == Kind.AREA && Math.abs(moments[0]) > 1e-16
        ? new Point(
            Math.IEEEremainder(ring[0] + moments[1] / moments[0] / 3, 360),
            ring[1] + moments[2] / moments[0] / 3)
        : new Point(ring[middle], ring[middle + 1]);
  }

  /** Returns the square degrees of an area's largest ring; 0 for a point or a line. */
  double size() {
    return kind == Kind.AREA
        ? parts.stream().mapToDouble(ring -> Math.abs(moments(ring)[0]) / 2).max().orElse(0)
        : 0;
  }

  /** Returns twice the signed area and its moments, about the first corner to keep the digits. */
  private static double[] moments(double[] ring) {
    double[] sums = new double[3];
    for (int k = 2; k + 2 < ring.length; k += 2) {
      double x = Metric.degreesEast(ring[0], ring[k]);
      double y = ring[k + 1] - ring[1];
      double nextX = Metric.degreesEast(ring[0], ring[k + 2]);
      double nextY = ring[k + 3] - ring[1];
      double cross = x * nextY - nextX * y;
      sums[0] += cross;
      sums[1] += cross * (x + nextX);
      sums[2] += cross * (y + nextY);
    }
    return sums;
  }
}
