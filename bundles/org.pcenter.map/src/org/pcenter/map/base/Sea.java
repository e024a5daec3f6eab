package org.pcenter.map.base;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pcenter.core.Point;
import org.pcenter.osm.Bounds;

/**
 * Makes the sea from coastlines, which have the water on their right. A coast that crosses the
 * extract is closed along the extract's edge, clockwise, up to the next coast that comes in.
 */
final class Sea {
  /** Bridges and tunnels cross the sea, but with more roads in it the coast was misread. */
  private static final double MOST_ROADS_AT_SEA = 0.08;

  private static final int SAMPLED_ROADS = 500;

  /** Each side of the box is drawn in parts, as the projection bends it. */
  private static final int PARTS = 16;

  private final Bounds box;

  private Sea(Bounds box) {
    this.box = box;
  }

  /**
   * Returns the sea's rings, of which those inside an odd number of others are islands; none if the
   * coast is too broken to tell. All lines are pairs of longitude and latitude.
   */
  static List<double[]> of(List<double[]> coasts, Bounds box, List<double[]> roads) {
    if (coasts.isEmpty() || box.west() >= box.east() || box.south() >= box.north()) {
      return List.of();
    }
    List<double[]> rings = new Sea(box).rings(joined(coasts));
    return drowns(rings, roads) ? List.of() : rings;
  }

  /** Returns the edge of a box, which may cross the date line, as a ring. */
  static double[] outline(Bounds box) {
    return new Sea(
            new Bounds(
                box.west(),
                box.south(),
                box.east() + (box.east() < box.west() ? 360 : 0),
                box.north()))
        .edge(0, 4);
  }

  private List<double[]> rings(List<double[]> coasts) {
    List<double[]> rings = new ArrayList<>();
    List<double[]> open = new ArrayList<>();
    for (double[] coast : coasts) {
      int outside =
          IntStream.range(0, coast.length / 2)
              .filter(k -> !isInside(coast, 2 * k))
              .findFirst()
              .orElse(-1);
      if (!start(coast).equals(end(coast))) {
        open.addAll(inside(coast));
      } else if (outside < 0) {
        rings.add(coast);
      } else {
        open.addAll(
            inside(
                concat(
                    Arrays.copyOfRange(coast, 2 * outside, coast.length),
                    Arrays.copyOf(coast, 2 * outside + 2))));
      }
    }
    if (open.isEmpty() && rings.stream().mapToDouble(Sea::area).sum() > 0) {
      rings.add(edge(0, 4));
    }
    while (!open.isEmpty()) {
      rings.add(closed(open));
    }
    return rings;
  }

  /** Takes the coasts of one body of water out of the list. */
  private double[] closed(List<double[]> open) {
    DoubleStream.Builder ring = DoubleStream.builder();
    int next = 0;
    double[] first = open.get(0);
    do {
      double[] coast = next == 0 ? first : open.remove(next);
      double from = around(end(coast));
      IntToDoubleFunction ahead = k -> (around(start(open.get(k))) - from + 4) % 4;
      next =
          IntStream.range(0, open.size())
              .boxed()
              .min(Comparator.comparingDouble(ahead::applyAsDouble))
              .orElseThrow();
      Arrays.stream(concat(coast, edge(from, from + ahead.applyAsDouble(next)))).forEach(ring);
    } while (next != 0);
    open.remove(0);
    return ring.build().toArray();
  }

  /**
   * Returns the stretches of a line that are in the box, each up to the edge where it crosses it.
   */
  private List<double[]> inside(double[] line) {
    List<double[]> stretches = new ArrayList<>();
    int from = -1;
    for (int k = 0; k <= line.length; k += 2) {
      boolean inside = k < line.length && isInside(line, k);
      if (inside && from < 0) {
        from = k;
      } else if (!inside && from >= 0) {
        stretches.add(
            concat(
                concat(crossing(line, from, from - 2), Arrays.copyOfRange(line, from, k)),
                crossing(line, k - 2, k)));
        from = -1;
      }
    }
    return stretches;
  }

