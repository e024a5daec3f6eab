package org.pcenter.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Land;
import org.pcenter.core.Point;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Lands;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.Results;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class LandFilesTest extends Scratch {
  /** With the lake forbidden, one facility for these two stands on its island, 5 from each. */
  private static final String PAIR = "id,x,y\na,-4,0\nb,4,0\n";

  private static final double[] SHORE = {-20, -20, -20, 20, 20, 20, 20, -20, -20, -20};
  private static final double[] ISLAND = {-1, 3, 1, 3, 1, 5, -1, 5, -1, 3};
  private static final String LAKE =
      "{'type':'Polygon','coordinates':[[[-20,-20],[20,-20],[20,20],[-20,20],[-20,-20]],"
          + "[[-1,3],[1,3],[1,5],[-1,5],[-1,3]]]}";

  @Test
  void eachFormatGivesItsPolygonsWithTheirHoles() throws IOException {
    byte[] shapes = Samples.shapefile(5, new byte[4], Samples.shape(5, SHORE, ISLAND));
    for (Path lake :
        List.of(
            file("lake.geojson", Samples.features(LAKE)),
            file("lake.shp", shapes),
            file(
                "lake.zip",
                Samples.zip(UTF_8, "lake.shp", shapes, "notes.csv", "a,b".getBytes(UTF_8))),
            file(
                "lake.csv",
                "name,wkt\n"
                    + "lake,\"POLYGON((-20 -20,20 -20,20 20,-20 20),(-1 3,1 3,1 5,-1"
                    + " 5))\"\n"))) {
      assertThat(pair("--forbid-area", lake).optimum()).as("%s", lake).isCloseTo(5, within(1e-9));
    }
  }

  @Test
  void kmlIsInDegreesAndItsLabelsAreToldOf() {
    Path zone =
        file(
            "zone.kml",
            """
            <kml><Placemark><Point><coordinates>0,0</coordinates></Point></Placemark>
            <Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>
            179,1 -179,1 -179,2 179,2 179,1</coordinates></LinearRing></outerBoundaryIs></Polygon>
            </Placemark></kml>\
            """);
    Run run =
        Run.of(
            "solve",
            file("d.csv", "lon,lat\n180,0\n"),
            "-p 1 --sites anywhere --json --allow-area",
            zone);
    assertThat(run.optimum()).isCloseTo(111.195, within(1e-3));
    assertThat(run.err()).contains("only polygons are land", "placemark 1");
  }

  @Test
  void aLayerIsNamedAfterItsFile() throws SQLException {
    Path layers =
        Samples.geoPackage(
            folder.resolve("land.gpkg"),
            Samples.layer("near", "POLYGON", triangle(400_003.0)),
            Samples.layer("far", "POLYGON", triangle(400_007.0)));
    Path demand = file("d.csv", "x,y\n400000,300000\n");
    String rules = "--crs EPSG:27700 -p 1 --sites anywhere --json --allow-area";
    Run.of("solve", demand, rules, layers).refused("far", "(--allow-area FILE#NAME)");
    Path far = Path.of(layers + "#far");
    assertThat(Run.of("solve", demand, rules, far).optimum()).isCloseTo(7, within(1e-6));
    assertThat(
            Run.of("solve", demand, rules, far, "--allow-area", Path.of(layers + "#near"))
                .optimum())
        .isCloseTo(3, within(1e-6));
  }

  @Test
  void anEdgeKeepsItsCourseInAnotherSystemAndOpensNoCrack() {
    CoordinateSystem grid = CoordinateSystem.named("EPSG:27700", "the test");
    Study study = StudyFactory.eINSTANCE.createStudy();
    grid.storeIn(study);
    Path wards =
        file(
            "wards.geojson",
            Samples.features(
                "{'type':'Polygon','coordinates':[[[-3,53],[-1,53],[-1,54],[-3,54]]]}",
                "{'type':'Polygon','coordinates':[[[-3,52],[-1,52],[-1,53],[-2.3,53],[-3,53]]]}"));
    Land land =
        new Land(
            List.of(),
            LandImport.read(wards, null, study).areas().stream().map(Lands::polygon).toList(),
            false);
    assertThat(land.forbidden()).singleElement().matches(merged -> merged.rings().size() == 1);
    for (double east = -2.95; east < -1; east += 0.1) {
      // 3e-7 degrees are 3 cm; a straight edge between the corners would be 460 m off.
      assertThat(land.allows(CoordinateSystem.LON_LAT.to(grid).apply(new Point(east, 54 + 3e-7))))
          .isTrue();
      assertThat(land.allows(CoordinateSystem.LON_LAT.to(grid).apply(new Point(east, 54 - 3e-7))))
          .isFalse();
    }
  }

  @Test
  void aFileThatIsNotInDegreesIsInTheStudysOwnCoordinates() {
    Path plot =
        file(
            "plot.geojson",
            Samples.features(
                "{'type':'Polygon','coordinates':[[[400003,300004],[400900,300004],[400003,300900]]]}"));
    String rules = "-p 1 --sites anywhere --json --allow-area";
    assertThat(
            Run.of("solve", file("d.csv", "x,y\n400000,300000\n"), "--crs EPSG:27700", rules, plot)
                .optimum())
        .isCloseTo(5, within(1e-6));
    Run.of("solve", file("g.csv", "lon,lat\n-2,53\n"), rules, plot)
        .refused("plot.geojson", "should be longitude and latitude");
    assertThat(pair("--forbid-area", plot).err()).contains("far from all places");
  }

  @Test
  void aBrokenPolygonIsRefusedWithItsFeatureAndPlace() {
    String bowTie = "{'type':'Polygon','coordinates':[[[0,0],[4,4],[4,0],[0,4],[0,0]]]}";
    pair(
            "--forbid-area",
            file("a.geojson", Samples.features(LAKE, bowTie).replace("\"id\"", "\"Name\"")))
        .refused("a.geojson, feature 2 (\"g1\")", "crosses", "at 2, 2");
    pair("--forbid-area", file("b.csv", "wkt\n\"POLYGON((0 0,1 0,0 1),(5 5,6 5,5 6))\"\n"))
        .refused("b.csv, row 2", "a hole lies outside its polygon at 5, 5");
    pair("--forbid-area", file("c.csv", "wkt\n\"POLYGON((0 0,1 0,0\"\n"))
        .refused("c.csv, row 2", "cut it short");
    pair(
            "--forbid-area",
            file("d.geojson", Samples.features("{'type':'Polygon','coordinates':[[[0,0],[1]]]}")))
        .refused("d.geojson, feature 1", "malformed");
    pair(
            "--allow-area",
            file("e.geojson", Samples.features("{'type':'Point','coordinates':[0,0]}")))
        .refused("e.geojson has no polygons");
  }

  @Test
  void landFiltersSitesAndRefusesARequiredOne() {
    Path lake = file("lake.geojson", Samples.features(LAKE));
    Path demand = file("pair.csv", PAIR);
    Path sites = file("s.csv", "id,x,y\nwet,0,0\ndry,0,3\n");
    assertThat(
            Run.of("solve", demand, "-p 1 --json --sites", sites, "--forbid-area", lake).optimum())
        .isEqualTo(5);
    Run.of(
            "solve",
            demand,
            "-p 1 --sites",
            file("r.csv", "id,x,y,status\nwet,0,0,required\n"),
            "--forbid-area",
            lake)
        .refused("Site wet is required, but is on land where no new facility may stand");
    assertThat(
            pair("--existing", file("e.csv", "id,x,y\nboat,0,0\n"), "--forbid-area", lake)
                .optimum())
        .isEqualTo(4);
  }

  @Test
  void pointsThatTheLandKeepsFarAreNamed() {
    Path lake = file("lake.geojson", Samples.features(LAKE));
    Path demand = file("pair.csv", PAIR);
    assertThat(Run.of("fewest", demand, "--sites anywhere --radius 4 --forbid-area", lake).err())
        .contains("no new facility can be within 4 of demand points a and b", "allow more land");
    assertThat(
            Run.of("fewest", demand, "--sites anywhere --radius 4.5 --json --forbid-area", lake)
                .json()
                .get("p")
                .getAsInt())
        .isEqualTo(2);
    assertThat(
            Run.of("solve", demand, "-p 2 --sites anywhere --json --forbid-area", lake)
                .json()
                .getAsJsonArray("pinnedBy"))
        .hasSize(2);
    assertThat(pair("--forbid-area", lake).json().getAsJsonArray("pinnedBy")).isEmpty();
  }

  @Test
  void anExportedPlanOnTheBoundaryStillKeepsTheRules() {
    Path demand = file("d.csv", "x,y\n400000,300000\n400700,300100\n");
    Path plot = file("plot.csv", "wkt\n\"POLYGON((399000 299000,403000 299100,400100 300777))\"\n");
    List<Object> rules =
        List.of("--crs", "EPSG:27700", "--sites", "anywhere", "--forbid-area", plot, "--json");
    Path csv = folder.resolve("plan.csv");
    Path geoJson = folder.resolve("plan.geojson");
    Run.of("solve", demand, "-p 1", rules, "--facilities-csv", csv, "--geojson", geoJson)
        .succeeded();
    for (Path plan : List.of(csv, geoJson)) {
      assertThat(
              Run.of("measure", demand, rules, "--plan", plan)
                  .succeeded()
                  .json()
                  .getAsJsonArray("violations"))
          .isEmpty();
    }
    assertThat(
            Run.of("measure", demand, rules, "--plan", file("own.csv", "x,y\n400000,300000\n"))
                .out())
        .contains("is on land where none may stand");
  }

  @Test
  void aStudyKeepsItsLandAndNoticesAChange() {
    Path lake = file("lake.geojson", Samples.features(LAKE));
    Path saved = folder.resolve("lake.pcenter");
    pair("--forbid-area", lake, "--geojson", lake).refused("is named twice");
    pair("--forbid-area", lake, "--save", saved).succeeded();
    assertThat(Run.of("solve", saved, "--json").optimum()).isCloseTo(5, within(1e-9));

    Scenario scenario = StudyFile.load(saved).getScenarios().get(0);
    String forbidden = Results.digest(scenario);
    scenario.getAllowedLand().add(scenario.getForbiddenLand().get(0));
    assertThat(Results.digest(scenario)).isNotEqualTo(forbidden);

    scenario.getAllowedLand().get(0).getRings().get(0).setCoordinates(new double[] {1, 2, 3});
    StudyFile.save(Studies.of(scenario), saved);
    Run.of("solve", saved).refused("an area of land", "is incomplete");
  }

  @Test
  void landFollowsItsStudyIntoAnotherSystem() {
    Path saved = folder.resolve("grid.pcenter");
    Path plot = file("plot.csv", "wkt\n\"POLYGON((401000 300000,402000 300000,402000 301000))\"\n");
    Run.of(
            "solve",
            file("d.csv", "x,y\n400000,300000\n"),
            "--crs EPSG:27700 -p 1 --sites anywhere --allow-area",
            plot,
            "--save",
            saved)
        .succeeded();
    Study study = StudyFile.load(saved);
    Point inside =
        CoordinateSystem.of(study).to(CoordinateSystem.LON_LAT).apply(new Point(401_900, 300_100));
    new StudyImport(
            new ImportRequest().source(Part.DEMAND, Source.of(file("g.csv", "lon,lat\n-2,52.6\n"))),
            study)
        .run();
    assertThat(study.isGeographic()).isTrue();
    assertThat(Lands.of(study.getScenarios().get(0)).allows(inside)).isTrue();
  }

  private static String triangle(double west) {
    return Samples.binary(
        3, 1, 4, west, 299_000.0, west + 900, 300_000.0, west, 301_000.0, west, 299_000.0);
  }

  private Run pair(Object... options) {
    return Run.of(
        "solve", file("pair.csv", PAIR), "-p 1 --sites anywhere --json", List.of(options));
  }
}
