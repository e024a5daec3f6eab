package org.pcenter.algorithms.auto.internal.shared;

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
public final class DecisionProblem {
  private static final long BUILD_WORK_AN_ENTRY = 250;

  // A large problem is not reduced any further if the implied rows leave this share.
  private static final long MANY_ENTRIES = 300_000;
  private static final double MOST_ROWS_LEFT = 0.93;

  /** Below this, a dual is the noise of an approximate solution. */
  private static final double LEAST_DUAL = 2e-3;

  /** From this many rows on, an approximate relaxation takes less time than the exact one. */
  private static final int EXACT_ROWS = 300;

  // The steps of the first approximation, which is good enough to choose rows by, and of later
  // ones.
  private static final int FIRST_STEPS = 450;
  private static final int MORE_STEPS = 750;

  public final Openings openings;
  public final double radius;
  public final int[] points;
  public final RadiusCover cover;
  public final Reduction reduced;

  /** Null without a minimum separation. */
  public final SeparationConflicts clashes;

  private FirstOrder rough;
  private long work;

  DecisionProblem(
      Openings openings,
      double radius,
      int[] points,
      RadiusCover cover,
      Cancellation cancellation) {
    this.openings = openings;
    this.radius = radius;
    this.points = points;
    this.cover = cover;
    reduced = reduce(cancellation);
    clashes =
        openings.problem().minSeparation() > 0 ? new SeparationConflicts(openings, cover) : null;

    work = BUILD_WORK_AN_ENTRY * (cover.problem().entryCount() + points.length);
  }

  private Reduction reduce(Cancellation cancellation) {
    CoverProblem problem = cover.problem();
    if (!problem.isCoverable()) {
      return Reduction.none(problem);
    }
    // Only a separation leaves dominated columns. Otherwise it takes lost rows to make new ones.
    if (problem.entryCount() > MANY_ENTRIES && openings.problem().minSeparation() == 0) {
      Reduction fewer = Reduction.none(problem).withoutImpliedRows(cancellation);
      if (fewer.problem().rowCount() > MOST_ROWS_LEFT * problem.rowCount()) {
        return fewer;
      }
    }
    return Reduction.quick(problem, cancellation);
  }

  /** Returns the work of building it and of its relaxation. */
  public long work() {
    return work;
  }

  /**
   * Solves the reduced problem's relaxation and shares the duals. A large one is only approximated,
   * and more closely each time.
   */
  public DualBound relax(SharedState state, Cancellation cancellation) {
    CoverProblem problem = reduced.problem();
    DualBound bound;
    if (problem.rowCount() < EXACT_ROWS) {
      DualSimplex simplex = new DualSimplex(problem);
      simplex.solve(Double.POSITIVE_INFINITY, cancellation);
      double[] duals = new double[problem.rowCount()];
      Arrays.setAll(duals, simplex::dual);
      bound = DualBound.of(problem, duals, simplex.shares());
      work += simplex.work();
    } else {
      work -= rough == null ? 0 : rough.work();
      int steps = rough == null ? FIRST_STEPS : MORE_STEPS;
      rough = rough == null ? new FirstOrder(problem, dualsOf(reduced, state.duals())) : rough;
      bound = rough.solve(steps, openings.budget(), cancellation);
      work += rough.work();
    }
    Map<Integer, Double> dualOfPoint = new HashMap<>();
    IntStream.range(0, problem.rowCount())
        .filter(row -> bound.dual(row) > LEAST_DUAL)
        .forEach(row -> dualOfPoint.put(point(reduced, row), bound.dual(row)));
    state.keepDuals(dualOfPoint);
    return bound;
  }

  /** Returns whether the last relaxation was only approximated. */
  public boolean isRough() {
    return rough != null;
  }

  /**
   * Returns the reduced problem without the columns that the relaxation rules out, or nothing if
   * that leaves no cover.
   */
  public Optional<Reduction> core(DualBound bound) {
    int budget = openings.budget();
    return bound.rulesOut(budget)
        ? Optional.empty()
        : Optional.of(reduced.withColumns(column -> !bound.rulesOutColumn(column, budget)))
            .filter(core -> core.problem().isCoverable());
  }

  /** Like {@link #core}, but with the dominated columns, which a separation may call for. */
  public Reduction wholeCore(DualBound bound, Cancellation cancellation) {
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
  public int point(Reduction reduction, int row) {
    return cover.point(reduction.originalRow(row));
  }

  /** Returns the relaxation's shares of the columns of a reduction of the reduced problem. */
  public double[] sharesOf(Reduction core, DualBound bound) {
    double[] ofOriginal = new double[cover.problem().columnCount()];
    for (int column = 0; column < reduced.problem().columnCount(); column++) {
      ofOriginal[reduced.originalColumn(column)] = bound.share(column);
    }
    return IntStream.range(0, core.problem().columnCount())
        .mapToDouble(column -> ofOriginal[core.originalColumn(column)])
        .toArray();
  }

  public double[] dualsOf(Reduction reduction, Map<Integer, Double> dualOfPoint) {
    double[] duals = new double[reduction.problem().rowCount()];
    Arrays.setAll(duals, row -> dualOfPoint.getOrDefault(point(reduction, row), 0.0));
    return duals;
  }

  public Optional<SweepPlan> sweepPlan(Reduction core, DualBound bound, Cancellation cancellation) {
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
