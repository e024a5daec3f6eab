package org.pcenter.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pcenter.osm.OsmText.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.osm.Extract;
import org.pcenter.osm.OsmText;
import org.pcenter.roads.Travel.Direction;
import org.pcenter.roads.Travel.Measure;
import org.pcenter.roads.Travel.Mode;
import org.pcenter.testing.Checkout;

class RoadNetworkTest {
  private static final String STREET = "highway=residential";
  private static final double NO_ROUTE = Double.POSITIVE_INFINITY;
  private static final Offset<Double> CLOSE = Offset.offset(1e-3);

  @TempDir Path folder;
  private int files;

  /** Nodes 1 to 4 lie a kilometre apart from west to east. */
  private static OsmText nodes() {
    return new OsmText().node(1, 0, 0).node(2, 1000, 0).node(3, 2000, 0).node(4, 3000, 0);
  }

  private Extract open(OsmText text) {
    return Extract.open(text.write(folder.resolve("map" + files++ + ".osm")), Cancellation.NEVER);
  }

  private RoadNetwork network(OsmText text, Travel travel) {
    return RoadNetwork.of(open(text), travel, Cancellation.NEVER);
  }

  private RoadNetwork byCar(OsmText text) {
    return network(text, Travel.by(Mode.CAR));
  }

  private static double between(RoadNetwork network, Point facility, Point demand) {
    return network
        .table(List.of(demand), List.of(facility), List.of(), Cancellation.NEVER)
        .toSite(0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "CAR, highway=residential, 30",
    "CAR, highway=primary maxspeed=50, 45",
    "CAR, highway=primary surface=gravel, 30",
    "CAR, highway=track, 15",
    "CAR, highway=residential ford=yes, 30",
    "CAR, highway=residential access=no access:conditional=yes@(06:00-10:00), 0",
    "CAR, route=ferry, 10",
    "CAR, route=ferry duration=00:20, 3",
    "CAR, route=ferry duration=often, 10",
    "CAR, route=ferry foot=yes, 0",
    "CAR, highway=service service=emergency_access, 0",
    "CAR, highway=residential oneway=-1 oneway:emergency=no, 0",
    "EMERGENCY, highway=residential oneway=-1 oneway:emergency=no, 30",
    "EMERGENCY, highway=service service=emergency_access, 20",
    "EMERGENCY, highway=residential motor_vehicle=emergency, 30",
    "EMERGENCY, highway=cycleway emergency=designated, 20",
    "EMERGENCY, highway=cycleway, 0",
    "EMERGENCY, highway=steps emergency=yes, 0",
    "BIKE, highway=cycleway, 18",
    "BIKE, highway=residential oneway=-1 oneway:bicycle=no, 18",
    "BIKE, highway=residential smoothness=impassable, 2",
    "FOOT, highway=steps, 3",
    "FOOT, man_made=pier, 5",
    "FOOT, highway=motorway, 0"
  })
  void tagsGiveTheSpeed(Mode mode, String tags, double kmh) {
    OsmText text =
        nodes().way(1, "1 2", STREET).way(2, "2 3", tags.split(" ")).way(3, "3 4", STREET);
    assertThat(60 / between(network(text, Travel.by(mode)), at(1000, 0), at(2000, 0)))
        .isCloseTo(kmh, CLOSE);
  }

  @Test
  void thePlannersSpeedsReplaceTheMapsAndAreReported() {
    OsmText text =
        nodes()
            .way(1, "1 2", "highway=primary", "maxspeed=100")
            .way(2, "2 3", "highway=primary_link")
            .way(3, "3 4", STREET);
    RoadNetwork network =
        network(
            text,
            new Travel(
                Mode.CAR, Measure.TIME, Direction.FROM_FACILITY, Map.of("primary", 20.0), 2));
    assertThat(between(network, at(0, 250), at(3000, 0))).isCloseTo((1 + 3 + 3 + 2) / 2.0, CLOSE);
    assertThat(network.speeds())
        .containsOnlyKeys("primary", "primary_link", "residential")
        .containsEntry("primary_link", 40.0);
    assertThat(network.speeds().get("residential")).isCloseTo(60, CLOSE);
    assertThat(network.offRoadSpeed()).isEqualTo(30);
  }

