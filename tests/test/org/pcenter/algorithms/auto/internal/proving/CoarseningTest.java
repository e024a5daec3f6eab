package org.pcenter.algorithms.auto.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pcenter.core.Cancellation.NEVER;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.algorithms.auto.internal.shared.DecisionProblem;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Openings;

class CoarseningTest {
  private static final int POINTS = 1200;
  private static final int P = 20;
  private static final double RADIUS = 0.135;

  @Test
  void keepsTheRelaxationWithFewerColumnsOnlyWhileThatCanSucceed() {
    Random random = new Random(1);
    List<DemandPoint> demand =
        IntStream.range(0, POINTS)
            .mapToObj(
                k ->
                    new DemandPoint(
                        "d" + k, new Point(random.nextDouble(), random.nextDouble()), 1, 1, 1))
            .toList();
    SharedState state =
        new SharedState(
            new Openings(Problem.builder(demand).anywhere().p(P).build()), new Unwatched());
    DecisionProblem stage = state.stageOn(RADIUS, IntStream.range(0, POINTS).toArray(), NEVER);
    DualBound bound = stage.relax(state, NEVER);
    assertThat(bound.value()).isBetween(P - 2.0, (double) P);
    Coarsening coarsening = new Coarsening(P);
    double distantTop = 1.2 * RADIUS;

    int[] points = coarsening.pointsFor(stage, bound, distantTop).orElseThrow();
    DecisionProblem coarse = state.stageOn(RADIUS, points, NEVER);
    assertThat(coarse.relax(state, NEVER).value()).isGreaterThan(bound.value() - 0.1);
    assertThat(coarse.reduced.problem().columnCount())
        .isLessThan(stage.reduced.problem().columnCount() / 2);

    assertThat(coarsening.pointsFor(stage, bound, RADIUS)).as("at the top").isEmpty();

    coarsening.built(coarse);
    coarsening.foundCover(stage);
    assertThat(coarsening.pointsFor(stage, bound, distantTop)).as("another's cover").isPresent();
    coarsening.foundCover(coarse);
    assertThat(coarsening.pointsFor(stage, bound, distantTop)).as("its own cover").isEmpty();
  }
}
