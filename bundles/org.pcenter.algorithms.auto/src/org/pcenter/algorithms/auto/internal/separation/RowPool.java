package org.pcenter.algorithms.auto.internal.separation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pcenter.algorithms.auto.internal.piercing.Projection;
import org.pcenter.algorithms.auto.internal.shared.RowSet;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.cover.Openings;
import org.pcenter.cover.Service;

/** What the searches at all radii share: the points that are rows, and how much trouble each is. */
final class RowPool {
  /** What rounding may move a projected position by: in kilometres, and as a share of the map. */
  private static final double SPHERE_ROUNDING = 1e-10;

  private static final double PLANE_ROUNDING = 1e-14;

  private static final long WORK_A_PAIR = 20;

  final Openings openings;
  final Projection projection;
  final SplittableRandom random;
  final double rounding;

  /** For each demand point, about how many branches have failed because of it. */
  final double[] failures;

  /** About how many nanoseconds' worth of operations all searches have done. */
  long work;

  private final RowSet rows;
  private final Function<List<Facility>, Service> measure;

  /** Takes what measures a plan on all points, and keeps it if it is the best. */
  RowPool(Openings openings, SplittableRandom random, Function<List<Facility>, Service> measure) {
    this.openings = openings;
    this.random = random;
    this.measure = measure;
    Problem problem = openings.problem();
    projection = new Projection(problem);
    rows = new RowSet(problem.demand().size());
    failures = new double[problem.demand().size()];
    rounding =
        problem.isGeographic()
            ? SPHERE_ROUNDING
            : PLANE_ROUNDING * (extent(problem, Point::x) + extent(problem, Point::y));
  }

  RowDiscs at(double radius) {
    RowDiscs discs = new RowDiscs(this, radius);
    Arrays.stream(rows.toArray()).forEach(discs::add);
    return discs;
  }

  /**
   * Returns whether facilities at projected positions reach every point within the discs' radius.
   * If not, the worst of the points that they miss become rows.
   */
  boolean tryOut(List<Point> positions, RowDiscs discs) {
    Service service =
        measure.apply(
            positions.stream().map(at -> Facility.at(projection.locate(at.x(), at.y()))).toList());
    work += WORK_A_PAIR * service.size() * (positions.size() + 1);
    if (service.radius() <= discs.widest()) {
      return true;
    }
    int[] before = rows.toArray();
    rows.addUncovered(service, before, discs.radius, Integer.MAX_VALUE);
    Arrays.stream(rows.toArray()).skip(before.length).forEach(discs::add);
    return false;
  }

  private static double extent(Problem problem, ToDoubleFunction<Point> axis) {
    DoubleSummaryStatistics range =
        problem.demand().stream().map(DemandPoint::location).mapToDouble(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
