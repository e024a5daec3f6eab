package org.pcenter.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.core.Cancellation;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Results;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Advice;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** Shares, coverage, the mean and moves through every command, on cases worked by hand. */
class QuestionsTest extends Scratch {
  /** A village of 99 people along a road, and one farm far out. */
  private static final String VILLAGE =
      "id,x,y,population,zone\na,0,0,30,2\nb,2,0,30,2\nc,4,0,30,2\nd,10,0,9,8\nfarm,100,0,1,8\n";

  private static final String STATIONS = "id,x,y,turnout\nWest,2,0,3\nMid,10,0,0\nOld,11,0,0\n";

  private Run run(String command, Object... flags) {
    return Run.of(command, file("village.csv", VILLAGE), Run.words(flags));
  }

  private List<Object> stations() {
    return List.of("--existing", file("stations.csv", STATIONS));
  }

  private static double value(JsonObject result) {
    assertThat(result.get("status").getAsString()).isEqualTo("optimal");
    JsonObject objective = result.getAsJsonObject("objective");
    assertThat(objective.get("bound")).isEqualTo(objective.get("value"));
    return objective.get("value").getAsDouble();
  }

  private double solved(Object... flags) {
    return value(run("solve", Run.words(flags), "--json").succeeded().json());
  }

  @ParameterizedTest
  @CsvSource({
    "-p 1,90",
    "-p 1 --share 90,2",
    "-p 1 --share 91,6",
    "-p 1 --share 0,0",
    "-p 1 --share 90 --delay 1.5,3.5",
    "-p 1 --share 90 --max-radius 96,4",
    "-p 1 --share 90 --max-radius best,10",
    "-p 1 --share 60 --sites anywhere,1",
    "-p 2 --alpha 2 --share 60,2",
    "-p 1 --objective coverage --standard 2,90",
    "-p 1 --objective coverage --column standard=zone,99",
    "-p 2 --alpha 2 --objective coverage --standard 0 --backup-standard 2,60",
    "-p 1 --objective mean,2.9",
    "-p 1 --objective mean --max-radius best,8.1",
    "-p 2 --objective mean --capacity 3,2.1"
  })
  void eachObjectiveHasItsValue(String flags, double value) {
    assertThat(solved(flags)).isCloseTo(value, within(1e-6));
  }

  @Test
  void jsonKeepsTheWorstCaseAndListsWhoIsOutside() {
    JsonObject share = run("solve", "-p 1 --share 90 --json").json();
    assertThat(
            List.of(
                share.get("radius"),
                share.get("lowerBound"),
                share.getAsJsonObject("statistics").get("radius")))
        .extracting(JsonElement::getAsDouble)
        .containsExactly(2.0, 2.0, 98.0);
    assertThat(share.get("outside").toString())
        .isEqualTo("{\"count\":2,\"population\":10.0,\"demand\":[\"d\",\"farm\"]}");
    JsonObject coverage = run("solve", "-p 1 --objective coverage --standard 2 --json").json();
    assertThat(coverage.get("radius").getAsDouble()).isEqualTo(98);
    assertThat(coverage.get("lowerBound").isJsonNull()).isTrue();
    assertThat(coverage.getAsJsonObject("objective").get("kind").getAsString())
        .isEqualTo("coverage");
  }

  @Test
  void aColumnNamedStandardOrDelayChangesNothingUntilItIsMapped() {
    Path stations = file("s.csv", STATIONS.replace("turnout", "delay"));
    Run plain = run("solve", "-p 0 --share 90 --json --existing", stations);
    assertThat(value(plain.json())).isEqualTo(2);
    assertThat(solved("-p 0 --share 90 --existing", stations, "--existing-column delay=delay"))
        .isEqualTo(5);
    assertThat(plain.err()).contains("--existing-column delay=delay");
  }

  @Test
  void theStationMissedLeastMovesOrClosesAndTodayStillHasIt() {
    JsonObject moved = run("solve", stations(), "--move 2 --keep Mid --json").json();
    assertThat(value(moved)).isEqualTo(2);
    assertThat(moved.get("closed").toString()).as("one move is enough").isEqualTo("[\"Old\"]");
    assertThat(moved.getAsJsonObject("today").get("radius").getAsDouble()).isEqualTo(89);
    assertThat(run("solve", stations(), "--close-any 1 --objective mean").out().replace('\n', ' '))
        .contains("closes Old", "The worst case grows from 89 to 90");
  }

  @Test
  void aPinnedRadiusIsNamedAndTheShareItOffersHelps() {
    Path sites = file("sites.csv", "id,x,y\ns,2,0\nt,10,0\n");
    Run run = run("solve", "-p 2 --sites", sites);
    assertThat(run.out().replace('\n', ' '))
        .contains("More facilities cannot lower this radius", "demand point farm");
    assertThat(solved("-p 2 --sites", sites, Advice.in(run.out().replace('\n', ' ')).get(0)))
        .isEqualTo(2);
    assertThat(run("solve", "-p 1 --json").json().getAsJsonArray("pinnedBy")).isEmpty();
  }

