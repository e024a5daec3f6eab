package org.pcenter.algorithms.auto.internal.capacity;

import java.util.List;
import java.util.SplittableRandom;
import org.pcenter.algorithms.auto.internal.capacity.benders.BendersSearch;
import org.pcenter.algorithms.auto.internal.capacity.patterns.PatternSearch;
import org.pcenter.algorithms.auto.internal.scheduling.Relaxed;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Facility;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.AssignmentProgram;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;

/**
 * The search for the radius under capacities. The optimum without them is the first lower bound; a
 * local search finds plans, and integer programs run only just below the best of those.
 */
public final class CapacitySearch {

  private static final double CLOSE = 2e-3;
  private static final long SEARCH = 15_000_000;
  private static final long FIRST_NODES = 500;

  /**
   * Past this many pairs of point and site, writing a program takes longer than it can be worth.
   */
  private static final long MOST_PAIRS = 30_000_000;

  /** Past this many assignments to choose from, a program takes gigabytes in both processes. */
  private static final long MOST_ASSIGNMENTS = 5_000_000;

  private final Problem problem;
  private final SolveContext context;
  private final Monitor monitor;
  private final Openings openings;
  private final AssignmentSearch search;
  private final Incumbent best;

  /** Prepares the search. */
  public CapacitySearch(Problem problem, SolveContext context) {
    this.problem = problem;
    this.context = context;
    monitor = context.monitor();
    openings = new Openings(problem);
    search = new AssignmentSearch(openings, new SplittableRandom(context.seed()), monitor);
    best = new Incumbent(openings, monitor);
    best.prove(context.headStart().lowerBound());
  }

  /** Returns the outcome. */
  public Outcome run() {
    context.headStart().plans().stream()
        .map(plan -> PlanChecker.check(problem, plan))
        .filter(CheckedPlan::obeysRules)
        .forEach(plan -> best.offer(plan.plan(), plan.radius()));
    Outcome relaxed =
        Relaxed.solve(
            withoutCapacities(),
            context,
            best,
            plan -> {
              if (!best.hasPlan()) {
                search.startFrom(openings.chosen(plan));
                searchAt(Double.MAX_VALUE, 1);
              }
            });
    if (relaxed.plan().isEmpty()) {
      return relaxed;
    }

    search.startFrom(openings.chosen(relaxed.plan().get()));
    context.headStart().target().ifPresent(this::glanceAt);
    searchAt(relaxed.radius(), 1);
    if (best.hasPlan() && BendersSearch.suits(openings)) {
      new BendersSearch(openings, context, best, search.chosen(), this::repair).run();
    }
    for (double failed = best.lower(); best.hasPlan() && best.upper() > failed * (1 + CLOSE); ) {
      double radius = (failed + best.upper()) / 2;
      failed = searchAt(radius, 1) ? failed : nextDistance(radius);
    }
    if (best.hasPlan() && PatternSearch.suits(openings)) {
      new PatternSearch(openings, context, best)
          .run(effort -> settle(Incumbent.justBelow(best.upper()), effort));
    }
    while (!best.isSettled()) {
      settle(Incumbent.justBelow(best.upper()), Long.MAX_VALUE);
    }
    return best.outcome();
  }

  private void repair(List<Facility> chosen, int[][] facilitiesOfPoint, double radius) {
    search.startFrom(chosen, facilitiesOfPoint);
    searchAt(radius, 1);
  }

  /** Tries the quick ways to answer a caller that only asks whether a radius can be met. */
  private void glanceAt(double target) {
    if (best.lower() <= target && !searchAt(target, 1) && isSmall(target)) {
      solve(new AssignmentProgram(openings, target, AssignmentProgram.Form.SPLIT, monitor), 0);
    }
    monitor.check();
  }

