package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.Closures;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.model.study.ResultDoubt;
import org.pcenter.testing.Checkout;

/** What the planner does beyond one run of an algorithm: fewest moves, and the best radius. */
class EqualPlansTest {
  private static Planner planner() {
    return new Planner(Checkout.PLUGINS, new Settings("auto", "", Map.of(), 60, 1, 1));
  }

  private static RandomProblems problems(long seed) {
    Set<Feature> features =
        new HashSet<>(AlgorithmInfo.of(Checkout.PLUGINS.algorithm("auto")).features());
    features.remove(Feature.SEPARATION_ANYWHERE);
    return new RandomProblems(seed, features);
  }

  @Test
  void ofEqualPlansTheOneWithFewerMovesWins() {
    RandomProblems problems = problems(1);
    int spared = 0;
    try (Planner planner = planner()) {
      for (int k = 0; k < 120; k++) {
        Problem problem = problems.smallWith(Feature.MOVES, Feature.AT_SITES);
        SolveResult result = planner.solve(problem, Progress.NONE);
        if (result.plan().isPresent()) {
          int cuts = problem.closures().cuts();
          int fewest =
              IntStream.rangeClosed(0, problem.closures().moves())
                  .filter(
                      moves ->
                          ExhaustiveSearch.optimum(
                                  problem.toBuilder().closures(new Closures(moves, cuts)).build())
                              <= Planner.asGoodAs(problem, result.cost()))
                  .findFirst()
                  .orElseThrow();
          assertThat(result.status()).isEqualTo(Status.OPTIMAL);
          assertThat(result.message()).isEmpty();
          assertThat(result.plan().get().closed()).as("case %d", k).hasSize(cuts + fewest);
          spared += fewest < problem.closures().moves() ? 1 : 0;
        }
      }
    }
    assertThat(spared).isGreaterThan(20);
  }

  @Test
  void theBestRadiusIsTheLeastAndTheObjectiveIsBestWithinIt() {
    RandomProblems problems = problems(2);
    try (Planner planner = planner()) {
      for (int k = 0; k < 150; k++) {
        Problem.Builder builder =
            problems.smallWith(Feature.AT_SITES).toBuilder()
                .unit(k % 3 == 0 ? 0.62 : 1, String::valueOf);
        Problem asked = builder.maxRadius(Planner.BEST_RADIUS).build();
        double radius =
            ExhaustiveSearch.optimum(
                builder.maxRadius(Double.POSITIVE_INFINITY).objective(Objective.RADIUS).build());
        SolveResult result = planner.solve(asked, Progress.NONE);
        assertThat(result.status())
            .as("case %d: %s", k, result.message())
            .isEqualTo(Double.isFinite(radius) ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.problem().objective()).isEqualTo(asked.objective());
        if (Double.isFinite(radius)) {
          double optimum = ExhaustiveSearch.optimum(asked.toBuilder().maxRadius(radius).build());
          assertThat(result.problem().maxRadius()).isCloseTo(radius, within(1e-7 * radius));
          assertThat(result.cost()).isCloseTo(optimum, within(1e-6 * (1 + optimum)));
        }
      }
    }
  }

  /** Every plan covers everyone, so only the first stage can leave a doubt. */
  @Test
  void anUnprovedRadiusIsNeverCalledOptimal() {
    Problem hard = new RandomProblems(1, Set.of(Feature.AT_SITES)).scattered(1500, 60);
    List<DemandPoint> demand =
        hard.demand().stream()
            .map(point -> new DemandPoint(point.id(), point.location(), 1, 1, 1, 1, 100))
            .toList();
    Problem asked =
        hard.toBuilder()
            .demand(demand)
            .objective(Objective.COVERAGE)
            .maxRadius(Planner.BEST_RADIUS)
            .build();
    AtomicBoolean planned = new AtomicBoolean();
    Progress stopAtOnce =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return planned.get();
          }

          @Override
          public void onLog(String line) {
            planned.compareAndSet(false, !line.endsWith("infinite"));
          }
        };
    try (Planner planner = planner()) {
      SolveResult result = planner.solve(asked, stopAtOnce);
      assertThat(result.cost()).isZero();
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.message()).contains("the least possible may be as low as");
      assertThat(result.lowerBound()).isZero();
      assertThat(result.gap()).isNaN();
      SolveResult restored = Results.restore(Results.toModel(result, 1, ""), asked, true);
      assertThat(restored.doubt()).isEqualTo(ResultDoubt.LARGEST_RADIUS);
      assertThat(restored.status()).isEqualTo(Status.FEASIBLE);
    }
  }
}
