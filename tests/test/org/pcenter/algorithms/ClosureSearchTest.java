package org.pcenter.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Closures;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugin;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.testing.Checkout;

/** Closures and delays with the plain radius, on the paths that tiny random problems miss. */
class ClosureSearchTest {
  private static Planner planner(Plugins plugins) {
    return new Planner(plugins, new Settings("auto", "", Map.of(), 120, 1, 1));
  }

  private static double optimum(Planner planner, Problem problem) {
    SolveResult result = planner.solve(problem, HeadStart.NONE, false, Progress.NONE);
    assertThat(result.status()).as(result.message()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    return result.cost();
  }

  @ParameterizedTest
  @EnumSource(names = {"AT_SITES", "ANYWHERE_IN_PLANE", "CAPACITIES"})
  void itFindsTheBestOfAllChoices(Feature kind) {
    boolean loaded = kind == Feature.CAPACITIES;
    Problem plain =
        new RandomProblems(1, Set.of(loaded ? Feature.AT_SITES : kind))
            .scattered(loaded ? 24 : 150, 0);
    double capacity = loaded ? 5 : Double.POSITIVE_INFINITY;
    Problem.Builder builder = plain.toBuilder().closures(new Closures(1, 1));
    if (loaded) {
      builder.sites(
          plain.sites().stream()
              .map(site -> new Site(site.id(), site.location(), site.status(), 1, capacity))
              .toList());
    }
    Problem problem =
        builder
            .existing(
                plain.demand().stream()
                    .limit(7)
                    .map(point -> new ExistingFacility(point.id(), point.location(), capacity))
                    .toList())
            .build();
    try (Planner planner = planner(Checkout.PLUGINS)) {
      double least = Double.POSITIVE_INFINITY;
      for (int a = 0; a < 7; a++) {
        for (int b = 0; b <= a; b++) {
          least = Math.min(least, optimum(planner, problem.without(List.of(a, b))));
        }
      }
      assertThat(optimum(planner, problem)).isCloseTo(least, within(1e-7 * least));
    }
  }

  @Test
  void itTakesTheChoicesInTurnIfTheProgramIsTooHard() {
    Set<Feature> features = Feature.upTo(1);
    features.removeAll(Set.of(Feature.CAPACITIES, Feature.SEPARATION_ANYWHERE));
    features.addAll(Set.of(Feature.MOVES, Feature.CLOSURES));
    RandomProblems problems = new RandomProblems(2, features);
    Plugins plugins =
        new Plugins(
            Checkout.PLUGINS.algorithms(),
            List.of(new Plugin<>("undecided", "", "test", "test", "0", Undecided::new)));
    try (Planner planner = planner(plugins)) {
      for (int k = 0; k < 40; k++) {
        Problem problem = problems.smallWith(Feature.MOVES);
        double least = ExhaustiveSearch.optimum(problem);
        assertThat(optimum(planner, problem)).isCloseTo(least, within(1e-6));
      }
    }
  }

  /** So many sites are searched block by block, but those of a table one by one. */
  @Test
  void delaysAtManySitesGiveTheSameAsATable() {
    Problem plain = new RandomProblems(3, Set.of(Feature.AT_SITES)).scattered(2500, 4);
    Random random = new Random(3);
    List<Site> sites =
        plain.sites().stream()
            .map(
                site ->
                    new Site(
                        site.id(),
                        site.location(),
                        site.status(),
                        1,
                        site.capacity(),
                        site.location().x() / 10 + random.nextDouble()))
            .toList();
    DistanceTable table =
        new DistanceTable() {
          @Override
          public double toSite(int point, int site) {
            return plain.distanceToSite(point, site);
          }

          @Override
          public double toExisting(int point, int facility) {
            return plain.distanceToExisting(point, facility);
          }
        };
    Problem.Builder delayed = plain.toBuilder().sites(sites);
    try (Planner planner = planner(Checkout.PLUGINS)) {
      assertThat(optimum(planner, delayed.build()))
          .isEqualTo(optimum(planner, delayed.table(table).build()));
    }
  }

  private static final class Undecided implements CoverSolver {
    @Override
    public Solution relax(LinearProgram program, Cancellation cancellation) {
      return solve(program, SearchLimits.NONE, cancellation);
    }

    @Override
    public Solution solve(LinearProgram program, SearchLimits limits, Cancellation cancellation) {
      return new Solution(Status.UNKNOWN, new double[0], new double[0]);
    }

    @Override
    public void close() {}
  }
}
