package org.pcenter.algorithms.auto.internal.piercing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Facility;
import org.pcenter.core.Metric;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.cover.Openings;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.testing.Checkout;

class MapSearchTest {
  private static final Cancellation NEVER = Cancellation.NEVER;

  /**
   * Points with weights and alphas of their own, beside existing facilities, in Europe or a plane.
   */
  private static Problem mixed(int seed, int size, int p) {
    Random random = new Random(seed);
    Supplier<Point> somewhere = () -> new Point(8 + random.nextDouble(), 50 + random.nextDouble());
    List<DemandPoint> demand =
        IntStream.range(0, size)
            .mapToObj(
                k ->
                    new DemandPoint(
                        "d" + k,
                        somewhere.get(),
                        1 + seed % 2 * random.nextInt(2),
                        1 + seed % 3 * random.nextDouble() / 4,
                        1))
            .toList();
    Problem.Builder builder =
        Problem.builder(demand)
            .metric(seed % 4 < 2 ? Metric.EUCLIDEAN : Metric.GREAT_CIRCLE)
            .existing(
                IntStream.range(0, seed % 3)
                    .mapToObj(k -> new ExistingFacility("e" + k, somewhere.get()))
                    .toList())
            .p(p);
    return seed % 8 < 4
        ? builder.anywhere().build()
        : builder
            .sites(
                IntStream.range(0, size)
                    .mapToObj(
                        k ->
                            new Site(
                                "s" + k,
                                somewhere.get(),
                                k % 7 == 0 ? Site.Status.FORBIDDEN : Site.Status.CANDIDATE,
                                1 + k % 2))
                    .toList())
            .build();
  }

  /** Returns facilities that keep the rules, and have no other merit. */
  private static List<Facility> anyPlan(Openings openings) {
    Problem problem = openings.problem();
    List<Facility> plan = new ArrayList<>();
    for (int k = 0; plan.size() < openings.budget(); k++) {
      Facility next =
          problem.isAnywhere()
              ? Facility.at(problem.demand().get(k).location())
              : Facility.atSite(problem, k);
      if (openings.admits(next, plan, -1)) {
        plan.add(next);
      }
    }
    return plan;
  }

  private static CheckedPlan search(Problem problem) {
    Openings openings = new Openings(problem);
    MapSearch search = new MapSearch(new FlatMap(openings, NEVER), new SplittableRandom(1));
    search.adopt(anyPlan(openings));
    return PlanChecker.check(
        problem, openings.plan(search.advance(60_000_000, NEVER).orElseThrow()));
  }

  private static double optimum(Problem problem) {
    try (Planner planner =
        new Planner(Checkout.PLUGINS, new Settings("auto", "", Map.of(), 120, 1, 1))) {
      SolveResult result = planner.solve(problem, Progress.NONE);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      return result.radius();
    }
  }

  @Test
  void comesCloseToTheOptimumUnderEveryRule() {
    for (int seed = 0; seed < 16; seed++) {
      Problem problem = mixed(seed, 120, 6);
      CheckedPlan found = search(problem);
      assertThat(found.violations()).as("seed " + seed).isEmpty();
      assertThat(found.radius() / optimum(problem)).as("seed " + seed).isBetween(1 - 1e-7, 1.01);
    }
  }

  /**
   * Two lone points can each be reached from one site only, and one facility cannot serve both. So
   * it has to go back and forth, to a site that it has just left.
   */
  @Test
  void goesBackToTheOnlySiteThatReachesAPoint() {
    List<DemandPoint> demand =
        List.of(
            new DemandPoint("west", new Point(0, 0), 1, 1, 1),
            new DemandPoint("east", new Point(10, 0), 1, 1, 1));
    Problem problem =
        Problem.builder(demand)
            .sites(
                demand.stream()
                    .map(point -> new Site(point.id(), point.location(), Site.Status.CANDIDATE, 1))
                    .toList())
            .p(1)
            .build();
    PiercingSearch search =
        new PiercingSearch(
            new FlatMap(new Openings(problem), NEVER),
            List.of(Facility.atSite(problem, 0)),
            1,
            new int[] {0, 1},
            new SplittableRandom(1));

    int moves = 0;
    for (int step = 0; step < 30; step++) {
      int before = search.seats.sites[0];
      search.run(1);
      moves += search.seats.sites[0] == before ? 0 : 1;
    }
    assertThat(moves).isGreaterThan(5);
  }

  @Test
  void keepsASeparation() {
    for (int seed = 0; seed < 8; seed++) {
      Problem near = mixed(seed, 120, 6);
      Problem apart = near.toBuilder().minSeparation(near.isGeographic() ? 18 : 0.2).build();
      assertThat(search(apart).violations()).as("seed " + seed).isEmpty();
    }
  }

  @Test
  void theWorstShortfallIsThatOfMeasuringEveryPair() {
    for (int seed = 0; seed < 8; seed++) {
      Problem problem = mixed(seed, 600, 30);
      Openings openings = new Openings(problem);
      double radius = problem.isGeographic() ? 20 : 0.2;
      List<Facility> facilities = anyPlan(openings);
      Shortfalls shortfalls = new Shortfalls(new FlatMap(openings, NEVER), radius);
      facilities.forEach(facility -> shortfalls.add(facility.location(), 0.3));
      IntToDoubleFunction measured =
          point -> {
            DemandPoint demand = problem.demand().get(point);
            double way = radius / demand.weight();
            long fixed =
                IntStream.range(0, openings.fixedCount())
                    .filter(k -> openings.distanceToFixed(point, k) <= way)
                    .count();
            return Math.max(0, demand.alpha() - fixed)
                - 0.3
                    * facilities.stream()
                        .filter(facility -> problem.distance(point, facility) <= way)
                        .count();
          };
      List<Shortfalls.Shortfall> found = shortfalls.worstAmong(point -> true);
      found.forEach(
          any ->
              assertThat(any.amount())
                  .isCloseTo(measured.applyAsDouble(any.point()), within(1e-9)));
      assertThat(found.stream().mapToDouble(Shortfalls.Shortfall::amount).max().orElseThrow())
          .isCloseTo(
              IntStream.range(0, 600).mapToDouble(measured).max().orElseThrow(), within(1e-9));
    }
  }

  @Test
  void falseCoversYieldRowsThatHaveNoCover() {
    Problem problem = mixed(0, 400, 5);
    Openings openings = new Openings(problem);
    double radius = 0.97 * optimum(problem);
    FalseCovers hunt =
        FalseCovers.of(
                new FlatMap(openings, NEVER),
                anyPlan(openings),
                radius,
                new int[0],
                new SplittableRandom(1))
            .orElseThrow();
    hunt.run(30_000_000, Long.MAX_VALUE / 2, NEVER);
    assertThat(hunt.plan()).isEmpty();
    List<DemandPoint> rows = Arrays.stream(hunt.rows()).mapToObj(problem.demand()::get).toList();
    assertThat(rows).hasSizeLessThan(150);
    assertThat(optimum(problem.toBuilder().demand(rows).build())).isGreaterThan(radius);
  }
}
