package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class CommandLineTest extends Scratch {
  @Test
  void theJsonHasTheFieldsThatScriptsRelyOn() {
    Run run =
        Run.of("solve", file("a.csv", KITE), "-p 2 --alpha 2 --max-per-site unlimited --json");
    assertThat(run.optimum()).isEqualTo(5);
    assertThat(run.json().keySet())
        .contains(
            "status",
            "radius",
            "lowerBound",
            "unit",
            "algorithm",
            "seconds",
            "facilities",
            "assignments");
    assertThat(run.json().get("lowerBound").getAsDouble()).isEqualTo(5);
    assertThat(run.objects("facilities").get(1).toString())
        .isEqualTo(
            "{\"id\":\"F2\",\"site\":\"b\",\"x\":3.0,\"y\":4.0,\"existing\":false,"
                + "\"name\":\"b (F2)\",\"where\":\"\"}");
    assertThat(run.objects("assignments").get(0).toString())
        .isEqualTo("{\"demand\":\"a\",\"facilities\":[\"F1\",\"F2\"],\"distances\":[5.0,5.0]}");
    assertThat(Run.of("algorithms --json").jsonArray().get(0).toString())
        .startsWith("{\"id\":\"auto\",\"name\":")
        .contains("\"exact\":true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--json | -p N",
        "-p -1 | 0 or more",
        "-p two | 'two' is not an int",
        "-p 1 --alpha 0 | at least 1",
        "-p 1 --min-separation NaN | 0 or more",
        "-p 1 --threads 0 | threads",
        "-p 1 --time-limit -1 | time limit",
        "-p 1 --frobnicate | --frobnicate",
        "-p 1 --algorithm none | Installed: auto",
        "-p 1 --cover-solver none | glpk",
        "-p 1 --option proof=faith | all or sweep or regions or tree or solver",
        "-p 1 --option speed=9 | no option",
        "-p 1 --column height=x | not a role",
        "-p 1 --column x=east | no column \"east\"",
        "-p 1 --sites nowhere.csv | no such file",
        "-p 1 --sites anywhere --distance manhattan | Euclidean or great-circle",
        "-p 1 --sites anywhere --max-per-site 1 | minimum separation",
        "-p 1 --sites anywhere --capacity 3 | Capacities apply only",
        "-p 1 --distance tsplib | Only a TSPLIB file",
        "-p 1 --report missing/r.xlsx | folder does not exist",
        "-p 1 --close x | no existing facility"
      })
  void badUsageIsRefusedWithItsCause(String options, String cause) {
    Run.of("solve", file("a.csv", KITE), options).refused(cause);
  }

  @Test
  void aNameThatTheSystemForbidsIsBadInput() {
    Run.of("solve", file("a.csv", KITE), "-p 1 --sites a\0b.csv")
        .refused("cannot be a file's name");
  }

  @Test
  void anInputIsNeverOverwritten() {
    Path points = file("a.csv", KITE);
    Run.of("solve", points, "-p 1 --save", points).refused("named twice");
    assertThat(points).hasContent(KITE);
  }

  @Test
  void aStopBeforeAnyPlanIsUnknown() {
    Run run = Run.of("solve", file("a.csv", KITE), "-p 1 --time-limit 0 --json");
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.json().get("message").getAsString()).contains("time limit");
  }

  @Test
  void aSavedStudyKeepsItsRulesAndFlagsChangeThem() {
    Path study = folder.resolve("s.pcenter");
    Path existing = file("e.csv", "id,x,y\nF1,0,0\n");
    Run first =
        Run.of(
            "solve",
            file("a.csv", KITE),
            "-p 1 --sites anywhere --json --existing",
            existing,
            "--save",
            study);
    assertThat(first.objects("facilities"))
        .extracting(facility -> facility.get("id").getAsString())
        .containsExactly("F1", "F2");
    assertThat(Run.of("solve", study, "--json").optimum())
        .isEqualTo(first.optimum())
        .isCloseTo(3, within(1e-9));
    assertThat(Run.of("solve", study, "--close F1 --json").optimum()).isCloseTo(5, within(1e-9));
    Run.of("solve", study, "--scenario Other").refused("\"Scenario 1\"");
  }
}
