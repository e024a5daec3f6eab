package org.pcenter.algorithms.auto.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;
import org.pcenter.algorithms.auto.internal.simplex.FirstOrder;
import org.pcenter.algorithms.auto.internal.sweep.SweepPlan;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Reduction;
import org.pcenter.cover.Surface;

/** The question whether some points can be covered within one radius, made ready to work on. */
final class Stage {
  private static final long BUILD_WORK_AN_ENTRY = 300;

  final Openings openings;
  final double radius;
  final int[] points;
  final RadiusCover cover;
  final Reduction reduced;

  /** Null without a minimum separation. */
  final Clashes clashes;

  private final long entries;
  private long work;

  Stage(
      Openings openings,
      double radius,
      int[] points,
      RadiusCover cover,
      Cancellation cancellation) {
    this.openings = openings;
    this.radius = radius;
    this.points = points;
    this.cover = cover;
    reduced =
        cover.problem().isCoverable()
            ? Reduction.of(cover.problem(), cancellation)
            : Reduction.none(cover.problem());
    clashes = openings.problem().minSeparation() > 0 ? new Clashes(openings, cover) : null;
    entries = entries(reduced.problem());
    work = BUILD_WORK_AN_ENTRY * (entries(cover.problem()) + points.length);
  }

  static long entries(CoverProblem problem) {
    return IntStream.range(0, problem.rowCount())
        .mapToLong(row -> problem.columnsOf(row).length)
        .sum();
  }

  /** Returns the work of building it and of its relaxation. */
  long work() {
    return work;
  }

  /** Solves the reduced problem's relaxation, only roughly if it is large, and shares the duals. */
  DualBound relax(Board board, Cancellation cancellation) {
    CoverProblem problem = reduced.problem();
    DualBound bound;
    if (DualSimplex.suits(problem)) {
      DualSimplex simplex = new DualSimplex(problem);
      simplex.solve(Double.POSITIVE_INFINITY, cancellation);
      double[] duals = new double[problem.rowCount()];
      Arrays.setAll(duals, simplex::dual);
      bound = DualBound.of(problem, duals, simplex.shares());
      work += simplex.work();
    } else {
      FirstOrder rough =
          new FirstOrder(problem, dualsOf(reduced, board.duals()), openings.budget(), cancellation);
      bound = rough.bound();
      work += rough.passes() * entries / 2;
    }
    Map<Integer, Double> dualOfPoint = new HashMap<>();
    IntStream.range(0, problem.rowCount())
        .filter(row -> bound.dual(row) > 0)
        .forEach(row -> dualOfPoint.put(point(reduced, row), bound.dual(row)));
    board.keepDuals(dualOfPoint);
    return bound;
  }

  /**
   * Returns the reduced problem without the columns that the relaxation rules out, or nothing if
   * that leaves no cover.
   */
  Optional<Reduction> core(DualBound bound) {
    int budget = openings.budget();
    return bound.rulesOut(budget)
        ? Optional.empty()
        : Optional.of(reduced.withColumns(column -> !bound.rulesOutColumn(column, budget)))
            .filter(core -> core.problem().isCoverable());
  }

  /** Like {@link #core}, but with the dominated columns, which a separation may call for. */
  Reduction wholeCore(DualBound bound, Cancellation cancellation) {
    CoverProblem problem = cover.problem();
    double[] duals = new double[problem.rowCount()];
    for (int row = 0; row < reduced.problem().rowCount(); row++) {
      duals[reduced.originalRow(row)] = bound.dual(row);
    }
    DualBound whole = DualBound.of(problem, duals, new double[problem.columnCount()]);
    return Reduction.none(problem)
        .withColumns(column -> !whole.rulesOutColumn(column, openings.budget()))
        .withoutImpliedRows(cancellation);
  }

  /** Returns the demand point that a row of a reduction of this stage stands for. */
  int point(Reduction reduction, int row) {
    return cover.point(reduction.originalRow(row));
  }

  double[] dualsOf(Reduction reduction, Map<Integer, Double> dualOfPoint) {
    double[] duals = new double[reduction.problem().rowCount()];
    Arrays.setAll(duals, row -> dualOfPoint.getOrDefault(point(reduction, row), 0.0));
    return duals;
  }

  Optional<SweepPlan> sweepPlan(Reduction core, DualBound bound, Cancellation cancellation) {
    Point[] locations = new Point[core.problem().rowCount()];
    Arrays.setAll(locations, row -> openings.problem().demand().get(point(core, row)).location());
    return SweepPlan.of(
        core.problem(),
        bound::dual,
        openings.budget(),
        locations,
        Surface.of(openings.problem()),
        cancellation);
  }
}
