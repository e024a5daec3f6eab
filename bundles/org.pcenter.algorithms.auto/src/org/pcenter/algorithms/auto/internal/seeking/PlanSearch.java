package org.pcenter.algorithms.auto.internal.seeking;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.shared.DecisionProblem;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Reduction;

/**
 * Looks for better plans by local search. Its failures steer a bisection and prove nothing; once
 * that has closed in, it searches just below the best plan for as long as it is given turns. Each
 * thread has its own.
 */
final class PlanSearch {
  /** The gap at which bisection ends. */
  private static final double CLOSE = 1e-3;

  private static final long SLICE = 20_000_000;
  private static final long SLICE_AN_ENTRY = 500;

  /** After this many slices at the top, the search solves a relaxation of its own to go by. */
  private static final int SLICES_ON_OLD_DUALS = 8;

  /** Centring and measuring a cover takes this work for each point and facility. */
  private static final long FOLLOW_WORK_A_PAIR = 20;

  // All points may be rows once the rows are this many, and this share of them.
  private static final int MANY_ROWS = 800;
  private static final double FAIR_SHARE = 0.3;

  private final SharedState state;
  private final SplittableRandom random;

  /** The last radius at which no cover was found. */
  private double failed;

  /** A guess at a radius below the optimum. */
  private double guess;

  private DecisionProblem stage;
  private Reduction searched;
  private SwapSearch search;

  /** Takes the search over once it has a relaxation of its own; null until then. */
  private PoolSearch pooling;

  private long effort;
  private int slices;

  /** Once covers are dear, one that misses a point which was no row wastes too much. */
  private boolean takesAllPoints;

  private int dearCovers;
  private int finds;

  PlanSearch(SharedState state, SplittableRandom random, double guess) {
    this.state = state;
    this.random = random;
    this.guess = guess;
  }

  /** Returns whether the bisection is still on, or the top has not had its first slice. */
  boolean isClosingIn() {
    return isOutdated() || slices == 0;
  }

  /** Returns whether its covers are dear, but each is sure to be a better plan. */
  boolean isOnAllPoints() {
    return takesAllPoints;
  }

  /** Returns how many of its covers were better plans. */
  int finds() {
    return finds;
  }

  /** Searches for one slice, and returns the work. */
  long advance(Cancellation cancellation) {
    long work = 0;
    if (isOutdated()) {
      dearCovers = state.dearCovers();
      double radius = nextRadius();
      stage = null;
      stage =
          state.stage(
              radius,
              IntStream.range(0, takesAllPoints ? pointCount() : 0).toArray(),
              cancellation);
      work = stage.work();
      if (!stage.cover.problem().isCoverable()) {
        state.ruleOut(stage);
        return work;
      }
      // Under a separation, a dominated site may be the only one far enough from the others.
      restart(stage.clashes == null ? stage.reduced : Reduction.none(stage.cover.problem()));
      slices = 0;
    } else if (slices == SLICES_ON_OLD_DUALS && stage.clashes == null) {
      long before = stage.work();
      DualBound bound = stage.relax(state, cancellation);
      work = stage.work() - before;
      Optional<Reduction> core = stage.core(bound);
      if (core.isEmpty()) {
        state.ruleOut(stage);
        return work;
      }
      double[] duals = restart(core.get());
      pooling = new PoolSearch(searched.problem(), state.openings.budget(), duals, search, random);
    }
    slices++;

    Verdict verdict =
        (pooling == null ? search.run(effort, cancellation) : pooling.run(effort, cancellation))
            .restore(searched);
    work += pooling == null ? search.work() : pooling.work();
    if (verdict.isFound()) {
      state.follow(stage, verdict.columns(), slices > 1);
      work += followWork();
      finds += state.upper() <= stage.radius ? 1 : 0;
      takesAllPoints |= pooling != null && areAllPointsAffordable();
      stage = null;
    } else if (stage.radius < state.top()) {
      failed = Math.min(state.upper(), stage.cover.boundIfUncoverable());
      stage = null;
    }
    return work;
  }

  private boolean areAllPointsAffordable() {
    return !state.openings.problem().isAnywhere()
        && stage.points.length >= Math.max(MANY_ROWS, FAIR_SHARE * pointCount());
  }

  private int pointCount() {
    return state.openings.problem().demand().size();
  }

  /** Among few points it is not counted, or it would cut the first bisection short. */
  private long followWork() {
    return state.hasFewPoints() ? 0 : FOLLOW_WORK_A_PAIR * pointCount() * state.openings.budget();
  }

  private boolean isOutdated() {
    return stage == null
        || !state.isOpen(stage.radius)
        || (dearCovers != state.dearCovers() && !takesAllPoints);
  }

  private double nextRadius() {
    double upper = state.upper();
    if (upper < failed) {
      // That failure was a mistake, so there may be more room below.
      failed = upper * (1 - 3 * CLOSE);
    }
    failed = Math.max(failed, state.lower());
    if (state.isPinned() || upper <= failed * (1 + CLOSE)) {
      return state.top();
    }
    guess = upper < guess * (1 + 10 * CLOSE) ? 0.8 * upper : guess;
    return (Math.max(failed, guess) + upper) / 2;
  }

  /** Starts near the last cover, and returns the duals that guide the search. */
  private double[] restart(Reduction problem) {
    searched = problem;
    pooling = null;
    double[] duals = stage.dualsOf(problem, state.duals());
    effort = Math.max(SLICE, SLICE_AN_ENTRY * problem.problem().entryCount());
    search =
        new SwapSearch(problem.problem(), state.openings.budget(), stage.clashes, duals, random);
    state.latest().forEach(facility -> search.startNear(rowsWithin(facility)));
    return duals;
  }

  private int[] rowsWithin(Facility facility) {
    Problem problem = state.openings.problem();
    int[] within = new int[searched.problem().rowCount()];
    int count = 0;
    for (int row = 0; row < within.length; row++) {
      int point = stage.point(searched, row);
      if (problem.demand().get(point).weight() * problem.distance(point, facility)
          <= stage.radius) {
        within[count++] = row;
      }
    }
    return Arrays.copyOf(within, count);
  }
}
