package org.pcenter.algorithms.auto.internal.separation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pcenter.algorithms.auto.internal.separation.ZoneSearch.Answer;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.cover.Openings;
import org.pcenter.cover.Service;
import org.pcenter.cover.Surface;

/**
 * Plants a plan that has no room to spare: facilities stand just the separation apart, and every
 * point is just within the radius. A wrong cut or a wrong jump back then loses the only plan.
 */
class ZoneSearchTest {
  private static final double RADIUS = 200;
  private static final int SEEDS = 300;

  @ParameterizedTest
  @EnumSource(Surface.class)
  void aPlantedPlanIsNeverRuledOut(Surface surface) {
    int found = 0;
    int ruledOutBelow = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = planted(surface, new Random(seed));
      assertThat(decide(problem, RADIUS, seed)).as("seed %d", seed).isNotEqualTo(Answer.NONE);
      Answer above = decide(problem, 1.002 * RADIUS, seed);
      assertThat(above).as("seed %d", seed).isNotEqualTo(Answer.NONE);
      found += above == Answer.FOUND ? 1 : 0;
      ruledOutBelow += decide(problem, 0.99 * RADIUS, seed) == Answer.NONE ? 1 : 0;
    }
    assertThat(found).isGreaterThan(SEEDS * 3 / 4);
    assertThat(ruledOutBelow).isGreaterThan(SEEDS / 2);
  }

  private static Answer decide(Problem problem, double radius, int seed) {
    Openings openings = new Openings(problem);
    Openings lenient =
        new Openings(
            problem.toBuilder().minSeparation(problem.minSeparation() * (1 - 1e-8)).build());
    int[] all = IntStream.range(0, problem.demand().size()).toArray();
    Service existing = new Service(openings, all, Cancellation.NEVER);
    RowPool pool =
        new RowPool(
            openings,
            new SplittableRandom(seed),
            plan -> {
              for (int k = 0; k < plan.size(); k++) {
                assertThat(lenient.admits(plan.get(k), plan, k)).isTrue();
              }
              return existing.with(plan, Cancellation.NEVER);
            });
    return new ZoneSearch(pool, radius, Cancellation.NEVER).decide(1);
  }

  private static Problem planted(Surface surface, Random random) {
    Metric metric = surface == Surface.PLANE ? Metric.EUCLIDEAN : Metric.GREAT_CIRCLE;
    double separation = RADIUS * random.nextDouble(0.2, 1.6);
    int p = random.nextInt(3, 9);
    int existing = random.nextInt(3);
    List<Point> plan = new ArrayList<>(List.of(new Point(179, 62)));
    while (plan.size() < p + existing) {
      Point next = beside(surface, plan, separation * (random.nextInt(4) == 0 ? 1.7 : 1), random);
      if (plan.stream().allMatch(at -> metric.distance(at, next) > separation * (1 - 1e-12))) {
        plan.add(next);
      }
    }
    List<DemandPoint> demand = new ArrayList<>();
    int mostAlpha = random.nextInt(1, 4);
    while (demand.size() < 12 * p) {
      double weight = random.nextInt(4) == 0 ? random.nextDouble(0.7, 2) : 1;
      Point at = beside(surface, plan, RADIUS / weight * (1 - 1e-12), random);
      long reaching =
          plan.stream().filter(any -> weight * metric.distance(at, any) <= RADIUS).count();
      if (reaching > 0 && reaching <= mostAlpha) {
        demand.add(new DemandPoint("d" + demand.size(), at, (int) reaching, weight, 1));
      }
    }
    return Problem.builder(demand)
        .metric(metric)
        .geographic(surface == Surface.SPHERE)
        .anywhere()
        .existing(
            IntStream.range(0, existing)
                .mapToObj(
                    k ->
                        new ExistingFacility(
                            "e" + k, plan.get(k), Double.POSITIVE_INFINITY, 0, false))
                .toList())
        .p(p)
        .minSeparation(separation)
        .build();
  }

  private static Point beside(Surface surface, List<Point> plan, double distance, Random random) {
    double angle = random.nextDouble(2 * Math.PI);
    return surface.move(
        plan.get(random.nextInt(plan.size())),
        distance * Math.cos(angle),
        distance * Math.sin(angle));
  }
}
