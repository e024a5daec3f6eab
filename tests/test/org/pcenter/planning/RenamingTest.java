package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.core.Cancellation;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.renaming.Renaming;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

/** New ids leave proofs proved, and stale results stale. */
class RenamingTest extends Scratch {
  private static Study open(String name) {
    return StudyFile.load(Checkout.ROOT.resolve("tests/studies/" + name + ".pcenter"));
  }

  private static List<String> answers(Study study) {
    return study.getScenarios().stream()
        .map(scenario -> Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow())
        .map(
            review -> review.status() + " " + review.result().cost() + " " + review.closed().size())
        .toList();
  }

  private Study solved(Object... input) {
    Run.of("solve", Run.words(input), "-p 1 --save", folder.resolve("s.pcenter")).succeeded();
    return StudyFile.load(folder.resolve("s.pcenter"));
  }

  private void assertAnyPlaceCanBeRenamed(Study study) {
    List<String> before = answers(study);
    assertThat(before).anyMatch(answer -> answer.startsWith("optimal"));
    for (Place place : Studies.places(study).toList()) {
      Renaming.apply(study, Map.of(place, place.getId() + "'"), StudyChanges.DIRECT);
      assertThat(answers(study)).as(place.getId()).isEqualTo(before);
    }
    StudyFile.save(study, folder.resolve("renamed.pcenter"));
    assertThat(answers(StudyFile.load(folder.resolve("renamed.pcenter")))).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"version-1", "version-2", "version-2-overrides"})
  void savedStudiesStayProved(String name) {
    Study study = open(name);
    assertAnyPlaceCanBeRenamed(study);
    assertThat(study.getScenarios())
        .allMatch(
            scenario ->
                scenario.getTradeOff().stream()
                    .allMatch(step -> step.getInputDigest().equals(Results.digest(scenario))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"--matrix|id,a,b,c;a,0,7,3;b,7,0,9;c,3,9,0", "--network|from,to,cost;a,b,7;a,c,3"})
  void aFacilityAtADemandPointSharesItsNewIdAndItsDistances(String flag, String table) {
    Study study =
        solved(
            file("d.csv", "id\na\nb\nc\n"),
            flag,
            file("m.csv", table.replace(';', '\n')),
            "--existing",
            file("e.csv", "id\nb\n"));
    assertAnyPlaceCanBeRenamed(study);
    assertThat(study.getExisting().get(0).getId()).isEqualTo(study.getDemand().get(1).getId());
  }

  @Test
  void twoPlacesCanSwapTheirIds() {
    Study study = open("version-1");
    List<String> before = answers(study);
    Renaming.apply(
        study,
        Map.of(study.getDemand().get(2), "d", study.getDemand().get(3), "c"),
        StudyChanges.DIRECT);
    assertThat(answers(study)).isEqualTo(before);
  }

  @Test
  void anIdThatIsTakenIsRefusedButOneThatComesFreeIsNot() {
    Study study = open("version-1");
    Place c = study.getDemand().get(2);
    Renaming.requireFree(study, Map.of(c, "d", study.getDemand().get(3), "e"));
    assertThatThrownBy(() -> Renaming.requireFree(study, Map.of(c, "d")))
        .hasMessageContaining("the id d");
  }

  @Test
  void aStaleResultStaysStale() {
    Study study = solved(file("d.csv", KITE));
    study.getDemand().get(0).setWeight(2);
    Renaming.apply(study, Map.of(study.getDemand().get(1), "B"), StudyChanges.DIRECT);
    assertThat(Results.isOutOfDate(study.getScenarios().get(0))).isTrue();
    assertThat(study.getScenarios().get(0).getResult().getFacilities())
        .map(NewFacility::getSite)
        .containsExactly("B");
  }

  @Test
  void anIdThatPutsAFacilityAtASiteChangesTheProblem() {
    Study study = solved(file("d.csv", KITE), "--existing", file("e.csv", "id,x,y\nhall,50,50\n"));
    Renaming.apply(study, Map.of(study.getExisting().get(0), "d"), StudyChanges.DIRECT);
    assertThat(Results.isOutOfDate(study.getScenarios().get(0))).isTrue();
  }
}
