package org.pcenter.algorithms.auto.internal.piercing;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Facility;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.cover.Openings;

/** A problem's places on a plane where distances are straight lines. */
public final class FlatMap {
  /** Beyond this from the middle, the projection's scale changes too fast. */
  private static final double WIDEST_KM = 3000;

  private static final Set<Metric> STRAIGHT =
      Set.of(Metric.EUCLIDEAN, Metric.ROUNDED, Metric.TSPLIB_CEIL_2D, Metric.GREAT_CIRCLE);

  final Openings openings;
  final Projection projection;
  final KdTree points;

  /** The sites with a free place; null where facilities can go anywhere. */
  final KdTree sites;

  /** For each point, in the tree's order, the radius of its disc as a multiple of the plan's. */
  final double[] sizes;

  /** For each node of the points' tree, its least and its largest size. */
  final double[] leastSizes;

  final double[] mostSizes;

  final int mostAlpha;

  /** The existing and required facilities. */
  final List<Point> fixed;

  /** How much longer the problem's distances are than the map's. */
  private final double unit;

  /** Where each point's entries start in {@link #fixedReaches}; it has as many as its alpha. */
  private final int[] starts;

  /** The radii from which a point's nearest existing and required facilities reach it. */
  private final double[] fixedReaches;

  public FlatMap(Openings openings, Cancellation cancellation) {
    this.openings = openings;
    Problem problem = openings.problem();
    List<DemandPoint> demand = problem.demand();
    projection = new Projection(problem);
    unit = problem.unitScale();
    points =
        new KdTree(
            IntStream.range(0, demand.size()).toArray(),
            point -> projection.project(demand.get(point).location()),
            cancellation);
    sites =
        problem.isAnywhere()
            ? null
            : new KdTree(
                IntStream.range(0, problem.sites().size())
                    .filter(site -> openings.places(site) > 0)
                    .toArray(),
                site -> projection.project(problem.sites().get(site).location()),
                cancellation);
    fixed =
        Stream.concat(
                problem.existing().stream().map(ExistingFacility::location),
                openings.required().stream().map(Facility::location))
            .map(projection::project)
            .toList();
    sizes = new double[demand.size()];
    starts = new int[sizes.length + 1];
    for (int k = 0; k < sizes.length; k++) {
      DemandPoint point = demand.get(points.ids[k]);
      sizes[k] = projection.scale(points.x[k], points.y[k]) / (point.weight() * unit);
      starts[k + 1] = starts[k] + point.alpha();
    }
    mostAlpha = demand.stream().mapToInt(DemandPoint::alpha).max().orElseThrow();
    leastSizes = points.fold(sizes, Math::min);
    mostSizes = points.fold(sizes, Math::max);
    fixedReaches = new double[starts[sizes.length]];
    measureFixed(cancellation);
  }

  /** Returns whether a problem's distances are those of such a plane. */
  public static boolean suits(Problem problem) {
    if (problem.hasDelays() || problem.travelMetric().filter(STRAIGHT::contains).isEmpty()) {
      return false;
    }
    if (problem.travelMetric().get() != Metric.GREAT_CIRCLE) {
      return !problem.isGeographic();
    }
    Point middle = new Projection(problem).origin;
    return problem.isGeographic()
        && Stream.of(
                problem.demand().stream().map(DemandPoint::location),
                problem.sites().stream().map(Site::location),
                problem.existing().stream().map(ExistingFacility::location))
            .flatMap(places -> places)
            .allMatch(place -> Metric.GREAT_CIRCLE.distance(middle, place) < WIDEST_KM);
  }

  /** Returns whether the fourth power of a radius, which the geometry needs, is still a number. */
  public static boolean isInRange(double radius) {
    return radius > 1e-50 && radius < 1e50;
  }

  /** Returns the radius on the map that reaches the same points as one of the problem. */
  double radiusFor(double radius) {
    Metric metric = openings.problem().travelMetric().orElseThrow();
    return metric == Metric.ROUNDED
        ? unit * (Math.floor(radius / unit) + 0.5)
        : metric == Metric.TSPLIB_CEIL_2D ? unit * Math.floor(radius / unit) : radius;
  }

  /** Returns how many new facilities a point needs within a radius. */
  int need(int point, double radius) {
    int need = 0;
    for (int at = starts[point]; at < starts[point + 1]; at++) {
      need += fixedReaches[at] > radius ? 1 : 0;
    }
    return need;
  }

  /** Returns a point's alpha nearest existing and required facilities as radii, in a new array. */
  double[] fixedReaches(int point) {
    return Arrays.copyOfRange(fixedReaches, starts[point], starts[point + 1]);
  }

  /** Returns the radius from which a position reaches a point. */
  double reach(int point, double x, double y) {
    return Math.sqrt(points.squaredDistance(point, x, y)) / sizes[point];
  }

  /**
   * Returns a distance on the map from a position at which the minimum separation is surely kept.
   */
  double separationAt(double x, double y) {
    double apart = openings.problem().minSeparation() / unit;
    return apart * projection.scale(Math.sqrt(x * x + y * y) + 2 * apart, 0) * (1 + 1e-7);
  }

  /** Puts a radius into a sorted stretch of them, from which the largest then drops out. */
  static void insert(double[] sorted, int from, int to, double reach) {
    int at = to - 1;
    if (reach < sorted[at]) {
      for (; at > from && sorted[at - 1] > reach; at--) {
        sorted[at] = sorted[at - 1];
      }
      sorted[at] = reach;
    }
  }

  private void measureFixed(Cancellation cancellation) {
    Arrays.fill(fixedReaches, Double.POSITIVE_INFINITY);
    for (Point facility : fixed) {
      cancellation.check();
      for (int k = 0; k < sizes.length; k++) {
        insert(fixedReaches, starts[k], starts[k + 1], reach(k, facility.x(), facility.y()));
      }
    }
  }
}
