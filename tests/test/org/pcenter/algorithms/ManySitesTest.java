package org.pcenter.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.CoverProgram;
import org.pcenter.cover.Reduction;
import org.pcenter.cover.ortools.internal.OrToolsCoverSolver;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.testing.Checkout;

/** With this many sites the columns are found block by block, which small tests never reach. */
class ManySitesTest {
  private static final int POINTS = 11;
  private static final int SITES = 2200;

  private static Problem problem(int seed) {
    Random random = new Random(seed);
    Supplier<Point> somewhere =
        () -> new Point(20 * random.nextDouble(), 40 + 20 * random.nextDouble());
    return Problem.builder(
            IntStream.range(0, POINTS)
                .mapToObj(
                    k ->
                        new DemandPoint(
                            "d" + k,
                            somewhere.get(),
                            1,
                            1 + seed % 2 * random.nextInt(3),
                            1,
                            1,
                            Double.NaN))
                .toList())
        .sites(
            IntStream.range(0, SITES)
                .mapToObj(
                    k ->
                        new Site(
                            "s" + k,
                            somewhere.get(),
                            k % 9 == 0 ? Site.Status.FORBIDDEN : Site.Status.CANDIDATE,
                            1,
                            Double.POSITIVE_INFINITY,
                            seed % 4 == 3 ? random.nextDouble() : 0))
                .toList())
        .metric(List.of(Metric.EUCLIDEAN, Metric.GREAT_CIRCLE, Metric.MANHATTAN).get(seed % 3))
        .p(2 + random.nextInt(3))
        .build();
  }

  /** Tries every way to part the points into p groups, each with its best site. */
  private static double exhaustive(Problem problem) {
    double[] alone = new double[1 << POINTS];
    Arrays.fill(alone, 1, alone.length, Double.POSITIVE_INFINITY);
    double[] radii = new double[alone.length];
    for (int site = 0; site < SITES; site++) {
      if (problem.sites().get(site).status() != Site.Status.FORBIDDEN) {
        for (int point = 0; point < POINTS; point++) {
          double reach = problem.demand().get(point).weight() * problem.distanceToSite(point, site);
          for (int group = 1 << point; group < 2 << point; group++) {
            radii[group] = Math.max(reach, radii[group - (1 << point)]);
            alone[group] = Math.min(alone[group], radii[group]);
          }
        }
      }
    }
    double[] best = alone.clone();
    for (int facilities = 2; facilities <= problem.p(); facilities++) {
      for (int all = best.length - 1; all > 0; all--) {
        for (int group = all; group > 0; group = (group - 1) & all) {
          best[all] = Math.min(best[all], Math.max(alone[group], best[all - group]));
        }
      }
    }
    return best[best.length - 1];
  }

  /** Too large for exhaustive search, but hard enough that a second thread joins. */
  @Test
  void twoThreadsAgreeWithTheCoverSolverOnListedSites() {
    Random random = new Random(1);
    List<DemandPoint> demand =
        IntStream.range(0, SITES)
            .mapToObj(
                k ->
                    new DemandPoint(
                        "d" + k, new Point(random.nextDouble(), random.nextDouble()), 1, 1, 1))
            .toList();
    Problem problem =
        Problem.builder(demand)
            .sites(
                demand.stream()
                    .map(point -> new Site(point.id(), point.location(), Site.Status.CANDIDATE, 1))
                    .toList())
            .metric(Metric.EUCLIDEAN)
            .p(9)
            .build();
    Set<String> threads = ConcurrentHashMap.newKeySet();
    Progress watching =
        new Progress() {
          @Override
          public boolean isCancelled() {
            Thread.getAllStackTraces().keySet().forEach(thread -> threads.add(thread.getName()));
            return false;
          }
        };
    SolveResult result;
    try (Planner planner =
        new Planner(
            Checkout.PLUGINS, new Settings("auto", "", Map.of(), Double.POSITIVE_INFINITY, 2, 1))) {
      result = planner.solve(problem, watching);
    }
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(threads).contains("algorithm auto 2");
    List<Integer> deciding = result.effort().decidingPoints();
    int[][] rowsOfSite =
        IntStream.range(0, SITES)
            .mapToObj(
                site ->
                    IntStream.range(0, deciding.size())
                        .filter(
                            row ->
                                problem.distanceToSite(deciding.get(row), site) < result.radius())
                        .toArray())
            .toArray(int[][]::new);
    int[] ones = IntStream.generate(() -> 1).limit(SITES).toArray();
    CoverProblem below =
        Reduction.of(
                new CoverProblem(Arrays.copyOf(ones, deciding.size()), rowsOfSite, ones),
                Cancellation.NEVER)
            .problem();
    try (CoverSolver solver = new OrToolsCoverSolver()) {
      assertThat(
              CoverProgram.cover(
                  below,
                  solver.solve(CoverProgram.of(below), SearchLimits.NONE, Cancellation.NEVER)))
          .hasSizeGreaterThan(problem.p());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"glpk", "ortools"})
  void autoAgreesWithExhaustiveSearch(String solver) {
    for (String proof : List.of("all", "solver")) {
      try (Planner planner =
          new Planner(
              Checkout.PLUGINS,
              new Settings(
                  "auto", solver, Map.of("proof", proof), Double.POSITIVE_INFINITY, 2, 1))) {
        for (int seed = 0; seed < 12; seed++) {
          Problem problem = problem(seed + (solver.equals("glpk") ? 0 : 12));
          SolveResult result = planner.solve(problem, Progress.NONE);
          assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
          assertThat(result.radius()).as("seed %d", seed).isEqualTo(exhaustive(problem));
        }
      }
    }
  }
}
