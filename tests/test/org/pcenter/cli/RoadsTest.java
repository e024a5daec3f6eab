package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Point;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.osm.Extract;
import org.pcenter.osm.OsmText;
import org.pcenter.planning.Results;
import org.pcenter.planning.ScenarioRoads;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** A made-up square of 1 km with a spur. Its south side runs east only, and all goes at 60 km/h. */
class RoadsTest extends Scratch {
  private static final String SPEEDS = "--speed residential=60 --speed off-road=6 --json";
  private static final String STATIONS = "--existing-tag amenity=fire_station";
  private static final String STREET = "highway=residential";

  private Path map;

  private static OsmText square() {
    return new OsmText()
        .node(1, 0, 0)
        .node(2, 1000, 0)
        .node(3, 1000, 1000)
        .node(4, 0, 1000)
        .node(5, 1000, 3000)
        .way(1, "1 2", STREET, "oneway=yes")
        .way(2, "2 3 4 1", STREET)
        .way(3, "3 5", STREET, "name=Spur Lane")
        .node(6, 250, 0, "amenity=fire_station", "name=South")
        .square(10, 750, -100, 10, "building=house")
        .square(11, 1000, 2000, 10, "building=house")
        .square(12, 0, 500, 10, "building=school", "amenity=school");
  }

  @BeforeEach
  void writeMap() {
    map = square().write(folder.resolve("square.osm"));
  }

  private Path points(String name, double... eastAndNorth) {
    return file(
        name + ".csv",
        "id,lon,lat\n"
            + IntStream.range(0, eastAndNorth.length / 2)
                .mapToObj(
                    k -> {
                      Point at = OsmText.at(eastAndNorth[2 * k], eastAndNorth[2 * k + 1]);
                      return String.format(
                          Locale.ROOT, "%s%d,%.7f,%.7f%n", name, k + 1, at.x(), at.y());
                    })
                .collect(Collectors.joining()));
  }

  private Map<String, Double> matrix(Object... options) throws IOException {
    Path out = folder.resolve("matrix.csv");
    Run.of("matrix", map, out, STATIONS, Run.words(options)).succeeded();
    List<String> lines = Files.readAllLines(out);
    assertThat(lines.get(0)).isEqualTo("demand,site,cost");
    return lines.stream()
        .skip(1)
        .map(line -> line.split(","))
        .collect(
            Collectors.toMap(
                cells -> cells[1] + ">" + cells[0], cells -> Double.valueOf(cells[2])));
  }

  @Test
  void theDirectionTheSpeedsAndTheWayToTheRoadCount() throws IOException {
    assertThat(matrix(SPEEDS).get("node/6>way/10")).isCloseTo(0.5 + 1, within(0.01));
    assertThat(matrix(SPEEDS, "--direction to-facility").get("node/6>way/10"))
        .isCloseTo(3.5 + 1, within(0.01));
    assertThat(matrix(SPEEDS, "--speed-factor 2 --delay 5").get("node/6>way/10"))
        .isCloseTo(0.75, within(0.01));
    assertThat(matrix("--distance road-length").get("node/6>way/12")).isCloseTo(3.25, within(0.01));
    assertThat(matrix("--distance road-length --travel foot --unit m").get("node/6>way/12"))
        .isCloseTo(750, within(5.0));
  }

  @Test
  void everyObjectiveGivesWhatItsOwnMatrixGives() {
    Path river = Checkout.ROOT.resolve("examples/river");
    List<String> places =
        Run.words(
            river.resolve("homes.csv"),
            "--sites",
            river.resolve("sites.csv"),
            "--existing",
            river.resolve("stations.csv"));
    List<String> roads = Run.words("--roads", river.resolve("river.osm"));
    Path matrix = folder.resolve("matrix.csv");
    Run.of("matrix", places, roads, matrix).succeeded();
    for (String question :
        List.of(
            "-p 2 --alpha 2",
            "-p 2 --share 90 --delay 1",
            "--move 1 --objective coverage --standard 4",
            "-p 2 --objective mean --min-separation 3")) {
      List<Double> values =
          Stream.of(roads, Run.words("--matrix", matrix))
              .map(
                  distances -> {
                    Run run = Run.of("solve", places, distances, question, "--json");
                    run.optimum();
                    return run.json().getAsJsonObject("objective").get("value").getAsDouble();
                  })
              .toList();
      assertThat(values.get(0)).as(question).isCloseTo(values.get(1), within(1e-9));
    }
  }

