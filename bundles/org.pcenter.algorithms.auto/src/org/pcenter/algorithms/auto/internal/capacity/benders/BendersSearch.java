package org.pcenter.algorithms.auto.internal.capacity.benders;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.pcenter.algorithms.auto.internal.capacity.benders.RadiusTrial.Answer;
import org.pcenter.algorithms.auto.internal.capacity.reach.Reach;
import org.pcenter.algorithms.auto.internal.capacity.reach.Units;
import org.pcenter.algorithms.auto.internal.scheduling.WorkerThreads;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;

/**
 * Brings the bounds together by turns at seeking, a step below the best plan, and at proving, a
 * step above the bound. With a second thread, each has its own. They share the sets of points that
 * have lately been of use, which hold at every radius.
 */
public final class BendersSearch {
  private static final long FIRST_STEPS = 1500;
  private static final long FIRST_NODES = 300;

  /** Bounds this close are settled in one step. */
  private static final double CLOSE = 2e-3;

  /** A trial starts with this many sets for each facility. More slow it; fewer are found again. */
  private static final int SETS_A_FACILITY = 12;

  /** With fewer, it matters that loads cannot be split, and the whole program does better. */
  private static final int FEWEST_POINTS_A_FACILITY = 25;

  private final Units units;
  private final SolveContext context;
  private final Incumbent best;
  private final WholeLoads wholeLoads;
  private final SplittableRandom seekers;
  private final SplittableRandom provers;

  /** In the order of their last use. */
  private final Set<BitSet> sets = new LinkedHashSet<>();

  private List<Facility> latest;
  private volatile double lower;
  private volatile double upper;

  /** The least radius that the master is known not to rule out. */
  private volatile double beyond = Double.POSITIVE_INFINITY;

  /** Parts of the gap, and the efforts that grow with each failure. */
  private volatile double seekStep = 0.5;

  private double seekEffort = 1;
  private double proofStep = 0.5;
  private double proofEffort = 1;

  /** Turns facilities and a nearly fitting assignment into a plan, and offers that. */
  public interface WholeLoads {
    /** Takes each point's facilities as a plan numbers them. */
    void offer(List<Facility> chosen, int[][] facilitiesOfPoint, double radius);
  }

  /** Prepares the search from a plan. While it runs, only it may touch the incumbent. */
  public BendersSearch(
      Openings openings,
      SolveContext context,
      Incumbent best,
      List<Facility> start,
      WholeLoads wholeLoads) {
    this.context = context;
    this.best = best;
    this.wholeLoads = wholeLoads;
    units = new Units(openings);
    latest = start;
    seekers = new SplittableRandom(context.seed());
    provers = seekers.split();
    publish();
  }

  /** Returns whether this method can take a problem, and is likely to be the best for it. */
  public static boolean suits(Openings openings) {
    return Units.fit(openings.problem())
        && Units.pointsAFacility(openings) >= FEWEST_POINTS_A_FACILITY;
  }

  /** Runs until the bounds meet, or until only what the master leaves out keeps them apart. */
  public void run() {
    try (WorkerThreads workers =
        new WorkerThreads(() -> context.monitor().isCancelled() || isOver())) {
      if (context.threads() > 1) {
        workers.add(() -> quietly(() -> seek(workers)));
      }
      while (!workers.isCancelled()) {
        if (workers.size() == 1) {
          quietly(() -> seek(workers));
        }
        quietly(() -> prove(workers));
      }
    }
    context.monitor().check();
  }

