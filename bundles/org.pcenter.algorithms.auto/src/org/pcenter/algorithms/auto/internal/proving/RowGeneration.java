package org.pcenter.algorithms.auto.internal.proving;

import org.pcenter.core.Cancellation;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import java.util.ArrayDeque;
import java.util.Deque;
import org.pcenter.algorithms.auto.internal.shared.DecisionProblem;
import java.util.Arrays;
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

  private static final int ROUNDS_JUDGED = 2;
  private static final int ROUNDS_ON_TRIAL = 3;

  private final SharedState state;
  private final Deque<int[]> onTrial = new ArrayDeque<>();

  /** What each of the last rounds added to the relaxation. */
  private final Deque<Double> raises = new ArrayDeque<>();

  private double lastRadius = -1;
  private double lastRelaxation;

  RowGeneration(SharedState state) {
    this.state = state;
  }

  int[] trialPoints() {
    return onTrial.stream().flatMapToInt(Arrays::stream).toArray();
  }

  /** Picks points to try as rows next time, and returns whether to do so before a proof. */
  boolean follow(DecisionProblem stage, DualBound bound, Cancellation cancellation) {
    if (Math.abs(stage.radius - lastRadius) <= 1e-4 * lastRadius) {
      keepLast(raises, bound.value() - lastRelaxation, ROUNDS_JUDGED);
    }
    int[] worst = new RowSeparation(stage, bound).worst(state, cancellation);
    keepLast(onTrial, worst, ROUNDS_ON_TRIAL);
    double least = Math.max(LEAST_RAISE, LEAST_SHARE * (state.openings.budget() - bound.value()));
    boolean again =
        worst.length > 0
            && (raises.size() < ROUNDS_JUDGED
                || raises.stream().mapToDouble(Double::doubleValue).sum() > least);
    lastRadius = stage.radius;
    lastRelaxation = bound.value();
    return again;
  }

  private static <T> void keepLast(Deque<T> items, T item, int most) {
    items.addLast(item);
    if (items.size() > most) {
      items.removeFirst();
    }
  }
}
