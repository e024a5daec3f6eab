package org.pcenter.algorithms.auto.internal.sweep;

import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Bounds many states by up to eight {@link Prices} at once, with one look-up for each byte of a
 * state. The eight sums are separate variables so that they stay in registers.
 */
final class PriceTable {
  static final int LANES = 8;

  private final SweepPlan plan;
  private final Window window;

  /** For each byte of a level, each of its values and each lane, the changes on those rows. */
  private final int[] table;

  /** For each lane, the further waste of a state that has covered nothing ahead. */
  private final long[] ahead = new long[LANES];

  private final long[] bounds = new long[LANES];
  private final int[] changes = new int[LANES];

  PriceTable(SweepPlan plan, Window window) {
    this.plan = plan;
    this.window = window;
    table = new int[window.words * 8 * 256 * LANES];
  }

  /**
   * Drops the states, from {@code first} on, that are bound to waste more than the slack.
   *
   * @param beyond the waste that is certain out of reach of the rows up to a position
   * @return the work
   */
  long filter(
      List<Prices> group, States states, int first, int position, IntToLongFunction beyond) {
    load(group, position, beyond);
    long work = 200L * window.width + 25L * states.stride * (states.size - first);
    double weight = 1.0 / states.size;
    int kept = first;
    for (int state = first; state < states.size; state++) {
      evaluate(states, state);
      int best = 0;
      for (int lane = 1; lane < group.size(); lane++) {
        best = bounds[lane] > bounds[best] ? lane : best;
      }
      if (states.waste[state] + bounds[best] > plan.slack) {
        group.get(best).merit += weight;
      } else {

        states.move(state, kept++);
      }
    }
    states.size = kept;
    return work;
  }

  private void load(List<Prices> group, int position, IntToLongFunction beyond) {
    for (int lane = 0; lane < group.size(); lane++) {
      Prices prices = group.get(lane);
      ahead[lane] = beyond.applyAsLong(prices.end() - 1);
      for (int at = position; at < prices.end(); at++) {
        ahead[lane] += (long) prices.changeAt(at) * plan.problem.need(window.rowAt(at));
      }
    }
    for (int slot = 0; slot < window.width; slot++) {
      int at = window.positionInSlot[slot];
      for (int lane = 0; lane < group.size(); lane++) {
        changes[lane] = at < position ? 0 : group.get(lane).changeAt(at);
      }
      int start = slot / 8 * 256 * LANES;
      int filled = LANES << (slot % 8);
      for (int k = start; k < start + filled; k++) {
        table[k + filled] = table[k] + changes[k & (LANES - 1)];
      }
    }
  }

  private void evaluate(States states, int state) {
    long a = ahead[0];
    long b = ahead[1];
    long c = ahead[2];
    long d = ahead[3];
    long e = ahead[4];
    long f = ahead[5];
    long g = ahead[6];
    long h = ahead[7];
    int word = 0;
    for (int k = 0; k < states.stride; k++) {
      long bits = states.bits[state * states.stride + k];
      for (int start = word * 8 * 256; bits != 0; start += 256, bits >>>= 8) {
        int at = (start + (int) (bits & 255)) * LANES;
        a -= table[at];
        b -= table[at + 1];
        c -= table[at + 2];
        d -= table[at + 3];
        e -= table[at + 4];
        f -= table[at + 5];
        g -= table[at + 6];
        h -= table[at + 7];
      }
      word = word + 1 == window.words ? 0 : word + 1;
    }
    bounds[0] = a;
    bounds[1] = b;
    bounds[2] = c;
    bounds[3] = d;
    bounds[4] = e;
    bounds[5] = f;
    bounds[6] = g;
    bounds[7] = h;
  }
}
