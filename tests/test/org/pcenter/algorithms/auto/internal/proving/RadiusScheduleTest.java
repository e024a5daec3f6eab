package org.pcenter.algorithms.auto.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.cover.Openings;

class RadiusScheduleTest {
  private static final int P = 20;
  private static final long MUCH_WORK = 1L << 40;

  private final SharedState state = startedState();
  private final RadiusSchedule schedule = new RadiusSchedule(state);

  @Test
  void cheapRelaxationsStayAtTheTop() {
    schedule.relaxed(state.top(), 0.8 * P, 1000, true);
    assertThat(schedule.radius()).isEqualTo(state.top());
  }

  @Test
  void dearRelaxationsMakeWayForABound() {
    schedule.relaxed(state.top(), 0.8 * P, MUCH_WORK, true);
    double first = schedule.radius();
    assertThat(first / state.top()).isBetween(0.7, 0.9);
    schedule.relaxed(first, 0.99 * P, 1, true);
    double second = schedule.radius();
    assertThat(second).as("after a near miss").isLessThan(first);
    schedule.ruledOutByRelaxation(second, 1.1 * P, 1, true);
    assertThat(schedule.radius()).as("with much to spare").isGreaterThan(1.04 * second);
  }

  @Test
  void plansThatKeepOvertakingTheTopMakeWayForABound() {
    IntStream.range(0, 3).forEach(question -> schedule.wasOvertaken());
    assertThat(schedule.radius() / state.top()).isBetween(0.8, 0.95);
  }

  @Test
  void aDistantProofThatKeepsBeginningAgainMakesWayForABound() {
    schedule.startedAgain(state.top(), 0.9 * P, 1000);
    assertThat(schedule.radius()).isEqualTo(state.top());

    schedule.startedAgain(state.top(), 0.9 * P, MUCH_WORK);
    assertThat(schedule.radius() / state.top()).isBetween(0.9, 0.95);
  }

  @Test
  void aNearProofThatKeepsBeginningAgainWaitsOnlyForTheRelaxation() {
    schedule.startedAgain(state.top(), P - 0.5, MUCH_WORK);
    double easy = schedule.radius();
    assertThat(easy / state.top()).isBetween(0.97, 0.99);

    schedule.ruledOutByRelaxation(easy, P + 0.1, 1, false);
    assertThat(schedule.radius()).isEqualTo(state.top());
  }

  /** Steps that double with each cheap answer would soon ask for a proof that is out of reach. */
  @Test
  void cheapAnswersDoNotLengthenTheStepBeyondTheirSlack() {
    schedule.gaveUp(state.top(), 0.7 * P);
    for (int proof = 0; proof < 6; proof++) {
      double radius = schedule.radius();
      state.ruleOut(state.stage(radius, new int[0], Cancellation.NEVER));
      schedule.ruledOut(P - 0.1, 1000);
      assertThat(schedule.radius() / radius).isStrictlyBetween(1.0, 1.01);
    }
  }

  private static SharedState startedState() {
    List<DemandPoint> demand =
        IntStream.range(0, 200)
            .mapToObj(k -> new DemandPoint("d" + k, new Point(k % 20, k * 0.05), 1, 1, 1))
            .toList();
    Problem problem = Problem.builder(demand).anywhere().metric(Metric.EUCLIDEAN).p(P).build();
    SharedState state = new SharedState(new Openings(problem), new Unwatched());
    state.start(HeadStart.NONE);
    return state;
  }
}
