package org.pcenter.algorithms.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.contract.AlgorithmContract;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.Metric;
import org.pcenter.core.Objective;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.testing.Checkout;

class CoverageTest {
  @ParameterizedTest
  @ValueSource(strings = {"max-cover", "share-search"})
  void agreesWithExhaustiveSearchOnMixesOfAllRules(String id) {
    assertThat(AlgorithmContract.check(Checkout.PLUGINS, id, Map.of(), 13, 300)).isEmpty();
  }

  /** These have enough points for whole blocks of them to be in or out of reach. */
  @ParameterizedTest
  @EnumSource(names = {"EUCLIDEAN", "ROUNDED", "MANHATTAN", "GREAT_CIRCLE"})
  void agreesWithExhaustiveSearchOnManyPoints(Metric metric) {
    SplittableRandom random = new SplittableRandom(metric.name().length());
    for (int number = 0; number < 8; number++) {
      double standard = metric == Metric.GREAT_CIRCLE ? 1500 : 15;
      boolean coverage = number % 2 == 0;
      Problem problem =
          Problem.builder(people(random, 300, 1 + number / 4, standard))
              .sites(sites(random, 12))
              .metric(metric)
              .p(4)
              .objective(coverage ? Objective.COVERAGE : Objective.radiusFor(0.8))
              .backupStandard(number == 6 ? 1.5 * standard : Double.NaN)
              .build();
      SolveResult result = solve(problem, 2);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).isCloseTo(ExhaustiveSearch.optimum(problem), within(1e-6));
    }
  }

  @Test
  void aSeedGivesTheSamePlanOnOneThread() {
    SplittableRandom random = new SplittableRandom(1);
    Problem problem =
        Problem.builder(people(random, 400, 1, 7))
            .sites(sites(random, 150))
            .p(14)
            .objective(Objective.COVERAGE)
            .build();
    assertThat(solve(problem, 1).plan().orElseThrow().plan().facilities())
        .isEqualTo(solve(problem, 1).plan().orElseThrow().plan().facilities());
  }

  @Test
  void aFacilityToSpareGoesToThePointThatIsServedWorst() {
    Problem problem = twoVillages().p(2).objective(Objective.radiusFor(0.5)).build();
    assertThat(solve(problem, 1).plan().orElseThrow().radius()).isEqualTo(3);
  }

  @Test
  void namesThePointThatALargestRadiusLeavesOut() {
    SolveResult result =
        solve(twoVillages().p(2).objective(Objective.COVERAGE).maxRadius(2).build(), 1);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.message()).contains("far", "--max-radius");
  }

  /** On roads, each site that is looked at costs a search. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGoodPlanComesBeforeMostSitesAreLookedAt(boolean coverage) {
    SplittableRandom random = new SplittableRandom(3);
    List<DemandPoint> demand = people(random, 500, 1, 12);
    List<Site> sites = sites(random, 1000);
    Set<Integer> seen = ConcurrentHashMap.newKeySet();
    DistanceTable table =
        new DistanceTable() {
          @Override
          public double toSite(int point, int site) {
            if (seen.add(site) && seen.size() > sites.size() / 5) {
              throw new CancellationException();
            }
            return Metric.EUCLIDEAN.distance(
                demand.get(point).location(), sites.get(site).location());
          }

          @Override
          public double toExisting(int point, int existing) {
            throw new AssertionError("There is none");
          }
        };
    Problem.Builder problem =
        Problem.builder(demand)
            .sites(sites)
            .p(3)
            .objective(coverage ? Objective.COVERAGE : Objective.radiusFor(0.9));
    double optimum = solve(problem.build(), 1).cost();
    assertThat(solve(problem.table(table).build(), 1).cost()).isBetween(optimum, 1.25 * optimum);
  }

  private static Problem.Builder twoVillages() {
    return Problem.builder(
            List.of(
                new DemandPoint("near", new Point(0, 0), 1, 1, 1, 9, 1),
                new DemandPoint("far", new Point(100, 0), 1, 1, 1, 1, 1)))
        .sites(
            List.of(
                new Site("a", new Point(1, 0), Site.Status.CANDIDATE, 1),
                new Site("b", new Point(97, 0), Site.Status.CANDIDATE, 1)));
  }

  private static SolveResult solve(Problem problem, int threads) {
    String id = problem.objective().hasShare() ? "share-search" : "max-cover";
    try (Planner planner =
        new Planner(Checkout.PLUGINS, new Settings(id, "", Map.of(), 60, threads, 1))) {
      return planner.solve(problem, HeadStart.NONE, false, Progress.NONE);
    }
  }

  private static List<DemandPoint> people(
      SplittableRandom random, int count, int alpha, double standard) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new DemandPoint(
                    "d" + i,
                    place(random),
                    alpha,
                    random.nextDouble(1, 1.2),
                    1,
                    random.nextDouble(),
                    standard * random.nextDouble(1, 1.2)))
        .toList();
  }

  private static List<Site> sites(SplittableRandom random, int count) {
    return IntStream.range(0, count)
        .mapToObj(j -> new Site("s" + j, place(random), Site.Status.CANDIDATE, 1 + j % 2))
        .toList();
  }

  private static Point place(SplittableRandom random) {
    return new Point(random.nextDouble(50), random.nextDouble(50));
  }
}
