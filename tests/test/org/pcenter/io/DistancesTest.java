package org.pcenter.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.model.study.Study;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Matrices, edge lists and the benchmark formats. */
class DistancesTest extends Scratch {
  private static final String WIDE = "id,s,t\n007,1,9\n7,8,2\nc,3,4\n";

  private Path demand() {
    return file("demand.csv", "id\nc\n7\n007\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        WIDE,
        "t,name,id,s\n9,Mill,007,1\n2,Oak,7,8\n4,Elm,c,3\n",
        ",s,t\n007,1,9\n7,8,2\nc,3,4\n",
        "\"\",id,s,t\n1,007,1,9\n2,7,8,2\n3,c,3,4\n",
        "site,demand,cost\ns,007,1\nt,007,9\ns,7,8\nt,7,2\ns,c,3\nt,c,4\n",
        "minutes,name,where,demand\n1,s,007,50\n9,t,007,50\n8,s,7,60\n2,t,7,60\n3,s,c,5\n4,t,c,5\n"
      })
  void wideAndLongMatricesAreMatchedById(String matrix) {
    Run run = Run.of("solve", demand(), "-p 1 --unit min --json --matrix", file("m.csv", matrix));
    assertThat(run.optimum()).isEqualTo(8);
    assertThat(run.json().get("unit").getAsString()).isEqualTo("min");
    assertThat(run.objects("facilities").get(0).toString())
        .startsWith("{\"id\":\"F1\",\"site\":\"s\",\"x\":null,\"y\":null,\"existing\":false,");
  }

