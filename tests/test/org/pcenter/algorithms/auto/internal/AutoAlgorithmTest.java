package org.pcenter.algorithms.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.testing.Checkout;

class AutoAlgorithmTest {
  private static SolveResult solve(Problem problem, Map<String, String> options, long seed) {
    try (Planner planner =
        new Planner(Checkout.PLUGINS, new Settings("auto", "", options, 120, 1, seed))) {
      return planner.solve(problem, Progress.NONE);
    }
  }

  private static Problem anywhere(int size, int p) {
    return new RandomProblems(size, Set.of(Feature.ANYWHERE_IN_PLANE)).scattered(size, p);
  }

  @Test
  void aSeedRepeatsItsPlan() {
    Problem problem = anywhere(200, 15);
    assertThat(solve(problem, Map.of(), 7).plan().orElseThrow().plan().facilities())
        .isEqualTo(solve(problem, Map.of(), 7).plan().orElseThrow().plan().facilities());
  }

  @Test
  void theSweepTheSolverAndASweepOutOfMemoryAgree() {
    Problem problem = anywhere(170, 14);
    List<String> log = new ArrayList<>();
    Progress logging =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void onLog(String line) {
            log.add(line);
          }
        };
    double optimum = solve(problem, Map.of("proof", "sweep"), 1).radius();
    assertThat(solve(problem, Map.of("proof", "solver"), 2).radius())
        .isCloseTo(optimum, within(1e-7));
    try (Planner planner =
        new Planner(
            Checkout.PLUGINS, new Settings("auto", "", Map.of("sweep-memory", "0"), 120, 1, 3))) {
      SolveResult starved = planner.solve(problem, logging);
      assertThat(log).contains("Sweep: out of memory");
      assertThat(starved.status()).isEqualTo(Status.OPTIMAL);
      assertThat(starved.radius()).isCloseTo(optimum, within(1e-7));
    }
  }

  /** Copies of one point change no optimum, and hide the other points from a sample. */
  @Test
  void pointsThatTheSampleMissesStillCount() {
    Set<Feature> features =
        EnumSet.complementOf(EnumSet.of(Feature.CAPACITIES, Feature.SEPARATION_ANYWHERE));
    RandomProblems problems = new RandomProblems(5, features);
    for (int tried = 0; tried < 40; ) {
      Problem small = problems.small();
      double optimum = ExhaustiveSearch.optimum(small);
      if (small.metric().isPresent() && Double.isFinite(optimum)) {
        DemandPoint first = small.demand().get(0);
        List<DemandPoint> demand = new ArrayList<>();
        for (int copy = 0; copy < 9000; copy++) {
          demand.add(
              new DemandPoint(
                  "copy " + copy, first.location(), first.alpha(), first.weight(), first.load()));
        }
        demand.addAll(small.demand());
        SolveResult result = solve(small.toBuilder().demand(demand).build(), Map.of(), tried++);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.radius()).isCloseTo(optimum, within(1e-6 * Math.max(1, optimum)));
      }
    }
  }

  @Test
  void aFacilityForEveryPointGivesRadiusZero() {
    SolveResult result = solve(anywhere(300, Integer.MAX_VALUE), Map.of(), 1);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.radius()).isZero();
  }

  @Test
  void capsLargerThanAHemisphereAreHandled() {
    // The best place for one facility is opposite the middle of a face of the octahedron.
    List<DemandPoint> corners =
        Stream.of(
                new Point(0, 0),
                new Point(90, 0),
                new Point(180, 0),
                new Point(-90, 0),
                new Point(0, 90),
                new Point(0, -90))
            .map(corner -> new DemandPoint(corner.toString(), corner, 1, 1, 1))
            .toList();
    SolveResult result =
        solve(Problem.builder(corners).anywhere().metric(Metric.GREAT_CIRCLE).build(), Map.of(), 1);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.radius())
        .isCloseTo(Math.acos(-1 / Math.sqrt(3)) * Metric.EARTH_RADIUS_KM, within(2e-3));
  }

  @Test
  void separationAnywhereIsOptimalOnlyAtTheColocatedBound() {
    List<DemandPoint> ends =
        List.of(
            new DemandPoint("a", new Point(-4, 0), 2, 1, 1),
            new DemandPoint("b", new Point(4, 0), 2, 1, 1));
    SolveResult apart =
        solve(Problem.builder(ends).anywhere().p(2).minSeparation(6).build(), Map.of(), 1);
    assertThat(apart.status()).isEqualTo(Status.FEASIBLE);
    assertThat(apart.lowerBound()).isCloseTo(4, within(1e-6));
    assertThat(apart.radius()).isCloseTo(5, within(0.01));
    assertThat(solve(anywhere(60, 4).toBuilder().minSeparation(0.5).build(), Map.of(), 1).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aRadiusNearTheCoordinatesRoundingStillEnds() {
    Random random = new Random(5);
    List<DemandPoint> cloud =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    new DemandPoint(
                        "d" + i,
                        new Point(
                            9e6 + 1e-4 * random.nextDouble(), 7e6 + 1e-4 * random.nextDouble()),
                        1,
                        1,
                        1))
            .toList();
    SolveResult result = solve(Problem.builder(cloud).anywhere().p(3).build(), Map.of(), 1);
    assertThat(result.failed()).isFalse();
    assertThat(result.gap()).isLessThan(1e-3);
  }
}
