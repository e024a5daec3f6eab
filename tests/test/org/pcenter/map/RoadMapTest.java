package org.pcenter.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.map.base.Pixels;
import org.pcenter.map.paint.Ground;
import org.pcenter.map.paint.GroundCache;
import org.pcenter.map.paint.Pens;
import org.pcenter.map.projection.Figure;
import org.pcenter.map.projection.Viewport;
import org.pcenter.map.scene.MapScene;
import org.pcenter.map.scene.Palette;
import org.pcenter.map.scene.Route;
import org.pcenter.osm.Extract;
import org.pcenter.osm.OsmText;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Run;

class RoadMapTest extends Maps {
  private static final int WATER = 0xd5e2ea;

  /**
   * A road east, which turns north; the sea lies to the south, with an island, and a lake inland.
   */
  private static OsmText coast() {
    return new OsmText()
        .node(1, 0, 0)
        .node(2, 3000, 0)
        .node(3, 3000, 2000)
        .way(1, "1 2 3", "highway=residential")
        .node(4, -100, -400)
        .node(5, 1000, -300)
        .node(6, 3100, -400)
        .way(3, "5 6", "natural=coastline")
        .way(2, "4 5", "natural=coastline")
        .square(20, 2000, -800, 300, "natural=coastline")
        .square(21, 1000, 1000, 400, "natural=water")
        .node(7, 1500, -1200)
        .node(8, 2000, 1500, "place=village", "name=Overwater");
  }

  private Path places(String name, Point... positions) {
    return file(
        name,
        "id,lon,lat\n"
            + IntStream.range(0, positions.length)
                .mapToObj(
                    k ->
                        name.charAt(0)
                            + ""
                            + k
                            + ","
                            + positions[k].x()
                            + ","
                            + positions[k].y()
                            + "\n")
                .collect(Collectors.joining()));
  }

  /** At 30 km/h from the road's start, a kilometre takes two minutes. */
  private Review town(OsmText roads, Object... more) {
    return solved(
        places("homes.csv", at(100, 0), at(3000, 2000), at(0, -1100)),
        "--existing",
        places("station.csv", at(0, 0)),
        "--roads",
        roads.write(folder.resolve("town.osm")),
        "--speed residential=30 --standard 8",
        Run.words(more));
  }

  private static Point at(double east, double north) {
    return OsmText.at(east, north);
  }

  @Test
  void theExtractGivesWaterNamesAndTheCredit() {
    MapImage image = map(town(coast(), "-p 0"));
    assertThat(Stream.of(at(1000, -800), at(1000, 1000)).map(water -> colourAt(image, water)))
        .containsOnly(WATER);
    assertThat(Stream.of(at(2000, -800), at(2000, 700)).map(land -> colourAt(image, land)))
        .doesNotContain(WATER);
    assertThat(labels(image)).contains("Overwater");
    assertThat(image.painting().legend()).containsOnlyOnce(Extract.ATTRIBUTION);
    assertThat(plan(image).circles()).isEmpty();
  }

  @Test
  void aCoastThatWouldDrownTheRoadsIsOnlyALine() {
    OsmText backwards =
        new OsmText()
            .node(1, 0, 0)
            .node(2, 3000, 2000)
            .way(1, "1 2", "highway=residential")
            .node(4, -100, -400)
            .node(5, 3100, -400)
            .node(7, 1500, -1200)
            .way(2, "5 4", "natural=coastline");
    assertThat(colourAt(map(town(backwards, "-p 0")), at(2000, 700))).isNotEqualTo(WATER);
  }

  @Test
  void roadsChangeColourWhereTheirTimeCrossesABand() {
    MapScene scene = map(town(coast(), "-p 0 --delay 0.5")).scene();
    assertThat(kilometresByColour(scene).values().stream().mapToDouble(km -> km).toArray())
        .containsExactly(new double[] {1.75, 1, 1, 1.25}, within(0.02));
    assertThat(kilometresByColour(scene).keySet())
        .containsExactlyElementsOf(Palette.ABOUT_STANDARD.subList(0, 4));
  }

