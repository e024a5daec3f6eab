package org.pcenter.algorithms.auto.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pcenter.algorithms.auto.internal.piercing.FlatMap;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.cover.Openings;

/**
 * The question at one radius, as discs on the projected plane. The rows' discs are a little wider
 * than they should be and the separation a little smaller, so that rounding loses no plan.
 */
final class RowDiscs {
  private static final double MARGIN = 2 * PlanChecker.ROUNDING;

  /** A longer reach might pass the far side of the globe, where a disc turns inside out. */
  private static final double LONGEST_KM = 5000;

  final double radius;
  final Reach separation;

  /** A little less again, which a plan can be pushed apart from. Halving ends in between. */
  final Reach nearSeparation;

  /** Where the existing facilities keep new ones out. */
  final List<Disc> keptOut = new ArrayList<>();

  final List<Disc> nearlyKeptOut = new ArrayList<>();

  int count;
  Disc[] discs = new Disc[64];
  int[] needs = new int[64];
  int[] points = new int[64];

  private final Problem problem;
  private final RowPool pool;

  RowDiscs(RowPool pool, double radius) {
    this.pool = pool;
    this.radius = radius;
    problem = pool.openings.problem();
    double apart = problem.minSeparation() / problem.unitScale();
    separation = new Reach(problem, Math.max(0, apart * (1 - MARGIN) - pool.rounding));
    nearSeparation = new Reach(problem, Math.max(0, apart * (1 - 2 * MARGIN) - 2 * pool.rounding));
    problem.existing().stream()
        .map(facility -> pool.projection.project(facility.location()))
        .forEach(
            at -> {
              keptOut.add(separation.around(at.x(), at.y()));
              nearlyKeptOut.add(nearSeparation.around(at.x(), at.y()));
            });
  }

  /** Returns whether a problem's reaches are such discs, up to this radius. */
  static boolean suits(Problem problem, double radius) {
    double lightest =
        problem.demand().stream().mapToDouble(DemandPoint::weight).min().orElseThrow();
    double longest = Math.max(radius / lightest, problem.minSeparation()) / problem.unitScale();
    return FlatMap.suits(problem)
        && FlatMap.isInRange(longest)
        && FlatMap.isInRange(radius)
        && (problem.isGeographic()
            ? longest < LONGEST_KM
            : problem.travelMetric().orElseThrow() == Metric.EUCLIDEAN);
  }

  /** Returns how far a position is from reaching a row; at most 0 if only rounding is between. */
  double shortfall(int row, double x, double y) {
    return discs[row].beyond(x, y) - MARGIN * discs[row].radius();
  }

  /** Returns the largest radius that a plan within the widened discs is taken to have. */
  double widest() {
    return radius * (1 + 10 * MARGIN);
  }

  /** Returns how many new facilities a point surely needs within a radius. */
  static int need(Openings openings, int point, double radius) {
    DemandPoint demand = openings.problem().demand().get(point);
    double wide = radius * (1 + MARGIN) / demand.weight();
    int need = demand.alpha();
    for (int fixed = 0; fixed < openings.fixedCount(); fixed++) {
      need -= openings.distanceToFixed(point, fixed) <= wide ? 1 : 0;
    }
    return need;
  }

  /** Makes a demand point a row, unless the existing facilities serve it. */
  void add(int point) {
    int need = need(pool.openings, point, radius);
    if (need > 0) {
      if (count == discs.length) {
        discs = Arrays.copyOf(discs, 2 * count);
        needs = Arrays.copyOf(needs, 2 * count);
        points = Arrays.copyOf(points, 2 * count);
      }
      DemandPoint demand = problem.demand().get(point);
      double wide = radius * (1 + MARGIN) / demand.weight();
      Point at = pool.projection.project(demand.location());
      discs[count] =
          new Reach(problem, wide / problem.unitScale() + pool.rounding).around(at.x(), at.y());
      needs[count] = need;
      points[count++] = point;
    }
  }
}
