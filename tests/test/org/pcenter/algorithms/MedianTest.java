package org.pcenter.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.Closures;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Objective;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.planning.AlgorithmInfo;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;

/** The least mean distance. {@code -Dpcenter.seeds=5000} makes a long run. */
class MedianTest {
  private static final int SEEDS = Integer.getInteger("pcenter.seeds", 45);
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource({"median,glpk,8", "median,ortools,2", "median-textbook,glpk,2"})
  void agreesWithExhaustiveSearch(String algorithm, String solver, int casesASeed) {
    RandomProblems problems =
        new RandomProblems(7, AlgorithmInfo.of(Checkout.PLUGINS.algorithm(algorithm)).features());
    try (Planner planner = planner(algorithm, solver, 1)) {
      for (int number = 0; number < casesASeed * SEEDS; number++) {
        Problem problem = problems.smallWith(Feature.MEAN);
        if (number % 6 == 0) {
          Problem tight = problems.tightlyLoaded();
          problem =
              tight.totalPopulation() > 0
                  ? tight.toBuilder().objective(Objective.MEAN).build()
                  : problem;
        }
        assertSettled(
            planner.solve(problem, Progress.NONE), ExhaustiveSearch.optimum(problem), number);
      }
    }
  }

  /** Tiny problems end at the root; these are large and irregular enough to need the tree. */
  @Test
  void agreesWithTheTextbookProgramWhereItMustBranch() {
    int branched = 0;
    try (Planner median = planner("median", "glpk", 2);
        Planner textbook = planner("median-textbook", "glpk", 1)) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Problem problem = irregular(seed);
        List<String> log = new ArrayList<>();
        SolveResult result = median.solve(problem, logTo(log));
        assertSettled(result, textbook.solve(problem, Progress.NONE).cost(), seed);
        branched += log.stream().anyMatch(line -> line.contains("The tree had")) ? 1 : 0;
      }
    }
    assertThat(branched).isGreaterThan(SEEDS / 6);
  }

  /**
   * No route joins the towns, so the best plan shares the facilities out among their own optima.
   */
  @Test
  void agreesWithExhaustiveSearchTownByTown() {
    int split = 0;
    try (Planner median = planner("median", "glpk", 1)) {
      for (int seed = 0; seed < SEEDS / 15; seed++) {
        Random random = new Random(seed);
        boolean whole = seed % 2 == 0;
        int alpha = 1 + seed / 2 % 2;
        double[][][] towns = new double[10][30][10];
        for (double[][] town : towns) {
          for (double[] row : town) {
            Arrays.setAll(row, j -> 20 + random.nextInt(30) + (whole ? 0 : random.nextDouble()));
          }
        }
        int p = towns.length * (alpha + 2);
        double[] least = new double[p + 1];
        for (double[][] town : towns) {
          double[] own =
              IntStream.rangeClosed(0, 10).mapToDouble(k -> leastTotal(town, alpha, k)).toArray();
          double[] before = least.clone();
          Arrays.setAll(
              least,
              total ->
                  IntStream.rangeClosed(0, Math.min(total, 10))
                      .mapToDouble(k -> before[total - k] + own[k])
                      .min()
                      .orElseThrow());
        }
        List<String> log = new ArrayList<>();
        assertSettled(
            median.solve(apart(towns, alpha, p), logTo(log)), least[p] / alpha / 300, seed);
        split += log.stream().anyMatch(line -> line.contains("regions")) ? 1 : 0;
      }
    }
    assertThat(split).isGreaterThanOrEqualTo(SEEDS / 30);
  }

  @Test
  void aSeedRepeatsItsPlanAndAHeadStartKeepsTheOptimum() {
    try (Planner planner = planner("median", "glpk", 1)) {
      for (int seed = 0; seed < 12; seed++) {
        Problem problem = irregular(seed);
        SolveResult first = planner.solve(problem, Progress.NONE);
        if (first.plan().isPresent()) {
          assertThat(planner.solve(problem, Progress.NONE).plan().orElseThrow().wholePlan())
              .hasToString(first.plan().get().wholePlan().toString());
          HeadStart start =
              HeadStart.of(List.of(first.plan().get().wholePlan()), first.cost() / 2, List.of());
          assertSettled(planner.solve(problem, start, false, Progress.NONE), first.cost(), seed);
        }
      }
    }
  }

  @Test
  void namesThePointsAndTheRuleThatLeaveNoPlan() {
    List<DemandPoint> demand =
        List.of(
            new DemandPoint("West", new Point(0, 0), 1, 1, 1),
            new DemandPoint("East", new Point(10, 0), 1, 1, 1, 0, Double.NaN));
    Problem problem =
        Problem.builder(demand)
            .sites(
                demand.stream()
                    .map(at -> new Site(at.id(), at.location(), Site.Status.CANDIDATE, 1))
                    .toList())
            .objective(Objective.MEAN)
            .maxRadius(4)
            .build();
    try (Planner planner = planner("median", "glpk", 1)) {
      SolveResult result = planner.solve(problem, Progress.NONE);
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.message())
          .contains("West", "East", "raise the number of new facilities", "largest radius");
    }
  }

  /** OR-Library's least totals. */
  @ParameterizedTest
  @CsvSource({"pmed1,5,100,5819", "pmed2,10,100,4093", "pmed6,5,200,7824", "pmed15,100,300,1729"})
  void provesThePublishedOptima(String name, int p, int points, int total) {
    JsonObject result =
        Run.of(
                "solve --json --objective mean -p " + p,
                Checkout.shared("data/orlib/" + name + ".txt"))
            .succeeded()
            .json();
    assertThat(result.get("status").getAsString()).isEqualTo("optimal");
    assertThat(result.getAsJsonObject("objective").get("value").getAsDouble() * points)
        .isCloseTo(total, within(1e-6));
  }

  private static void assertSettled(SolveResult result, double optimum, int number) {
    String place = "case " + number + " " + Feature.of(result.problem()) + ": " + result.message();
    assertThat(result.failed()).as(place).isFalse();
    if (Double.isFinite(optimum)) {
      assertThat(result.status()).as(place).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).as(place).isCloseTo(optimum, within(optimum * Status.TOLERANCE));
    } else {
      assertThat(result.status()).as(place).isEqualTo(Status.INFEASIBLE);
      assertThat(result.message()).as(place).isNotBlank();
    }
  }

  /** Random distances have no geometry, and so leave a wide gap at the root. */
  private static Problem irregular(int seed) {
    Random random = new Random(seed);
    boolean whole = random.nextBoolean();
    boolean loaded = seed % 10 == 9;
    int points = loaded ? 12 : 36;
    int sites = loaded ? 8 : 22;
    int mostAlpha = 1 + random.nextInt(2);
    List<DemandPoint> demand =
        IntStream.range(0, points)
            .mapToObj(
                i ->
                    new DemandPoint(
                        "D" + i,
                        null,
                        1 + random.nextInt(mostAlpha),
                        1 + random.nextInt(3) / 10.0,
                        1 + random.nextInt(9),
                        random.nextInt(5) * (whole ? 1 : random.nextDouble()),
                        Double.NaN))
            .toList();
    List<Site> places =
        IntStream.range(0, sites)
            .mapToObj(
                j ->
                    new Site(
                        "S" + j,
                        new Point(random.nextInt(100), random.nextInt(100)),
                        random.nextInt(40) > 0
                            ? Site.Status.CANDIDATE
                            : Site.Status.values()[random.nextInt(3)],
                        1 + random.nextInt(2),
                        loaded ? 10 + random.nextInt(25) : NO_LIMIT,
                        random.nextInt(3)))
            .toList();
    List<ExistingFacility> existing =
        places.subList(0, random.nextInt(4)).stream()
            .map(site -> new ExistingFacility(site.id(), site.location(), site.capacity()))
            .toList();
    double[][] ways = new double[points][sites];
    for (double[] row : ways) {
      for (int j = 0; j < sites; j++) {
        row[j] =
            random.nextInt(12) == 0
                ? NO_LIMIT
                : random.nextInt(60) + (whole ? 0 : random.nextDouble());
      }
    }
    int moves = random.nextInt(existing.size() + 1);
    return Problem.builder(demand)
        .sites(places)
        .existing(existing)
        .table(table((i, j) -> ways[i][j]))
        .p(3 + random.nextInt(3))
        .objective(Objective.MEAN)
        .closures(new Closures(moves, random.nextInt(existing.size() - moves + 1)))
        .minSeparation(random.nextInt(3) == 0 ? 25 : 0)
        .maxRadius(random.nextInt(3) == 0 ? 50 : NO_LIMIT)
        .build();
  }

  private static double leastTotal(double[][] town, int alpha, int count) {
    double least = NO_LIMIT;
    for (int open = 0; open < 1 << town[0].length; open++) {
      if (Integer.bitCount(open) == count && count >= alpha) {
        int[] sites = BitSet.valueOf(new long[] {open}).stream().toArray();
        double total =
            Arrays.stream(town)
                .flatMapToDouble(
                    row -> Arrays.stream(sites).mapToDouble(j -> row[j]).sorted().limit(alpha))
                .sum();
        least = Math.min(least, total);
      }
    }
    return least;
  }

  private static Problem apart(double[][][] towns, int alpha, int p) {
    int points = towns[0].length;
    int sites = towns[0][0].length;
    return Problem.builder(
            IntStream.range(0, towns.length * points)
                .mapToObj(i -> new DemandPoint("D" + i, null, alpha, 1, 1))
                .toList())
        .sites(
            IntStream.range(0, towns.length * sites)
                .mapToObj(j -> new Site("S" + j, null, Site.Status.CANDIDATE, 1))
                .toList())
        .table(
            table(
                (i, j) ->
                    i / points == j / sites ? towns[j / sites][i % points][j % sites] : NO_LIMIT))
        .p(p)
        .objective(Objective.MEAN)
        .build();
  }

  /** The existing facilities stand at the first sites. */
  private static DistanceTable table(ToDoubleBiFunction<Integer, Integer> ways) {
    return new DistanceTable() {
      @Override
      public double toSite(int point, int site) {
        return ways.applyAsDouble(point, site);
      }

      @Override
      public double toExisting(int point, int facility) {
        return ways.applyAsDouble(point, facility);
      }
    };
  }

  private static Progress logTo(List<String> log) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return false;
      }

      @Override
      public void onLog(String line) {
        log.add(line);
      }
    };
  }

  private static Planner planner(String algorithm, String solver, int threads) {
    return new Planner(Checkout.PLUGINS, new Settings(algorithm, solver, Map.of(), 60, threads, 1));
  }
}
