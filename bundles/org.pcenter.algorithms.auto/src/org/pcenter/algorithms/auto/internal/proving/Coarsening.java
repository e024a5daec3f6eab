package org.pcenter.algorithms.auto.internal.proving;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.shared.DecisionProblem;
import org.pcenter.cover.DualBound;

/**
 * Gives a proof only the rows with large duals. Where places lie close together, these keep nearly
 * all of the relaxation's value and leave far fewer columns, so the proof is several times as fast.
 * Near the optimum they have covers that the other rows would turn away.
 */
final class Coarsening {
  /** With fewer columns than this for each facility, the rows lost cost more than they save. */
  private static final int LEAST_COLUMNS_A_FACILITY = 150;

  /** A radius is far from the optimum if its slack is below this share of the best plan's. */
  private static final double MOST_SLACK_SHARE = 0.6;

  /** The least dual of a row that stays, as a share of the mean of those that have one. */
  private static final double LEAST_DUAL_SHARE = 0.15;

  private static final double NO_DUAL = 1e-4;

  private final int budget;
  private volatile DecisionProblem last;
  private volatile boolean hasFailed;

  Coarsening(int budget) {
    this.budget = budget;
  }

  /** Returns the demand points to prove a stage on, or nothing if it should keep them all. */
  Optional<int[]> pointsFor(DecisionProblem stage, DualBound bound, double top) {
    double slackAtTop = budget - RadiusSchedule.relaxationAt(top, stage.radius, bound.value());
    if (hasFailed
        || !stage.isRough()
        || stage.reduced.problem().columnCount() < (long) LEAST_COLUMNS_A_FACILITY * budget
        || budget - bound.value() > MOST_SLACK_SHARE * slackAtTop) {
      return Optional.empty();
    }
    int rows = stage.reduced.problem().rowCount();
    double mean =
        IntStream.range(0, rows)
            .mapToDouble(bound::dual)
            .filter(dual -> dual > NO_DUAL)
            .average()
            .orElse(0);
    return Optional.of(
        IntStream.range(0, rows)
            .filter(row -> bound.dual(row) >= LEAST_DUAL_SHARE * mean)
            .map(row -> stage.point(stage.reduced, row))
            .toArray());
  }

  /** Notes the stage that was built on those points. */
  void built(DecisionProblem coarse) {
    last = coarse;
  }

  /** Notes that a stage has a cover. If it is a coarse one, larger radii would have too. */
  void foundCover(DecisionProblem stage) {
    hasFailed |= stage == last;
  }
}
