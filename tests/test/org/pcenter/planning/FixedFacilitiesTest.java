package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.Closures;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Facility;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.testing.Checkout;

/** "Keep these, place the rest", against trying everything. */
class FixedFacilitiesTest {
  private static Planner planner() {
    return new Planner(Checkout.PLUGINS, new Settings("auto", "", Map.of(), 60, 1, 1));
  }

  @Test
  void atSitesTheBestPlanThatHasThemIsProved() {
    RandomProblems problems =
        new RandomProblems(3, AlgorithmInfo.of(Checkout.PLUGINS.algorithm("auto")).features());
    Random random = new Random(3);
    int proved = 0;
    int doubled = 0;
    try (Planner planner = planner()) {
      for (int k = 0; k < 200; k++) {
        Problem free = problems.smallWith(Feature.AT_SITES);
        Facility first = Facility.atSite(free, random.nextInt(free.sites().size()));
        List<Facility> fixed =
            k % 3 == 0
                ? List.of(first)
                : List.of(
                    first,
                    k % 3 == 1
                        ? first
                        : Facility.atSite(free, random.nextInt(free.sites().size())));
        double[] best = {Double.POSITIVE_INFINITY};
        ExhaustiveSearch.forEachPlan(
            free,
            (plan, cost) -> {
              List<Facility> missing = new ArrayList<>(fixed);
              plan.facilities().forEach(missing::remove);
              best[0] = missing.isEmpty() ? Math.min(best[0], cost) : best[0];
            });
        SolveResult result = planner.solve(free.toBuilder().fixed(fixed).build(), Progress.NONE);
        assertThat(result.status())
            .as("case %d: %s", k, result.message())
            .isEqualTo(Double.isFinite(best[0]) ? Status.OPTIMAL : Status.INFEASIBLE);
        if (Double.isFinite(best[0])) {
          assertThat(result.cost())
              .as("case %d", k)
              .isCloseTo(best[0], within(1e-6 * (1 + best[0])));
          assertThat(result.plan().orElseThrow().violations()).isEmpty();
          proved++;
          doubled += k % 3 == 1 ? 1 : 0;
        }
      }
    }
    assertThat(proved).isGreaterThan(40);
    assertThat(doubled).isGreaterThan(3);
  }

  private static Problem.Builder line(double... xs) {
    return Problem.builder(
            Arrays.stream(xs)
                .mapToObj(x -> new DemandPoint("at " + x, new Point(x, 0), 1, 1, 1))
                .toList())
        .anywhere();
  }

  private static List<Facility> at(double... xs) {
    return Arrays.stream(xs).mapToObj(x -> Facility.at(new Point(x, 0))).toList();
  }

  @Test
  void anywhereTheRestGoWhereTheFixedOnesLeaveAGap() {
    try (Planner planner = planner()) {
      SolveResult result =
          planner.solve(
              line(0, 2, 10, 14).p(2).fixed(at(-1)).delayAnywhere(1).build(), Progress.NONE);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).isCloseTo(4, within(1e-6));
      assertThat(result.plan().orElseThrow().facilities())
          .hasSize(2)
          .noneMatch(OpenFacility::existing);
      assertThat(result.plan().orElseThrow().plan().facilities()).containsAll(at(-1));
    }
  }

  @Test
  void oneBeyondPUsesUpAMove() {
    Problem.Builder builder =
        line(0, 10, 20)
            .p(0)
            .fixed(at(18))
            .existing(
                List.of(
                    new ExistingFacility("west", new Point(0, 0)),
                    new ExistingFacility("far", new Point(-50, 0))));
    try (Planner planner = planner()) {
      assertThat(planner.solve(builder.build(), Progress.NONE).message())
          .contains("1 fixed facility, but the number of new facilities is 0");
      SolveResult result =
          planner.solve(builder.closures(new Closures(1, 0)).build(), Progress.NONE);
      assertThat(result.cost()).isEqualTo(8);
      assertThat(result.plan().orElseThrow().closed())
          .extracting(ExistingFacility::id)
          .containsExactly("far");
      assertThat(result.plan().orElseThrow().violations()).isEmpty();
    }
  }

  @Test
  void fixedFacilitiesObeyTheSeparationToo() {
    try (Planner planner = planner()) {
      SolveResult result =
          planner.solve(line(0, 10).p(2).fixed(at(0, 1)).minSeparation(2).build(), Progress.NONE);
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.message()).contains("nearer than the minimum separation");
    }
  }

  @Test
  void theCheckerMissesAFixedFacility() {
    assertThat(
            PlanChecker.check(line(0, 10).p(2).fixed(at(5, 5)).build(), Plan.of(at(5, 6)))
                .violations())
        .containsExactly("The plan lacks 1 fixed facility.");
  }
}
