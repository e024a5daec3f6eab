package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Metric;
import org.pcenter.model.study.Study;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class GeographyTest extends Scratch {
  private static final String TOWNS = "id,lon,lat\na,-2.30,53.40\nb,-2.35,53.45\nc,-2.32,53.42\n";

  @Test
  void aPolygonStandsForItsCentroid() {
    // A square with a hole in its west half, and extra corners that would pull a mean of corners.
    Path file =
        file(
            "a.json",
            Samples.features(
                "{'type':'Polygon','coordinates':[[[0,0],[1,0],[2,0],[4,0],[4,4],[0,4],[0,0]],[[0,0],[0,4],[2,4],[2,0],[0,0]]]}",
                "{'type':'Point','coordinates':[5,6,100]}"));
    Study study = read(file);
    assertThat(places(study)).containsExactly("g0 3.0 2.0", "g1 5.0 6.0");
    assertThat(study.isGeographic()).isTrue();
    assertThat(study.getSources()).anyMatch(note -> note.contains("stands for its centroid"));
  }

  @Test
  void aFeatureWithoutAPositionIsABadRow() {
    Run.of(
            "solve",
            file(
                "a.json",
                Samples.features("null", "{'type':'LineString','coordinates':[[0,0],[1,1]]}")),
            "-p 1")
        .refused("feature 1: it has no geometry", "feature 2: its geometry \"LineString\"");
  }

  @Test
  void theCentreMayLieAcrossTheDateLine() {
    Run run =
        Run.of(
            "solve",
            file("a.csv", "longitude,latitude\n179,0\n-177,0\n"),
            "-p 1 --sites anywhere --json");
    assertThat(run.optimum()).isCloseTo(2 * Math.PI * Metric.EARTH_RADIUS_KM / 180, within(1e-6));
    assertThat(run.objects("facilities").get(0).get("x").getAsDouble())
        .isCloseTo(-179, within(1e-3));
    assertThat(run.json().get("unit").getAsString()).isEqualTo("km");
  }

  @Test
  void exportsHoldThePlanAndKeepTextAsText() throws IOException {
    Path points = file("a.csv", TOWNS.replace("c,", "=1+1,"));
    Path plan = folder.resolve("plan.geojson");
    double radius =
        Run.of("solve", points, "-p 1 --json --geojson", plan, "--csv", folder.resolve("out.csv"))
            .optimum();
    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .hasSize(4)
        .contains("'=1+1,1,F1,'=1+1,0,km");
    assertThat(places(read(plan)))
        .containsExactly("F1 -2.32 53.42", "a -2.3 53.4", "b -2.35 53.45", "=1+1 -2.32 53.42");
    assertThat(Run.of("measure", points, "--json --plan", plan).json().get("radius").getAsDouble())
        .isEqualTo(radius);
  }
}
