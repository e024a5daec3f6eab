package org.pcenter.algorithms.auto.internal.proving;

import java.util.Locale;
import java.util.Optional;
import org.pcenter.algorithms.auto.internal.decision.Method.Slice;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.shared.DecisionProblem;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Reduction;

/**
 * Rules out the radii that the {@link RadiusSchedule} names, one at a time. All threads share it.
 */
public final class BoundSearch {

  /** A proof that has had more work may hold too much memory to wait, and so goes on to its end. */
  private static final long MOST_PAUSED_WORK = 100_000_000_000L;

  /** A relaxation is finished while its radius is at most this many times the best plan's. */
  private static final double NEAR = 1.01;

  private final SharedState state;
  private final SolveContext context;
  private final RadiusSchedule schedule;
  private final IntegerSearch integerSearch;
  private final Coarsening coarsening;
  private final int budget;

  private MethodRace proof;

  /** The proof at the top, while easier radii go first. */
  private MethodRace paused;

  private MethodRace.Kind lastWinner;
  private boolean preparing;

  /** Used only by the thread that is preparing. */
  private final RowGeneration rows;

  public BoundSearch(SharedState state, SolveContext context) {
    this.state = state;
    this.context = context;
    schedule = new RadiusSchedule(state);
    rows = new RowGeneration(state);
    integerSearch = new IntegerSearch(state.openings, context);
    budget = state.openings.budget();
    coarsening = new Coarsening(budget);
  }

  /** Returns whether the proof in hand would settle the problem. */
  public synchronized boolean isAtTop() {
    return proof != null && proof.stage.cover.boundIfUncoverable() >= state.top();
  }

  /** Works for one slice and returns the work, which is 0 if other threads hold all there is. */
  public long advance(Cancellation cancellation) {
    MethodRace current;
    double radius;
    synchronized (this) {
      if (proof != null && !state.isOpen(proof.stage.radius)) {
        proof = null;
        schedule.wasOvertaken();
      }
      if (preparing) {
        return 0;
      }
      radius = schedule.radius();
      paused = paused != null && state.isOpen(paused.stage.radius) ? paused : null;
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
                      || !state.isOpen(current.stage.radius));
      conclude(current, slice.verdict());
      return slice.work();
    }
    try {
      return prepare(radius, () -> cancellation.isCancelled() || !isNearlyOpen(radius));
    } finally {
      synchronized (this) {
        preparing = false;
        if (radius >= state.upper()) {
          schedule.wasOvertaken();
        }
      }
    }
  }

  /** A relaxation just above a better plan still shows which rows to take next. */
  private boolean isNearlyOpen(double radius) {
    return !state.isSettled() && radius >= state.lower() && radius < NEAR * state.upper();
  }

  private long prepare(double radius, Cancellation cancellation) {
    DecisionProblem stage = state.stage(radius, rows.trialPoints(), cancellation);
    if (!stage.cover.problem().isCoverable()) {
      ruleOut(stage, budget, false);
      return stage.work() + 1;
    }
    DualBound bound = stage.relax(state, cancellation);
    boolean again =
        (stage.isRough() || !bound.rulesOut(budget))
            && rows.follow(stage, bound, expectedWork(), cancellation);
    if (bound.rulesOut(budget)) {
      ruleOut(stage, bound.value(), again);
      return stage.work() + 1;
    }
    synchronized (this) {
      schedule.relaxed(radius, bound.value(), stage.work(), again);
    }
    if (again || !state.isOpen(radius)) {
      return stage.work() + 1;
    }
    Optional<int[]> fewer = coarsening.pointsFor(stage, bound, state.top());
    if (fewer.isEmpty()) {
      beginProof(stage, bound, cancellation);
      return stage.work() + 1;
    }
    DecisionProblem coarse = state.stageOn(radius, fewer.get(), cancellation);
    coarsening.built(coarse);
    beginProof(coarse, coarse.relax(state, cancellation), cancellation);
    return stage.work() + coarse.work() + 1;
  }

  private void beginProof(DecisionProblem stage, DualBound first, Cancellation cancellation) {
    DualBound bound =
        stage.isRough() && !first.rulesOut(budget) ? stage.relax(state, cancellation) : first;
    Reduction core = stage.core(bound).orElse(null);
    if (core == null) {
      ruleOut(stage, bound.value(), false);
      return;
    }
    log(stage, core, bound);
    MethodRace prepared =
        new MethodRace(context, state, stage, core, bound, integerSearch, lastWinner, cancellation);
    synchronized (this) {
      proof = prepared;
    }
  }

  private synchronized long expectedWork() {
    return schedule.expectedWork();
  }

  private void ruleOut(DecisionProblem stage, double relaxation, boolean rowsGain) {
    state.ruleOut(stage);
    synchronized (this) {
      schedule.ruledOutByRelaxation(stage.radius, relaxation, stage.work(), rowsGain);
    }
  }

  private synchronized void conclude(MethodRace ended, Verdict verdict) {
    if (ended.isOver() || (verdict.isOpen() && (ended != proof || isWorthGoingOn()))) {
      return;
    }
    proof = ended == proof ? null : proof;
    paused = ended == paused ? null : paused;
    if (verdict.isOpen() && ended.stage.radius == state.top()) {
      paused = ended;
    } else {
      ended.end();
    }
    if (!verdict.isNone() && !verdict.isOpen()) {
      coarsening.foundCover(ended.stage);
    }
    if (verdict.isNone()) {
      state.ruleOut(ended.stage);
      lastWinner = ended.winner();
      schedule.ruledOut(ended.relaxation, ended.work());
    } else if (verdict.isFound()) {
      state.follow(ended.stage, verdict.columns(), true);
      schedule.foundCover(state.upper() <= ended.stage.radius);
    } else if (verdict.isOpen()) {
      schedule.gaveUp(ended.stage.radius, ended.relaxation);
    } else {
      schedule.startedAgain(ended.stage.radius, ended.relaxation, ended.work());
    }
  }

  private boolean isWorthGoingOn() {
    // With few distinct distances, a step of the schedule can be the top in all but name. Such a
    // proof would never be taken up again, so it cannot pause.
    boolean canPause = proof.stage.radius == state.top() && proof.work() < MOST_PAUSED_WORK;
    return proof.work() <= schedule.allowance() || (isAtTop() && !canPause);
  }

  private void log(DecisionProblem stage, Reduction core, DualBound bound) {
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
