package org.pcenter.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.contract.RandomProblems;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.AssignmentProgram;
import org.pcenter.cover.Incumbent;
import org.pcenter.cover.Openings;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.planning.analysis.OwnPlan;
import org.pcenter.testing.Checkout;

/** Loads that fit, or miss, by the last unit. {@code -Dpcenter.seeds=5000} makes a long run. */
class TightCapacitiesTest {
  private static final int SEEDS = Integer.getInteger("pcenter.seeds", 40);

  @ParameterizedTest
  @CsvSource({"auto,glpk", "auto,ortools", "capacitated-exact,glpk", "capacitated-exact,ortools"})
  void exactAlgorithmsAgreeWithExhaustiveSearch(String algorithm, String solver) {
    List<String> wrong = new ArrayList<>();
    try (Planner planner = planner(algorithm, solver)) {
      // At seed 534, GLPK's dual simplex method breaks down.
      for (int seed : IntStream.concat(IntStream.range(0, SEEDS), IntStream.of(534)).toArray()) {
        Problem problem = tight(seed);
        double optimum = ExhaustiveSearch.optimum(problem);
        SolveResult result = planner.solve(problem, Progress.NONE);
        if (result.radius() != optimum
            || result.status() != (Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE)) {
          wrong.add(seed + ": " + result.radius() + " for " + optimum + ". " + result.message());
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  /** A plug-in may hand the program to the solver itself, and so get no cuts. */
  @ParameterizedTest
  @ValueSource(strings = {"glpk", "ortools"})
  void theWholeProgramNeedsNoCuts(String id) {
    try (CoverSolver solver = Checkout.PLUGINS.coverSolver(id).create()) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Problem problem = tight(seed);
        double optimum = ExhaustiveSearch.optimum(problem);
        for (double radius : List.of(optimum, Incumbent.justBelow(optimum))) {
          if (Double.isFinite(radius)) {
            AssignmentProgram program =
                new AssignmentProgram(
                    new Openings(problem),
                    radius,
                    AssignmentProgram.Form.COMPACT,
                    Cancellation.NEVER);
            Solution solution =
                solver.solve(program.program(), SearchLimits.NONE, Cancellation.NEVER);
            assertThat(
                    solution.status() == Status.INFEASIBLE
                        ? Double.POSITIVE_INFINITY
                        : program.plan(solution).radius())
                .as("seed %d", seed)
                .isEqualTo(radius == optimum ? optimum : Double.POSITIVE_INFINITY);
          }
        }
      }
    }
  }

  /** Cover cuts alone would have to rule out the small loads' subsets one by one. */
  @ParameterizedTest
  @CsvSource({"auto,glpk", "auto,ortools", "capacitated-exact,glpk", "capacitated-exact,ortools"})
  void manySmallLoadsBesideAHugeOne(String algorithm, String solver) {
    double[] loads = IntStream.rangeClosed(0, 40).mapToDouble(i -> i == 0 ? 1e9 : 1).toArray();
    try (Planner planner = planner(algorithm, solver)) {
      SolveResult result = planner.solve(inLine(loads, 1e9 + 20, 1e6), Progress.NONE);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.radius()).isEqualTo(100 - 21);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "capacitated-exact", "client-coverage"})
  void decimalsFitAsTheyAreWritten(String algorithm) {
    try (Planner planner = planner(algorithm, "")) {
      assertThat(planner.solve(inLine(new double[] {0.1, 0.2}, 0.3), Progress.NONE).radius())
          .isEqualTo(1);
      double[] tenths = IntStream.range(0, 1000).mapToDouble(i -> 0.7).toArray();
      assertThat(planner.solve(inLine(tenths, 700), Progress.NONE).radius()).isEqualTo(999);
    }
  }

  @Test
  void oneUnitTooManyIsSeenAndShown() {
    Problem problem = inLine(new double[] {1e9, 0.25}, 1e9);
    assertThat(
            PlanChecker.check(problem, Plan.of(List.of(Facility.atSite(problem, 0)))).violations())
        .containsExactly(
            "Facility F1 has a load of 1000000000.25, but its capacity is 1000000000.");
    try (Planner planner = planner("auto", "")) {
      SolveResult result = planner.solve(problem, Progress.NONE);
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.message()).contains("is 1000000000.25,", "at most 1000000000.");
    }
  }

  @Test
  void anOwnPlanIsAssignedToTheLastUnit() {
    Problem problem = inLine(new double[] {1e9, 1, 1}, 1e9 + 1, 5);
    List<Facility> both = List.of(Facility.atSite(problem, 0), Facility.atSite(problem, 1));
    try (Planner planner = planner("auto", "")) {
      OwnPlan own = OwnPlan.measure(planner, problem, both, Progress.NONE);
      assertThat(own.measured().violations()).isEmpty();
      assertThat(own.measured().radius()).isEqualTo(98);
    }
  }

  private static Problem tight(int seed) {
    // Neighbouring seeds would start Random off alike.
    return new RandomProblems(seed * 0x9E3779B97F4A7C15L, Feature.upTo(1)).tightlyLoaded();
  }

  /** Points at 0, 1, 2 and so on, and sites at 0, 100 and so on, which may all open. */
  private static Problem inLine(double[] loads, double... capacities) {
    return Problem.builder(
            IntStream.range(0, loads.length)
                .mapToObj(i -> new DemandPoint("D" + i, new Point(i, 0), 1, 1, loads[i]))
                .toList())
        .sites(
            IntStream.range(0, capacities.length)
                .mapToObj(
                    j ->
                        new Site(
                            "S" + j,
                            new Point(100 * j, 0),
                            Site.Status.CANDIDATE,
                            1,
                            capacities[j]))
                .toList())
        .p(capacities.length)
        .build();
  }

  private static Planner planner(String algorithm, String solver) {
    return new Planner(Checkout.PLUGINS, new Settings(algorithm, solver, Map.of(), 60, 1, 1));
  }
}
