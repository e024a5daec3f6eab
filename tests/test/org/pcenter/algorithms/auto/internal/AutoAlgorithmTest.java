package org.pcenter.algorithms.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.planning.Bounds;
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

  /** The log shows that each method was really the one to end the search. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void everyProofAgreesWithThreadsOn(int alpha) {
    Problem plain = anywhere(alpha == 1 ? 170 : 130, 14 * alpha - (alpha - 1));
    Problem problem =
        plain.toBuilder()
            .demand(
                plain.demand().stream()
                    .map(point -> new DemandPoint(point.id(), point.location(), alpha, 1, 1))
                    .toList())
            .build();
    double optimum = solve(problem, Map.of(), 1).radius();
    assertThat(logOfProof(problem, optimum, "", Map.of("proof", "sweep")))
        .anyMatch(line -> line.startsWith("Sweep: rows"));
    assertThat(logOfProof(problem, optimum, "", Map.of("proof", "tree")))
        .anyMatch(line -> line.startsWith("Tree: "));
    assertThat(logOfProof(problem, optimum, "", Map.of("proof", "regions")))
        .as("too small to cut")
        .anyMatch(line -> line.startsWith("Cover solver: "));
    for (String solver : List.of("glpk", "ortools")) {
      assertThat(logOfProof(problem, optimum, solver, Map.of("proof", "solver")))
          .anyMatch(line -> line.startsWith("Cover solver: "));
    }
    assertThat(logOfProof(problem, optimum, "", Map.of("proof", "sweep", "sweep-memory", "0")))
        .contains("Sweep: out of memory")
        .anyMatch(line -> line.startsWith("Cover solver: "));
  }

  @Test
  void theTreeAndTheCoverSolverAgreeUnderASeparation() {
    int dearer = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      int alpha = 2 + seed % 2;
      List<DemandPoint> demand =
          IntStream.range(0, 60)
              .mapToObj(
                  k ->
                      new DemandPoint(
                          "d" + k,
                          new Point(random.nextInt(1000), random.nextInt(1000)),
                          alpha,
                          1,
                          1))
              .toList();
      Problem near =
          Problem.builder(demand)
              .metric(Metric.EUCLIDEAN)
              .p(4 * alpha)
              .sites(
                  demand.stream()
                      .map(
                          point -> new Site(point.id(), point.location(), Site.Status.CANDIDATE, 1))
                      .toList())
              .build();
      Problem apart = near.toBuilder().minSeparation(100 + 8 * seed).build();
      double optimum = solve(apart, Map.of("proof", "solver"), seed).radius();
      assertThat(logOfProof(apart, optimum, "", Map.of("proof", "tree")))
          .noneMatch(line -> line.startsWith("Cover solver: "));
      dearer += optimum > solve(near, Map.of(), seed).radius() ? 1 : 0;
    }
    assertThat(dearer).isGreaterThan(6);
  }

  private static List<String> logOfProof(
      Problem problem, double optimum, String solver, Map<String, String> options) {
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
    try (Planner planner =
        new Planner(Checkout.PLUGINS, new Settings("auto", solver, options, 120, 3, 2))) {
      SolveResult result = planner.solve(problem, logging);
      assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
      assertThat(result.radius()).isCloseTo(optimum, within(1e-7));
    }
    return log;
  }

  @Test
  void aSolveThatIsCutShortHasABoundAndLeavesNoThreads() {
    Progress untilClose =
        new Progress() {
          private volatile boolean close;

          @Override
          public boolean isCancelled() {
            return close;
          }

          @Override
          public void onBounds(Bounds bounds) {
            close = bounds.gap() < 0.25;
          }
        };
    try (Planner planner =
        new Planner(Checkout.PLUGINS, new Settings("auto", "", Map.of(), 120, 3, 1))) {
      SolveResult result = planner.solve(anywhere(2000, 100), untilClose);
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.failed()).isFalse();
      assertThat(result.gap()).isLessThan(0.25);
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("algorithm auto "));
  }

  /** Copies of one point change no optimum, and hide the other points from a sample. */
  @Test
  void pointsThatTheSampleMissesStillCount() {
    Set<Feature> features = Feature.upTo(1);
    features.removeAll(Set.of(Feature.CAPACITIES, Feature.SEPARATION_ANYWHERE));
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
