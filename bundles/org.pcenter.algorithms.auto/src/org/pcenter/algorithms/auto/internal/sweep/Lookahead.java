package org.pcenter.algorithms.auto.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.pcenter.core.Cancellation;

/**
 * Bounds the waste that states still have before them. It solves the relaxation of what a few
 * random states leave to cover; the duals are feasible for every state, so each solve drops many.
 */
final class Lookahead {
  // A band has to reach past the rows that the states differ in, or it sees nothing of them.
  private static final int LEAST_BAND_ROWS = 130;
  private static final int MOST_BAND_ROWS = 300;
  private static final double BAND_A_WIDTH = 0.7;

  private static final int MOST_PRICES = 160;
  private static final double MERIT_KEPT = 0.85;

  /** The work on relaxations that each new state pays for: about what the state itself costs. */
  private static final long WORK_A_STATE = 1200;

  /** With fewer states than this for each solve, one solve may drop the state of the next. */
  private static final int STATES_A_SOLVE = 300;

  /** Loading a price costs as much as keeping this many states, so few states get only the best. */
  private static final int STATES_A_PRICE = 6;

  private final SweepPlan plan;
  private final Window window;
  private final IntToLongFunction beyond;
  private final PriceTable table;
  private final List<Prices> pool = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private final int bandRows;
  private Band band;
  private long credit;

  /** Takes the waste that is certain out of reach of the rows up to each position. */
  Lookahead(SweepPlan plan, Window window, IntToLongFunction beyond) {
    this.plan = plan;
    this.window = window;
    this.beyond = beyond;
    table = new PriceTable(plan, window);
    bandRows =
        Math.max(LEAST_BAND_ROWS, Math.min(MOST_BAND_ROWS, (int) (BAND_A_WIDTH * window.width)));
  }

  /** Applies the prices in hand to the new states, from {@code first} on, and returns the work. */
  long filter(States states, int first, int position, Cancellation cancellation) {
    credit += WORK_A_STATE * states.size;
    pool.removeIf(prices -> prices.end() <= position);
    pool.sort(Comparator.comparingDouble(prices -> -prices.merit));
    pool.subList(Math.min(pool.size(), MOST_PRICES), pool.size()).clear();
    pool.forEach(prices -> prices.merit *= MERIT_KEPT);
    long work = 0;
    for (int k = 0;
        k < pool.size() && k * STATES_A_PRICE < states.size - first;
        k += PriceTable.LANES) {
      cancellation.check();
      List<Prices> group = pool.subList(k, Math.min(pool.size(), k + PriceTable.LANES));
      work += table.filter(group, states, first, position, beyond);
    }
    return work;
  }

  /** Spends the credit on new prices and applies them. Returns the work. */
  long learn(States states, int position, Cancellation cancellation) {
    long before = credit;
    for (int solves = 0; credit > 0 && solves < states.size; ) {
      if (band == null || position - band.from > bandRows / 6) {
        band = new Band(plan, window, position, Math.min(plan.order.length, position + bandRows));
        credit -= band.work();
      }
      List<Prices> group = new ArrayList<>();
      do {
        credit += band.work();
        group.add(band.pricesFor(states, random.nextInt(states.size), position, cancellation));
        credit -= band.work();
        solves++;
      } while (credit > 0
          && group.size() < Math.min(PriceTable.LANES, states.size / STATES_A_SOLVE));
      credit -= table.filter(group, states, 0, position, beyond);
      pool.addAll(group);
    }
    long work = before - credit;
    credit = Math.min(credit, 0);
    return work;
  }
}
