package org.pcenter.algorithms.auto.internal.capacity.patterns;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import org.pcenter.algorithms.auto.internal.capacity.reach.Reach;
import org.pcenter.algorithms.auto.internal.capacity.reach.Units;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.scheduling.WorkerThreads;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;

/**
 * Bisects the radius over {@link PatternTrial}s. A radius that stays open only steers: the search
 * goes on below it, and when nothing is left there, starts over with twice the effort.
 */
public final class PatternSearch {
  private static final long FIRST_OPERATIONS = 60_000_000;
  private static final long FIRST_NODES = 200;

  /** A limit on its nodes does not bound what the cover solver does at the root. */
  private static final long PATTERNS_AN_EFFORT = 6000;

  private static final double CLOSE = 1e-3;

  /** The LP has a row for each point and a dense inverse. */
  private static final int MOST_POINTS = 1000;

  /**
   * With more points a facility, the patterns are too many, and tell little more than the loads.
   */
  private static final int MOST_POINTS_A_FACILITY = 6;

  private final Units units;
  private final SolveContext context;
  private final Monitor monitor;
  private final Incumbent best;
  private final SplittableRandom random;

  /** The least radius at which patterns are too many, or give no plan for reasons of rounding. */
  private double beyond = Double.POSITIVE_INFINITY;

  /** Prepares the search, for an incumbent that has a plan. */
  public PatternSearch(Openings openings, SolveContext context, Incumbent best) {
    this.context = context;
    this.best = best;
    monitor = context.monitor();
    units = new Units(openings);
    random = new SplittableRandom(context.seed());
  }

  /** Returns whether this method can take a problem, and is likely to be the best for it. */
  public static boolean suits(Openings openings) {
    Problem problem = openings.problem();
    // Equal loads never need splitting, so patterns would add only symmetry.
    return problem.demand().stream().mapToDouble(point -> point.load()).distinct().count() > 1
        && problem.minSeparation() == 0
        && problem.demand().size() <= MOST_POINTS
        && Units.fit(problem)
        && Units.pointsAFacility(openings) <= MOST_POINTS_A_FACILITY;
  }

  /**
   * Runs until the bounds meet, or what is left lies beyond the method.
   *
   * @param rival is given each new effort first, as many alike patterns can hide an easy answer
   */
  public void run(LongConsumer rival) {
    long effort = 0;
    double open = Double.POSITIVE_INFINITY;
    while (!best.isSettled() && best.lower() * (1 + CLOSE) < beyond) {
      double top = Math.min(Math.min(open, beyond), best.upper());
      if (top < best.upper() && top <= best.lower() * (1 + CLOSE)) {
        effort = Math.max(1, Math.min(2 * effort, 1 << 20));
        open = Double.POSITIVE_INFINITY;
        rival.accept(effort);
        continue;
      }
      double radius =
          top < best.lower() * (1 + CLOSE) ? Incumbent.justBelow(top) : (best.lower() + top) / 2;
      Reach reach = new Reach(units, radius);
      if (!decide(reach, effort)) {
        open = Math.max(best.lower(), reach.longest(monitor));
      }
    }
  }

  /** Returns whether the radius is settled. With no effort, the cover solver is left out. */
  private boolean decide(Reach reach, long effort) {
    monitor.beganIteration(units.loads.length);
    Optional<Patterns> patterns = Patterns.within(reach, monitor);
    if (patterns.isEmpty()) {
      beyond = reach.longest(monitor);
      return false;
    }
    PatternTrial trial = new PatternTrial(reach, patterns.get(), random.split(), monitor);
    Verdict verdict =
        trial.isRuledOut() ? Verdict.NONE : trial.seek(FIRST_OPERATIONS * (1 + effort), monitor);
    if (verdict.isFound() && offer(trial.plan(verdict.columns()))) {
      monitor.log(
          "At "
              + Words.number(reach.radius)
              + ": "
              + trial
              + ", and the local search found a plan");
      return true;
    }
    if (!verdict.isNone()) {
      verdict = trial.size() > PATTERNS_AN_EFFORT * effort ? Verdict.OPEN : race(trial, effort);
    }
    monitor.log(
        "At "
            + Words.number(reach.radius)
            + ": "
            + trial
            + (verdict.isNone() ? ", ruled out" : verdict.isFound() ? ", a plan" : ", open"));
    if (verdict.isNone()) {
      best.prove(reach.nextRadius(monitor));
    } else if (verdict.isFound() && !offer(trial.plan(verdict.columns()))) {
      beyond = reach.longest(monitor);
      return false;
    }
    return !verdict.isOpen();
  }

  /** Runs the cover solver, and beside it the local search if there is a second thread. */
  private Verdict race(PatternTrial trial, long effort) {
    AtomicReference<Verdict> found = new AtomicReference<>();
    try (WorkerThreads workers =
        new WorkerThreads(() -> monitor.isCancelled() || found.get() != null)) {
      if (context.threads() > 1) {
        workers.add(
            () -> {
              Verdict verdict = trial.seek(FIRST_OPERATIONS, Cancellation.NEVER);
              if (verdict.isFound()
                  && PlanChecker.check(units.openings.problem(), trial.plan(verdict.columns()))
                      .obeysRules()) {
                found.set(verdict);
              }
            });
      }
      return trial.solve(context.coverSolver(), FIRST_NODES * effort * effort, workers);
    } catch (CancellationException e) {
      return Optional.ofNullable(found.get()).orElseThrow(() -> e);
    }
  }

  private boolean offer(Plan plan) {
    CheckedPlan checked = PlanChecker.check(units.openings.problem(), plan);
    if (checked.obeysRules()) {
      best.offer(plan, checked.radius());
    }
    return checked.obeysRules();
  }
}
