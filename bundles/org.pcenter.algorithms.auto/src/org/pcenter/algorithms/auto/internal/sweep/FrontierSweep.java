package org.pcenter.algorithms.auto.internal.sweep;

import org.pcenter.algorithms.auto.internal.Verdict;
import org.pcenter.core.Cancellation;

/**
 * Decides a cover problem by dynamic programming along the map. It sweeps from both ends, always
 * advancing the smaller frontier; the waste that one end has shown to be certain is taken off the
 * other's allowance. Either end alone gives the answer.
 */
public final class FrontierSweep {
  private final SweepPlan plan;
  private final long mostBytes;
  private Frontier forward;
  private Frontier backward;
  private int peak;

  /** Prepares a sweep that gives up rather than take more memory than this. */
  public FrontierSweep(SweepPlan plan, long mostBytes) {
    this.plan = plan;
    this.mostBytes = mostBytes;
    forward = new Frontier(plan, false);
    backward = new Frontier(plan, true);
  }

  /** Sweeps from one end, keeping only the least wasteful states: a good way to find a cover. */
  public static Verdict beam(
      SweepPlan plan, boolean reversed, int width, Cancellation cancellation) {
    Frontier frontier = new Frontier(plan, reversed);
    while (frontier.size() > 0 && frontier.verdict().isOpen()) {
      if (frontier.advance(plan.slack, width, Long.MAX_VALUE, cancellation) < 0) {
        return Verdict.OPEN;
      }
    }
    return frontier.verdict();
  }

  /** Goes on until there is an answer, memory runs out, or about this many states were handled. */
  public Verdict advance(long work, Cancellation cancellation) {
    Verdict verdict = isOutOfMemory() ? Verdict.OPEN : forward.verdict();
    for (long left = work; left > 0 && verdict.isOpen() && !isOutOfMemory(); ) {
      Frontier moving = forward.size() <= backward.size() ? forward : backward;
      Frontier resting = moving == forward ? backward : forward;
      long spare = mostBytes - forward.bytes() - backward.bytes();
      long done =
          spare < 0
              ? -1
              : moving.advance(
                  plan.slack - resting.wasteBeyond(moving), Integer.MAX_VALUE, spare, cancellation);
      if (done < 0) {
        forward = null;
        backward = null;
      } else {
        left -= done;
        peak = Math.max(peak, moving.size());
        verdict = moving.verdict();
      }
    }
    return verdict;
  }

  /** Returns whether the sweep gave up, in which case it has proved nothing. */
  public boolean isOutOfMemory() {
    return forward == null;
  }

  @Override
  public String toString() {
    return isOutOfMemory()
        ? "out of memory"
        : "rows "
            + forward.position()
            + " + "
            + backward.position()
            + " of "
            + plan.order.length
            + ", at most "
            + peak
            + " states";
  }
}
