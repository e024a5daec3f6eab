package org.pcenter.planning.internal.failure;

import java.util.Arrays;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Status;

/**
 * The best assignment of whole loads to the facilities that a loss leaves. That is as hard as bin
 * packing, so each search has a budget and returns what it found beside what it proved.
 *
 * <p>The displaced shares are placed by {@link EjectionChains}. Where one finds no room, the
 * facilities that it could reach give a {@link HallBound}, and the radius grows. Small cases that
 * are still open go to {@link BranchAndBound}.
 */
public final class Recovery {
  // More steps prove more, and make a report slower. These are shared among a plan's facilities.
  private static final long CHAIN_STEPS = 300_000_000;
  private static final long BRANCHING_STEPS = 50_000_000;
  private static final int FEWEST_SHARING = 8;
  private static final int MOST_SHARING = 200;
  private static final int MOST_SHARES_TO_BRANCH = 300;

  /**
   * The least growth of the radius where no bound calls for more; it doubles while one share waits.
   * Each has a budget of its own, and a coarser one takes over when that is spent.
   */
  private static final double[] GROWTHS = {0.004, 0.03, 0.2};

  private static final double ANY_RADIUS = Double.MAX_VALUE;

  private final Choices choices;
  private final double knownBound;

  /**
   * What a search found and proved.
   *
   * @param radius of the best assignment found; infinite if that leaves a share unserved
   * @param leastRadius no assignment has a smaller one
   * @param shortfall the load that the best assignment found leaves unserved
   * @param leastShortfall no assignment leaves less
   */
  public record Result(
      double radius, double leastRadius, double shortfall, double leastShortfall) {}

  /**
   * Prepares for the losses of a plan, whose facilities cannot serve all within less than a bound.
   */
  public Recovery(CheckedPlan plan, double knownBound, Cancellation cancellation) {
    choices = new Choices(plan, cancellation);
    this.knownBound = knownBound;
  }

  /** Reassigns the demand without the facilities that are gone. */
  public Result without(boolean[] gone, Cancellation cancellation) {
    Allocation allocation = new Allocation(choices, gone);
    allocation.keepPlan();
    boolean[] all = new boolean[gone.length];
    Arrays.fill(all, true);
    HallBound total = new HallBound(choices, gone, all, knownBound, budget(0, cancellation));
    double leastRadius = total.radius;
    for (double growth : GROWTHS) {
      leastRadius =
          placeWithinGrowingRadius(
              allocation, leastRadius, growth, budget(CHAIN_STEPS, cancellation));
    }
    double leastShortfall = total.shortfall;
    if (allocation.waiting().length > 0) {
      HallBound rest =
          placeAtAnyDistance(allocation, leastRadius, budget(CHAIN_STEPS / 4, cancellation));
      leastRadius = rest.radius;
      leastShortfall = Math.max(leastShortfall, rest.shortfall);
    }
    if (allocation.pointOf.length > MOST_SHARES_TO_BRANCH) {
      return result(allocation.radius(), leastRadius, allocation.waitingLoad(), leastShortfall);
    }
    BranchAndBound search =
        new BranchAndBound(
            allocation, leastRadius, leastShortfall, budget(BRANCHING_STEPS, cancellation));
    return search.run()
        ? result(search.radius, search.radius, search.shortfall, search.shortfall)
        : result(search.radius, leastRadius, search.shortfall, leastShortfall);
  }

  /**
   * Returns the bound on the radius. Shares are left waiting if no radius helps, or steps run out.
   */
  private double placeWithinGrowingRadius(
      Allocation allocation, double bound, double firstGrowth, Budget budget) {
    int[] waiting = allocation.waiting();
    if (waiting.length == 0 || Double.isInfinite(bound)) {
      return bound;
    }
    EjectionChains chains = new EjectionChains(allocation, budget);
    double least = bound;
    double radius = Math.max(least, allocation.farthest());
    for (int share : waiting) {
      for (double growth = firstGrowth;
          Double.isFinite(radius) && !chains.place(share, radius);
          growth *= 2) {
        if (!budget.lasts()) {
          return least;
        }
        boolean[] group = chains.reachable(new int[] {share}, radius);
        least = new HallBound(choices, allocation.gone, group, least, budget).radius;
        radius =
            least > radius ? least : Math.max(radius * (1 + growth), nextReach(radius, budget));
      }
    }
    return least;
  }

  /** Serves as much as it can, and returns the bound of the facilities that are then in demand. */
  private HallBound placeAtAnyDistance(Allocation allocation, double known, Budget budget) {
    EjectionChains chains = new EjectionChains(allocation, budget);
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int share : allocation.waiting()) {
        double room = 0;
        for (int facility = 0; facility < allocation.gone.length; facility++) {
          room += allocation.room(facility);
        }
        improved |=
            (allocation.load(share) <= room + choices.noise && chains.place(share, ANY_RADIUS))
                || (room > 0 && budget.lasts() && chains.replaceLighter(share));
      }
    }
    boolean[] group = chains.reachable(allocation.waiting(), ANY_RADIUS);
    return new HallBound(choices, allocation.gone, group, known, budget);
  }

  private double nextReach(double radius, Budget budget) {
    double next = Double.POSITIVE_INFINITY;
    for (double[] reaches : choices.reaches) {
      int k = 0;
      while (k < reaches.length && reaches[k] <= radius) {
        k++;
      }
      budget.spend(k + 1L);
      next = k < reaches.length ? Math.min(next, reaches[k]) : next;
    }
    return next;
  }

  /** Makes a bound equal to its figure where only rounding parts them. */
  private Result result(
      double radius, double leastRadius, double shortfall, double leastShortfall) {
    return new Result(
        radius,
        Status.of(radius, leastRadius) == Status.OPTIMAL ? radius : leastRadius,
        shortfall,
        shortfall <= leastShortfall + choices.noise ? shortfall : leastShortfall);
  }

  private Budget budget(long steps, Cancellation cancellation) {
    int sharing = Math.max(FEWEST_SHARING, Math.min(MOST_SHARING, choices.capacities.length));
    return new Budget(steps / sharing, cancellation);
  }
}
