package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Metric;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class CoordinateSystemsTest extends Scratch {
  private static final String TOWNS = "id,lon,lat\na,-2.30,53.40\nb,-2.35,53.45\nc,-2.32,53.42\n";
  private static final String UTM_33 =
      "PROJCS[\"WGS_1984_UTM_Zone_33N\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],"
          + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",0.0],"
          + "PARAMETER[\"Central_Meridian\",15.0],PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";

  @Test
  void aProjectedShapefileCombinesWithLongitudeAndLatitude() {
    Path shapes = file("e.shp", Samples.shapes(500_000, 0));
    file("e.dbf", Samples.attributes(Charset.forName("windows-1250"), "Łódź"));
    file("e.cpg", "1250");
    file("e.prj", UTM_33);
    Run run = Run.of("solve", file("a.csv", "lon,lat\n16,0\n"), "-p 0 --json --existing", shapes);
    assertThat(run.optimum()).isCloseTo(Math.PI * Metric.EARTH_RADIUS_KM / 180, within(1e-6));
    assertThat(run.objects("facilities").get(0).get("id").getAsString()).isEqualTo("Łódź");
    assertThat(Run.of("solve", shapes, "-p 1 --json").json().get("unit").getAsString())
        .isEqualTo("m");
  }

  @Test
  void differentSystemsAreRefusedUntilOneIsNamed() {
    // Ordnance Survey's worked example: this grid reference is at 52.65798 N, 1.71605 E.
    Path grid = file("e.csv", "id,easting,northing\nmast,651409.903,313177.270\n");
    Path towns = file("a.csv", "lon,lat\n1.71605,52.65798\n");
    Run.of("solve", towns, "-p 0 --existing", grid).refused("another coordinate system", "--crs");
    assertThat(Run.of("solve", towns, "-p 0 --json --crs EPSG:27700 --existing", grid).optimum())
        .isLessThan(0.01);
    Run.of("solve", file("b.csv", TOWNS.replace("lon,lat", "x,y")), "-p 0 --existing", grid)
        .refused("plainly belong to different systems");
    Run.of("solve", grid, "-p 1 --crs EPSG:999999").refused("is not known");
  }

  @Test
  void swappedLatitudeAndLongitudeAreCaught() {
    Run.of("solve", file("a.csv", "lon,lat\n37.7,-122.4\n"), "-p 1").refused("row 2", "swapped");
    Run.of("solve", file("b.csv", TOWNS + "d,53.41,-2.31\n"), "-p 1").refused("row 5", "swapped");
    Run.of(
            "solve",
            file("c.csv", TOWNS),
            "-p 1 --existing",
            file("e.csv", "lon,lat\n53.41,-2.31\n"))
        .refused("e.csv, row 2", "swapped");
  }
}
