package org.pcenter.algorithms.auto.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Plan;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Parameter;
import org.pcenter.core.algorithm.SolveContext;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.cover.Openings;

class RadiusScheduleTest {
  private static final int P = 20;
  private static final long MUCH_WORK = 1L << 40;

  private final SharedState state = startedBoard();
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

  private static SharedState startedBoard() {
    List<DemandPoint> demand =
        IntStream.range(0, 200)
            .mapToObj(k -> new DemandPoint("d" + k, new Point(k % 20, k * 0.05), 1, 1, 1))
            .toList();
    Problem problem = Problem.builder(demand).anywhere().metric(Metric.EUCLIDEAN).p(P).build();
    SharedState state = new SharedState(new Openings(problem), new Unwatched());
    state.start(HeadStart.NONE);
    return state;
  }

  /** A solve that nobody follows or stops. */
  private static final class Unwatched implements SolveContext, Monitor {
    @Override
    public Monitor monitor() {
      return this;
    }

    @Override
    public CoverSolver coverSolver() {
      throw new UnsupportedOperationException();
    }

    @Override
    public String option(Parameter parameter) {
      return parameter.defaultValue();
    }

    @Override
    public HeadStart headStart() {
      return HeadStart.NONE;
    }

    @Override
    public long seed() {
      return 1;
    }

    @Override
    public int threads() {
      return 1;
    }

    @Override
    public boolean isCancelled() {
      return false;
    }

    @Override
    public void foundPlan(Plan plan, double radius) {}

    @Override
    public void provedLowerBound(double bound) {}

    @Override
    public void beganIteration(int subsetSize) {}

    @Override
    public void foundCriticalPoints(int[] points) {}

    @Override
    public void log(String line) {}
  }
}
