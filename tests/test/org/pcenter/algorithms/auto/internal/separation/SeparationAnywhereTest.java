package org.pcenter.algorithms.auto.internal.separation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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

class SeparationAnywhereTest {
  private static SolveResult proved(Problem.Builder problem) {
    try (Planner planner =
        new Planner(Checkout.PLUGINS, new Settings("auto", "", Map.of(), 120, 1, 1))) {
      SolveResult result = planner.solve(problem.build(), Progress.NONE);
      assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
      return result;
    }
  }

  private static DemandPoint point(double x, double y, int alpha) {
    return new DemandPoint(x + " " + y, new Point(x, y), alpha, 1, 1);
  }

  @Test
  void twoFacilitiesPartAcrossTheLineBetweenTwoPoints() {
    List<DemandPoint> ends = List.of(point(-4, 0, 2), point(4, 0, 2));
    assertThat(proved(Problem.builder(ends).anywhere().p(2).minSeparation(6)).radius())
        .isCloseTo(5, within(1e-6));
  }

  /** On the equator, the two stand north and south, and the spherical Pythagoras gives the rest. */
  @Test
  void theyDoSoOnTheGlobeToo() {
    double degree = Math.toRadians(Metric.EARTH_RADIUS_KM);
    Problem.Builder problem =
        Problem.builder(List.of(point(172, 0, 2), point(-172, 0, 2)))
            .metric(Metric.GREAT_CIRCLE)
            .geographic(true)
            .anywhere()
            .p(2)
            .minSeparation(12 * degree);
    double angle = Math.acos(Math.cos(Math.toRadians(8)) * Math.cos(Math.toRadians(6)));
    assertThat(proved(problem).radius()).isCloseTo(angle * Metric.EARTH_RADIUS_KM, within(2e-4));
  }

  /** The least circles around two to six points that are a unit apart. */
  @ParameterizedTest
  @CsvSource({"2, 0.5", "3, 0.57735027", "4, 0.70710678", "5, 0.85065081", "6, 1"})
  void facilitiesCrowdRoundALonePoint(int alpha, double radius) {
    Problem.Builder problem =
        Problem.builder(List.of(point(3, 7, alpha))).anywhere().p(alpha).minSeparation(1);
    assertThat(proved(problem).radius()).isCloseTo(radius, within(1e-7));
  }

  @Test
  void anExistingFacilityKeepsTheNewOneAway() {
    Problem.Builder problem =
        Problem.builder(List.of(point(0, 1, 2), point(0, -1, 2)))
            .anywhere()
            .existing(
                List.of(
                    new ExistingFacility(
                        "old", new Point(0, 0), Double.POSITIVE_INFINITY, 0, false)))
            .p(1)
            .minSeparation(3);
    assertThat(proved(problem).radius()).isCloseTo(Math.sqrt(10), within(1e-6));
  }

  @Test
  void facilitiesThatTheRadiusDoesNotNeedArePlacedAllTheSame() {
    List<DemandPoint> demand = new ArrayList<>(List.of(point(-4, 0, 2), point(4, 0, 2)));
    IntStream.range(0, 8).forEach(k -> demand.add(point(100 + k, k % 2, 1)));
    SolveResult result = proved(Problem.builder(demand).anywhere().p(4).minSeparation(6));
    assertThat(result.plan().orElseThrow().plan().facilities()).hasSize(4);
  }

  /**
   * A lattice's plan is one for anywhere. And a plan for anywhere moves to the lattice if it may
   * lose a diagonal of its separation and half of one of its radius.
   */
  @Test
  void theBestPlansOnALatticeBracketTheOptimum() {
    double step = 0.5;
    double diagonal = step * Math.sqrt(2);
    List<Site> lattice = new ArrayList<>();
    for (double x = -4; x <= 14; x += step) {
      for (double y = -4; y <= 14; y += step) {
        lattice.add(new Site(x + " " + y, new Point(x, y), Site.Status.CANDIDATE, 1));
      }
    }
    int dearer = 0;
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      List<DemandPoint> demand =
          IntStream.range(0, 9)
              .mapToObj(k -> point(random.nextDouble(10), random.nextDouble(10), 2))
              .toList();
      double radius = proved(Problem.builder(demand).anywhere().p(4).minSeparation(5)).radius();
      Problem.Builder onLattice = Problem.builder(demand).sites(lattice).p(4);
      assertThat(radius)
          .isBetween(
              proved(onLattice.minSeparation(5 - diagonal)).radius() - diagonal / 2,
              proved(onLattice.minSeparation(5)).radius() + 1e-6);
      dearer += radius > 1.01 * proved(Problem.builder(demand).anywhere().p(4)).radius() ? 1 : 0;
    }
    assertThat(dearer).isGreaterThan(2);
  }
}
