package org.pcenter.algorithms.auto.internal.capacity.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.capacity.benders.MasterProblem.Row;
import org.pcenter.algorithms.auto.internal.capacity.reach.Reach;
import org.pcenter.algorithms.auto.internal.capacity.reach.Units;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;

/** The work on one radius: it grows a master until that gives facilities that fit, or has none. */
final class RadiusTrial {
  private static final double NOTHING = 1e-6;

  /**
   * The relaxation gets more rows for as long as so many rounds raise it by this many facilities.
   */
  private static final int ROUNDS = 6;

  private static final double LEAST_RAISE = 0.01;

  final MasterProblem master;
  private final Units units;
  private final MasterSearch search;
  private final Undominated columns;
  private final Cancellation cancellation;
  private final Set<BitSet> useful = new LinkedHashSet<>();
  private int[] chosen = {};
  private double relaxation;

  /** What a step has shown. */
  enum Answer {
    /** The loads fit on {@link #chosen}, if they may be split. */
    FITS,
    /** There is no plan within the radius. */
    NONE,
    /** The master has a solution that no new row cuts off, but that is no plan. */
    BEYOND_THE_MASTER,
    OPEN
  }

  RadiusTrial(
      Reach reach,
      Collection<BitSet> sets,
      List<Facility> start,
      SplittableRandom random,
      Cancellation cancellation) {
    this.cancellation = cancellation;
    units = reach.units;
    master = new MasterProblem(reach);
    sets.forEach(set -> master.add(set, cancellation));
    search = new MasterSearch(master, start, random);
    columns = new Undominated(master, 1);
  }

  int[] chosen() {
    return chosen;
  }

  double relaxation() {
    return relaxation;
  }

  /** Returns the sets that this trial found, or whose rows had a dual value. */
  Set<BitSet> usefulSets() {
    return useful;
  }

  /** Searches for about this many steps. */
  Answer seek(long steps) {
    long last = search.steps() + steps;
    while (search.run(last, cancellation)) {
      Answer answer = check(search.chosen());
      if (answer != Answer.OPEN) {
        return answer;
      }
    }
    return Answer.OPEN;
  }

  private Answer check(int[] facilities) {
    chosen = facilities;
    List<BitSet> sets = new SplitLoads(master.reach, facilities, k -> 1).shortSets(cancellation);
    if (sets.isEmpty()) {
      return Answer.FITS;
    }
    return addAll(sets) ? Answer.OPEN : Answer.BEYOND_THE_MASTER;
  }

  private boolean addAll(List<BitSet> sets) {
    List<Row> added = sets.stream().flatMap(set -> master.add(set, cancellation).stream()).toList();
    added.forEach(row -> useful.add(row.points));
    return !added.isEmpty();
  }

  /** Adds the rows that the relaxation lacks, and returns whether it then rules the radius out. */
  boolean relax(CoverSolver solver) {
    List<Double> values = new ArrayList<>();
    while (true) {
      int[] sites = columns.sites(cancellation);
      int[] places = columns.placesWithStandIns();
      if (master.rows().stream()
          .anyMatch(
              row ->
                  Arrays.stream(sites)
                          .mapToLong(unit -> (long) places[unit] * row.coefficients[unit])
                          .sum()
                      < row.need)) {
        return true;
      }
      Solution solution = solver.relax(program(sites, places), cancellation);
      if (solution.status() != Status.OPTIMAL) {
        return false;
      }
      relaxation = bound(solution, sites, places);
      values.add(relaxation);
      int[] used =
          IntStream.range(0, sites.length).filter(k -> solution.value(k) > NOTHING).toArray();
      if (relaxation > units.openings.budget() + NOTHING
          || (values.size() > ROUNDS
              && relaxation < values.get(values.size() - 1 - ROUNDS) + LEAST_RAISE)
          || !addAll(
              new SplitLoads(
                      master.reach,
                      Arrays.stream(used).map(k -> sites[k]).toArray(),
                      k -> solution.value(used[k]) * (1 + NOTHING))
                  .shortSets(cancellation))) {
        return relaxation > units.openings.budget() + NOTHING;
      }
    }
  }

  /** Works the bound out afresh from the duals, so that it holds however inexact they are. */
  private double bound(Solution solution, int[] sites, int[] places) {
    double[] worth = new double[sites.length];
    double bound = 0;
    for (int k = 0; k < master.rows().size(); k++) {
      Row row = master.rows().get(k);
      double dual = Math.max(0, solution.dual(k));
      if (dual > 0) {
        useful.add(row.points);
        bound += dual * row.need;
        Arrays.setAll(worth, site -> worth[site] + dual * row.coefficients[sites[site]]);
      }
    }
    return bound
        - IntStream.range(0, sites.length)
            .mapToDouble(site -> places[sites[site]] * Math.max(0, worth[site] - 1))
            .sum();
  }

  /** Has the cover solver decide the master as it stands, within this many nodes. */
  Answer solve(CoverSolver solver, long nodes) {
    int[] sites = columns.sites(cancellation);
    LinearProgram program = program(sites, columns.placesWithStandIns());
    program.addSum(
        IntStream.range(0, sites.length).toArray(),
        Double.NEGATIVE_INFINITY,
        units.openings.budget());
    Solution solution = solver.solve(program, new SearchLimits(nodes, true), cancellation);
    if (solution.status() == Status.INFEASIBLE || solution.status() == Status.UNKNOWN) {
      return solution.status() == Status.INFEASIBLE ? Answer.NONE : Answer.OPEN;
    }
    return check(
        IntStream.range(0, sites.length)
            .flatMap(
                k ->
                    IntStream.generate(() -> sites[k])
                        .limit(Math.max(0, Math.round(solution.value(k)))))
            .toArray());
  }

  private LinearProgram program(int[] sites, int[] places) {
    LinearProgram program = new LinearProgram();
    Arrays.stream(sites).forEach(unit -> program.addVariable(1, places[unit], true));
    for (Row row : master.rows()) {
      int[] terms =
          IntStream.range(0, sites.length).filter(k -> row.coefficients[sites[k]] > 0).toArray();
      program.addConstraint(
          terms,
          Arrays.stream(terms).mapToDouble(k -> row.coefficients[sites[k]]).toArray(),
          row.need,
          Double.POSITIVE_INFINITY);
    }
    return program;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "At %s: %d rows (%d for loads), %d columns, %d steps, LP %.2f",
        Words.number(master.reach.radius),
        master.rows().size(),
        master.rows().stream().filter(row -> row.points.cardinality() > 1).count(),
        columns.sites(Cancellation.NEVER).length,
        search.steps(),
        relaxation);
  }
}
