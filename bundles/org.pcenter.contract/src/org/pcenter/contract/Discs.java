package org.pcenter.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/**
 * Discs around the demand points, in the plane or on the sphere. Where some discs overlap, the
 * overlap holds a centre or a crossing of two rims, so only those places need be tried. With land,
 * it may instead hold a corner, or a place where a rim meets or touches an edge. On the sphere, no
 * two points may be a quarter of the way round or more apart.
 */
final class Discs {
  private final boolean sphere;
  private final double[][] centres;
  private final double span;
  private final double latitude;
  private final Plots plots;

  /** For each edge and point, see {@link Plots.Side#knots}. */
  private final double[][][] knots;

  /** The allowed corners, and the allowed places where a rim could touch an edge. */
  private final List<double[]> landmarks = new ArrayList<>();

  /** A disc around a demand point; with a negative radius it is empty. */
  record Disc(int point, double radius) {}

  Discs(Problem problem) {
    sphere = problem.isGeographic();
    latitude = problem.demand().get(0).location().y();
    plots = new Plots(problem);
    centres =
        problem.demand().stream()
            .map(point -> seen(plots.offset(point.location())))
            .toArray(double[][]::new);
    List<Point> marks = plots.corners();
    knots = new double[plots.sides().size()][centres.length][];
    for (int k = 0; k < knots.length; k++) {
      Plots.Side side = plots.sides().get(k);
      for (int point = 0; point < centres.length; point++) {
        knots[k][point] = side.knots(distanceFrom(point));
        Arrays.stream(knots[k][point])
            .mapToObj(side::at)
            .min(Comparator.comparingDouble(distanceFrom(point)))
            .ifPresent(marks::add);
      }
    }
    marks.stream().filter(plots::allows).map(this::seen).forEach(landmarks::add);
    span =
        Stream.concat(Arrays.stream(centres), landmarks.stream())
            .flatMapToDouble(at -> Arrays.stream(distances(at)))
            .max()
            .orElse(0);
  }

  /** Returns, for each place worth trying, its distances to the demand points. */
  List<double[]> places(List<Disc> discs) {
    List<double[]> places = new ArrayList<>(Arrays.asList(centres));
    // A good place is amid the points and landmarks, where a disc wider than that excludes nothing.
    List<Disc> tight = discs.stream().filter(it -> it.radius > 0 && it.radius < span).toList();
    for (int k = 0; k < tight.size(); k++) {
      for (Disc other : tight.subList(0, k)) {
        addCrossings(tight.get(k), other, places);
      }
    }
    places.removeIf(place -> !plots.allows(offset(place)));
    places.addAll(landmarks);
    for (int k = 0; k < knots.length; k++) {
      for (Disc disc : tight) {
        plots
            .sides()
            .get(k)
            .crossings(knots[k][disc.point], distanceFrom(disc.point), disc.radius)
            .stream()
            .filter(plots::allows)
            .map(this::seen)
            .forEach(places::add);
      }
    }
    return places.stream().map(this::distances).toList();
  }

  private ToDoubleFunction<Point> distanceFrom(int point) {
    return offset -> distance(centres[point], seen(offset));
  }

  /** Finds the angle at the first centre by the half-angle formula of a triangle. */
  private void addCrossings(Disc one, Disc other, List<double[]> places) {
    double[] from = centres[one.point];
    double[] to = centres[other.point];
    double apart = distance(from, to);
    if (apart == 0) {
      return;
    }
    double half = (one.radius + other.radius + apart) / 2;
    double squared = sine(half - one.radius) * sine(half - apart) / sine(one.radius) / sine(apart);
    double angle = 2 * Math.asin(Math.sqrt(Math.max(0, Math.min(1, squared))));
    double[] up = sphere ? from : new double[] {0, 0, 1};
    double[] left =
        unit(cross(up, new double[] {to[0] - from[0], to[1] - from[1], to[2] - from[2]}));
    double[] ahead = cross(left, up);
    double drop = sphere ? Math.cos(one.radius / Metric.EARTH_RADIUS_KM) : 1;
    for (double turn : new double[] {angle, -angle}) {
      double[] place = new double[3];
      Arrays.setAll(
          place,
          axis ->
              drop * from[axis]
                  + sine(one.radius)
                      * (Math.cos(turn) * ahead[axis] + Math.sin(turn) * left[axis]));
      places.add(place);
    }
  }

  private double sine(double length) {
    return sphere ? Math.sin(length / Metric.EARTH_RADIUS_KM) : length;
  }

  private double[] distances(double[] place) {
    return Arrays.stream(centres).mapToDouble(centre -> distance(centre, place)).toArray();
  }

  private double distance(double[] a, double[] b) {
    double chord = length(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    return sphere ? 2 * Metric.EARTH_RADIUS_KM * Math.asin(chord / 2) : chord;
  }

  /** Undoes {@link #seen}. */
  private Point offset(double[] place) {
    if (!sphere) {
      return new Point(place[0], place[1]);
    }
    double from = Math.toRadians(latitude);
    double out = place[2] * Math.cos(from) - place[1] * Math.sin(from);
    double north = place[2] * Math.sin(from) + place[1] * Math.cos(from);
    return new Point(
        Math.toDegrees(Math.atan2(place[0], out)),
        Math.toDegrees(Math.atan2(north, Math.hypot(place[0], out))) - latitude);
  }

  /** Returns east, north and up, as seen from the first point, of an offset from it. */
  private double[] seen(Point offset) {
    if (!sphere) {
      return new double[] {offset.x(), offset.y(), 0};
    }
    double turn = Math.toRadians(offset.x());
    double from = Math.toRadians(latitude);
    double to = Math.toRadians(latitude + offset.y());
    return new double[] {
      Math.cos(to) * Math.sin(turn),
      Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(turn),
      Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(turn)
    };
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private static double[] unit(double[] v) {
    double length = length(v[0], v[1], v[2]);
    return new double[] {v[0] / length, v[1] / length, v[2] / length};
  }

  private static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
