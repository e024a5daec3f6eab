package org.pcenter.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.model.StudyFile;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.planning.analysis.Proposal;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class FacilityNamesTest extends Scratch {
  private static final String HOMES =
      "id,name,x,y\n1,Oak Lane School,0,0\n2,,600,0\n3,The Mill,9000,0\n";

  private Review review(String demand, Object... flags) {
    Path study = folder.resolve("s.pcenter");
    Run.of(
            Stream.concat(
                    Stream.of("solve", file("d.csv", demand), "--save", study), Stream.of(flags))
                .toArray())
        .succeeded();
    return Review.ofSaved(StudyFile.load(study).getScenarios().get(0), Cancellation.NEVER)
        .orElseThrow();
  }

  private static List<String> described(Review review) {
    FacilityNames names = FacilityNames.of(review.scenario(), review.result().plan().orElseThrow());
    return IntStream.range(0, review.result().plan().orElseThrow().facilities().size())
        .mapToObj(names::describe)
        .toList();
  }

  @Test
  void aFacilityAnywhereIsPlacedByTheNearestNameUntilThePlannerNamesIt() {
    Review review =
        review(
            HOMES,
            "--unit m -p 1 --sites anywhere --existing",
            file("e.csv", "id,x,y\n4873CEAB-1FD1-4199-887D-745226DD9C00,9000,0\n"));
    assertThat(described(review))
        .containsExactly("4873CEAB (at The Mill)", "F1 (300 m from Oak Lane School)");
    review.scenario().getResult().getFacilities().get(0).setName("West End");
    assertThat(described(review)).endsWith("West End (300 m from Oak Lane School)");
  }

  @Test
  void aSiteLendsItsNameOrATellingIdAndNoTwoNamesAreAlike() {
    Path sites =
        file(
            "s.csv",
            "id,name,x,y,status\n"
                + "7,Depot,0,100,required\n"
                + "8,Depot,0,200,required\n"
                + "M16 0AA,,0,1500,required\n"
                + "9,,9000,50,required\n");
    assertThat(described(review(HOMES, "--unit m -p 4 --sites", sites)))
        .map(text -> text.replaceAll("F\\d", "F"))
        .containsExactlyInAnyOrder(
            "Depot",
            "Depot (F)",
            "M16 0AA (1.3 km from Depot)",
            "F (at site 9, 50 m from The Mill)");
  }

  @Test
  void aFarPlaceOnEarthHasItsDirection() {
    Review review = review("id,name,lon,lat\n1,Vaduz,9.52,47.14\n", "-p 1");
    assertThat(review.names().where(new Point(9.52, 47.12))).isEqualTo("2.2 km south of Vaduz");
    assertThat(review.names().where(new Point(9.55, 47.16))).endsWith("km north-east of Vaduz");
  }

  @Test
  void aMoveGoesToTheFacilityThatTakesOverItsDemand() {
    Review review =
        review(
            "id,name,x,y\n1,West,0,0\n2,Middle,50,0\n3,East,100,0\n",
            "--unit m -p 0 --move 2 --close c --existing",
            file(
                "e.csv",
                "id,name,x,y\na,Far East,110,0\nb,Far West,-10,0\nc,Barn,50,70\nd,Hall,50,0\n"));
    Proposal proposal = Proposal.of(review);
    assertThat(proposal.headline()).isEqualTo("Move 2 facilities and close 1.");
    assertThat(proposal.steps())
        .extracting(step -> (step.kind().verb() + " " + step.name() + " " + step.where()).strip())
        .containsExactlyInAnyOrder("Close Barn", "Move Far East to East", "Move Far West to West");
  }

  @Test
  void scriptsKeepTheirIdsAndPeopleReadNamesAndTimes() {
    Object[] command = {
      "solve",
      file("d.csv", HOMES),
      "--unit min -p 1 --objective mean --close S1 --existing",
      file("e.csv", "id,name,x,y\nS1,Old Shed,5,0\n")
    };
    assertThat(Run.of(command).out())
        .contains("closes Old Shed", "The Mill", "Mean time")
        .doesNotContain("istance");
    Run run = Run.of(Stream.concat(Stream.of(command), Stream.of("--json")).toArray());
    assertThat(run.json().get("closed") + " " + run.json().get("closedNames"))
        .isEqualTo("[\"S1\"] [\"Old Shed\"]");
    assertThat(run.objects("facilities").get(0).toString())
        .contains("\"id\":\"F1\",\"site\":\"2\"", "\"where\":\"near Old Shed\"");
  }
}
