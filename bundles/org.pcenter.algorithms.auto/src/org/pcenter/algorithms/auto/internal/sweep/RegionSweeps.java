package org.pcenter.algorithms.auto.internal.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.pcenter.algorithms.auto.internal.decision.Method;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.core.Cancellation;

/**
 * Rules a cover problem out by the waste of its {@link Regions}, where the whole is too wide to
 * sweep. It keeps asking the cheapest region for a little more waste, until together they exceed
 * the slack. If all have given what they can, it goes on with larger regions. It never finds a
 * cover.
 */
public final class RegionSweeps implements Method {
  /** The facilities that a region needs at most, at first and at last. */
  private static final double FIRST_SIZE = 30;

  private static final int LEAST_BUDGET = 40;
  private static final double LAST_SIZE = 200;
  private static final double GROWTH = 1.6;

  /** How much more waste a region is asked for. */
  private static final long STEP = (long) (0.1 * SweepPlan.UNIT);

  /** A sweep with less work than this was too small a step. */
  private static final long LITTLE_WORK = 5_000_000;

  private static final long WORK_AN_ENTRY = 60;

  private final SweepPlan whole;
  private final Regions regions;
  private final long mostBytes;

  /** The regions that no thread is at, and that may have more to give. */
  private final PriorityQueue<Region> resting =
      new PriorityQueue<>(Comparator.comparingLong(region -> region.work));

  private double size;
  private int count;
  private int running;
  private long certain;
  private boolean givenUp;

  private static final class Region {
    final int[] rows;
    SweepPlan plan;
    FrontierSweep sweep;

    /** No cover of the region wastes less. */
    long waste;

    long asked;
    long step = STEP;
    long work;
    long workBeforeSweep;
    boolean isSpent;

    Region(int[] rows) {
      this.rows = rows;
    }
  }

  /** Takes each column's share in the relaxation, and the memory for all the sweeps together. */
  public RegionSweeps(SweepPlan whole, double[] shares, long mostBytes) {
    this(whole, shares, mostBytes, FIRST_SIZE);
  }

  /** Starts with regions that need at most about this many facilities. */
  public RegionSweeps(SweepPlan whole, double[] shares, long mostBytes, double firstSize) {
    this.whole = whole;
    this.mostBytes = mostBytes;
    size = firstSize / GROWTH;
    regions = new Regions(whole, shares);
  }

  /** Returns whether a problem is large enough to be cut. */
  public static boolean suits(int budget) {
    return budget >= LEAST_BUDGET;
  }

  @Override
  public Slice advance(long work, Cancellation cancellation) {
    Region region = claim(cancellation);
    if (region == null) {
      // Only a slice with work tells the race that it has given up.
      return hasGivenUp() ? new Slice(Verdict.OPEN, 1) : Slice.IDLE;
    }
    long before = region.work;
    long known = region.waste;
    if (region.sweep == null) {
      begin(region, cancellation);
    }
    Slice slice = region.sweep.advance(work, cancellation);
    region.work += slice.work();
    if (!slice.verdict().isOpen() || region.sweep.hasGivenUp()) {
      conclude(region, slice.verdict());
    }
    long done = region.work - before + 1;
    return new Slice(release(region, region.waste - known) ? Verdict.NONE : Verdict.OPEN, done);
  }

  @Override
  public synchronized boolean hasGivenUp() {
    return givenUp;
  }

  @Override
  public synchronized String toString() {
    return String.format(
        Locale.ROOT,
        "Regions: %d waste %.2f, against a slack of %.2f",
        count,
        (double) certain / SweepPlan.UNIT,
        (double) whole.slack / SweepPlan.UNIT);
  }

  private void begin(Region region, Cancellation cancellation) {
    if (region.plan == null) {
      region.plan = regions.plan(region.rows, cancellation);
      region.work += WORK_AN_ENTRY * region.plan.problem.entryCount();
    }
    region.workBeforeSweep = region.work;
    region.work += WORK_AN_ENTRY / 4 * region.plan.problem.entryCount();
    region.asked = region.waste + Math.min(region.step, lacking());
    region.sweep = new FrontierSweep(region.plan.withSlack(region.asked), mostBytes / count());
  }

  private static void conclude(Region region, Verdict verdict) {
    if (verdict.isNone()) {
      region.waste = region.asked + 1;
    } else if (verdict.isFound()) {
      region.waste = Math.max(region.waste, region.sweep.leastWaste());
    }
    region.step = region.work - region.workBeforeSweep < LITTLE_WORK ? 2 * STEP : STEP;
    region.isSpent = !verdict.isNone();
    region.sweep = null;
  }

  private synchronized long lacking() {
    return Math.max(0, whole.slack - certain);
  }

  private synchronized int count() {
    return count;
  }

  private synchronized Region claim(Cancellation cancellation) {
    if (resting.isEmpty() && running == 0 && !givenUp) {
      size *= GROWTH;
      List<int[]> cut = regions.cut(size, cancellation);
      givenUp = cut.size() < 2 || size > LAST_SIZE;
      if (!givenUp) {
        count = cut.size();
        certain = 0;
        cut.forEach(rows -> resting.add(new Region(rows)));
      }
    }
    running += resting.isEmpty() ? 0 : 1;
    return resting.poll();
  }

  /** Returns whether the regions now waste more than the slack. */
  private synchronized boolean release(Region region, long gained) {
    running--;
    certain += gained;
    if (!region.isSpent) {
      resting.add(region);
    }
    return certain > whole.slack;
  }
}