  private double[] crossing(double[] line, int in, int out) {
    if (out < 0 || out >= line.length) {
      return new double[0];
    }
    double east = line[out] - line[in];
    double north = line[out + 1] - line[in + 1];
    double part =
        Math.min(
            east == 0 ? 1 : ((east > 0 ? box.east() : box.west()) - line[in]) / east,
            north == 0 ? 1 : ((north > 0 ? box.north() : box.south()) - line[in + 1]) / north);
    return new double[] {line[in] + part * east, line[in + 1] + part * north};
  }

  private boolean isInside(double[] line, int k) {
    return line[k] >= box.west()
        && line[k] <= box.east()
        && line[k + 1] >= box.south()
        && line[k + 1] <= box.north();
  }

  /** Returns the nearest place on the edge, as sides from the north-west corner, clockwise. */
  private double around(Point at) {
    double x = (at.x() - box.west()) / (box.east() - box.west());
    double y = (at.y() - box.south()) / (box.north() - box.south());
    double least = Math.min(Math.min(x, 1 - x), Math.min(y, 1 - y));
    return least == 1 - y ? x : least == 1 - x ? 2 - y : least == y ? 3 - x : 3 + y;
  }

  /** Returns the edge between two places {@link #around} it. */
  private double[] edge(double from, double to) {
    return DoubleStream.concat(
            DoubleStream.iterate(from, at -> at < to, at -> (Math.floor(at * PARTS) + 1) / PARTS),
            DoubleStream.of(to))
        .flatMap(
            at ->
                DoubleStream.of(
                    box.west() + (box.east() - box.west()) * ramp(at),
                    box.south() + (box.north() - box.south()) * ramp(at + 1)))
        .toArray();
  }

  /** Rises from 0 to 1 along the first side, and falls again along the third. */
  private static double ramp(double around) {
    return Math.max(0, Math.min(1, Math.min(around % 4, 3 - around % 4)));
  }

  private static List<double[]> joined(List<double[]> lines) {
    Map<Point, double[]> byStart = new LinkedHashMap<>();
    lines.forEach(line -> byStart.put(start(line), line));
    Set<Point> ends = lines.stream().map(Sea::end).collect(Collectors.toSet());
    List<double[]> joined = new ArrayList<>();
    // What follows no other line goes first, so that only rings start just anywhere.
    for (Point start :
        byStart.keySet().stream().sorted(Comparator.comparing(ends::contains)).toList()) {
      DoubleStream.Builder whole = DoubleStream.builder();
      for (double[] line = byStart.remove(start); line != null; line = byStart.remove(end(line))) {
        Arrays.stream(line).forEach(whole);
      }
      joined.add(whole.build().toArray());
    }
    joined.removeIf(line -> line.length < 4);
    return joined;
  }

  private static boolean drowns(List<double[]> rings, List<double[]> roads) {
    Path2D sea = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (double[] ring : rings) {
      sea.moveTo(ring[0], ring[1]);
      IntStream.range(1, ring.length / 2).forEach(k -> sea.lineTo(ring[2 * k], ring[2 * k + 1]));
      sea.closePath();
    }
    int step = 1 + roads.size() / SAMPLED_ROADS;
    return IntStream.iterate(0, k -> k < roads.size(), k -> k + step)
            .map(k -> sea.contains(roads.get(k)[0], roads.get(k)[1]) ? 1 : 0)
            .average()
            .orElse(0)
        > MOST_ROADS_AT_SEA;
  }

  /** Returns twice the area of a ring, which is positive for an island. */
  private static double area(double[] ring) {
    return IntStream.range(1, ring.length / 2)
        .mapToDouble(k -> (ring[2 * k - 2] - ring[2 * k]) * (ring[2 * k - 1] + ring[2 * k + 1]))
        .sum();
  }

  private static Point start(double[] line) {
    return new Point(line[0], line[1]);
  }

  private static Point end(double[] line) {
    return new Point(line[line.length - 2], line[line.length - 1]);
  }

  private static double[] concat(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
