package org.pcenter.algorithms.auto.internal.separation;

import java.util.List;
import java.util.function.Supplier;
import org.pcenter.algorithms.auto.internal.separation.ZoneSearch.Answer;
import org.pcenter.core.Facility;
import org.pcenter.core.Point;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.cover.Incumbent;

/**
 * Chooses the radii for the {@link ZoneSearch}. It climbs from the bound by a share of the gap, and
 * takes each better plan to its local optimum, so that one proof just below it can settle all.
 */
final class ZoneLadder {
  private static final double JUST_BELOW = 1 - Status.TOLERANCE / 2;

  private static final double FIRST_SHARE = 0.25;
  private static final double LEAST_SHARE = 0.125;

  /** The work for one radius, which doubles whenever it is too little. */
  private static final long FIRST_WORK = 200_000_000;

  // Optima that are free to slide can be closed in on for ever, so all work together is limited.
  private static final long MOST_WORK_A_FACILITY = 1_500_000_000;
  private static final long MOST_WORK = 30_000_000_000L;

  // A plan is polished in steps between these shares of its radius.
  private static final double LONGEST_STEP = 0.004;
  private static final double LEAST_STEP = Status.TOLERANCE / 10;

  /** How far a step of polishing may move each facility, as a share of the radius. */
  private static final double SHIFT = 0.1;

  private final RowPool pool;
  private final Incumbent incumbent;
  private final Supplier<List<Facility>> best;
  private final Monitor monitor;

  private double share = FIRST_SHARE;
  private long work = FIRST_WORK;
  private double polished = Double.POSITIVE_INFINITY;

  /** Takes an incumbent that has a plan, and what gives that plan's facilities at any time. */
  ZoneLadder(RowPool pool, Incumbent incumbent, Supplier<List<Facility>> best, Monitor monitor) {
    this.pool = pool;
    this.incumbent = incumbent;
    this.best = best;
    this.monitor = monitor;
  }

  /** Returns whether the bounds are as close as a proof needs them. */
  static boolean isProved(Incumbent incumbent) {
    return incumbent.lower() >= (1 - 0.9 * Status.TOLERANCE) * incumbent.upper();
  }

  /** Goes on until the bounds meet, or so many radii in a row were too hard. */
  void climb(int patience) {
    long most = Math.min(MOST_WORK, MOST_WORK_A_FACILITY * pool.openings.budget());
    for (int misses = 0; misses < patience && pool.work < most; ) {
      incumbent.prove(Crowding.bound(pool.openings, incumbent.upper()));
      polish();
      if (isProved(incumbent)) {
        return;
      }
      double upper = incumbent.upper();
      double radius =
          Math.min(JUST_BELOW * upper, incumbent.lower() + share * (upper - incumbent.lower()));
      Answer answer =
          new ZoneSearch(pool, radius, monitor).decide(Math.min(work, most - pool.work));
      if (answer == Answer.NONE) {
        monitor.log("The separation rules out " + Words.number(radius));
        incumbent.prove(radius);
        share = Math.min(1, 2 * share);
        misses = 0;
      } else if (answer == Answer.FOUND && incumbent.upper() < upper) {
        // Plans that creep down from the top give way to a bisection.
        share = share == 1 ? 0.5 : share;
      } else {
        share = Math.max(LEAST_SHARE, share / 2);
        work *= 2;
        misses++;
      }
    }
  }

  private void polish() {
    double step = incumbent.upper() < polished ? LONGEST_STEP : 0;
    while (step >= LEAST_STEP && !isProved(incumbent)) {
      double upper = incumbent.upper();
      double radius = Math.max(incumbent.lower(), upper * (1 - step));
      List<Point> positions =
          best.get().stream().map(Facility::location).map(pool.projection::project).toList();
      double shift = SHIFT * upper / pool.openings.problem().unitScale();
      Answer answer = new ZoneSearch(pool, radius, monitor).searchNear(positions, shift, work / 2);
      if (incumbent.upper() < upper * (1 - LEAST_STEP / 2)) {
        step = Math.min(step, 1 - incumbent.lower() / incumbent.upper());
      } else {
        step = answer == Answer.NONE ? Math.min(step, 1 - radius / upper) / 4 : 0;
      }
    }
    polished = incumbent.upper();
  }
}