  @Test
  void roadsShowCatchmentsAndChangesToo() {
    Review review = town(coast(), "-p 1 --share 60 --sites", places("new.csv", at(3000, 2000)));
    assertThat(kilometresByColour(map(review, MapChoices.of(MapTheme.CATCHMENTS)).scene()).values())
        .hasSize(2)
        .allMatch(km -> Math.abs(km - 2.5) < 0.11);
    // From the middle on, each kilometre gains four minutes.
    Map<Integer, Double> change =
        kilometresByColour(map(review, MapChoices.of(MapTheme.CHANGE)).scene());
    assertThat(change.keySet()).containsExactlyElementsOf(Palette.GAIN_TO_LOSS.subList(0, 2));
    assertThat(change.get(Palette.GAIN_TO_LOSS.get(0))).isCloseTo(2, within(0.02));
  }

  @Test
  void theRouteToAPointFollowsTheRoad() {
    assertThat(RoadScenes.routes(map(town(coast(), "-p 0")).scene(), 1, Cancellation.NEVER))
        .singleElement()
        .satisfies(
            route -> {
              assertThat(route.label()).isEqualTo("s0: 10 min");
              assertThat(length(route.road().get(0))).isCloseTo(5, within(0.01));
            });
  }

  @Test
  void theWayToTheRoadIsToldFromTheRoad() {
    Route route =
        RoadScenes.routes(map(town(coast(), "-p 0")).scene(), 2, Cancellation.NEVER).get(0);
    assertThat(route.straight().stream().mapToDouble(RoadMapTest::length).sum())
        .isCloseTo(1.1, within(0.01));
  }

  @Test
  void withoutItsExtractAStudyStillShowsItsPlan() throws IOException {
    town(coast(), "-p 0");
    Files.delete(folder.resolve("town.osm"));
    MapImage image = map(saved(), MapChoices.of(MapTheme.TIMES));
    assertThat(colourAt(image, at(3000, 2000))).isEqualTo(Palette.ABOUT_STANDARD.get(3));
    assertThat(image.notes()).singleElement().asString().contains("The roads are not drawn");
    assertThat(image.painting().legend()).contains(Extract.ATTRIBUTION);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 2})
  void theWindowsSquaresMakeTheSameGroundAsAPicture(double density) {
    MapImage image = map(town(coast(), "-p 0"));
    Ground ground =
        new Ground(
            BaseMaps.of(
                image.scene().projected(),
                Optional.empty(),
                note -> fail(note),
                Cancellation.NEVER),
            RoadScenes.colours(image.scene(), Cancellation.NEVER));
    // On whole pixels, where neither has to round.
    Viewport view =
        image
            .view()
            .centred(
                2
                    * Math.rint(image.view().east() * image.view().scale() / 2)
                    / image.view().scale(),
                2
                    * Math.rint(image.view().north() * image.view().scale() / 2)
                    / image.view().scale());
    BufferedImage whole = Pens.picture(view.width(), view.height(), density);
    ground.paint(whole, density, view);
    BufferedImage pieced = Pens.picture(view.width(), view.height(), density);
    GroundCache cache = new GroundCache();
    cache.paint(pieced, density, view.panned(-100, 60), ground);
    assertThat(cache.isFilled()).isFalse();
    cache.fill(Cancellation.NEVER, () -> {});
    cache.paint(pieced, density, view, ground);
    assertThat(
            IntStream.range(0, Pixels.of(whole).length)
                .map(k -> Math.abs((Pixels.of(whole)[k] & 0xff) - (Pixels.of(pieced)[k] & 0xff)))
                .max()
                .orElseThrow())
        .isLessThan(24);
  }

  private static Map<Integer, Double> kilometresByColour(MapScene scene) {
    Map<Integer, Double> lengths = new LinkedHashMap<>();
    RoadScenes.colours(scene, Cancellation.NEVER)
        .stretches()
        .forEach(
            roads ->
                lengths.put(
                    roads.colour(), roads.lines().stream().mapToDouble(RoadMapTest::length).sum()));
    return lengths;
  }

  private static double length(Figure figure) {
    double[] line = figure.parts().get(0);
    return IntStream.range(1, line.length / 2)
        .mapToDouble(
            k -> Math.hypot(line[2 * k] - line[2 * k - 2], line[2 * k + 1] - line[2 * k - 1]))
        .sum();
  }
}
