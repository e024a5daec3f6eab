package org.pcenter.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanCheckerTest {
  private static final List<DemandPoint> DEMAND =
      List.of(
          new DemandPoint("a", new Point(0, 0), 2, 1, 4),
          new DemandPoint("b", new Point(10, 0), 1, 3, 5));

  private static Site site(String id, double x, Site.Status status) {
    return new Site(id, new Point(x, 0), status, 1);
  }

  private static CheckedPlan check(Problem.Builder builder, int... sites) {
    Problem problem = builder.build();
    return PlanChecker.check(
        problem,
        Plan.of(Arrays.stream(sites).mapToObj(site -> Facility.atSite(problem, site)).toList()));
  }

  private static Problem.Builder threeSites() {
    return Problem.builder(DEMAND)
        .p(2)
        .sites(
            List.of(
                site("s", 1, Site.Status.CANDIDATE),
                site("t", 6, Site.Status.CANDIDATE),
                site("u", 9, Site.Status.FORBIDDEN)));
  }

  @Test
  void measuresTheWeightedDistanceToTheAlphaThFacility() {
    CheckedPlan plan = check(threeSites(), 1, 0);
    assertThat(plan.violations()).isEmpty();
    assertThat(plan.coverDistance(0)).isEqualTo(6);
    assertThat(plan.radius()).isEqualTo(12);
    assertThat(plan.meanDistance()).isEqualTo((3.5 + 4) / 2);
  }

  @Test
  void namesEachBrokenRule() {
    assertThat(check(threeSites().p(1), 0, 1).violations())
        .containsExactly("The plan has 2 new facilities, but the scenario asks for 1.");
    assertThat(check(threeSites(), 0, 2).violations())
        .containsExactly("Site u is forbidden but has a new facility.");
    assertThat(check(threeSites(), 0, 0).violations())
        .containsExactly("Site s has 2 facilities, but its limit is 1.");
    assertThat(check(threeSites(), 0).violations())
        .containsExactly("Too few facilities serve demand point a.");
    assertThat(check(threeSites().minSeparation(5.1), 0, 1).violations())
        .singleElement()
        .asString()
        .contains("is 5 from new facility 2");
    assertThat(check(threeSites().minSeparation(5), 0, 1).violations()).isEmpty();
    assertThat(check(threeSites().sites(List.of(site("s", 1, Site.Status.REQUIRED)))).violations())
        .contains("Site s is required but has no new facility.");
  }

  @Test
  void anExistingFacilityTakesAPlaceAndKeepsOthersAway() {
    List<ExistingFacility> existing = List.of(new ExistingFacility("s", new Point(1, 0)));
    assertThat(check(threeSites().existing(existing), 0).violations())
        .containsExactly("Site s has 2 facilities, but its limit is 1.");
    assertThat(check(threeSites().existing(existing).minSeparation(6), 1).violations())
        .singleElement()
        .asString()
        .contains("existing facility s");
  }

  @Test
  void refusesAFacilityThatOnlyClaimsToBeAtASite() {
    Plan plan = Plan.of(List.of(new Facility(0, new Point(5, 5)), new Facility(7, null)));
    assertThat(PlanChecker.check(threeSites().build(), plan).violations())
        .contains(
            "New facility 1 is not at an allowed place.",
            "New facility 2 is not at an allowed place.");
  }

  @Test
  void withCapacitiesMeasuresTheAssignedFacilities() {
    Problem problem =
        threeSites()
            .sites(
                List.of(
                    new Site("s", new Point(1, 0), Site.Status.CANDIDATE, 1, 9),
                    new Site("t", new Point(6, 0), Site.Status.CANDIDATE, 1, 4)))
            .build();
    List<Facility> both = List.of(Facility.atSite(problem, 0), Facility.atSite(problem, 1));
    CheckedPlan good = PlanChecker.check(problem, Plan.assigned(both, new int[] {1, 0, 0}));
    assertThat(good.violations()).isEmpty();
    assertThat(good.radius()).isEqualTo(27);
    assertThat(PlanChecker.check(problem, Plan.of(both)).violations())
        .containsExactly("Facility F2 has a load of 9, but its capacity is 4.");
    assertThat(PlanChecker.check(problem, Plan.assigned(both, new int[] {0, 0, 0})).violations())
        .containsExactly("Too few facilities serve demand point a.");
  }

  @Test
  void greatCircleDistanceHoldsAcrossTheDateLineAndAtTheAntipode() {
    double degree = Math.PI * Metric.EARTH_RADIUS_KM / 180;
    assertThat(Metric.GREAT_CIRCLE.distance(179.5, 0, -179.5, 0)).isCloseTo(degree, within(1e-9));
    assertThat(Metric.GREAT_CIRCLE.distance(10, 20, -170, -20.000001))
        .isCloseTo(179.999999 * degree, within(1e-8));
    assertThat(Metric.GREAT_CIRCLE.distance(10, 90, -60, 90)).isZero();
  }
}
