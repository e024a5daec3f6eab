package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Study;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class CoordinateSystemsTest extends Scratch {
  private static final double DEGREE_KM = Math.PI * Metric.EARTH_RADIUS_KM / 180;
  private static final String TOWNS = "id,lon,lat\na,-2.30,53.40\nb,-2.35,53.45\nc,-2.32,53.42\n";
  private static final String WGS84 = geographic("WGS_1984", "6378137.0,298.257223563");
  private static final String MADE_UP = geographic("Made_Up_1901", "6377397.155,299.1528128");
  private static final String UTM_33 = projected(WGS84, "Transverse_Mercator");

  private static String geographic(String datum, String spheroid) {
    return ("GEOGCS['GCS_"
            + datum
            + "',DATUM['D_"
            + datum
            + "',SPHEROID['S',"
            + spheroid
            + "]],"
            + "PRIMEM['Greenwich',0.0],UNIT['Degree',0.0174532925199433]]")
        .replace('\'', '"');
  }

  private static String projected(String base, String method) {
    return ("PROJCS['Grid',"
            + base
            + ",PROJECTION['"
            + method
            + "'],PARAMETER['False_Easting',500000.0],"
            + "PARAMETER['Central_Meridian',15.0],PARAMETER['Scale_Factor',0.9996],UNIT['Meter',1.0]]")
        .replace('\'', '"');
  }

  private Path shapefile(String name, String system, double... xy) {
    String[] ids = new String[xy.length / 2];
    Arrays.setAll(ids, k -> name + k);
    file(name + ".dbf", Samples.attributes(Charset.forName("windows-1250"), ids));
    file(name + ".prj", system);
    return file(name + ".shp", Samples.shapes(xy));
  }

  private Path geoJson(String name, String code, String... positions) {
    String[] points = new String[positions.length];
    Arrays.setAll(points, k -> "{'type':'Point','coordinates':[" + positions[k] + "]}");
    String crs = "{\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"" + code + "\"}},";
    return file(name, Samples.features(points).replaceFirst("\\{", code.isEmpty() ? "{" : crs));
  }

  /** Returns the first flags that a refusal offers. */
  private static List<String> advice(Run run) {
    run.refused("(--");
    Matcher flags = Pattern.compile("\\((--.*?)\\)[.,]").matcher(run.err());
    assertThat(flags.find()).isTrue();
    return Pattern.compile("(\"[^\"]*\"|\\S)+")
        .matcher(flags.group(1))
        .results()
        .map(word -> word.group().replace("\"", "").replace("EPSG:CODE", "EPSG:27700"))
        .toList();
  }

  private static String unit(Run run) {
    return run.succeeded().json().get("unit").getAsString();
  }

  @Test
  void aProjectedShapefileCombinesWithLongitudeAndLatitude() {
    Path shapes = shapefile("e", UTM_33, 500_000, 0);
    file("e.dbf", Samples.attributes(Charset.forName("windows-1250"), "Łódź"));
    file("e.cpg", "1250");
    Run run = Run.of("solve", file("a.csv", "lon,lat\n16,0\n"), "-p 0 --json --existing", shapes);
    assertThat(run.optimum()).isCloseTo(DEGREE_KM, within(1e-6));
    assertThat(run.objects("facilities").get(0).get("id").getAsString()).isEqualTo("Łódź");
    assertThat(unit(Run.of("solve", shapes, "-p 1 --json"))).isEqualTo("m");
  }

  @Test
  void differentSystemsAreRefusedUntilOneIsNamed() {
    // Ordnance Survey's worked example: this grid reference is at 52.65798 N, 1.71605 E.
    Path grid = file("e.csv", "id,easting,northing\nmast,651409.903,313177.270\n");
    for (String header : new String[] {"lon,lat", "x,y"}) {
      Path towns = file("a.csv", header + "\n1.71605,52.65798\n");
      Run refusal = Run.of("solve", towns, "-p 0 --existing", grid);
      assertThat(Run.of("solve", towns, "-p 0 --json --existing", grid, advice(refusal)).optimum())
          .isLessThan(0.01);
    }
    Run.of("solve", grid, "-p 1 --crs EPSG:999999").refused("is not known");
  }

  @Test
  void degreesOnAnUnknownDatumAreNoPlaneAndCombineWithNothingElse() {
    Path shapes = shapefile("a", MADE_UP, 10, 0, 11, 0);
    Path plan = folder.resolve("plan.geojson");
    Path list = folder.resolve("plan.csv");
    Run alone = Run.of("solve", shapes, "-p 1 --json --geojson", plan, "--facilities-csv", list);
    assertThat(alone.optimum()).isCloseTo(DEGREE_KM, within(1e-6));
    assertThat(alone.err()).contains("GeoJSON is not in WGS 84", "GCS_Made_Up_1901");
    for (Path written : new Path[] {plan, list}) {
      assertThat(
              Run.of("measure", shapes, "--json --plan", written)
                  .json()
                  .get("radius")
                  .getAsDouble())
          .isEqualTo(alone.optimum());
    }
    Path other = file("e.csv", "lon,lat\n10,0\n");
    Run.of("solve", shapes, "-p 0 --existing", other).refused("GCS_Made_Up_1901", "+towgs84");
    // A shift of 1,000 m along the Earth's axis moves points on the equator north by as much.
    Run cured =
        Run.of(
            "solve",
            shapes,
            "-p 1 --json --existing",
            other,
            "--crs",
            List.of("+proj=longlat +ellps=bessel +towgs84=0,0,1000"));
    assertThat(cured.optimum()).isCloseTo(1, within(0.01));
  }

  @Test
  void aPlaneThatCannotBePlacedSolvesAloneAndWithItsLike() {
    for (String system :
        new String[] {
          projected(MADE_UP, "Transverse_Mercator"),
          projected(WGS84, "Made_Up"),
          "PROJCS[\"Grid\",GEO"
        }) {
      Path shapes = shapefile("a", system, 500_000, 0, 500_300, 400);
      assertThat(Run.of("solve", shapes, "-p 1 --json").optimum()).isEqualTo(500);
      Path twin = shapefile("b", system, 500_000, 0);
      assertThat(Run.of("solve", shapes, "-p 0 --json --existing", twin).optimum()).isEqualTo(500);
      Path degrees = file("e.csv", "lon,lat\n15,0\n");
      Run.of("solve", shapes, "-p 0 --existing", degrees).refused("\"Grid\"", "--crs");
      assertThat(
              Run.of("solve", shapes, "-p 0 --json --crs EPSG:32633 --existing", degrees).optimum())
          .isCloseTo(0.5, within(0.005));
    }
  }

  @Test
  void anUnknownCodeIsCuredByTheFlag() throws IOException {
    Path grid =
        geoJson("a.geojson", "urn:ogc:def:crs:EPSG::9794", "700000,6600000", "700300,6600400");
    Path plan = folder.resolve("plan.geojson");
    Run alone = Run.of("solve", grid, "-p 1 --json --geojson", plan);
    assertThat(alone.optimum()).isEqualTo(500);
    assertThat(alone.err()).contains("not in WGS 84");
    assertThat(Files.readString(plan)).contains("EPSG:9794", "700300");
    Run.of("solve", grid, "-p 1 --distance great-circle").refused("EPSG:9794", "--crs");
    assertThat(
            Run.of("solve", grid, "-p 1 --json --distance great-circle --crs EPSG:2154").optimum())
        .isCloseTo(0.5, within(0.005));
    Path degrees = geoJson("b.geojson", "EPSG:9777", "3,46", "3,47");
    Run.of("solve", degrees, "-p 1").refused("may be degrees", "--crs");
    assertThat(Run.of("solve", degrees, "-p 1 --json --crs EPSG:4326").optimum())
        .isCloseTo(DEGREE_KM, within(1e-6));
    Run.of(
            "solve",
            grid,
            "-p 0 --crs EPSG:2154 --existing",
            geoJson("c.geojson", "EPSG:9793", "700000,6600000"))
        .refused("Convert the files");
  }

  @Test
  void aSystemThatDisagreesWithGdalIsRefusedByName() {
    Path grid = geoJson("a.geojson", "EPSG:3167", "20000,20000", "20003,20004");
    assertThat(Run.of("solve", grid, "-p 1 --json").optimum()).isEqualTo(5);
    Run.of("solve", grid, "-p 0 --existing", file("e.csv", TOWNS))
        .refused("EPSG:3167", "GDAL", "--crs");
  }

  @Test
  void anUnfairPlaneIsLeft() {
    // The scale of a polar map is about 2 at the equator.
    CoordinateSystem polar = CoordinateSystem.named("EPSG:3995", "test");
    Point a = CoordinateSystem.LON_LAT.to(polar).apply(new Point(0, 10));
    Point b = CoordinateSystem.LON_LAT.to(polar).apply(new Point(0, 11));
    Path file = geoJson("a.geojson", "EPSG:3995", a.x() + "," + a.y(), b.x() + "," + b.y());
    assertThat(Run.of("solve", file, "-p 1 --json").optimum()).isCloseTo(DEGREE_KM, within(1e-5));
    Run.of("solve", shapefile("w", projected(WGS84, "Equal_Earth"), 0, 5e6, 1e6, 6e6), "-p 1")
        .refused("\"Grid\"", "Convert the file");
  }

  @Test
  void filesInOnePlaneKeepTheUnitOfReleaseOne() {
    Path table = file("e.csv", "x,y\n500300,5000400\n");
    String european =
        projected(geographic("European_1950", "6378388.0,297.0"), "Transverse_Mercator");
    Path old = shapefile("a", european, 500_000, 5e6);
    assertThat(Run.of("solve", old, "-p 0 --json --crs EPSG:23033 --existing", table).optimum())
        .isEqualTo(500);
    Path modern = shapefile("b", UTM_33, 500_000, 5e6);
    assertThat(unit(Run.of("solve", modern, "-p 0 --json --crs EPSG:32633 --existing", table)))
        .isEqualTo("km");
  }

  @Test
  void geoJsonIsInWgs84OrSaysWhyNot() throws IOException {
    Path grid = file("a.csv", "x,y\n651409.903,313177.270\n651709.903,313577.270\n");
    Path plan = folder.resolve("plan.geojson");
    Path saved = folder.resolve("a.pcenter");
    assertThat(Run.of("solve", grid, "-p 1 --geojson", plan, "--save", saved).succeeded().err())
        .contains("not WGS 84", "(--crs EPSG:CODE)");
    for (Path input : new Path[] {grid, saved}) {
      Files.delete(plan);
      assertThat(Run.of("solve", input, "--crs EPSG:27700 -p 1 --geojson", plan).succeeded().err())
          .doesNotContain("WGS 84");
      assertThat(Files.readString(plan)).contains("[1.716", ",52.657").doesNotContain("\"crs\"");
      assertThat(
              Run.of("measure", input, "--crs EPSG:27700 --json --plan", plan)
                  .json()
                  .get("radius")
                  .getAsDouble())
          .isCloseTo(500, within(0.05));
    }
  }

  @Test
  void aStudyKeepsItsSystemAndABackdropFollowsIt() {
    Path saved = folder.resolve("a.pcenter");
    Run.of("solve", shapefile("a", UTM_33, 500_000, 0), "-p 1 --save", saved).succeeded();
    Study study = StudyFile.load(saved);
    Path line =
        file("b.geojson", Samples.features("{'type':'LineString','coordinates':[[15,0],[15,1]]}"));
    // Release 1.0 stored such a file's system as this string.
    for (String system :
        new String[] {
          study.getCoordinateSystem(),
          "+proj=tmerc +to_meter=1.0 +x_0=500000.0 +lon_0=15.0 +k=0.9996 +datum=WGS84"
        }) {
      study.setCoordinateSystem(system);
      assertThat(Backdrop.read(line, study).get(0).getCoordinates())
          .containsExactly(new double[] {500_000, 0, 500_000, 110_530.2}, within(0.1));
    }
  }

  @Test
  void aShiftInTheTextHoldsInBothVersions() {
    String first = MADE_UP.replace("128]]", "128],TOWGS84[100,200,300,0,0,2,5]]");
    String second =
        ("BOUNDCRS[SOURCECRS[GEOGCRS['A',DATUM['A',ELLIPSOID['S',6377397.155,299.1528128]]]],TARGETCRS[GEOGCRS['WGS"
             + " 84']],ABRIDGEDTRANSFORMATION['T',METHOD['Coordinate Frame"
             + " rotation'],PARAMETER['X',100],PARAMETER['Y',200],PARAMETER['Z',300],PARAMETER['X-axis"
             + " rotation',0],PARAMETER['Y-axis rotation',0],PARAMETER['Z-axis"
             + " rotation',-2],PARAMETER['Scale difference',1.000005]]]")
            .replace('\'', '"');
    for (String text : new String[] {first, second}) {
      Point found =
          CoordinateSystem.named(text, "test").to(CoordinateSystem.LON_LAT).apply(new Point(0, 0));
      // 200 m and two seconds of arc to the east, and 300 m to the north.
      assertThat(found.x()).isCloseTo(200 / 111_310.0 + 2 / 3600.0, within(1e-6));
      assertThat(found.y()).isCloseTo(300 / 110_565.0, within(1e-6));
    }
  }

  @Test
  void damagedTextNeverCrashes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int at = random.nextInt(UTM_33.length());
      String text =
          UTM_33.substring(0, at) + "[]\",0e-".charAt(random.nextInt(7)) + UTM_33.substring(at + 1);
      CoordinateSystem system = CoordinateSystem.declared(text, "test");
      assertThat(system.distortionAt(new Point(5e5, 5e6))).as(text).isNotNaN();
      assertThat(system.degrees().map(system::reaches).orElse(!system.isKnown())).as(text).isTrue();
    }
  }

  @Test
  void aSwappedRowIsABadRowAndACodeIsNotCalledSwapped() {
    Run.of("solve", file("b.csv", TOWNS + "d,53.41,-2.31\n"), "-p 1").refused("row 5", "swapped");
    Run.of("solve", file("c.csv", "lon,lat\n-122.4,37.7\n-122.3,37.8\n37.7,-122.5\n"), "-p 1")
        .refused("row 4", "swapped");
    Run code =
        Run.of(
            "solve",
            file("d.csv", TOWNS + "u,0,99.999999\nv,0,99.999999\nw,0,99.999999\nx,0,99.999999\n"),
            "-p 1");
    code.refused("latitude 99.999999 are no position", "row 8");
    assertThat(code.err()).doesNotContain("swapped");
  }

  @Test
  void swappedFilesAreCuredByTheFlagsOffered() {
    Path right = file("a.csv", "lon,lat\n-91,38\n-92,38\n-89,38\n-88,38\n-87,38\n");
    Path swapped = file("b.csv", "Longitude,Latitude\n38,-91\n38,-92\n38,-89\n38,-88\n38,-87\n");
    Path shapes = geoJson("c.geojson", "", "38,-91", "38,-92", "38,-89", "38,-88", "38,-87");
    Path station = file("e.csv", "lon,lat\n-89,38\n");
    Path turned = file("f.csv", "lon,lat\n38,-89\n");
    double radius = Run.of("solve", right, "-p 0 --json --existing", station).optimum();
    for (Path[] pair :
        new Path[][] {{swapped, station}, {right, turned}, {swapped, turned}, {shapes, station}}) {
      Run refusal = Run.of("solve", pair[0], "-p 0 --existing", pair[1]);
      assertThat(refusal.err()).contains("swapped").doesNotContain("--skip-bad-rows");
      assertThat(
              Run.of("solve", pair[0], "-p 0 --json --existing", pair[1], advice(refusal))
                  .optimum())
          .isEqualTo(radius);
    }
  }

  @Test
  void metresThatAreCalledDegreesAreCuredByTheFlag() {
    Path table = file("a.csv", "lon,lat\n651400,313100\n651700,313500\n");
    for (Path input :
        new Path[] {table, shapefile("s", WGS84, 651_400, 313_100, 651_700, 313_500)}) {
      assertThat(
              Run.of("solve", input, "-p 1 --json", advice(Run.of("solve", input, "-p 1")))
                  .optimum())
          .isEqualTo(500);
    }
  }
}