  private boolean isSmall(double radius) {
    if ((long) problem.demand().size() * problem.sites().size() > MOST_PAIRS) {
      return false;
    }
    long assignments = 0;
    for (int site = 0; site < problem.sites().size() && assignments <= MOST_ASSIGNMENTS; site++) {
      monitor.check();
      int copies = Math.min(openings.places(site), openings.budget());
      for (int i = 0; i < problem.demand().size() && copies > 0; i++) {
        assignments +=
            problem.demand().get(i).weight() * problem.distanceToSite(i, site) <= radius
                ? copies
                : 0;
      }
    }
    return assignments <= MOST_ASSIGNMENTS;
  }

  /** Ends with a plan within the radius, the proof that there is none, or at an effort. */
  private void settle(double radius, long mostEffort) {
    boolean splitIsSolvable = false;
    AssignmentProgram whole = null;
    boolean small = isSmall(radius);
    for (long effort = 1;
        effort <= mostEffort && !searchAt(radius, 2 * effort);
        effort = Math.min(2 * effort, 1L << 30)) {
      if (effort == 2 && small && best.hasPlan()) {
        raiseLowerBound(radius);
      }
      if (small && !splitIsSolvable) {
        AssignmentProgram split =
            new AssignmentProgram(openings, radius, AssignmentProgram.Form.SPLIT, monitor);
        Solution solution = solve(split, effort);
        if (solution.status() == Status.INFEASIBLE) {
          return;
        }
        splitIsSolvable = solution.status() != Status.UNKNOWN;
        if (splitIsSolvable) {
          search.startFrom(split.chosen(solution));
        }
      } else if (small) {
        if (whole == null) {
          whole = new AssignmentProgram(openings, radius, AssignmentProgram.Form.COMPACT, monitor);
        }
        Solution solution = solve(whole, effort / 2);
        if (solution.status() == Status.OPTIMAL || solution.status() == Status.FEASIBLE) {
          CheckedPlan plan = whole.plan(solution);
          best.offer(plan.plan(), plan.radius());
        }
        if (solution.status() != Status.UNKNOWN) {
          return;
        }
      }
    }
  }

  /** Before a long proof, makes the bound worth reporting if that proof is cut short. */
  private void raiseLowerBound(double open) {
    for (double ceiling = open; ceiling > Math.max(best.lower(), open / 100) * 1.01; ) {
      double radius = (best.lower() + ceiling) / 2;
      if (solve(new AssignmentProgram(openings, radius, AssignmentProgram.Form.SPLIT, monitor), 0)
              .status()
          != Status.INFEASIBLE) {
        ceiling = radius;
      }
    }
  }

  private Solution solve(AssignmentProgram program, long effort) {
    monitor.beganIteration(problem.demand().size());
    Solution solution =
        program.solve(
            context.coverSolver(),
            new SearchLimits(20 + FIRST_NODES * effort * effort, true),
            monitor);
    if (solution.status() == Status.INFEASIBLE) {
      best.prove(program.boundIfInfeasible());
    }
    return solution;
  }

  private boolean searchAt(double radius, long effort) {
    if (best.upper() > radius && search.run(radius, SEARCH * effort)) {
      best.offer(search.plan(), search.radius());
    }
    return best.upper() <= radius;
  }

  /** Returns the least weighted distance above a radius, below which nothing changes. */
  private double nextDistance(double radius) {
    double next = Double.POSITIVE_INFINITY;
    for (int i = 0; i < problem.demand().size() && next > radius * (1 + CLOSE); i++) {
      monitor.check();
      for (int site = 0; site < problem.sites().size(); site++) {
        double reach = problem.demand().get(i).weight() * problem.distanceToSite(i, site);
        next = reach > radius ? Math.min(next, reach) : next;
      }
    }
    return next;
  }

  private Problem withoutCapacities() {
    return problem.toBuilder()
        .sites(
            problem.sites().stream()
                .map(
                    site ->
                        new Site(
                            site.id(),
                            site.location(),
                            site.status(),
                            site.maxFacilities(),
                            Double.POSITIVE_INFINITY,
                            site.delay()))
                .toList())
        .existing(
            problem.existing().stream()
                .map(
                    facility ->
                        new ExistingFacility(
                            facility.id(),
                            facility.location(),
                            Double.POSITIVE_INFINITY,
                            facility.delay(),
                            facility.kept()))
                .toList())
        .build();
  }
}
