package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pcenter.io.Samples;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Users' files work under names that would mean something else in a URL or a format. */
class OddPathsTest extends Scratch {
  private static final String ODD = "100% %41 %s #1 why?x=1 now!";

  @BeforeEach
  void enterAnOddFolder() throws IOException {
    folder = Files.createDirectory(folder.resolve(ODD));
  }

  private Path odd(String extension) {
    return folder.resolve(ODD + extension);
  }

  @Test
  void everyOutputIsWrittenAndReadAgain() {
    Path points = file(ODD + ".txt", KITE);
    Run.of(
            "solve",
            points,
            "-p 1 --crs EPSG:27700 --save",
            odd(".pcenter"),
            "--report",
            odd(".xlsx"),
            "--geojson",
            odd(".geojson"),
            "--csv",
            odd(".csv"),
            "--map",
            odd(".png"))
        .succeeded();
    assertThat(List.of(odd(".csv"), odd(".png"))).allSatisfy(f -> assertThat(f).isNotEmptyFile());
    assertThat(Run.of("solve", odd(".pcenter"), "--json").optimum()).isEqualTo(5);
    Run run =
        Run.of(
            "solve",
            odd(".xlsx"),
            "--sheet Assignments -p 0 --crs EPSG:27700 --json --existing",
            odd(".geojson"));
    assertThat(run.optimum()).isLessThan(1e-4);
  }

  @Test
  void aStudyFindsItsExtractAfterBothHaveMoved() throws IOException {
    Path river = Checkout.ROOT.resolve("examples/river");
    Files.copy(river.resolve("river.osm"), odd(".osm"));
    double optimum =
        Run.of(
                "solve",
                river.resolve("sites.csv"),
                "-p 1 --json --roads",
                odd(".osm"),
                "--save",
                odd(".pcenter"))
            .optimum();
    folder = Files.move(folder, folder.resolveSibling("moved " + ODD));
    assertThat(Run.of("solve", odd(".pcenter"), "-p 2 --json").optimum()).isLessThan(optimum);
  }

  @Test
  void aGeoPackageIsReadAndALayerIsToldFromItsFile() throws Exception {
    Path plain = folder.resolveSibling("plain.gpkg");
    String square = Samples.binary(3, 1, 5, 2.0, 3.0, 4.0, 3.0, 4.0, 5.0, 2.0, 5.0, 2.0, 3.0);
    Samples.geoPackage(
        plain,
        Samples.layer("homes", "POINT", Samples.binary(1, 3.0, 4.0), Samples.binary(1, 5.0, 4.0)),
        Samples.layer("lake", "POLYGON", square));
    Path file = Files.move(plain, odd(".gpkg"));
    Run run =
        Run.of("solve", file, "--layer homes -p 1 --json --forbid-area", List.of(file + "#lake"));
    assertThat(run.objects("facilities").get(0).toString()).contains("5.0");
  }

  @Test
  void aMissingFileIsNamedAsItWasGiven() {
    Run.of("solve", odd(".csv"), "-p 1").refused(ODD + ".csv");
  }
}
