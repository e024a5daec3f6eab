package org.pcenter.algorithms.auto.internal.scheduling;

import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.pcenter.algorithms.auto.internal.proving.BoundSearch;
import org.pcenter.algorithms.auto.internal.seeking.Seeker;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Outcome;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.NestedContext;
import org.pcenter.cover.Openings;

/**
 * Brings the bounds together. Each thread takes turns at seeking better plans and at ruling out
 * radii, whichever has had less work.
 */
public final class RadiusSearch {
  /** An easy problem is over before this much work, and spares itself the threads. */
  private static final long THREADS_JOIN = 100_000_000;

  private static final int MOST_THREADS_A_CORE = 4;

  /** The first bisection has the work to itself for this long. */
  private static final long HEAD_START = 400_000_000;

  /**
   * When plans have stopped improving, the last proof gets up to this many times their work, and
   * earlier proofs the root of that.
   */
  private static final double MOST_PREFERENCE = 8;

  /** Making the deciding points fewer may add this share to the work, or at least this much. */
  private static final double THINNING = 0.04;

  private static final long LEAST_THINNING = 10_000_000;

  /** A better plan shows that seeking pays if it closes this share of the gap. */
  private static final double NOTABLE = 0.02;

  private final SolveContext context;
  private final SharedState state;
  private final BoundSearch prover;
  private final SplittableRandom random;

  private long work;
  private long workAtLastFind;
  private int dearCovers;
  private double bestRadius = Double.POSITIVE_INFINITY;

  /** By how much seeking is ahead of proving. */
  private double lead;

  public RadiusSearch(Problem problem, SolveContext context) {
    this.context = context;
    state = new SharedState(new Openings(problem), context);
    prover = new BoundSearch(state, context);
    random = new SplittableRandom(context.seed());
  }

  public Outcome run() {
    state.start(context.headStart());
    double guess =
        context.headStart().plans().isEmpty() || state.isPinned() ? 0 : 0.88 * state.upper();
    Seeker seeker = new Seeker(state, random.split(), guess);
    int threads =
        Math.min(
            context.threads(), MOST_THREADS_A_CORE * Runtime.getRuntime().availableProcessors());
    try (WorkerThreads workers =
        new WorkerThreads(() -> context.monitor().isCancelled() || state.isSettled())) {
      while (!workers.isCancelled()) {
        takeTurn(seeker, workers);
        while (workers.size() < threads && isWorthThreads()) {
          Seeker own = seeker.split();
          workers.add(() -> takeTurn(own, workers));
        }
      }
    }
    if (!state.isSettled()) {
      throw new CancellationException();
    }
    // Whoever solves a part of a problem has no use for its deciding points.
    return state.outcome(
        context instanceof NestedContext ? 0 : Math.max(LEAST_THINNING, (long) (THINNING * work)));
  }

  private void takeTurn(Seeker seeker, Cancellation cancellation) {
    try {
      long proving = isTurnToSeek(seeker) ? 0 : prover.advance(cancellation);
      if (proving > 0) {
        account(proving, -1);
      } else {
        account(seeker.advance(cancellation), priceOfSeeking(seeker));
      }
    } catch (CancellationException e) {
      // Another thread has answered that question, or all are to stop, which the caller sees.
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
  }

  private double priceOfSeeking(Seeker seeker) {
    if (prover.isAtTop()) {
      return preference();
    }
    return seeker.isWorthWaitingFor() ? 1 : Math.sqrt(preference());
  }

  private synchronized boolean isWorthThreads() {
    return work > THREADS_JOIN;
  }

  private synchronized boolean isTurnToSeek(Seeker seeker) {
    return lead < 0 || seeker.isStarting() || (work < HEAD_START && seeker.isClosingIn());
  }

  private synchronized double preference() {
    return Math.max(1, Math.min(MOST_PREFERENCE, work / (workAtLastFind + 1.0)));
  }

  private synchronized void account(long done, double weight) {
    work += done;
    state.noteWork(work);
    // A side that had to wait gets no more than a short run to make up for it.
    lead = Math.max(-HEAD_START, Math.min(HEAD_START, lead + done * weight));
    if (state.upper() < bestRadius - NOTABLE * (state.upper() - state.lower())
        || state.dearCovers() > dearCovers) {
      dearCovers = state.dearCovers();
      bestRadius = state.upper();
      workAtLastFind = work;
    }
  }
}