  @Test
  void badSpeedsAreRefused() {
    BiFunction<String, Double, Travel> travel =
        (roadClass, kmh) ->
            new Travel(Mode.CAR, Measure.TIME, Direction.FROM_FACILITY, Map.of(roadClass, kmh), 1);
    assertThatThrownBy(() -> travel.apply("highway", 50.0))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"highway\"", "residential", "off-road")
        .hasMessageEndingWith("(--speed CLASS=KMH).");
    assertThatThrownBy(() -> travel.apply("track", 0.0))
        .hasMessageContaining("track must be above 0");
    assertThatThrownBy(
            () -> network(nodes().way(1, "1 2", STREET), travel.apply("residential", 1e-6)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("weeks");
  }

  @Test
  void aVeryLongWayAmongShortOnesIsTakenInItsTurn() {
    OsmText text = new OsmText().node(0, 0, 0).node(1000, 0, 5000).way(1000, "0 1000 400", STREET);
    for (int k = 1; k <= 400; k++) {
      text.node(k, 10 * k, 0).way(k, (k - 1) + " " + k, STREET);
    }
    RoadNetwork network =
        network(text, new Travel(Mode.CAR, Measure.LENGTH, Direction.TO_FACILITY, Map.of(), 1));
    assertThat(between(network, at(0, 0), at(4000, 0))).isCloseTo(4, within(0.002));
    assertThat(between(network, at(0, 5000), at(3000, 0))).isCloseTo(1 + Math.hypot(4, 5), CLOSE);
  }

  @Test
  void aLoneOneWayStreetIsDrivenOneWay() {
    RoadNetwork network = byCar(nodes().way(1, "1 2", STREET, "oneway=yes"));
    assertThat(between(network, at(200, 0), at(700, 0))).isCloseTo(1, CLOSE);
    assertThat(between(network, at(700, 0), at(200, 0))).isEqualTo(NO_ROUTE);
    assertThat(network.route(at(700, 0), at(200, 0))).isEmpty();
  }

  @Test
  void aRoundaboutLeadsBackToAPlaceJustPassed() {
    RoadNetwork network =
        byCar(
            nodes()
                .node(5, 1000, 1000)
                .node(6, 0, 1000)
                .way(1, "1 2 5 6 1", STREET, "junction=roundabout"));
    assertThat(between(network, at(700, 0), at(200, 0))).isCloseTo(7, CLOSE);
  }

  @Test
  void theWayToTheRoadCountsExceptFromAPlaceToItself() {
    RoadNetwork network = byCar(nodes().way(1, "1 2", STREET));
    assertThat(between(network, at(500, 250), at(500, -500))).isCloseTo(3, CLOSE);
    assertThat(between(network, at(500, 250), at(500, 250))).isZero();
    assertThat(network.access(at(500, 3_000_000)).metres()).isCloseTo(3e6, within(1.0));
    assertThat(between(network, at(500, 0), at(500, 9_500_000))).isCloseTo(38_000, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"highway=motorway oneway=no", "highway=primary tunnel=yes", "route=ferry"})
  void noPlaceJoinsAMotorwayTunnelOrFerry(String tags) {
    RoadNetwork network =
        byCar(nodes().way(1, "1 2", STREET).way(2, "2 3", tags.split(" ")).way(3, "3 4", STREET));
    assertThat(network.access(at(1400, 0)).metres()).isCloseTo(400, within(0.1));
    assertThatThrownBy(() -> byCar(nodes().way(1, "1 2", tags.split(" "))))
        .hasMessageContaining("which no place can join");
  }

  @ParameterizedTest
  @CsvSource({
    "2 5, highway=residential oneway=yes",
    "5 2, highway=residential oneway=yes",
    "6 5, highway=residential",
    "7 5, highway=service"
  })
  void aTrapOrAStrayRoadSwallowsNoPlace(String through, String tags) {
    RoadNetwork network =
        byCar(
            nodes()
                .node(5, 1000, 500)
                .node(6, 1000, 200)
                .node(7, 5000, 500)
                .way(1, "1 2 3 4", STREET)
                .way(2, through, tags.split(" ")));
    Access access = network.access(at(1000, 510));
    assertThat(access.isOnIsland()).isFalse();
    assertThat(access.passesCutOffRoad()).isTrue();
    assertThat(access.metresToCutOff()).isCloseTo(10, within(0.1));
    assertThat(between(network, at(1000, 510), at(0, 0))).isCloseTo(2.04 + 2, CLOSE);
    assertThat(between(network, at(0, 0), at(1000, 510))).isCloseTo(2.04 + 2, CLOSE);
  }

  @ParameterizedTest
  @CsvSource({"100, 900", "800, 200"})
  void anIslandThatIsLargeOrApartKeepsItsOwnRoutes(double north, double length) {
    RoadNetwork network =
        byCar(
            nodes()
                .node(5, 0, north)
                .node(6, length, north)
                .way(1, "1 2 3 4", STREET)
                .way(2, "5 6", STREET));
    assertThat(between(network, at(0, north), at(100, north))).isCloseTo(0.2, CLOSE);
    assertThat(between(network, at(0, 0), at(100, north))).isEqualTo(NO_ROUTE);
    assertThat(network.access(at(100, north)).isOnIsland()).isTrue();
    assertThat(network.access(at(100, north)).metresToMain()).isCloseTo(north, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "restriction=no_left_turn, 4",
    "restriction=no_left_turn restriction:hgv=no_left_turn restriction:conditional=none@(Su), 4",
    "restriction:motorcar=no_left_turn, 4",
    "restriction:hgv=no_left_turn, 2",
    "restriction=no_left_turn except=motorcar, 2",
    "restriction=sideways, 2"
  })
  void aBannedTurnIsNotUndoneByTurningRoundInTheStreet(String tags, double km) {
    OsmText text =
        nodes()
            .node(5, 1000, 1000)
            .node(6, 1010, 0)
            .way(1, "1 2", STREET)
            .way(2, "2 6", STREET)
            .way(3, "6 3", STREET)
            .way(4, "2 5", STREET)
            .relation(1, "way/1/from node/2/via way/4/to", ("type=restriction " + tags).split(" "))
            .relation(
                2,
                "way/1/from node/99/via way/98/to",
                "type=restriction",
                "restriction=only_straight_on");
    assertThat(between(byCar(text), at(0, 0), at(1000, 1000))).isCloseTo(2 * km, CLOSE);
  }

  @Test
  void aWayIsCutWhereItsNodesAreMissing() {
    RoadNetwork network = byCar(nodes().way(1, "98 1 1 2 99 3 4 97", STREET));
    assertThat(between(network, at(0, 0), at(1000, 0))).isCloseTo(2, CLOSE);
    assertThat(between(network, at(0, 0), at(3000, 0))).isEqualTo(NO_ROUTE);
  }

  @Test
  void aFileWithoutRoadsForTheModeIsRefused() {
    assertThatThrownBy(() -> byCar(nodes().way(1, "1 2", "highway=footway").way(2, "8 9", STREET)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("map0.osm", "no road for travel by car", "(--travel MODE)");
  }

  @Test
  void junctionsLieOutsideMotorwaysAndNameTheirStreets() {
    RoadNetwork network =
        byCar(
            nodes()
                .node(5, 1000, 900)
                .node(6, 2000, 900)
                .node(7, 3000, 900)
                .way(1, "1 2 3 4", STREET, "name=High Street")
                .way(2, "2 5", STREET, "ref=B 7")
                .way(3, "3 6", STREET)
                .way(4, "5 6 7", "highway=motorway"));
    assertThat(network.junctions())
        .containsExactly(
            new Junction("node/2", at(1000, 0), List.of("High Street", "B 7")),
            new Junction("node/3", at(2000, 0), List.of("High Street")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachPieceOfRoadKnowsItsCostAndFacility(int alpha) {
    List<RoadPiece> pieces =
        byCar(nodes().way(1, "1 2 3 4", STREET))
            .reach(
                List.of(at(0, 250), at(2500, 0)), new double[] {0, 2}, alpha, Cancellation.NEVER);
    assertThat(pieces).hasSizeGreaterThanOrEqualTo(30);
    for (RoadPiece piece : pieces) {
      for (int end = 0; end < 2; end++) {
        double km =
            Metric.GREAT_CIRCLE.distance(
                at(0, 0), piece.line().get(end * (piece.line().size() - 1)));
        double[] costs = {1 + 2 * km, 2 + 2 * Math.abs(km - 2.5), NO_ROUTE};
        if (Math.abs(costs[0] - costs[1]) > 0.5) {
          assertThat(piece.facility()).isEqualTo(costs[0] < costs[1] ? 0 : 1);
        }
        Arrays.sort(costs);
        assertThat(end == 0 ? piece.startCost() : piece.endCost())
            .isCloseTo(costs[alpha - 1], CLOSE);
      }
    }
  }

  @Test
  void preparingSaysSoAndCanBeStopped() {
    Extract extract = open(nodes().way(77, "1 2", STREET));
    List<String> steps = new ArrayList<>();
    Cancellation stop =
        new Cancellation() {
          @Override
          public boolean isCancelled() {
            return true;
          }

          @Override
          public void announce(String step) {
            steps.add(step);
          }
        };
    assertThatThrownBy(() -> RoadNetwork.of(extract, Travel.by(Mode.CAR), stop))
        .isInstanceOf(CancellationException.class);
    assertThat(steps).containsExactly("Preparing the roads");
    assertThat(
            between(
                RoadNetwork.of(extract, Travel.by(Mode.CAR), Cancellation.NEVER),
                at(0, 0),
                at(1000, 0)))
        .isCloseTo(2, CLOSE);
  }

  @Test
  void timesInLiechtensteinAgreeWithValhalla() throws IOException {
    RoadNetwork network =
        RoadNetwork.of(
            Extract.open(Checkout.shared("data/osm/liechtenstein.osm.pbf"), Cancellation.NEVER),
            Travel.by(Mode.CAR),
            Cancellation.NEVER);
    double[] ratios =
        Files.readAllLines(Checkout.shared("reference/liechtenstein-routes.csv")).stream()
            .skip(1)
            .map(row -> Stream.of(row.split(",")).mapToDouble(Double::parseDouble).toArray())
            .mapToDouble(
                row ->
                    60
                        * between(network, new Point(row[0], row[1]), new Point(row[2], row[3]))
                        / row[4])
            .sorted()
            .toArray();
    assertThat(ratios[ratios.length / 2]).isBetween(0.9, 1.1);
    assertThat(Arrays.stream(ratios).filter(ratio -> Math.abs(ratio - 1) <= 0.25).count())
        .isGreaterThan(ratios.length * 85L / 100);
  }
}