  @Test
  void sitesMayBeJunctionsOrTagged() {
    Run junction = Run.of("solve", map, "--sites junctions -p 1", SPEEDS);
    assertThat(junction.optimum()).isCloseTo(2 + 0.75 + 1, within(0.01));
    assertThat(junction.objects("facilities").get(0).get("site").getAsString()).isEqualTo("node/3");
    assertThat(Run.of("solve", map, "--site-tag amenity=school -p 1", SPEEDS).optimum())
        .isCloseTo(2.5, within(0.01));
    assertThat(
            Run.of("solve", map, "--demand-tag building=school -p 0", STATIONS, SPEEDS).optimum())
        .isCloseTo(3.25, within(0.01));
  }

  @Test
  void aPlaceFarFromARoadIsABadRowUnlessTheExtractBroughtIt() {
    Path homes = points("home", 500, 0, 4000, 1000);
    Run.of("solve", homes, "--roads", map, "-p 1")
        .refused(
            "1 bad row",
            "home2, row 3, is 3,000 m from the nearest road",
            "2,995 m outside the extract",
            "--skip-bad-rows");
    assertThat(Run.of("solve", homes, "--roads", map, "-p 1 --skip-bad-rows --json").warnings())
        .singleElement()
        .asString()
        .contains("Left out", "home2 at 3,000 m");
    assertThat(
            String.join(
                " ",
                Run.of("solve", homes, "--roads", map, "-p 1 --max-snap 3100 --json").warnings()))
        .contains("Outside the extract: 1 demand point, home2 at 2,995 m", "Far from a road");
    assertThat(Run.of("solve", map, "-p 1 --max-snap 50 --json").warnings())
        .singleElement()
        .asString()
        .contains("1 demand point, way/10 at 100 m");
    Run.of("solve", points("abroad", 90_000, 0), "--roads", map, "-p 1 --skip-bad-rows")
        .refused("No demand point is within", "of this region");
  }

  @Test
  void farPlaceAddedByHandIsNotLeftOutWhenTheExtractIsMergedAgain() {
    Path file = folder.resolve("plan.pcenter");
    Run.of("solve", map, "-p 1 --save", file).succeeded();
    Study study = StudyFile.load(file);
    DemandPoint farm = StudyFactory.eINSTANCE.createDemandPoint();
    farm.setId("farm");
    farm.setX(OsmText.at(4000, 1000).x());
    farm.setY(OsmText.at(4000, 1000).y());
    study.getDemand().add(farm);
    StudyFile.save(study, file);
    Run.of("solve", file, "--merge --demand", map).refused("1 bad row", "farm", "--skip-bad-rows");
  }

  @Test
  void optionsThatWouldDoNothingAreRefused() {
    Path homes = points("home", 500, 0);
    Run.of("solve", homes, "-p 1 --travel foot").refused("--roads FILE");
    Run.of("solve", homes, "-p 1", STATIONS).refused("--existing-tag", "--roads FILE");
    Run.of("solve", homes, "-p 1 --sites junctions").refused("junctions", "--roads FILE");
    Run.of("solve", homes, "-p 1 --demand-tag building --roads", map).refused("INPUT is not one");
    Run.of("solve", homes, "-p 1 --existing", map).refused("--existing-tag KEY=VALUE");
    Run.of("solve", homes, "-p 1 --roads", homes).refused("not an OpenStreetMap extract");
    Run.of("solve", map, "-p 1 --sites anywhere").refused("--sites junctions");
    Run.of("solve", map, "-p 1 --existing-tag amenity=firestation")
        .refused("It has amenity=fire_station (1)");
    Run.of("solve", map, "-p 1 --speed lane=5").refused("residential");
    Run.of("solve", map, "-p 1 --speed-factor 0").refused("above 0");
    Run.of("solve", map, "-p 1 --speed-factor 2 --distance road-length").refused("drive-time");
    Run.of("solve", file("grid.csv", "x,y\n500000,4000\n"), "-p 1 --roads", map).refused("--crs");
    Run.of("matrix", map, map).refused("named twice");
  }

