package org.pcenter.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The checker on a line: points at 0, 4, 10 and 30, and sites at 2, 9 and 28. */
class ObjectivesAndClosuresTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private static Problem.Builder line(int alpha) {
    return Problem.builder(
            List.of(
                new DemandPoint("a", new Point(0, 0), alpha, 1, 1, 0.1, 2),
                new DemandPoint("b", new Point(4, 0), alpha, 3, 1, 0.2, 1),
                new DemandPoint("c", new Point(10, 0), alpha, 1, 1, 0.7, 8),
                new DemandPoint("d", new Point(30, 0), alpha, 1, 1, 0, 5)))
        .sites(List.of(site("s", 2, 0), site("t", 9, 0), site("u", 28, 0)))
        .p(2);
  }

  private static Site site(String id, double x, double delay) {
    return new Site(id, new Point(x, 0), Site.Status.CANDIDATE, 1, NO_LIMIT, delay);
  }

  private static CheckedPlan check(Problem.Builder builder, List<Integer> closed, int... sites) {
    Problem problem = builder.build();
    List<Facility> built = Arrays.stream(sites).mapToObj(j -> Facility.atSite(problem, j)).toList();
    return PlanChecker.check(problem, Plan.of(built).closing(closed));
  }

  private static double cost(Problem.Builder builder, int... sites) {
    CheckedPlan plan = check(builder, List.of(), sites);
    assertThat(plan.violations()).isEmpty();
    return plan.cost();
  }

  /** From s, the weighted distances are 2, 6, 8 and 28. */
  @Test
  void aShareIsOfPeopleAndUsesWeights() {
    assertThat(cost(line(1).objective(Objective.radiusFor(0)), 0)).isZero();
    assertThat(cost(line(1).objective(Objective.radiusFor(0.1)), 0)).isEqualTo(2);
    assertThat(cost(line(1).objective(Objective.radiusFor(0.3)), 0)).isEqualTo(6);
    assertThat(cost(line(1).objective(Objective.radiusFor(0.3001)), 0)).isEqualTo(8);
    assertThat(cost(line(1).objective(Objective.radiusFor(1)), 0)).isEqualTo(8);
    assertThat(cost(line(1), 0)).isEqualTo(28);
  }

  @Test
  void coverageCostsThePeopleBeyondTheirOwnStandard() {
    assertThat(cost(line(1).objective(Objective.COVERAGE), 0)).isEqualTo(0.2);
    assertThat(cost(line(1).objective(Objective.COVERAGE))).isEqualTo(1);
  }

  /** With s and t, a has 2 and 9, b has 2 and 5, and c has 1 and 8. */
  @Test
  void aBackupStandardIsForTheLastFacility() {
    Problem.Builder coverage = line(2).objective(Objective.COVERAGE);
    assertThat(cost(coverage, 0, 1)).isEqualTo(0.1 + 0.2);
    assertThat(cost(coverage.backupStandard(9), 0, 1)).isEqualTo(0.2);
    assertThat(cost(coverage.backupStandard(7), 0, 1)).isEqualTo(1);
  }

  @Test
  void theMeanIsOverEachPointsFacilitiesAndIgnoresWeights() {
    assertThat(cost(line(2).objective(Objective.MEAN), 0, 1))
        .isCloseTo(0.1 * 5.5 + 0.2 * 3.5 + 0.7 * 4.5, within(1e-12));
  }

  @Test
  void theLargestRadiusBindsPointsWithNoPeopleToo() {
    Problem.Builder mean = line(1).objective(Objective.MEAN);
    assertThat(check(mean.maxRadius(28), List.of(), 0).violations()).isEmpty();
    assertThat(check(mean.maxRadius(5), List.of(), 0).violations())
        .containsExactly("The largest radius of 5 is exceeded at demand points b, c and d.");
  }

  @Test
  void aDelayIsAddedBeforeTheWeightAndCanChangeTheNearest() {
    Problem.Builder delayed = line(1).sites(List.of(site("s", 2, 4), site("t", 9, 0.5)));
    CheckedPlan plan = check(delayed.objective(Objective.radiusFor(1)), List.of(), 0, 1);
    assertThat(plan.coverDistance(0)).isEqualTo(6);
    assertThat(plan.assignedFacility(1, 0)).isEqualTo(1);
    assertThat(plan.cost()).isEqualTo(3 * 5.5);
  }

  private static Problem.Builder withStations() {
    return line(1)
        .p(0)
        .existing(
            List.of(
                new ExistingFacility("s", new Point(2, 0)),
                new ExistingFacility("kept", new Point(5, 0), NO_LIMIT, 0, true),
                new ExistingFacility("far", new Point(27, 0), NO_LIMIT, 1, false)));
  }

  @Test
  void aMoveAllowsANewFacilityAndFreesThePlace() {
    Problem.Builder moving = withStations().closures(new Closures(1, 0)).minSeparation(2);
    CheckedPlan moved = check(moving, List.of(2), 2);
    assertThat(moved.violations()).isEmpty();
    assertThat(moved.closed()).extracting(ExistingFacility::id).containsExactly("far");
    assertThat(moved.coverDistance(3)).isEqualTo(2);
    assertThat(check(moving, List.of()).coverDistance(3)).isEqualTo(4);
    assertThat(check(moving, List.of(0), 0).violations()).isEmpty();
    assertThat(check(moving, List.of(), 1).violations())
        .containsExactly("The plan has 1 new facilities, but the scenario asks for 0.");
    assertThat(check(moving, List.of(1)).violations())
        .containsExactly("The plan closes kept, which is to be kept.");
    assertThat(check(moving, List.of(0, 2)).violations())
        .containsExactly("The plan closes 2 existing facilities, but must close from 0 to 1.");
  }

  @Test
  void aCutMustBeMadeAndIsNotReplaced() {
    Problem.Builder cutting = withStations().closures(new Closures(0, 1));
    assertThat(check(cutting, List.of(2)).radius()).isEqualTo(25);
    assertThat(check(cutting, List.of()).violations())
        .containsExactly("The plan closes 0 existing facilities, but must close 1.");
    assertThat(check(cutting, List.of(2), 2).obeysRules()).isFalse();
    assertThatIllegalArgumentException().isThrownBy(cutting.closures(new Closures(2, 1))::build);
  }
}
