package org.pcenter.algorithms.auto.internal;

import java.util.Locale;
import org.pcenter.algorithms.auto.internal.decision.Method.Slice;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Reduction;

/** Rules out the radii that the {@link Ladder} names, one at a time. All threads share it. */
final class Prover {
  /** More rows are worth a new relaxation while they raise it by this many facilities. */
  private static final double LEAST_RAISE = 0.03;

  /** A proof that has had more work may hold too much memory to wait, and so goes on to its end. */
  private static final long MOST_PAUSED_WORK = 100_000_000_000L;

  private final Board board;
  private final SolveContext context;
  private final Ladder ladder;
  private final IntegerSearch integerSearch;
  private final int budget;

  private Proof proof;

  /** The proof at the top, while easier radii go first. */
  private Proof paused;

  private Proof.Kind lastWinner;
  private boolean preparing;

  // Used only by the thread that is preparing.
  private int[] trialPoints = {};
  private double lastRadius = -1;
  private double lastRelaxation;
  private boolean rowsRaise = true;

  Prover(Board board, SolveContext context) {
    this.board = board;
    this.context = context;
    ladder = new Ladder(board);
    integerSearch = new IntegerSearch(board.openings, context);
    budget = board.openings.budget();
  }

  /** Returns whether the proof in hand would settle the problem. */
  synchronized boolean isAtTop() {
    return proof != null && proof.stage.cover.boundIfUncoverable() >= board.top();
  }

  /** Works for one slice and returns the work, which is 0 if other threads hold all there is. */
  long advance(Cancellation cancellation) {
    Proof current;
    double radius;
    synchronized (this) {
      if (proof != null && !board.isOpen(proof.stage.radius)) {
        proof = null;
        ladder.wasOvertaken();
      }
      if (preparing) {
        return 0;
      }
      radius = ladder.radius();
      paused = paused != null && board.isOpen(paused.stage.radius) ? paused : null;
      if (proof == null && paused != null && paused.stage.radius == radius) {
        proof = paused;
        paused = null;
        proof.favour(lastWinner);
      }
      current = proof;
      preparing = current == null;
    }
    if (current != null) {
      Slice slice =
          current.advance(
              () ->
                  cancellation.isCancelled()
                      || current.isOver()
                      || !board.isOpen(current.stage.radius));
      conclude(current, slice.verdict());
      return slice.work();
    }
    try {
      return prepare(radius, () -> cancellation.isCancelled() || !board.isOpen(radius));
    } finally {
      synchronized (this) {
        preparing = false;
        if (radius >= board.upper()) {
          ladder.wasOvertaken();
        }
      }
    }
  }

  private long prepare(double radius, Cancellation cancellation) {
    Stage stage = board.stage(radius, trialPoints, cancellation);
    DualBound bound = stage.cover.problem().isCoverable() ? stage.relax(board, cancellation) : null;
    Reduction core = bound == null ? null : stage.core(bound).orElse(null);
    if (core == null) {
      board.ruleOut(stage);
      synchronized (this) {
        ladder.ruledOut(0, stage.work());
      }
      return stage.work() + 1;
    }
    synchronized (this) {
      ladder.relaxed(radius, bound.value(), stage.work());
    }
    if (!isWorthMoreRows(stage, bound, cancellation)) {
      log(stage, core, bound);
      Proof prepared =
          new Proof(context, stage, core, bound, integerSearch, lastWinner, cancellation);
      synchronized (this) {
        proof = prepared;
      }
    }
    return stage.work() + 1;
  }

  /** Picks points to try as rows next time, and returns whether to do so before a proof. */
  private boolean isWorthMoreRows(Stage stage, DualBound bound, Cancellation cancellation) {
    if (stage.radius == lastRadius && rowsRaise) {
      rowsRaise = bound.value() - lastRelaxation > LEAST_RAISE;
    }
    trialPoints = new Shortfalls(stage, bound).among(board.samplePoints(), cancellation);
    boolean again = rowsRaise && trialPoints.length > 0;
    lastRadius = again ? stage.radius : -1;
    lastRelaxation = bound.value();
    return again;
  }

  private synchronized void conclude(Proof ended, Verdict verdict) {
    if (ended.isOver() || (verdict.isOpen() && (ended != proof || isWorthGoingOn()))) {
      return;
    }
    proof = ended == proof ? null : proof;
    paused = ended == paused ? null : paused;
    if (verdict.isOpen() && ended.stage.radius == board.top()) {
      paused = ended;
    } else {
      ended.end();
    }
    if (verdict.isNone()) {
      board.ruleOut(ended.stage);
      lastWinner = ended.winner();
      ladder.ruledOut(ended.work(), ended.stage.work());
    } else if (verdict.isFound()) {
      board.follow(ended.stage, verdict.columns(), true);
      ladder.foundCover(board.upper() <= ended.stage.radius);
    } else {
      ladder.gaveUp(ended.stage.radius, ended.relaxation);
    }
  }

  private boolean isWorthGoingOn() {
    // With few distinct distances, a step of the ladder can be the top in all but name. Such a
    // proof would never be taken up again, so it cannot pause.
    boolean canPause = proof.stage.radius == board.top() && proof.work() < MOST_PAUSED_WORK;
    return proof.work() <= ladder.allowance() || (isAtTop() && !canPause);
  }

  private void log(Stage stage, Reduction core, DualBound bound) {
    context
        .monitor()
        .log(
            String.format(
                Locale.ROOT,
                "Proving at %s: %d rows, %d columns, LP %.2f of %d",
                Words.number(stage.radius),
                core.problem().rowCount(),
                core.problem().columnCount(),
                bound.value(),
                budget));
  }
}
