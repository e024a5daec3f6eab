package org.pcenter.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pcenter.testing.Polygons.box;
import static org.pcenter.testing.Polygons.forbidding;
import static org.pcenter.testing.Polygons.polygon;
import static org.pcenter.testing.Polygons.withHole;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Land;
import org.pcenter.core.Metric;
import org.pcenter.core.Objective;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Polygons;

/** Cases worked by hand, and ones too large for the contract's exhaustive search. */
class RimSearchTest {
  @Test
  void twoRimsMeetOnAnEdge() {
    assertBest(anywhere(-4, 0, 4, 0).land(forbidding(box(-9, -3, 9, 7))), 5, 0, -3);
  }

  @Test
  void aCornerIsNearest() {
    Land land = new Land(List.of(polygon(3, 4, 9, 5, 5, 9)), List.of(), false);
    assertBest(anywhere(0, 0).land(land), 5, 3, 4);
  }

  @Test
  void aCornerIsMadeByTwoPolygonsThatCross() {
    Land land = new Land(List.of(box(3, -50, 50, 50)), List.of(box(-60, -60, 60, 4)), false);
    assertBest(anywhere(0, 0).land(land), 5, 3, 4);
  }

  @Test
  void aHoleIsLand() {
    Land land = forbidding(withHole(box(-20, -20, 20, 20), box(-1, 3, 1, 5)));
    assertBest(anywhere(-4, 0, 4, 0).land(land), 5, 0, 3);
  }

  @Test
  void aPointOnBarredLandIsServedFromTheNearestEdgeAndNotFromASeam() {
    Land land = forbidding(box(-5, -9, 0, 9), box(0, -9, 2, 9));
    assertBest(anywhere(0, 1).land(land), 2, 2, 1);
  }

  @Test
  void aPointOnTheBoundaryHasItsFacilityOnTopOfIt() {
    assertBest(anywhere(1, 3).land(forbidding(polygon(0, 0, 3, 9, 9, 0))), 0, 1, 3);
  }

  @Test
  void aDelayMovesTheCentreTowardTheHeavierPoint() {
    // 3 (x + 2) = (12 - x) + 2
    List<DemandPoint> demand =
        List.of(
            new DemandPoint("a", new Point(0, 0), 1, 3, 1),
            new DemandPoint("b", new Point(12, 0), 1, 1, 1));
    assertBest(Problem.builder(demand).anywhere().delayAnywhere(2), 12, 2, 0);
  }

  @Test
  void anEdgeInDegreesFollowsItsParallel() {
    Land land = new Land(List.of(), List.of(box(-40, 60, 40, 80)), true);
    double degree = Math.toRadians(Metric.EARTH_RADIUS_KM);
    assertBest(anywhere(7, 61).metric(Metric.GREAT_CIRCLE).land(land), degree, 7, 60);
  }

