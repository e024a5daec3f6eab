package org.pcenter.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Objective;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.algorithm.Feature;

/** The judge of the algorithms, against the plan checker and cases that are worked out here. */
class ExhaustiveSearchTest {
  @Test
  void everyFeatureIsDrawnAndOftenHasAPlan() {
    RandomProblems problems = new RandomProblems(1, Feature.upTo(2));
    List<Feature> solved = new ArrayList<>();
    for (int k = 0; k < 1500; k++) {
      Problem problem = problems.small();
      if (Double.isFinite(ExhaustiveSearch.optimum(problem))) {
        solved.addAll(Feature.of(problem));
      }
    }
    assertThat(Feature.values())
        .allSatisfy(
            feature -> assertThat(solved).filteredOn(feature::equals).hasSizeGreaterThan(9));
  }

  @Test
  void theCheckerAllowsTheSamePlansAtTheSameCosts() {
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.remove(Feature.CAPACITIES);
    RandomProblems problems = new RandomProblems(2, features);
    for (int k = 0; k < 400; k++) {
      Problem problem = problems.smallWith(Feature.AT_SITES);
      List<Plan> allowed = new ArrayList<>();
      ExhaustiveSearch.forEachPlan(
          problem,
          (plan, cost) -> {
            CheckedPlan checked = PlanChecker.check(problem, plan);
            assertThat(checked.violations()).isEmpty();
            assertThat(checked.cost()).isCloseTo(cost, within(1e-12 * cost));
            allowed.add(plan);
          });
      assertThat(passedByChecker(problem)).isEqualTo(allowed.size());
    }
  }

  private static int passedByChecker(Problem problem) {
    int[] passed = {0};
    ExhaustiveSearch.forEachMultiset(
        problem.sites().size(),
        problem.p() + problem.closures().moves(),
        sites -> {
          Plan plan = Plan.of(sites.stream().map(site -> Facility.atSite(problem, site)).toList());
          ExhaustiveSearch.forEachMultiset(
              problem.existing().size(),
              problem.closures().moves() + problem.closures().cuts() + 1,
              closed -> {
                if (Set.copyOf(closed).size() == closed.size()
                    && PlanChecker.check(problem, plan.closing(closed)).obeysRules()) {
                  passed[0]++;
                }
              });
        });
    return passed[0];
  }

  /** Points at 0, 2 and 10 on a line, with 5, 4 and 1 people. */
  @Test
  void anywhereOnALine() {
    Problem.Builder line =
        Problem.builder(List.of(point(0, 5), point(2, 4), point(10, 1))).anywhere();
    assertOptimum(line, 5);
    assertOptimum(line.objective(Objective.radiusFor(0.9)), 1);
    assertOptimum(line.maxRadius(7), 3);
    assertOptimum(line.delayAnywhere(1), 5);
    assertThat(ExhaustiveSearch.optimum(line.maxRadius(5.9).build())).isInfinite();
    assertOptimum(line.objective(Objective.COVERAGE).maxRadius(9.5), 1);
    assertOptimum(line.maxRadius(8), 6);
  }

  private static DemandPoint point(double x, double population) {
    return new DemandPoint("at " + x, new Point(x, 0), 1, 1, 1, population, 3);
  }

  private static void assertOptimum(Problem.Builder builder, double cost) {
    assertThat(ExhaustiveSearch.optimum(builder.build())).isCloseTo(cost, within(1e-8));
  }
}