  /** A turn ends early when the other thread has answered its question. */
  private static void quietly(Runnable turn) {
    try {
      turn.run();
    } catch (CancellationException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
  }

  private boolean isOver() {
    return lower >= Incumbent.justBelow(upper)
        || (beyond <= lower * (1 + CLOSE) && seekStep < CLOSE);
  }

  private void seek(Cancellation stop) {
    double top = Incumbent.justBelow(upper);
    double radius =
        seekStep < CLOSE || top < lower * (1 + CLOSE) ? top : top - seekStep * (top - lower);
    RadiusTrial trial = begin(radius, seekers, stop);
    boolean found = conclude(trial, trial.seek((long) (FIRST_STEPS * seekEffort)), "Seeking");
    seekEffort *= found ? 1 : 1.3;
    seekStep =
        found
            ? Math.min(0.5, 2 * Math.max(CLOSE, seekStep))
            : seekStep < CLOSE ? 0.25 : seekStep / 3;
  }

  private void prove(Cancellation stop) {
    double top = Math.min(beyond, Incumbent.justBelow(upper));
    double radius =
        top < lower * (1 + CLOSE) || proofStep >= 1 ? top : lower + proofStep * (top - lower);
    RadiusTrial trial = begin(radius, provers, stop);
    Answer answer = trial.seek(FIRST_STEPS / 4);
    if (answer == Answer.OPEN && trial.relax(context.coverSolver())) {
      answer = Answer.NONE;
    }
    for (int round = 0; answer == Answer.OPEN && round < proofEffort; round++) {
      answer = trial.seek(FIRST_STEPS);
      answer =
          answer == Answer.OPEN
              ? trial.solve(context.coverSolver(), (long) (FIRST_NODES * proofEffort))
              : answer;
    }
    boolean settled = conclude(trial, answer, "Proving");
    if (!settled && answer != Answer.OPEN) {
      beyond = radius;
    }
    proofEffort *= answer == Answer.OPEN ? 1.5 : 1;
    // A proof near the top often costs no more than one below it, and then ends the search.
    proofStep =
        switch (answer) {
          case NONE -> Math.min(1, 1.5 * proofStep);
          case OPEN -> Math.max(0.1, proofStep / 2);
          case FITS, BEYOND_THE_MASTER -> 0.5;
        };
  }

  private RadiusTrial begin(double radius, SplittableRandom random, Cancellation stop) {
    List<BitSet> known;
    List<Facility> start;
    synchronized (this) {
      known =
          sets.stream()
              .skip(Math.max(0, sets.size() - SETS_A_FACILITY * (5L + units.openings.budget())))
              .toList();
      start = latest;
    }
    context.monitor().beganIteration(units.loads.length);
    return new RadiusTrial(
        new Reach(units, radius),
        known,
        start,
        random.split(),
        () -> stop.isCancelled() || radius < lower || radius >= upper);
  }

  /** Takes what a trial has shown, and returns whether that settles its radius. */
  private boolean conclude(RadiusTrial trial, Answer answer, String job) {
    Reach reach = trial.master.reach;
    context.monitor().log(job + ". " + trial + ": " + answer);
    double bound = answer == Answer.NONE ? reach.nextRadius(context.monitor()) : 0;
    if (answer == Answer.FITS || answer == Answer.BEYOND_THE_MASTER) {
      offer(trial.chosen(), reach.radius);
    }
    synchronized (this) {
      trial.usefulSets().forEach(sets::remove);
      sets.addAll(trial.usefulSets());
      best.prove(bound);
      publish();
    }
    return reach.radius < lower || reach.radius >= upper;
  }

  /**
   * Offers facilities at the least radius at which their loads fit, and failing that at this one.
   */
  private void offer(int[] chosen, double radius) {
    List<Facility> facilities = new ArrayList<>();
    for (int unit : chosen) {
      Facility facility = units.facility(unit);
      if (!units.openings.admits(facility, facilities, -1)) {
        return;
      }
      facilities.add(facility);
    }
    double fits = radius;
    for (double fails = lower; fits > fails * (1 + CLOSE / 100) + radius * 1e-9; ) {
      double middle = (fits + fails) / 2;
      if (new SplitLoads(new Reach(units, middle), chosen, k -> 1)
          .shortSets(context.monitor())
          .isEmpty()) {
        fits = middle;
      } else {
        fails = middle;
      }
    }
    for (double within : new double[] {fits, radius}) {
      SplitLoads split = new SplitLoads(new Reach(units, within), chosen, k -> 1);
      if (within < upper && split.shortSets(context.monitor()).isEmpty()) {
        synchronized (this) {
          wholeLoads.offer(facilities, split.rounded(), within);
          latest = best.upper() < upper ? facilities : latest;
          publish();
        }
      }
    }
  }

  private void publish() {
    lower = best.lower();
    upper = best.upper();
  }
}
