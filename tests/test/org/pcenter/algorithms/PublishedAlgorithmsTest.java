package org.pcenter.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Quick cases from the papers; the benchmark runs the rest. */
class PublishedAlgorithmsTest extends Scratch {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "minieka",
        "relaxation",
        "improved-relaxation",
        "reverse-relaxation",
        "binary-relaxation",
        "erra"
      })
  void att48WithDoubleCover(String algorithm) {
    assertThat(
            Run.of(
                    "solve",
                    Checkout.shared("data/tsplib/att48.tsp"),
                    "-p 20 --alpha 2 --sites anywhere --cover-solver glpk --json --algorithm",
                    algorithm)
                .optimum())
        .isCloseTo(820.451857, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "binary-relaxation",
        "reverse-relaxation",
        "bsearch-exact",
        "ilhan-pinar",
        "daskin"
      })
  void pmed1(String algorithm) {
    assertThat(
            Run.of(
                    "solve",
                    Checkout.shared("data/orlib/pmed1.txt"),
                    "--cover-solver glpk --json --algorithm",
                    algorithm)
                .optimum())
        .isEqualTo(127);
  }

  @ParameterizedTest
  @CsvSource({"1,121", "2,98", "6,83", "26,37", "32,28"})
  void bsearchGivesTheBoundsOfTable3(int instance, double bound) {
    assertThat(
            Run.of(
                    "solve",
                    Checkout.shared("data/orlib/pmed" + instance + ".txt"),
                    "--json --algorithm bsearch")
                .json()
                .get("lowerBound")
                .getAsDouble())
        .isEqualTo(bound);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "capacitated-exact"})
  void aCapacitatedInstance(String algorithm) {
    assertThat(
            Run.of(
                    "solve",
                    Checkout.shared("data/capacitated/p550-1.points.csv"),
                    "--matrix",
                    Checkout.shared("data/capacitated/p550-1.matrix.csv"),
                    "-p 5 --json --algorithm",
                    algorithm)
                .optimum())
        .isEqualTo(29);
  }

  @Test
  void theConditionalAlgorithmsAgreeAndOthersSayWhyNot() {
    Path points = scatteredPoints(8, 40, 1000);
    List<JsonObject> runs =
        Run.of(
                "compare",
                points,
                "--existing",
                file("e.csv", "x,y\n200,200\n700,800\n"),
                "-p 4 --sites anywhere --algorithms auto,con-cca,con-erra,erra --json --report",
                folder.resolve("c.xlsx"))
            .succeeded()
            .jsonArray();
    for (JsonObject run : runs.subList(0, 3)) {
      assertThat(run.get("status").getAsString()).isEqualTo("optimal");
      assertThat(run.get("radius").getAsDouble())
          .isCloseTo(runs.get(0).get("radius").getAsDouble(), within(1e-5));
      assertThat(run.get("iterations").getAsInt()).isPositive();
    }
    assertThat(runs.get(3).get("message").getAsString())
        .contains("erra does not support existing facilities");
    assertThat(folder.resolve("c.xlsx")).isNotEmptyFile();
  }

  @Test
  void miniekasBanOnColocationIsNeverCalledOptimal() {
    Path ends = file("a.csv", "x,y\n0,0\n8,0\n");
    Run run =
        Run.of(
                "solve",
                ends,
                "-p 2 --alpha 2 --sites anywhere --algorithm minieka --option each-circle-once=true"
                    + " --json")
            .succeeded();
    assertThat(run.json().get("status").getAsString()).isEqualTo("feasible");
    assertThat(run.json().get("radius").getAsDouble()).isEqualTo(8);
    assertThat(
            Run.of("solve", ends, "-p 2 --alpha 2 --sites anywhere --algorithm minieka --json")
                .optimum())
        .isEqualTo(4);
  }
}
