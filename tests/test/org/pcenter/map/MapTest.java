package org.pcenter.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.map.paint.Painting;
import org.pcenter.map.scene.Bands;
import org.pcenter.map.scene.Circles;
import org.pcenter.map.scene.Colouring;
import org.pcenter.map.scene.Palette;
import org.pcenter.map.scene.PlanScene;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Run;

class MapTest extends Maps {
  private Path street() {
    return file("street.csv", "id,x,y,population\na,0,0,1\nb,3,0,1\nc,7,0,2\nd,12,1,2\ne,20,0,4\n");
  }

  private Path west() {
    return file("west.csv", "id,x,y\nWest,0,-0.5\n");
  }

  @Test
  void bandsAreTiedToTheStandardAndCountThePopulation() {
    MapImage image = map(solved(street(), "--existing", west(), "-p 0 --standard 8 --unit km"));
    assertThat(image.painting().legend())
        .containsSubsequence(
            "up to 4 km: 20%",
            "4 to 6 km: 0%", "6 to 8 km: 20%", "8 to 12 km: 0%", "over 12 km: 60%");
    assertThat(colourAt(image, new Point(3, 0))).isEqualTo(Palette.ABOUT_STANDARD.get(0));
    assertThat(colourAt(image, new Point(7, 0))).isEqualTo(Palette.ABOUT_STANDARD.get(2));
    assertThat(plan(image).bands().of(8)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--standard 8", "--existing"})
  void noPlanChangesTheBands(String more) {
    List<String> rest =
        more.equals("--existing") ? List.of(more, west().toString()) : Run.words(more);
    List<Bands> bands =
        Stream.of("-p 1", "-p 4", "-p 2 --alpha 2 --share 50")
            .map(plan -> plan(map(solved(street(), plan, rest))).bands())
            .toList();
    assertThat(bands).containsOnly(bands.get(0));
    assertThat(bands.get(0).edges())
        .isSubsetOf(0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 20.0, 30.0);
  }

  @Test
  void aPointIsColouredAgainstItsOwnStandard() {
    Path points = file("own.csv", "id,x,y,standard\na,0,0,\nb,10,0,\nfarm,0,10,30\n");
    Colouring colouring =
        plan(map(
                solved(
                    points, "--existing", west(), "-p 0 --standard 8 --column standard=standard")))
            .colouring();
    assertThat(List.of(colouring.colour(1), colouring.colour(2)))
        .containsExactly(Palette.ABOUT_STANDARD.get(3), Palette.ABOUT_STANDARD.get(0));
    assertThat(colouring.notes()).anyMatch(note -> note.contains("1 point with another standard"));
  }

  @Test
  void bandsKeepTheirOrderInGrey() {
    for (List<Integer> palette : List.of(Palette.ABOUT_STANDARD, Palette.NEAR_TO_FAR)) {
      double[] greys =
          palette.stream()
              .mapToDouble(
                  rgb -> 0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 0xff) + 0.11 * (rgb & 0xff))
              .toArray();
      assertThat(IntStream.range(1, greys.length).mapToObj(k -> greys[k - 1] - greys[k]))
          .allMatch(step -> step > 18);
    }
  }

  @Test
  void aPointIsInTheCircleOfItsWeightExactlyIfTheRadiusReachesIt() {
    Random random = new Random(5);
    Path points =
        file(
            "weights.csv",
            "x,y,weight\n"
                + IntStream.range(0, 40)
                    .mapToObj(
                        i ->
                            random.nextInt(99)
                                + ","
                                + random.nextInt(99)
                                + ","
                                + (1 + i % 2 * 2)
                                + "\n")
                    .collect(Collectors.joining()));
    PlanScene scene = plan(map(solved(points, "-p 3 --delay 2 --column weight=weight")));
    assertThat(scene.circles())
        .extracting(Circles::label)
        .satisfiesExactly(
            heavy -> assertThat(heavy).startsWith("Weight 3: "),
            light -> assertThat(light).startsWith("Weight 1: "));
    CheckedPlan plan = scene.plan();
    for (int i = 0; i < 40; i++) {
      for (Circles.Circle circle : scene.circles().get(1 - i % 2).circles()) {
        double apart =
            Metric.EUCLIDEAN.distance(
                plan.problem().demand().get(i).location(),
                plan.facilities().get(circle.facility()).location());
        assertThat(apart <= circle.radius() + 1e-9)
            .isEqualTo(
                (1 + i % 2 * 2) * plan.distance(i, circle.facility()) <= plan.radius() + 1e-9);
      }
    }
  }

  @Test
  void manyWeightsGetACircleThroughTheFarthestPoint() {
    Path points = file("weights.csv", "x,y,weight\n0,0,9\n2,0,2\n0,3,3\n-4,0,1\n");
    List<Circles> circles = plan(map(solved(points, "-p 1 --column weight=weight"))).circles();
    assertThat(circles).extracting(Circles::label).containsExactly("Farthest point served");
    assertThat(circles.get(0).circles().get(0).radius()).isEqualTo(4);
  }

  @Test
  void aMatrixHasNoCirclesAndShowsWhoHasNoRoute() {
    MapImage image =
        map(
            solved(
                file("d.csv", "id,x,y\na,0,0\nb,5,5\nc,9,0\n"),
                "--sites",
                file("s.csv", "id,x,y\ns,1,1\n"),
                "--matrix",
                file("m.csv", "demand,site,cost\na,s,1\nb,s,9\nc,s,inf\n"),
                "-p 1 --share 60 --unit min"));
    assertThat(plan(image).circles()).isEmpty();
    assertThat(image.painting().legend())
        .contains("Time to the nearest facility", "not served: 33%");
  }

  @Test
  void catchmentsHaveTheirStationsColours() {
    MapImage image =
        map(solved(street(), "--existing", west(), "-p 1"), MapChoices.of(MapTheme.CATCHMENTS));
    assertThat(image.painting().legend()).contains("West: 20%", "d: 80%");
    assertThat(colourAt(image, new Point(3, 0)))
        .isEqualTo(plan(image).colouring().keys().get(0).colour())
        .isNotEqualTo(plan(image).colouring().colour(4));
  }

  @Test
  void aChangeShowsWhoLosesAsWellAsWhoGains() {
    Review moved =
        solved(street(), "--existing", west(), "--close West -p 1 --standard 8 --unit km");
    assertThat(map(moved, MapChoices.of(MapTheme.CHANGE)).painting().legend())
        .containsSubsequence(
            "Change from today",
            "over 2 km nearer: 60%",
            "up to 2 km nearer: 20%",
            "over 2 km farther: 20%");
    Path picture = folder.resolve("change.png");
    Run.of(
            "solve",
            study(),
            "-p 5 --name Five --map",
            picture,
            "--map-against",
            List.of(moved.scenario().getName()),
            "--save",
            study())
        .succeeded();
    MapImage five = map(saved(), new MapChoices(MapTheme.CHANGE, moved.scenario().getName(), ""));
    assertThat(five.painting().legend()).contains("over 2 km nearer: 80%", "same, ± 0.2 km: 20%");
  }

  @Test
  void labelsNeverOverlapAndSitesShowAmongManyPoints() {
    Random random = new Random(1);
    List<Point> sites =
        Stream.generate(() -> new Point(20 + 50 * random.nextInt(20), 20 + 50 * random.nextInt(20)))
            .distinct()
            .limit(60)
            .toList();
    Path listed =
        file(
            "sites.csv",
            "id,x,y,ward\n"
                + sites.stream()
                    .map(
                        at ->
                            "s"
                                + sites.indexOf(at)
                                + ","
                                + at.x()
                                + ","
                                + at.y()
                                + ",Long Ward "
                                + sites.indexOf(at)
                                + "\n")
                    .collect(Collectors.joining()));
    MapImage image =
        map(
            solved(scatteredPoints(2, 10_000, 1000), "--sites", listed, "-p 1"),
            new MapChoices(MapTheme.TIMES, "", "ward"));
    List<Rectangle> boxes = image.painting().labels().stream().map(Painting.Text::box).toList();
    assertThat(boxes)
        .hasSizeGreaterThan(25)
        .allSatisfy(
            box -> {
              assertThat(boxes).filteredOn(box::intersects).hasSize(1);
              assertThat(new Rectangle(image.view().width(), image.view().height()).contains(box))
                  .isTrue();
            });
    assertThat(labels(image).get(0)).isEqualTo("F1");
    assertThat(sites)
        .filteredOn(at -> colourAt(image, at) != 0xffffff)
        .containsExactly(plan(image).plan().facilities().get(0).location());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve -p 1",
        "sweep -p 1..2",
        "fewest --radius 5",
        "compare -p 1 --algorithms auto"
      })
  void everyCommandWithAReportDrawsAMap(String command) throws IOException {
    String[] words = command.split(" ", 2);
    Path picture = folder.resolve("map.png");
    Run.of(
            words[0],
            file("kite.csv", KITE),
            words[1],
            "--map",
            picture,
            "--map-view catchments --map-size 500x300")
        .succeeded();
    BufferedImage read = ImageIO.read(picture.toFile());
    assertThat(List.of(read.getWidth(), read.getHeight())).containsExactly(500, 300);
    Path input = file("input.png", KITE);
    Run.of(words[0], input, words[1], "--map", input).refused("named twice");
    Run.of(words[0], input, words[1], "--map", picture, "--report", picture).refused("named twice");
  }

