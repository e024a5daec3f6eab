package org.pcenter.algorithms.auto.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pcenter.algorithms.auto.internal.decision.Method;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.core.Cancellation;

/**
 * Decides a cover problem by dynamic programming along the map. It sweeps from both ends: one
 * thread advances the smaller frontier, and a second one the other. The waste that one end has
 * shown to be certain is taken off the other's allowance. Either end alone gives the answer.
 */
public final class FrontierSweep implements Method {
  private final long mostBytes;
  private final int rows;

  /** The frontiers that no thread is advancing. */
  private final List<Frontier> resting = new ArrayList<>();

  private final SweepProgress forward;
  private final SweepProgress backward;
  private volatile long leastWaste;
  private int peak;
  private boolean outOfMemory;

  /** Prepares a sweep that gives up rather than take more memory than this. */
  public FrontierSweep(SweepPlan plan, long mostBytes) {
    this.mostBytes = mostBytes;
    rows = plan.order.length;
    forward = new SweepProgress(rows);
    backward = new SweepProgress(rows);
    resting.add(new Frontier(plan, false, forward, backward));
    resting.add(new Frontier(plan, true, backward, forward));
  }

  @Override
  public Slice advance(long work, Cancellation cancellation) {
    long total = 0;
    while (total < work) {
      Frontier moving = claim();
      if (moving == null) {
        break;
      }
      // The other end may grow at the same time, so each gets half of what is left.
      long spare = (mostBytes - forward.bytes - backward.bytes) / 2;
      long done = moving.verdict().isOpen() ? moving.advance(spare, cancellation) : 1;
      total += Math.max(1, done);
      if (done >= 0 && !moving.verdict().isOpen()) {
        leastWaste = moving.leastWaste();
        return new Slice(moving.verdict(), total);
      }
      release(moving, done < 0);
    }
    return new Slice(Verdict.OPEN, total);
  }

  /** Returns the least waste of any cover, once it has found one. */
  long leastWaste() {
    return leastWaste;
  }

  /** Returns whether memory ran out, in which case it has proved nothing. */
  @Override
  public synchronized boolean hasGivenUp() {
    return outOfMemory;
  }

  @Override
  public synchronized String toString() {
    return outOfMemory
        ? "Sweep: out of memory"
        : "Sweep: rows "
            + forward.position()
            + " + "
            + backward.position()
            + " of "
            + rows
            + ", at most "
            + peak
            + " states";
  }

  private synchronized Frontier claim() {
    resting.sort(Comparator.comparingInt(Frontier::size));
    return resting.isEmpty() ? null : resting.remove(0);
  }

  private synchronized void release(Frontier frontier, boolean overflowed) {
    outOfMemory |= overflowed;
    peak = Math.max(peak, frontier.size());
    resting.add(frontier);
    if (outOfMemory) {
      resting.clear();
    }
  }
}
