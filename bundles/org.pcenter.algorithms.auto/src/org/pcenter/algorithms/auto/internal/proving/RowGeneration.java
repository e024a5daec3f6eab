package org.pcenter.algorithms.auto.internal.proving;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.pcenter.algorithms.auto.internal.shared.DecisionProblem;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.DualBound;

/**
 * Keeps the points that are on trial as rows, and judges whether another relaxation with more of
 * them is worth its work. A point that gains a dual stays for good; the others have a few rounds.
 */
final class RowGeneration {
  /** More rows are worth it while the last rounds together raised the relaxation this much. */
  private static final double LEAST_RAISE = 0.05;

  /** Or, where the relaxation is far from the budget, by this share of what it lacks. */
  private static final double LEAST_SHARE = 0.04;

  /** With more facilities than this, the least raise grows with their number. */
  private static final double USUAL_BUDGET = 25;

  /** Relaxations are compared across radii that differ by no more than this share. */
  private static final double NEAR = 0.01;

  /** A proof shrinks by about this many percent when the relaxation rises by 0.01. */
  private static final double SAVING = 5;

  /** The rounds that only a dear proof justifies may take this share of its work. */
  private static final double SHARE_OF_PROOF = 0.5;

  private static final int ROUNDS_ON_TRIAL = 3;

  private final SharedState state;

  /** Among many points, one round in vain may be chance. */
  private final int roundsJudged;

  private final Deque<int[]> onTrial = new ArrayDeque<>();

  /** What each of the last rounds added to the relaxation. */
  private final Deque<Double> raises = new ArrayDeque<>();

  private double lastRadius = -1;
  private double lastRelaxation;
  private long workAtRadius;

  RowGeneration(SharedState state) {
    this.state = state;
    roundsJudged = state.hasFewPoints() ? 1 : 2;
  }

  int[] trialPoints() {
    return onTrial.stream().flatMapToInt(Arrays::stream).toArray();
  }

  /**
   * Picks points to try as rows next time, and returns whether to do so before a proof.
   *
   * @param proofWork the work that the proof is expected to take; 0 if nothing is known
   */
  boolean follow(
      DecisionProblem stage, DualBound bound, long proofWork, Cancellation cancellation) {
    boolean isSameRadius = Math.abs(stage.radius - lastRadius) <= 1e-4 * lastRadius;
    workAtRadius = stage.work() + (isSameRadius ? workAtRadius : 0);
    // The rows were chosen for another radius, so a first round says nothing of what is to gain.
    boolean paysOff =
        workAtRadius < SHARE_OF_PROOF * proofWork
            && (!isSameRadius
                || (bound.value() - lastRelaxation) * SAVING * proofWork > stage.work());
    if (isSameRadius) {
      keepLast(raises, bound.value() - lastRelaxation, roundsJudged);
    } else if (isGaining() && Math.abs(stage.radius - lastRadius) <= NEAR * lastRadius) {
      double expected = RadiusSchedule.relaxationAt(stage.radius, lastRadius, lastRelaxation);
      keepLast(raises, bound.value() - expected, roundsJudged);
    }
    int[] worst = new RowSeparation(stage, bound).worst(state, cancellation);
    keepLast(onTrial, worst, ROUNDS_ON_TRIAL);

    lastRadius = stage.radius;
    lastRelaxation = bound.value();
    return worst.length > 0 && (paysOff || isGaining());
  }

  private boolean isGaining() {
    int budget = state.openings.budget();
    double least =
        Math.max(
            LEAST_RAISE * Math.max(1, budget / USUAL_BUDGET),
            LEAST_SHARE * (budget - lastRelaxation));
    return raises.size() < roundsJudged
        || raises.stream().mapToDouble(Double::doubleValue).sum() > least;
  }

  private static <T> void keepLast(Deque<T> items, T item, int most) {
    items.addLast(item);
    if (items.size() > most) {
      items.removeFirst();
    }
  }
}
