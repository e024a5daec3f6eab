package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Study;
import org.pcenter.planning.warnings.Warnings;
import org.pcenter.testing.Advice;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Data that is legal but probably wrong. */
class WarningsTest extends Scratch {
  private static final String TOWN =
      "id,lon,lat\na,7.30,51.40\nb,7.20,51.40\nc,7.10,51.45\nd,7.15,51.50\n";
  private static final String BUILDINGS =
      "id,lon,lat,capacity\n"
          + "hall,7.2,51.4,2\n"
          + "far,7.3,51.5,9\n"
          + "tower,7.2,51.4006,3\n"
          + "yard,7.2,51.4012,4\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u,0,0|u (row 6) lies at 0, 0",
        "u,-7.2,51.4|u (row 6) lies far",
        "u,7.2,0|u (row 6) lies far"
      })
  void aStrayPointIsNamedAndStillCounts(String row, String warning) {
    Run run = Run.of("solve", file("a.csv", TOWN + row), "-p 1 --json");
    assertThat(run.optimum()).isGreaterThan(900);
    assertThat(run.warnings()).singleElement().asString().contains(warning);
    assertThat(
            Run.of(
                    "solve",
                    file("b.csv", TOWN),
                    "-p 1 --json --existing",
                    file("e.csv", "id,lon,lat\n\n\n\nv,7.2,51.4\n" + row))
                .warnings())
        .singleElement()
        .asString()
        .contains("existing facility " + warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TOWN,
        KITE,
        "x,y\n0.1,0.9\n0.75,0.2\n0.5,0.55\n",
        "x,y\n0,0\n4,0\n9,0\n",
        "x,y\n400000,300000\n403000,304000\n401000,309000\n"
      })
  void soundDataGetsNoWarning(String demand) {
    assertThat(Run.of("solve", file("a.csv", demand), "-p 1 --json").warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lon,lat,population;7,51,0;8,52,0|population is 0",
        "lon,lat;7,0;8,0|latitude is 0",
        "lon,lat,population;7,51,900;7,52,200;8,51,300;8,52,400|sum of all the others"
      })
  void aColumnOfZerosOrASumIsNamed(String table, String warning) {
    assertThat(Run.of("solve", file("a.csv", table.replace(';', '\n')), "-p 1 --json").warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Test
  void aStationsBuildingsAreWarnedOfAndMerged() {
    Object[] command = {
      "solve", file("a.csv", TOWN), "-p 0 --json --existing", file("e.csv", BUILDINGS)
    };
    String warning = Run.of(command).warnings().get(0);
    assertThat(warning).contains("hall (row 2), tower (row 4) and yard (row 5)");
    Run merged = Run.of(Run.words(command), Advice.in(warning).get(0));
    assertThat(merged.warnings()).isEmpty();
    assertThat(merged.objects("facilities"))
        .extracting(facility -> facility.get("id").getAsString() + " " + facility.get("capacity"))
        .containsExactly("hall 9.0", "far 9.0");
    assertThat(merged.objects("facilities").get(0).get("y").getAsDouble())
        .isCloseTo(51.4006, within(1e-9));
    Run.of(Run.words(command), "--merge-within -1").refused("0 or more");
  }

  @Test
  void traffordsSixBuildingsAreThreeStations() {
    Path real = Checkout.shared("data/real/greater-manchester");
    Run run =
        Run.of(
            "solve",
            real.resolve("trafford_postcodes.csv"),
            "-p 0 --json --merge-within 100 --existing",
            real.resolve("trafford_fire_stations.geojson"));
    assertThat(run.objects("facilities")).hasSize(3);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void warningsTravelWithTheStudyAndGoWithTheirCause() throws IOException {
    Path saved = folder.resolve("a.pcenter");
    Run first =
        Run.of(
            "solve",
            file("a.csv", TOWN + "u,0,0\n"),
            "-p 1 --skip-bad-rows --save",
            saved,
            "--existing",
            file("e.csv", "id,lon,lat\ns,7.2,51.4\nt,,\n"));
    assertThat(first.out().replace('\n', ' ')).contains("Proved", "there are 2 warnings");
    assertThat(Run.of("solve", saved, "--json").warnings()).hasSize(2);
    Run.of("report", saved, folder.resolve("a.xlsx")).succeeded();
    try (Workbook report = new XSSFWorkbook(Files.newInputStream(folder.resolve("a.xlsx")))) {
      List<String> cells = new ArrayList<>();
      report.getSheet("Summary").forEach(row -> row.forEach(cell -> cells.add(cell.toString())));
      assertThat(String.join(" ", cells))
          .contains("u (row 6) lies at 0, 0", "e.csv: the answer leaves out 1 bad row");
    }
    assertThat(
            Run.of("solve", saved, "--json --existing", file("f.csv", "id,lon,lat\ns,7.2,51.4\n"))
                .warnings())
        .hasSize(1);
    Study edited = StudyFile.load(saved);
    edited.getDemand().remove(4);
    assertThat(Warnings.messages(edited.getScenarios().get(0))).hasSize(1);
  }
}
