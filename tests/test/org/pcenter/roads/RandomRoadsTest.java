package org.pcenter.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.osm.OsmText;
import org.pcenter.roads.MadeUpTown.Place;
import org.pcenter.roads.Travel.Direction;
import org.pcenter.roads.Travel.Measure;
import org.pcenter.roads.Travel.Mode;
import org.pcenter.roads.internal.search.LazyMatrix;
import org.pcenter.roads.internal.search.LineBudget;

class RandomRoadsTest {
  @TempDir Path folder;

  private static Travel travel(Mode mode, int seed) {
    return new Travel(
        mode,
        seed % 3 == 0 ? Measure.LENGTH : Measure.TIME,
        Direction.values()[seed % 2],
        MadeUpTown.SPEEDS,
        seed % 4 == 1 ? 0.8 : 1);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void distancesEqualAPlainDijkstra(Mode mode) {
    int compared = 0;
    for (int seed = 0; seed < (mode == Mode.CAR ? 24 : 6); seed++) {
      MadeUpTown town = new MadeUpTown(new Random(seed));
      Travel travel = travel(mode, seed);
      RoadNetwork network = RoadNetwork.of(town.write(folder), travel, Cancellation.NEVER);
      List<Place> places = town.placesOn(network);
      List<Point> points = places.stream().map(Place::position).toList();
      double[][] expected = town.distances(places, travel);
      DistanceTable table = network.table(points, points, points.subList(0, 1), Cancellation.NEVER);
      for (int point = 0; point < points.size(); point++) {
        for (int site = 0; site < points.size(); site++, compared++) {
          double right =
              travel.direction() == Direction.FROM_FACILITY
                  ? expected[site][point]
                  : expected[point][site];
          double found = table.toSite(point, site);
          if (found != right && !(Math.abs(found - right) < 0.004)) {
            fail(
                "Seed %d, %s and %s: %s, not %s",
                seed, places.get(point), places.get(site), found, right);
          }
        }
        assertThat(table.toExisting(point, 0)).isEqualTo(table.toSite(point, 0));
      }
    }
    assertThat(compared).isGreaterThan(5000);
  }

  @Test
  void rowsAndColumnsAgreeToTheBitUnderAnyBudgetAndThreads() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      RoadNetwork network =
          RoadNetwork.of(
              new MadeUpTown(random).write(folder), travel(Mode.CAR, seed), Cancellation.NEVER);
      List<Point> demand = scattered(random, 40);
      List<Point> sites = scattered(random, 30);
      LazyMatrix tight = network.matrix(demand, sites, new LineBudget(1000), Cancellation.NEVER);
      double[] mixed =
          IntStream.range(0, 40 * 30)
              .parallel()
              .mapToDouble(k -> tight.get(k / 30, k % 30))
              .toArray();
      for (int point = 0; point < 40; point++) {
        DistanceTable row =
            network.table(
                List.of(demand.get(point)), sites.subList(0, 29), List.of(), Cancellation.NEVER);
        for (int site = 0; site < 29; site++) {
          DistanceTable column =
              network.table(
                  demand.subList(0, 1 + point),
                  List.of(),
                  List.of(sites.get(site)),
                  Cancellation.NEVER);
          assertThat(mixed[30 * point + site])
              .isEqualTo(row.toSite(0, site))
              .isEqualTo(column.toExisting(point, 0));
        }
      }
      int searches = tight.searches();
      IntStream.range(0, 30).forEach(site -> tight.get(0, site));
      assertThat(tight.searches()).as("the first row was evicted").isGreaterThan(searches);
    }
  }

  @Test
  void aMatrixThatDoesNotFitIsAnsweredByItsPortsAlike() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      RoadNetwork network =
          RoadNetwork.of(
              new MadeUpTown(random).write(folder), travel(Mode.CAR, seed), Cancellation.NEVER);
      List<Point> points = scattered(random, 200);
      LazyMatrix tight = network.matrix(points, points, new LineBudget(50_000), Cancellation.NEVER);
      double[] found =
          IntStream.range(0, 200 * 200).mapToDouble(k -> tight.get(k % 200, k / 200)).toArray();
      assertThat(tight.searches()).isLessThan(30);
      LazyMatrix roomy = network.matrix(points, points, LineBudget.SHARED, Cancellation.NEVER);
      assertThat(IntStream.range(0, 200 * 200).filter(k -> found[k] != roomy.get(k % 200, k / 200)))
          .isEmpty();
    }
  }

  @Test
  void aScanCostsFewSearchesAndAnEditKeepsThem() {
    Random random = new Random(1);
    RoadNetwork network =
        RoadNetwork.of(
            new MadeUpTown(random).write(folder), Travel.by(Mode.CAR), Cancellation.NEVER);
    List<Point> demand = scattered(random, 200);
    List<Point> sites = scattered(random, 200);
    LazyMatrix matrix = network.matrix(demand, sites, LineBudget.SHARED, Cancellation.NEVER);
    IntStream.range(0, 20 * 200).forEach(k -> matrix.get(k % 200, k / 200));
    assertThat(matrix.searches()).isEqualTo(20);
    IntStream.range(0, 200).forEach(site -> matrix.get(9, site));
    assertThat(matrix.searches()).isLessThanOrEqualTo(22);

    LazyMatrix edited =
        network.matrix(
            demand, List.of(OsmText.at(5, 5), sites.get(7)), LineBudget.SHARED, Cancellation.NEVER);
    IntStream.range(0, 400).forEach(k -> edited.get(k / 2, k % 2));
    assertThat(edited.searches()).isEqualTo(1);
  }

  @Test
  void aRouteIsAsLongAsTheTableSays() {
    for (int seed = 0; seed < 24; seed += 3) {
      Random random = new Random(seed);
      Travel travel = travel(Mode.CAR, seed);
      RoadNetwork network =
          RoadNetwork.of(new MadeUpTown(random).write(folder), travel, Cancellation.NEVER);
      List<Point> points = new ArrayList<>(scattered(random, 25));
      network.junctions().forEach(junction -> points.add(junction.position()));
      DistanceTable table = network.table(points, points, List.of(), Cancellation.NEVER);
      for (int pair = 0; pair < points.size() * points.size(); pair++) {
        Point demand = points.get(pair / points.size());
        Point facility = points.get(pair % points.size());
        List<Point> line = network.route(facility, demand);
        double km =
            line.isEmpty()
                ? Double.POSITIVE_INFINITY
                : IntStream.range(1, line.size())
                    .mapToDouble(k -> Metric.GREAT_CIRCLE.distance(line.get(k - 1), line.get(k)))
                    .sum();
        assertThat(km)
            .isCloseTo(table.toSite(pair / points.size(), pair % points.size()), within(3e-4));
        assertThat(
                line.isEmpty()
                    || line.get(0)
                        .equals(travel.direction() == Direction.FROM_FACILITY ? facility : demand))
            .isTrue();
      }
    }
  }

  private static List<Point> scattered(Random random, int count) {
    return Stream.generate(
            () -> OsmText.at(random.nextDouble(-100, 1500), random.nextDouble(-100, 1500)))
        .limit(count)
        .toList();
  }
}