  /** The first is read in one pass, and the second has too many possible pairs for that. */
  @ParameterizedTest
  @ValueSource(ints = {40, 3200})
  void aLongMatrixMayComeInAnyOrder(int size) {
    List<String> rows = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      rows.add("d" + k + ",hub," + (k + 2));
      rows.add("d" + k + ",s" + k + ",1");
    }
    Collections.shuffle(rows, new Random(size));
    Path matrix = file("m.csv", "demand,site,cost\n" + String.join("\n", rows));
    Path points = file("d.csv", "id\nd0\nd7\nd" + (size - 1));
    assertThat(Run.of("solve", points, "-p 2 --json --matrix", matrix).optimum()).isEqualTo(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "NaN", "Inf", "#N/A"})
  void aPairWithNoRouteGetsNoValue(String gap) {
    Path matrix = file("m.csv", WIDE.replace("8", gap));
    assertThat(Run.of("solve", demand(), "-p 1 --json --matrix", matrix).optimum()).isEqualTo(9);
    Run backup = Run.of("solve", demand(), "-p 2 --alpha 2 --matrix", matrix);
    assertThat(backup.code()).isEqualTo(3);
    assertThat(backup.err()).contains("demand point 7", "unreachable");
  }

  @Test
  void nothingMissingFromTheMatrixVanishes() {
    Path matrix = file("m.csv", WIDE);
    Run.of("solve", file("more.csv", "id\n7\n0007\n"), "-p 1 --matrix", matrix)
        .refused("more.csv, row 3", "no row for demand point \"0007\"");
    Run.of("solve", demand(), "-p 1 --matrix", matrix, "--existing", file("e.csv", "id\ns\nu\n"))
        .refused("e.csv, row 3", "no column for existing facility \"u\"");
    Run.of("solve", demand(), "-p 1 --matrix", file("bad.csv", WIDE.replace("8", "-1")))
        .refused("bad.csv, row 3, column s");
    assertThat(Run.of("solve", file("few.csv", "id\nc\n"), "-p 1 --matrix", matrix).err())
        .contains("2 rows with no demand point");
  }

  @Test
  void anExistingFacilityIsKeptAndTakesItsSitesPlace() {
    Run run =
        Run.of(
            "solve",
            demand(),
            "-p 5 --alpha 2 --json --matrix",
            file("m.csv", WIDE),
            "--existing",
            file("e.csv", "id\ns\n"));
    assertThat(run.optimum()).isEqualTo(9);
    assertThat(run.objects("facilities"))
        .extracting(facility -> facility.get("site").getAsString() + facility.get("existing"))
        .containsExactly("strue", "tfalse");
    Run.of("solve", file("a.csv", KITE), "-p 1 --existing", file("f.csv", "id,x,y\nold,1,\n"))
        .refused("f.csv, row 2, column y");
  }

  @Test
  void everyResultHasAUnit() {
    assertThat(Run.of("solve", demand(), "-p 1 --matrix", file("m.csv", WIDE)).out())
        .contains("radius 8 matrix units");
    assertThat(Run.of("solve", file("a.csv", KITE), "-p 1").out())
        .contains("radius 5 coordinate units");
  }

  @Test
  void anEdgeListGivesShortestPaths() {
    Path edges =
        file("n.csv", "from,to,cost\nc,junction,1\njunction,7,2\nc,7,9\n7,007,4\n7,007,6\n");
    assertThat(Run.of("solve", demand(), "-p 1 --json --network", edges).optimum()).isEqualTo(4);
    assertThat(Run.of("solve", demand(), "-p 1 --json --directed --network", edges).optimum())
        .isEqualTo(7);
    Run apart =
        Run.of(
            "solve", demand(), "-p 1 --network", file("two.csv", "from,to,cost\nc,7,1\n007,x,1\n"));
    assertThat(apart.code()).isEqualTo(3);
    assertThat(apart.err()).contains("007", "Raise the number of new facilities");
  }

  @Test
  void anOrLibraryFileBringsItsPAndItsLastCostHolds() {
    assertThat(
            Run.of("solve", file("a.txt", " 3 3 1\n 1 2 1\n 2 3 2\n 2 1 7\n"), "--json").optimum())
        .isEqualTo(7);
    Run.of("solve", file("b.txt", "3 2 1\n1 2 1\n2 4 1\n")).refused("b.txt, line 3", "node 4");
    Run.of("solve", file("c.txt", "3 2 1\n1 2 1\n")).refused("ends before edge 2 of 2");
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D,10.2 20.4,23",
    "CEIL_2D,3 4.1,6",
    "MAN_2D,10.2 20.4,31",
    "MAX_2D,10.2 20.6,21",
    "ATT,30 40,16",
    "GEO,1.30 0,167",
    "EUC_3D,2 3 6.1,7",
    "MAN_3D,2 3 6.6,12",
    "MAX_3D,2 3 6.6,7",
    "XRAY1,359 0.5 0.2,100",
    "XRAY2,359 3 0,200"
  })
  void eachTsplibTypeHasItsDistance(String type, String second, double distance) {
    Path file =
        file(
            "a.tsp",
            "DIMENSION: 2\nEDGE_WEIGHT_TYPE : "
                + type
                + "\nNODE_COORD_SECTION\n1 "
                + second.replaceAll("[\\d.]+", "0")
                + "\n2 "
                + second
                + "\nEOF\n");
    assertThat(Run.of("solve", file, "-p 1 --distance tsplib --json").optimum())
        .isEqualTo(distance);
    assertThat(Run.of("solve", file, "-p 1 --json").optimum())
        .isCloseTo(
            Math.sqrt(
                Arrays.stream(second.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .map(v -> v * v)
                    .sum()),
            within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX,0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
    "UPPER_ROW,1 2 3 4 5 6",
    "LOWER_COL,1 2 3 4 5 6",
    "LOWER_ROW,1 2 4 3 5 6",
    "UPPER_COL,1 2 4 3 5 6",
    "UPPER_DIAG_ROW,0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_COL,0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW,0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_COL,0 1 0 2 4 0 3 5 6 0"
  })
  void eachTsplibLayoutGivesTheSameMatrix(String format, String weights) {
    Study study =
        read(
            file(
                "a.tsp",
                "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
                    + format
                    + "\nEDGE_WEIGHT_SECTION\n"
                    + weights.replace("4 ", "4\n")
                    + "\n"));
    assertThat(
            study.getMatrix().getRows().stream()
                .flatMapToDouble(row -> Arrays.stream(row.getValues()))
                .toArray())
        .containsExactly(0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0);
  }
}