  @Test
  void theCommandLineAndTheReportDrawTheSamePicture() {
    Path picture = folder.resolve("map.png");
    Review review = solved(street(), "-p 2 --map", picture, "--map-size 700x400");
    Run.of("report", study(), picture, "--map", picture).refused("named twice");
    assertThat(picture).hasBinaryContent(MapImage.png(review, MapTheme.TIMES, 700, 400));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--map-view heat|times, catchments or change",
        "--map-size 20x20|from 300 to 8000",
        "--map-size big|such as",
        "--map-view change|no change from today",
        "--map-against Other|no scenario \"Other\"",
        "--map-view times --map-against Other|--map-view change",
        "--map-labels ward|name, id and none",
        "--tiles-credit Me|tile address"
      })
  void aMapThatCannotBeDrawnIsRefusedBeforeSolving(String flags, String words) {
    Run.of("solve", file("kite.csv", KITE), "-p 1 --map", folder.resolve("map.png"), flags)
        .refused(words);
  }

  @Test
  void aMapNeedsAPngFileAndCoordinates() {
    Path kite = file("kite.csv", KITE);
    Run.of("solve", kite, "-p 1 --map-view times").refused("--map OUT.png");
    Run.of("solve", kite, "-p 1 --map", folder.resolve("map.jpg")).refused("must end in .png");
    Run.of(
            "solve",
            file("ids.csv", "id\na\nb\n"),
            "--matrix",
            file("m.csv", "id,a,b\na,0,1\nb,1,0\n"),
            "-p 1 --map",
            folder.resolve("map.png"))
        .refused("no coordinates");
  }
}