  @Test
  void withNoLandOnlyExistingFacilitiesServe() {
    Land none = new Land(List.of(box(0, 0, 1, 1)), List.of(box(0, 0, 1, 1)), false);
    SolveResult result = solve(anywhere(0, 0).land(none));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.message()).contains("No land is left", "Allow more land");
    List<ExistingFacility> existing = List.of(new ExistingFacility("e", new Point(3, 4)));
    assertThat(optimum(anywhere(0, 0).land(none).existing(existing))).isEqualTo(5);
  }

  @Test
  void aCapThatTheLandDefeatsNamesThePoint() {
    Problem.Builder capped =
        anywhere(0, 0, 20, 0).p(2).land(forbidding(box(15, -5, 25, 5))).maxRadius(4);
    SolveResult plain = solve(capped);
    SolveResult share = solve(capped.objective(Objective.radiusFor(0.5)));
    assertThat(List.of(plain.status(), share.status())).containsOnly(Status.INFEASIBLE);
    assertThat(plain.message()).contains("demand point P1 ");
    assertThat(share.message()).contains("demand point P1 ", "allow more land");
  }

  @Test
  void rimsAndAnEdgeThatJustTouchStillCover() {
    List<DemandPoint> demand =
        Polygons.ring(-4, 0, 4, 0, 0, 8).stream()
            .map(at -> new DemandPoint(at.toString(), at, 1, 1, 1, 1, 5))
            .toList();
    Problem.Builder problem =
        Problem.builder(demand)
            .anywhere()
            .objective(Objective.COVERAGE)
            .land(forbidding(box(-9, -9, 9, 3)));
    assertThat(optimum(problem)).isZero();
  }

  @Test
  void aSeparationIsKeptOnTheLandAndProvedOnlyIfItCostsNothing() {
    Land land = forbidding(box(-9, -3, 9, 3));
    Problem.Builder twice =
        Problem.builder(List.of(new DemandPoint("a", new Point(0, 0), 2, 1, 1)))
            .anywhere()
            .p(2)
            .land(land);
    SolveResult result = solve(twice.minSeparation(8));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.lowerBound()).isCloseTo(3, within(1e-6));
    assertThat(result.cost()).isBetween(4.0, 5.01);
    assertThat(optimum(anywhere(0, 1, 30, 0).p(2).land(land).minSeparation(8)))
        .isCloseTo(2, within(1e-9));
  }

  /** The plain search for "anywhere" shares none of the groups, discs or positions. */
  @Test
  void aShareOfAllAndACommonDelayAgreeWithThePlainRadius() {
    for (Metric metric : List.of(Metric.EUCLIDEAN, Metric.GREAT_CIRCLE)) {
      Problem plain = scattered(new Random(1), 170).metric(metric).build();
      double radius = optimum(plain.toBuilder());
      assertThat(optimum(plain.toBuilder().objective(Objective.radiusFor(1))))
          .isCloseTo(radius, within(2e-7 * radius));
      assertThat(optimum(plain.toBuilder().delayAnywhere(1)))
          .isCloseTo(radius + 1, within(4e-7 * radius));
    }
  }

  /**
   * Whole boxes have a lattice point of their land within half a diagonal of every place on it. So
   * the lattice as sites does no better than anywhere, and with that much more reach no worse.
   */
  @Test
  void theBestPlanOnALatticeBracketsTheBestAnywhere() {
    Random random = new Random(2);
    double step = 0.25;
    double slack = step / Math.sqrt(2);
    for (int round = 0; round < 6; round++) {
      List<Land.Polygon> boxes = new ArrayList<>();
      while (boxes.size() < 8) {
        int x = random.nextInt(8);
        int y = random.nextInt(8);
        boxes.add(box(x, y, x + 1 + random.nextInt(3), y + 1 + random.nextInt(3)));
      }
      Land land = new Land(List.of(box(0, 0, 10, 10)), boxes, false);
      List<Site> lattice =
          IntStream.range(0, 41 * 41)
              .mapToObj(k -> new Point(step * Math.floorDiv(k, 41), step * (k % 41)))
              .filter(land::allows)
              .map(at -> new Site(at.toString(), at, Site.Status.CANDIDATE, Site.UNLIMITED))
              .toList();
      Objective objective =
          List.of(Objective.RADIUS, Objective.radiusFor(0.8), Objective.COVERAGE).get(round % 3);
      Problem problem =
          scattered(random, round < 3 ? 40 : 170).objective(objective).land(land).build();
      double best = optimum(problem.toBuilder());
      double onLattice = optimum(problem.toBuilder().sites(lattice));
      assertThat(best).isLessThanOrEqualTo(onLattice + 1e-6);
      if (objective.equals(Objective.COVERAGE)) {
        assertThat(optimum(problem.toBuilder().delayAnywhere(slack)))
            .isGreaterThanOrEqualTo(onLattice);
      } else {
        assertThat(best + slack).isGreaterThanOrEqualTo(onLattice);
      }
    }
  }

  private static Problem.Builder scattered(Random random, int count) {
    return Problem.builder(
            IntStream.range(0, count)
                .mapToObj(k -> new Point(10 * random.nextDouble(), 10 * random.nextDouble()))
                .map(at -> new DemandPoint(at.toString(), at, 1, 1, 1, 1 + random.nextInt(9), 2))
                .toList())
        .anywhere()
        .p(3);
  }

  private static Problem.Builder anywhere(double... xy) {
    List<Point> places = Polygons.ring(xy);
    return Problem.builder(
            IntStream.range(0, places.size())
                .mapToObj(k -> new DemandPoint("P" + k, places.get(k), 1, 1, 1))
                .toList())
        .anywhere();
  }

  private static void assertBest(Problem.Builder problem, double radius, double x, double y) {
    SolveResult result = solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isCloseTo(radius, within(1e-9 * radius));
    Point place = result.plan().orElseThrow().plan().facilities().get(0).location();
    assertThat(Metric.EUCLIDEAN.distance(place, new Point(x, y))).isLessThan(1e-5);
  }

  private static double optimum(Problem.Builder problem) {
    SolveResult result = solve(problem);
    assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
    return result.cost();
  }

  private static SolveResult solve(Problem.Builder problem) {
    try (Planner planner =
        new Planner(Checkout.PLUGINS, new Settings("auto", "", Map.of(), 120, 1, 1))) {
      SolveResult result = planner.solve(problem.build(), Progress.NONE);
      assertThat(result.failed()).as(result.message()).isFalse();
      return result;
    }
  }
}