  @Test
  void sweepFewestMeasureAndFailuresFollowTheObjective() {
    assertThat(run("sweep", "-p 1..3 --objective coverage --standard 2 --json").jsonArray())
        .extracting(QuestionsTest::value)
        .containsExactly(90.0, 99.0, 100.0);
    for (String target :
        List.of(
            "--radius 2 --share 95",
            "--standard 2 --share 95",
            "--objective coverage --standard 2 --share 99",
            "--objective mean --radius 2")) {
      JsonObject fewest = run("fewest", target, "--json").succeeded().json();
      assertThat(List.of(fewest.get("p"), fewest.get("leastPossibleP")))
          .as(target)
          .extracting(JsonElement::getAsInt)
          .containsExactly(2, 2);
    }
    assertThat(
            run("fewest", "--standard 2 --share 100 --sites", file("s.csv", "id,x,y\ns,2,0\n"))
                .err())
        .contains("d and farm", "at most 90.0%");
    assertThat(run("measure", "--at a --objective coverage --standard 2").out())
        .contains("coverage of 60.0%", "The optimum is 90.0%", "a population of 30");
    assertThat(run("measure", stations(), "--move 1 --without Old --at farm").succeeded().out())
        .contains("radius of 2 ", "keeps every rule");
    assertThat(
            run("solve", "-p 2 --objective coverage --standard 2 --failures --json")
                .objects("failures"))
        .extracting(loss -> loss.get("nearestValue").getAsDouble())
        .containsExactlyInAnyOrder(9.0, 90.0);
  }

  @Test
  void aPointThatNothingReachesCountsAmongTheRest() {
    Path matrix = file("m.csv", "id,s,t\na,1,5\nb,2,5\nc,3,5\nd,9,1\nfarm,,\n");
    Path table = folder.resolve("out.csv");
    assertThat(
            solved(
                "-p 1 --share 99 --matrix",
                matrix,
                "--csv",
                table,
                "--report",
                folder.resolve("a.xlsx")))
        .isEqualTo(5);
    assertThat(table).content().contains("farm,,,,,matrix units,true");
    assertThat(run("solve", "-p 1 --share 99 --failures --matrix", matrix).succeeded().out())
        .contains("Too few facilities reach");
    Run all = run("solve", "-p 2 --share 100 --matrix", matrix);
    assertThat(all.code()).isEqualTo(3);
    assertThat(all.err()).contains("farm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--share 90 --move 1",
        "--objective coverage --standard 1 --close-any 1",
        "--objective mean --max-radius best --delay 1"
      })
  void aSavedResultStaysProvedUntilItsPopulationChanges(String flags) {
    Path saved = folder.resolve("a.pcenter");
    double value = solved("-p 1", flags, stations(), "--save", saved);
    Scenario scenario = StudyFile.load(saved).getScenarios().get(0);
    Review review = Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow();
    assertThat(review.status()).isEqualTo("optimal");
    assertThat(review.result().value(review.result().cost())).isEqualTo(value);
    Studies.of(scenario).getDemand().get(4).setPopulation(2);
    assertThat(Results.isOutOfDate(scenario)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--share 75 --delay 2",
        "--objective mean --max-radius 70",
        "--objective coverage --standard 40"
      })
  void milesGiveTheSamePlanAsKilometres(String flags) {
    Path towns =
        file(
            "t.csv",
            "id,lon,lat\na,-90.1,38.2\nb,-90.6,38.9\nc,-89.2,38.4\nd,-88.7,39.3\ne,-90.2,38.3\n");
    String inKm =
        Pattern.compile("(delay|radius|standard) (\\d+)")
            .matcher(flags)
            .replaceAll(
                found -> found.group(1) + " " + 1.609344 * Double.parseDouble(found.group(2)));
    assertThat(
            value(Run.of("solve", towns, "-p 2 --json --unit mi", flags).json())
                * (flags.contains("coverage") ? 1 : 1.609344))
        .isCloseTo(value(Run.of("solve", towns, "-p 2 --json", inKm).json()), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "--share 101,from 0 to 100",
    "--share -1,from 0 to 100",
    "--share most,must be a number",
    "--delay -1,delay must be 0 or more",
    "--move 4,only 3 are open",
    "--move 2 --close-any 1 --keep Mid,only 2 are open and not kept",
    "--keep Nowhere,no existing facility",
    "--keep Mid --close Mid,both keeps and closes",
    "--objective coverage,--standard",
    "--objective best,must be radius",
    "--objective mean --sites anywhere,not anywhere",
    "--share 90 --capacity 9,Capacities cannot be combined",
    "--objective mean --share 90,A share belongs to the radius",
    "--share 90 --algorithm erra,does not support",
    "--max-radius -1,0 or more"
  })
  void aQuestionWithoutMeaningIsRefused(String flags, String cause) {
    run("solve", "-p 1", stations(), flags).refused(cause);
  }
}