  @Test
  void aPlanarStudyTakesRoadsAndKeepsItsUnit() {
    // The square's south-west corner in UTM zone 32 north.
    Path homes = file("utm.csv", "id,x,y\na,611530,0\nb,612030,0\n");
    Path study = folder.resolve("utm.pcenter");
    Run.of("solve", homes, "--crs EPSG:32632 -p 1 --standard 600 --save", study).succeeded();
    assertThat(
            Run.of("solve", study, "--roads", map, "--name Roads", SPEEDS, "--save", study)
                .optimum())
        .isCloseTo(0.5, within(0.02));
    assertThat(Run.of("solve", study, "--json").optimum()).isCloseTo(500, within(2.0));
    assertThat(StudyFile.load(study).getScenarios().stream().map(Scenario::getStandard))
        .as("600 m are not 600 minutes")
        .containsExactly(600.0, null);
  }

  @Test
  void aStudyMovesWithItsExtractAndShowsItsResultWithoutIt() throws IOException {
    Path study = Files.createDirectory(folder.resolve("studies")).resolve("plan.pcenter");
    double radius =
        Run.of("solve", map, STATIONS, "-p 1 --sites junctions", SPEEDS, "--save", study).optimum();
    assertThat(Files.readString(study))
        .contains("file=\"../square.osm\"")
        .contains("path=\"../square.osm\"");
    String before = describe(study);
    assertThat(before)
        .contains(
            "optimal", "Spur Lane", "6 May 2024", "residential 60 (your own)", "not modelled");

    Path moved = Files.move(map, folder.resolve("moved.osm"));
    assertThat(describe(study)).isEqualTo(before);
    Run.of("report", study, folder.resolve("plan.xlsx")).succeeded();
    Run.of("solve", study).refused("square.osm", "no longer where it was", "--roads FILE");
    assertThat(Run.of("solve", study, "--json --roads", moved).optimum()).isEqualTo(radius);

    square().way(4, "5 4", STREET).write(map);
    assertThat(describe(study)).isEqualTo(before);
    Run.of("solve", study).refused("has changed");
    Study changed = StudyFile.load(study);
    ScenarioRoads.use(changed, Extract.open(map, Cancellation.NEVER));
    assertThat(Results.isOutOfDate(changed.getScenarios().get(0))).isTrue();
  }

  private static String describe(Path study) {
    Scenario scenario = StudyFile.load(study).getScenarios().get(0);
    Review review = Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow();
    CheckedPlan plan = review.result().plan().orElseThrow();
    return List.of(
            review.status(),
            review.figures(),
            review.warnings(),
            ScenarioRoads.basis(scenario),
            FacilityNames.of(scenario, plan).describe(1))
        .toString();
  }

  @Test
  void theExampleShowsWhyTheShareMatters() {
    Path example = Checkout.ROOT.resolve("examples/river/river.pcenter");
    Run everyHome = Run.of("solve", example, "--json");
    assertThat(everyHome.json().getAsJsonArray("pinnedBy")).hasSize(1);
    assertThat(everyHome.warnings()).isEmpty();
    assertThat(Run.of("solve", example, "--alternatives 1").out().replace('\n', ' '))
        .contains("as good without 1 of its new facilities");
    assertThat(Run.of("solve", example, "--json --share 90").optimum())
        .isLessThan(everyHome.optimum() / 2);
  }
}
