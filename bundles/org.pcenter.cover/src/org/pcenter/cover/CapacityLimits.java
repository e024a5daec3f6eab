package org.pcenter.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.core.Loads;
import org.pcenter.core.Problem;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.Solution;

/**
 * Keeps the capacities in an integer program exact. A solver's tolerance is far coarser than a load
 * of 1 beside one of 1e9, so the loads start rounded down, which every plan obeys. Solve, and solve
 * again for as long as {@link #cutOffOverloads} returns true.
 */
public final class CapacityLimits {
  private final LinearProgram program;
  private final Problem problem;
  private final CapacityRows.WholeLoads wholeLoads;
  private final List<CapacityRows> binding = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // Limits are never compared.
  private record Limit(double capacity, int[] points, int[] assigned) {}

  /** Starts with no facilities. */
  public CapacityLimits(LinearProgram program, Problem problem) {
    this.program = program;
    this.problem = problem;
    wholeLoads = new CapacityRows.WholeLoads(problem);
  }

  /**
   * Adds a facility's capacity.
   *
   * @param open the variable that is 1 if the facility is open
   * @param points those that may use it; the load of each must fit it alone
   * @param assigned for each of them, the variable that is 1 if it does
   */
  public void add(int open, double capacity, int[] points, int[] assigned) {
    Limit limit = new Limit(capacity, points.clone(), assigned.clone());
    Loads offered = new Loads(1);
    Arrays.stream(points).forEach(point -> offered.add(0, load(point)));
    double usable = Math.min(capacity, offered.on(0));
    if (usable > 0) {
      CapacityRows rows =
          new CapacityRows(program, wholeLoads, limit.points(), limit.assigned(), usable, open);
      if (!Loads.fits(offered.on(0), capacity)) {
        binding.add(rows);
      }
    }
    limits.add(limit);
  }

  /** Returns whether a solution overloads a facility, and if so adds rows that forbid it. */
  public boolean cutOffOverloads(Solution solution) {
    boolean overloaded = false;
    for (Limit limit : limits) {
      List<Integer> heaviestFirst =
          IntStream.range(0, limit.points().length)
              .filter(k -> solution.value(limit.assigned()[k]) > 0.5)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> -load(limit.points()[k])))
              .toList();
      Loads sum = new Loads(1);
      for (int count = 1; count <= heaviestFirst.size(); count++) {
        sum.add(0, load(limit.points()[heaviestFirst.get(count - 1)]));
        if (!Loads.fits(sum.on(0), limit.capacity())) {
          addCoverCut(limit, heaviestFirst.subList(0, count));
          overloaded = true;
          break;
        }
      }
    }
    if (overloaded) {
      refine();
    }
    return overloaded;
  }

  /** Adds the next digit of the loads; returns false if none is left. */
  boolean refine() {
    boolean refined = false;
    for (CapacityRows rows : binding) {
      refined |= rows.refine();
    }
    return refined;
  }

  /** These loads do not fit together, nor do as many from among them and any that are heavier. */
  private void addCoverCut(Limit limit, List<Integer> heaviestFirst) {
    double heaviest = load(limit.points()[heaviestFirst.get(0)]);
    Set<Integer> cover = Set.copyOf(heaviestFirst);
    program.addSum(
        IntStream.range(0, limit.points().length)
            .filter(k -> cover.contains(k) || load(limit.points()[k]) >= heaviest)
            .map(k -> limit.assigned()[k])
            .toArray(),
        Double.NEGATIVE_INFINITY,
        cover.size() - 1);
  }

  private double load(int point) {
    return problem.demand().get(point).load();
  }
}
