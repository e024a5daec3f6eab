package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.core.Cancellation;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Distances in a unit of the user's choice. */
class UnitsTest extends Scratch {
  private static final double KM_IN_A_MILE = 1.609344;

  private Path towns() {
    return file(
        "towns.csv",
        "id,lon,lat\na,-90.1,38.2\nb,-90.6,38.9\nc,-89.2,38.4\nd,-88.7,39.3\ne,-90.2,38.3\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "--sites anywhere", "--capacity 3", "--algorithm bsearch-exact", "--alpha 2"})
  void milesAreKilometresConverted(String rules) {
    Run miles = Run.of("solve", towns(), "-p 2 --json --unit miles", rules);
    assertThat(miles.optimum() * KM_IN_A_MILE)
        .isCloseTo(Run.of("solve", towns(), "-p 2 --json", rules).optimum(), within(1e-5));
    assertThat(miles.json().get("unit").getAsString()).isEqualTo("miles");
  }

  @Test
  void lengthsThatTheUserGivesAreInMilesToo() {
    String rules = "-p 2 --alpha 2 --json --min-separation ";
    assertThat(Run.of("solve", towns(), rules + 90, "--unit mi").optimum() * KM_IN_A_MILE)
        .isCloseTo(Run.of("solve", towns(), rules + 90 * KM_IN_A_MILE).optimum(), within(1e-9))
        .isGreaterThan(Run.of("solve", towns(), rules + 90).optimum());
    assertThat(Run.of("solve", towns(), rules + 500, "--unit mi").err()).contains(" 500");
    assertThat(Run.of("fewest", towns(), "--radius 10 --unit mi --json").json().get("p").getAsInt())
        .isEqualTo(4);
    assertThat(Run.of("fewest", towns(), "--radius 10 --json").json().get("p").getAsInt())
        .isEqualTo(5);
  }

  @Test
  void aSavedScenarioKeepsItsUnitAndItsStandardIsConverted() {
    Path saved = folder.resolve("a.pcenter");
    Run.of("solve", towns(), "-p 2 --standard 16.09344 --save", saved).succeeded();
    Run.of("solve", saved, "--unit mi --save", saved).succeeded();
    Scenario scenario = StudyFile.load(saved).getScenarios().get(0);
    assertThat(scenario.getStandard()).isCloseTo(10, within(1e-12));
    Review review = Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow();
    assertThat(review.status() + " " + review.unit()).isEqualTo("optimal mi");
  }

  @Test
  void aKnownGridIsConvertedAndAnUnknownOneIsOnlyNamed() {
    Path grid = file("grid.csv", "id,x,y\na,400000,300000\nb,403000,304000\n");
    assertThat(Run.of("solve", grid, "-p 1 --json --unit km --crs EPSG:27700").optimum())
        .isEqualTo(5);
    assertThat(Run.of("solve", grid, "-p 1 --json --unit km").optimum()).isEqualTo(5000);
    Run.of("solve", towns(), "-p 1 --unit min").refused("converted to m, ft, mi");
  }
}
