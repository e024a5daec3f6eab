package org.pcenter.algorithms.auto.internal.capacity.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.algorithms.auto.internal.capacity.reach.Reach;
import org.pcenter.algorithms.auto.internal.capacity.reach.Units;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.seeking.SwapSearch;
import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.CoverProgram;
import org.pcenter.cover.Reduction;

/**
 * Decides one radius by covering the points with patterns. The LP, which lets a unit take any
 * number of them, rules out the radius or most patterns. A local search and the cover solver take
 * the rest.
 */
final class PatternTrial {
  private static final int ENTERING_A_ROW = 3;

  private final Units units;
  private final Patterns patterns;

  /** Existing and required facilities count as columns too. */
  private final int seats;

  private final double relaxation;

  /** Null if the relaxation rules the radius out. */
  private final Reduction core;

  private final SwapSearch search;

  PatternTrial(Reach reach, Patterns patterns, SplittableRandom random, Cancellation cancellation) {
    this.patterns = patterns;
    units = reach.units;
    seats = units.fixedCount + units.openings.budget();
    CoverProblem cover = patterns.cover();
    if (!cover.isCoverable()) {
      relaxation = Double.POSITIVE_INFINITY;
      core = null;
      search = null;
      return;
    }
    double[] duals = duals(cover, cancellation);
    relaxation = Arrays.stream(duals).sum();
    ComponentBounds bounds = new ComponentBounds(cover, duals, seats);
    Reduction kept = Reduction.none(cover).withColumns(bounds.possibleColumns()::get);
    core = bounds.spare() < 0 || !kept.problem().isCoverable() ? null : kept;

    search =
        core == null
            ? null
            : new SwapSearch(
                core.problem(),
                seats,
                (a, b) -> unit(a) == unit(b) && units.places(unit(a)) <= 1,
                duals,
                random);
  }

  /** Solves the LP by column generation, as few of the patterns ever matter to it. */
  private static double[] duals(CoverProblem cover, Cancellation cancellation) {
    BitSet used = new BitSet();
    for (int row = 0; row < cover.rowCount(); row++) {
      Arrays.stream(cover.columnsOf(row)).limit(cover.need(row)).forEach(used::set);
    }
    double[] duals = new double[cover.rowCount()];
    double[] worth = new double[cover.columnCount()];
    for (int before = 0; used.cardinality() > before; ) {
      before = used.cardinality();
      DualSimplex simplex = new DualSimplex(Reduction.none(cover).withColumns(used::get).problem());
      simplex.solve(Double.POSITIVE_INFINITY, cancellation);
      Arrays.setAll(duals, row -> Math.max(0, simplex.dual(row)));
      Arrays.fill(worth, 0);
      for (int row = 0; row < duals.length; row++) {
        for (int column : cover.columnsOf(row)) {
          worth[column] += duals[row];
        }
      }
      for (int row = 0; row < duals.length; row++) {
        Arrays.stream(cover.columnsOf(row))
            .filter(column -> worth[column] > 1 + 1e-8 && !used.get(column))
            .boxed()
            .sorted(Comparator.comparingDouble(column -> -worth[column]))
            .limit(ENTERING_A_ROW)
            .toList()
            .forEach(used::set);
      }
    }
    return duals;
  }

  int size() {
    return core == null ? 0 : core.problem().columnCount();
  }

  boolean isRuledOut() {
    return core == null;
  }

  /** Searches for about this many operations. */
  Verdict seek(long operations, Cancellation cancellation) {
    return search.run(operations, cancellation).restore(core);
  }

  /** Has the cover solver decide it, with each unit's limit, within this many nodes. */
  Verdict solve(CoverSolver solver, long nodes, Cancellation cancellation) {
    LinearProgram program = CoverProgram.of(core.problem());
    int count = core.problem().columnCount();
    IntStream.range(0, count)
        .boxed()
        .collect(Collectors.groupingBy(this::unit, TreeMap::new, Collectors.toList()))
        .forEach(
            (unit, own) ->
                program.addSum(
                    own.stream().mapToInt(column -> column).toArray(),
                    Double.NEGATIVE_INFINITY,
                    Math.max(1, units.places(unit))));
    program.addSum(
        IntStream.range(0, count).filter(column -> unit(column) >= units.fixedCount).toArray(),
        Double.NEGATIVE_INFINITY,
        units.openings.budget());
    Solution solution = solver.solve(program, new SearchLimits(nodes, true), cancellation);
    return switch (solution.status()) {
      case INFEASIBLE -> Verdict.NONE;
      case UNKNOWN -> Verdict.OPEN;
      case OPTIMAL, FEASIBLE ->
          Verdict.found(core.originalColumns(CoverProgram.cover(core.problem(), solution)));
    };
  }

  /** Returns the plan that some patterns make. It may break a rule that they do not know. */
  Plan plan(int[] chosen) {
    List<Facility> facilities = new ArrayList<>();
    List<List<Integer>> facilitiesOfPoint =
        Stream.<List<Integer>>generate(ArrayList::new).limit(units.alphas.length).toList();
    for (int pattern : chosen) {
      int unit = patterns.unit(pattern);
      int number = unit < units.fixedCount ? unit : units.fixedCount + facilities.size();
      if (unit >= units.fixedCount) {
        facilities.add(units.facility(unit));
      }
      Arrays.stream(patterns.points(pattern))
          .forEach(point -> facilitiesOfPoint.get(point).add(number));
    }
    return Plan.assigned(
        units.openings.plan(facilities).facilities(),
        IntStream.range(0, units.alphas.length)
            .flatMap(
                point ->
                    facilitiesOfPoint.get(point).stream()
                        .limit(units.alphas[point])
                        .mapToInt(number -> number))
            .toArray());
  }

  private int unit(int column) {
    return patterns.unit(core.originalColumn(column));
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%d patterns left, LP %.2f of %d", size(), relaxation, seats);
  }
}
