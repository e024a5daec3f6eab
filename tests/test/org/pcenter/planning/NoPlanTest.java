package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** What a planner is told when a share, a cap or closures leave no plan. */
class NoPlanTest extends Scratch {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-p 1 --max-radius 4 | The least possible is 5, with a plan that leaves demand points a and"
            + " c",
        "-p 1 --max-radius 4.5 --delay 1 | The least possible is 6",
        "-p 1 --share 50 --delay 2 --max-radius 1 | largest radius of 1 of demand points a, b, c"
            + " and d",
        "-p 1 --share 50 --alpha 2 | At most 0% of the population",
        "-p 1 --share 50 --alpha 2 --max-radius best | must reach every point",
        "-p 0 --alpha 2 --close-any 1 --existing | 2 existing, of which 1 must close). Raise the"
            + " number of new facilities to 1",
        "-p 0 --capacity 3 --close-any 1 --existing | after the closures, the capacity is at most"
            + " 3",
      })
  void theReasonNamesTheRule(String flags, String words) {
    Object stations = flags.endsWith("--existing") ? file("e.csv", "id,x,y\ns,1,1\nt,5,5\n") : "";
    Run run = Run.of("solve", file("kite.csv", KITE), "--json", flags, stations);
    assertThat(run.json().get("status").getAsString()).isEqualTo("infeasible");
    assertThat(run.json().get("message").getAsString()).contains(words);
  }

  /** One degree along the equator is 69.09 miles. */
  @ParameterizedTest
  @CsvSource({"'', least possible is 69.09", "--share 50 --delay 70, largest radius of 60 mi of"})
  void distancesAreInTheUsersUnit(String flags, String words) {
    Object points = file("equator.csv", "id,lon,lat\na,10,0\nb,11,0\n");
    assertThat(Run.of("solve", points, "-p 1 --unit mi --max-radius 60", flags).err())
        .contains(words);
  }
}
