package org.pcenter.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pcenter.testing.Polygons.box;
import static org.pcenter.testing.Polygons.forbidding;
import static org.pcenter.testing.Polygons.withHole;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.pcenter.model.Lands;

class LandTest {
  @Test
  void aDrawnOutlineMustEncloseOneArea() {
    Point a = new Point(0, 0);
    Point b = new Point(2, 0);
    Point c = new Point(2, 2);
    Point d = new Point(0, 2);
    assertThat(Lands.whyNoOutline(List.of(a, b, c, d), false)).isEmpty();
    assertThat(Lands.whyNoOutline(List.of(a, c, b, d), false))
        .contains("The outline crosses itself.");
    assertThat(Lands.whyNoOutline(List.of(a, new Point(1, 1), c), false)).isPresent();
  }

  @Test
  void aHoleAndTheBoundaryAreAllowed() {
    Land land = forbidding(withHole(box(0, 0, 10, 10), box(4, 4, 6, 6)));
    assertThat(List.of(new Point(5, 5), new Point(4, 5), new Point(0, 0), new Point(11, 5)))
        .allMatch(land::allows)
        .allMatch(land::allowsStrictly);
    assertThat(List.of(new Point(2, 4), new Point(1e-9, 5))).noneMatch(land::allows);
  }

  @Test
  void theLeewayForgivesRoundingButIsNoRoomForASearch() {
    Land land = forbidding(box(0, 0, 1e6, 1e6));
    assertThat(land.leeway()).isCloseTo(1e-6, within(1e-15));
    assertThat(land.allows(new Point(5e-7, 5))).isTrue();
    assertThat(land.allowsStrictly(new Point(5e-7, 5))).isFalse();
    assertThat(land.allows(new Point(2e-6, 5))).isFalse();
  }

  @Test
  void polygonsMeetAcrossTheDateLine() {
    for (List<Land.Polygon> island :
        List.of(
            List.of(box(170, 0, 180, 10), box(-180, 0, -170, 10)), List.of(box(170, 0, 190, 10)))) {
      Land land = new Land(List.of(), island, true);
      assertThat(List.of(180.0, -180.0, 175.0, -175.0, 185.0))
          .noneMatch(x -> land.allows(new Point(x, 5)))
          .allMatch(x -> land.allows(new Point(x, 10)));
      assertThat(length(land)).isCloseTo(60, within(1e-9));
    }
  }

  @Test
  void aPoleInsideForbiddenLandIsForbidden() {
    Land land = new Land(List.of(), List.of(box(-180, -90, 180, -60)), true);
    assertThat(List.of(new Point(0, -90), new Point(180, -70), new Point(180, -90)))
        .noneMatch(land::allows);
    assertThat(land.allows(new Point(0, 90))).isTrue();
  }

  @Test
  void theWayToLandPassesOverASeam() {
    List<Land.Polygon> halves = List.of(box(-5, -9, 0, 9), box(0, -9, 2, 9));
    for (boolean geographic : new boolean[] {false, true}) {
      Land land = new Land(List.of(), halves, geographic);
      double way = geographic ? 2 * Math.toRadians(Metric.EARTH_RADIUS_KM) : 2;
      assertThat(land.isWithin(way, new Point(0, 0))).isTrue();
      assertThat(land.isWithin(way * (1 - 1e-7), new Point(0, 0))).isFalse();
    }
  }

  @Test
  void theCheckerRefusesANewFacilityOnBarredLandButNotAnExistingOne() {
    Problem problem =
        Problem.builder(List.of(new DemandPoint("a", new Point(1, 1), 1, 1, 1)))
            .anywhere()
            .existing(List.of(new ExistingFacility("e", new Point(1, 1))))
            .land(forbidding(box(0, 0, 2, 2)))
            .build();
    assertThat(PlanChecker.check(problem, Plan.of(List.of())).obeysRules()).isTrue();
    assertThat(
            PlanChecker.check(problem, Plan.of(List.of(Facility.at(new Point(1, 1))))).violations())
        .containsExactly("New facility 1 is on land where none may stand.");
  }

  /**
   * Boxes on a lattice share edges and corners in every way. A place is allowed just if a cell
   * beside it is open, also once the lattice is turned and moved, so that no edge is exact.
   */
  @Test
  void boxesOnALatticeAgreeWithTheirCells() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      double angle = round % 3 == 0 ? 0 : random.nextDouble();
      double shift = round % 2 * 4e6;
      BiFunction<Double, Double, Point> laid =
          (x, y) ->
              new Point(
                  shift + x * Math.cos(angle) - y * Math.sin(angle),
                  x * Math.sin(angle) + y * Math.cos(angle));
      List<int[]> allowed = boxes(random, random.nextInt(4));
      List<int[]> forbidden = boxes(random, 1 + random.nextInt(5));
      BiPredicate<Double, Double> open =
          (x, y) -> (allowed.isEmpty() || holds(allowed, x, y)) && !holds(forbidden, x, y);
      Land land = new Land(polygons(allowed, laid), polygons(forbidden, laid), false);
      for (double x = -0.5; x <= 5.5; x += 0.5) {
        for (double y = -0.5; y <= 5.5; y += 0.5) {
          boolean expected =
              open.test(x - 0.2, y - 0.2)
                  || open.test(x - 0.2, y + 0.2)
                  || open.test(x + 0.2, y - 0.2)
                  || open.test(x + 0.2, y + 0.2);
          assertThat(land.allows(laid.apply(x, y)))
              .as("round %d at %s, %s", round, x, y)
              .isEqualTo(expected);
        }
      }
    }
  }

  private static List<int[]> boxes(Random random, int count) {
    List<int[]> boxes = new ArrayList<>();
    while (boxes.size() < count) {
      int x = random.nextInt(5);
      int y = random.nextInt(5);
      boxes.add(new int[] {x, y, x + 1 + random.nextInt(5 - x), y + 1 + random.nextInt(5 - y)});
    }
    return boxes;
  }

  private static boolean holds(List<int[]> boxes, double x, double y) {
    return boxes.stream().anyMatch(b -> x > b[0] && y > b[1] && x < b[2] && y < b[3]);
  }

  private static List<Land.Polygon> polygons(
      List<int[]> boxes, BiFunction<Double, Double, Point> laid) {
    return boxes.stream()
        .map(b -> box(b[0], b[1], b[2], b[3]).rings().get(0))
        .map(ring -> ring.stream().map(at -> laid.apply(at.x(), at.y())).toList())
        .map(ring -> new Land.Polygon(List.of(ring)))
        .toList();
  }

  private static double length(Land land) {
    return land.boundary(Cancellation.NEVER).stream()
        .mapToDouble(edge -> Metric.EUCLIDEAN.distance(edge.from(), edge.to()))
        .sum();
  }
}
