package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.analysis.ScenarioComparison;
import org.pcenter.planning.analysis.ScenarioRow;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class ScenarioTableTest extends Scratch {
  private Path solved() {
    Path study = folder.resolve("s.pcenter");
    Run.of(
            "solve",
            file("d.csv", "id,x,y\na,0,0\nb,3,4\nc,30,0\nd,60,0\n"),
            "--existing",
            file("e.csv", "id,name,x,y\nS1,Town Hall,0,0\nS2,Old Shed,40,0\n"),
            "--unit m --close S2 -p 2 --standard 8 --save",
            study)
        .succeeded();
    return study;
  }

  private static List<ScenarioRow> rows(Scenario scenario) {
    return ScenarioComparison.of(scenario, Progress.NONE).rows();
  }

  @Test
  void todayComesFirstWithEveryExistingFacility() {
    assertThat(rows(StudyFile.load(solved()).getScenarios().get(0)))
        .extracting(
            row ->
                List.of(row.built(), row.radius(), row.shareWithin(), row.standard(), row.closes()))
        .containsExactly(
            List.of(0, 20.0, 0.5, "8 m", List.of()),
            List.of(2, 5.0, 1.0, "8 m", List.of("Old Shed")));
  }

  @Test
  void scriptsFindTodayBesideTheScenariosAndNotAmongThem() {
    Run run = Run.of("scenarios", solved(), "--json").succeeded();
    assertThat(run.objects("scenarios"))
        .singleElement()
        .satisfies(only -> assertThat(only.get("closed").toString()).isEqualTo("[\"S2\"]"));
    assertThat(run.json().getAsJsonObject("today").get("radius").getAsDouble()).isEqualTo(20);
  }

  @Test
  void aRowKeepsTheInputsOfItsOwnResultThroughAnyEdit() {
    Path file = solved();
    ScenarioRow solved = rows(StudyFile.load(file).getScenarios().get(0)).get(1);
    List<Consumer<Scenario>> edits =
        List.of(
            it -> it.setP(1),
            it -> it.setAlpha(2),
            it -> it.setShare(50.0),
            it -> it.setPlacement(Placement.ANYWHERE),
            it -> it.setPlacement(Placement.SITES),
            it -> it.getClosed().clear(),
            it -> {
              it.setDistance(DistanceKind.MANHATTAN);
              it.setStandard(1.0);
              Studies.setUnit(it, "km");
            });
    for (Consumer<Scenario> edit : edits) {
      Scenario scenario = StudyFile.load(file).getScenarios().get(0);
      edit.accept(scenario);
      List<ScenarioRow> rows = rows(scenario);
      ScenarioRow row = rows.get(rows.size() - 1);
      assertThat(row.isOutOfDate()).isTrue();
      assertThat(row).usingRecursiveComparison().ignoringFields("status").isEqualTo(solved);
    }
  }

  @Test
  void aResultOfReleaseOneShowsOnlyWhatItSaved() {
    Scenario scenario = StudyFile.load(solved()).getScenarios().get(0);
    scenario.getResult().setSummary(null);
    scenario.setP(1);
    assertThat(rows(scenario).get(1))
        .extracting(ScenarioRow::p, ScenarioRow::radius, ScenarioRow::mean)
        .containsExactly(2, 5.0, 1.25);
    scenario.setDistance(DistanceKind.MANHATTAN);
    assertThat(rows(scenario).get(1))
        .extracting(ScenarioRow::p, ScenarioRow::radius, ScenarioRow::mean)
        .containsExactly(2, 5.0, Double.NaN);
  }

  @Test
  void comparedAlgorithmsBoundTheCoveredPopulation() {
    JsonObject run =
        Run.of(
                "compare",
                file("k.csv", KITE),
                "-p 1 --objective coverage --standard 4 --algorithms auto --json")
            .jsonArray()
            .get(0);
    List<JsonObject> bounds = Run.objects(run.get("bounds"));
    assertThat(bounds.get(bounds.size() - 1).get("lower").getAsDouble()).isEqualTo(3);
    assertThat(bounds)
        .allMatch(
            step -> step.get("upper").getAsDouble() >= 3 && step.get("upper").getAsDouble() <= 4);
  }
}
