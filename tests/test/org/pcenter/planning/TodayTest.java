package org.pcenter.planning;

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

/** Today is every existing facility, whatever a scenario closes. */
class TodayTest extends Scratch {
  private static final String LINE = "id,x,y\na,0,0\nb,1,0\nc,2,0\nd,10,0\ne,30,0\n";

  private Run solve(String command, Object... more) {
    Path existing = file("e.csv", "id,x,y\nWest,1,0\nEast,10,0\n");
    return Run.of(
        command, file("d.csv", LINE), "--existing", existing, "--close West", Run.words(more));
  }

  @Test
  void aClosureIsNamedAndItsHarmIsShown() {
    Run run = solve("solve", "-p 1 --json");
    assertThat(run.optimum()).isEqualTo(10);
    JsonObject today = run.json().getAsJsonObject("today");
    assertThat(today.get("radius").getAsDouble()).isEqualTo(20);
    assertThat(today.getAsJsonObject("nearest").get("median").getAsDouble()).isEqualTo(1);
    assertThat(run.json().get("closed").toString()).isEqualTo("[\"West\"]");
    assertThat(solve("solve", "-p 1").out().replace('\n', ' '))
        .contains("closes West", "cuts it by 50.0%", "median from 1 to 8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve -p 0",
        "sweep -p 1..2",
        "fewest --radius 10",
        "measure --at e",
        "compare -p 1 --algorithms auto"
      })
  void everyCommandNamesTheClosure(String command) {
    String[] words = command.split(" ", 2);
    assertThat(solve(words[0], words[1]).succeeded().out().replace('\n', ' '))
        .containsPattern("(closes|Closed.*) West");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"--matrix|id,s,t;a,1,7;b,2,9", "--network|from,to,cost;s,a,1;s,b,2;t,a,7;t,b,9"})
  void lookedUpDistancesReachAClosedFacility(String flag, String table) {
    Object[] command = {
      "solve",
      file("d.csv", "id\na\nb\n"),
      flag,
      file("m.csv", table.replace(';', '\n')),
      "--existing",
      file("e.csv", "id\ns\nt\n"),
      "--close s -p 0"
    };
    assertThat(Run.of(command).out().replace('\n', ' '))
        .contains("radius 9", "Today the radius is 2 ", "raises it by 350.0%");
  }

  @Test
  void closingEverythingStillHasAToday() {
    assertThat(
            solve("solve", "--close East -p 1 --json")
                .json()
                .getAsJsonObject("today")
                .get("radius")
                .getAsDouble())
        .isEqualTo(20);
  }

  @Test
  void theExamplesScenariosShareOneToday() {
    List<JsonObject> single =
        Run.of("scenarios", Checkout.example("town.pcenter"), "--json")
            .objects("scenarios")
            .stream()
            .filter(scenario -> scenario.get("alpha").getAsInt() == 1)
            .toList();
    assertThat(single).anyMatch(scenario -> !scenario.getAsJsonArray("closed").isEmpty());
    assertThat(single)
        .allSatisfy(
            scenario ->
                assertThat(scenario.getAsJsonObject("today").get("radius").getAsDouble())
                    .isCloseTo(6341, within(0.5)));
  }
}
