package org.pcenter.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.testing.Checkout;

/** The methods for many and for few points a facility agree with the textbook program. */
class CapacityMethodsTest {
  private static final int SEEDS = 12;

  private static Problem problem(int seed, int points, int sites, int p) {
    Random random = new Random(seed);
    Supplier<Point> somewhere = () -> new Point(random.nextInt(1000), random.nextInt(100));
    // Most points crowd one end, which draws facilities from where the rest would want them.
    IntFunction<Point> home =
        k -> k % 8 == 0 ? somewhere.get() : new Point(random.nextInt(250), random.nextInt(100));
    List<DemandPoint> demand =
        IntStream.range(0, points)
            .mapToObj(
                k ->
                    new DemandPoint(
                        "d" + k,
                        home.apply(k),
                        seed % 4 == 3 && k % 5 == 0 ? 2 : 1,
                        seed % 5 == 4 ? 1 + k % 2 : 1,
                        seed % 2 == 0 && points > 50 ? 0.1 : random.nextInt(6),
                        1,
                        Double.NaN))
            .toList();
    int existing = seed % 3 == 0 ? 1 : 0;
    double fair =
        demand.stream().mapToDouble(point -> point.alpha() * point.load()).sum() / (p + existing);
    return Problem.builder(demand)
        .p(p)
        .metric(seed % 8 < 4 ? Metric.EUCLIDEAN : Metric.ROUNDED)
        .existing(
            IntStream.range(0, existing)
                .mapToObj(k -> new ExistingFacility("e", somewhere.get(), 1.2 * fair, 0, false))
                .toList())
        .sites(
            IntStream.range(0, sites)
                .mapToObj(
                    k ->
                        new Site(
                            "s" + k,
                            somewhere.get(),
                            k == 0 && seed % 7 == 1 ? Site.Status.REQUIRED : Site.Status.CANDIDATE,
                            1 + (seed % 6 == 2 ? 1 : 0),
                            fair * (1.15 + 0.2 * random.nextDouble()),
                            0))
                .toList())
        .build();
  }

  private static Planner planner(String algorithm, String solver, int threads) {
    return new Planner(
        Checkout.PLUGINS,
        new Settings(algorithm, solver, Map.of(), Double.POSITIVE_INFINITY, threads, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "80, 7, 3, for loads, glpk, 1",
    "80, 7, 3, for loads, ortools, 2",
    "15, 8, 5, patterns, glpk, 2",
    "15, 8, 5, patterns, ortools, 1"
  })
  void autoFindsTheTextbooksRadius(
      int points, int sites, int p, String method, String solver, int threads) {
    Set<Integer> usedBy = Collections.synchronizedSet(new HashSet<>());
    try (Planner auto = planner("auto", solver, threads);
        Planner textbook = planner("capacitated-exact", "ortools", 1)) {
      for (int seed = SEEDS * (threads - 1); seed < SEEDS * threads; seed++) {
        int own = seed;
        Problem problem = problem(seed, points, sites, p);
        SolveResult result =
            auto.solve(
                problem,
                new Progress() {
                  @Override
                  public boolean isCancelled() {
                    return false;
                  }

                  @Override
                  public void onLog(String line) {
                    if (line.contains(method)) {
                      usedBy.add(own);
                    }
                  }
                });
        SolveResult expected = textbook.solve(problem, Progress.NONE);
        assertThat(result.status())
            .as("seed %d: %s", seed, result.message())
            .isEqualTo(expected.status())
            .isNotIn(Status.FEASIBLE, Status.UNKNOWN);
        assertThat(result.radius()).as("seed %d", seed).isEqualTo(expected.radius());
      }
    }
    assertThat(usedBy).as("the seeds that needed the method").hasSizeGreaterThan(SEEDS / 3);
  }
}
