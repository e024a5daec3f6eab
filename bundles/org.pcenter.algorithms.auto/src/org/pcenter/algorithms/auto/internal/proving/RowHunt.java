package org.pcenter.algorithms.auto.internal.proving;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pcenter.algorithms.auto.internal.decision.Method;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.piercing.FalseCovers;
import org.pcenter.algorithms.auto.internal.shared.DecisionProblem;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Words;

/** Lets {@link FalseCovers} race the proofs, and ends those that are bound to fail. */
final class RowHunt implements Method {
  /** Once it has one false cover, it looks for this share of its work so far for the next. */
  private static final double PATIENCE = 0.5;

  private static final long LEAST_PATIENCE = 100_000_000;
  private static final int MOST_PATIENCES = 10;

  /** On the map, the best plan may seem to reach a radius that is this close to its own. */
  private static final double MARGIN = 1e-5;

  private final SharedState state;
  private final DecisionProblem stage;
  private final SplittableRandom random;
  private final AtomicBoolean busy = new AtomicBoolean();
  private FalseCovers search;
  private volatile boolean givenUp;
  private volatile int added;

  RowHunt(SharedState state, DecisionProblem stage, long seed) {
    this.state = state;
    this.stage = stage;
    random = new SplittableRandom(seed + stage.points.length);
  }

  @Override
  public Slice advance(long work, Cancellation cancellation) {
    if (!busy.compareAndSet(false, true)) {
      return Slice.IDLE;
    }
    if (search == null) {
      double radius = stage.radius * (1 - MARGIN);
      search =
          FalseCovers.of(state.map(), state.bestFacilities(), radius, stage.points, random)
              .orElse(null);
    }
    if (search == null) {
      givenUp = true;
      return new Slice(Verdict.OPEN, 1);
    }
    long before = search.work();
    search.run(work, work, cancellation);
    if (search.hasRows()) {
      long patience = Math.max(LEAST_PATIENCE, (long) (PATIENCE * before));
      search.run(patience, MOST_PATIENCES * patience, cancellation);
    }
    search.plan().ifPresent(state::offer);
    int[] rows = search.rows();
    added = rows.length;
    state.addRows(rows);
    givenUp = rows.length == 0 && search.plan().isPresent();
    Slice slice =
        new Slice(rows.length > 0 ? Verdict.OUTDATED : Verdict.OPEN, search.work() - before + 1);
    busy.set(givenUp || rows.length > 0);
    return slice;
  }

  @Override
  public boolean hasGivenUp() {
    return givenUp;
  }

  @Override
  public String toString() {
    return "False covers: " + Words.count(added, "new row");
  }
}
