package org.pcenter.algorithms.auto.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.sweep.SweepPlan;
import org.pcenter.core.Facility;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Reduction;
import org.pcenter.cover.Surface;

/**
 * Decides cover problems with ever dearer methods: a short local search, the linear relaxation, a
 * longer search and, where the answer has to be exact, a {@link Proof}. Effort is counted in
 * operations and nodes, never in time, so that a seed always gives the same run.
 */
final class CoverDecision {
  private static final long SHORT_SEARCH = 3_000_000;
  private static final long LONG_SEARCH = 20_000_000;

  private final Openings openings;
  private final SolveContext context;
  private final Monitor monitor;
  private final SplittableRandom random;
  private final IntegerSearch integerSearch;
  private final int budget;

  CoverDecision(Openings openings, SolveContext context) {
    this.openings = openings;
    this.context = context;
    monitor = context.monitor();
    random = new SplittableRandom(context.seed());
    integerSearch = new IntegerSearch(openings, context);
    budget = openings.budget();
  }

  /**
   * Looks for a cover, starting near the given facilities. If exact, the verdict is never open.
   *
   * @param beforeLongProof runs once if the first rounds of a proof settle nothing
   */
  Verdict decide(
      RadiusCover cover,
      List<Facility> start,
      double radius,
      boolean exact,
      Runnable beforeLongProof) {
    if (!cover.problem().isCoverable()) {
      return Verdict.NONE;
    }
    Reduction reduced = Reduction.of(cover.problem(), monitor);
    Clashes clashes = openings.problem().minSeparation() > 0 ? new Clashes(openings, cover) : null;
    // Under a separation, a dominated site may be the only one far enough from the others.
    Reduction searched = clashes == null ? reduced : Reduction.none(cover.problem());
    SwapSearch search = new SwapSearch(searched.problem(), budget, clashes, random);
    for (Facility facility : start) {
      monitor.check();
      search.startNear(rowsWithin(cover, searched, facility, radius));
    }
    Verdict verdict = search.run(SHORT_SEARCH, monitor).restore(searched);
    if (!verdict.isOpen()) {
      return verdict;
    }
    DualBound bound = DualBound.of(reduced.problem(), context.coverSolver(), monitor);
    monitor.foundCriticalPoints(
        IntStream.range(0, reduced.problem().rowCount())
            .filter(row -> bound.dual(row) > 0)
            .map(row -> cover.point(reduced.originalRow(row)))
            .toArray());
    if (bound.rulesOut(budget)) {
      return Verdict.NONE;
    }
    verdict = search.run(LONG_SEARCH, monitor).restore(searched);
    if (!verdict.isOpen() || !exact) {
      return verdict;
    }
    Reduction core = reduced.withColumns(column -> !bound.rulesOutColumn(column, budget));
    if (!core.problem().isCoverable()) {
      return Verdict.NONE;
    }
    monitor.log(
        String.format(
            Locale.ROOT,
            "Proving at %s: %d rows, %d columns, LP %.2f of %d",
            Words.number(radius),
            core.problem().rowCount(),
            core.problem().columnCount(),
            bound.value(),
            budget));
    LongFunction<Verdict> solver =
        nodes ->
            clashes == null
                ? integerSearch.run(core.problem(), nodes).restore(core)
                : integerSearch.separated(cover, nodes);
    return new Proof(context, core, sweepPlan(cover, core, bound), clashes)
        .run(
            effort -> search.run(LONG_SEARCH * effort, monitor).restore(searched),
            solver,
            beforeLongProof);
  }

  /** Returns whether the linear relaxation alone proves that there is no cover. */
  boolean isRuledOut(RadiusCover cover) {
    return !cover.problem().isCoverable()
        || DualBound.of(
                Reduction.of(cover.problem(), monitor).problem(), context.coverSolver(), monitor)
            .rulesOut(budget);
  }

  private Optional<SweepPlan> sweepPlan(RadiusCover cover, Reduction core, DualBound bound) {
    Point[] locations = new Point[core.problem().rowCount()];
    Arrays.setAll(
        locations,
        row -> openings.problem().demand().get(cover.point(core.originalRow(row))).location());
    return SweepPlan.of(
        core.problem(), bound::dual, budget, locations, Surface.of(openings.problem()), monitor);
  }

  private int[] rowsWithin(
      RadiusCover cover, Reduction searched, Facility facility, double radius) {
    Problem problem = openings.problem();
    int[] within = new int[searched.problem().rowCount()];
    int count = 0;
    for (int row = 0; row < within.length; row++) {
      int point = cover.point(searched.originalRow(row));
      if (problem.demand().get(point).weight() * problem.distance(point, facility) <= radius) {
        within[count++] = row;
      }
    }
    return Arrays.copyOf(within, count);
  }
}
