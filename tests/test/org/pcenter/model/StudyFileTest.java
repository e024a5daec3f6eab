package org.pcenter.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Roads;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.planning.Differences;
import org.pcenter.planning.Results;
import org.pcenter.planning.analysis.Review;
import org.pcenter.testing.Checkout;
import org.pcenter.testing.Run;
import org.pcenter.testing.Scratch;

class StudyFileTest extends Scratch {
  private static final Path VERSION_1 = Checkout.ROOT.resolve("tests/studies/version-1.pcenter");

  @Test
  void aVersion1StudyOpensWholeWithItsResultsUpToDate() {
    Study study = StudyFile.load(VERSION_1);
    assertThat(study.getDemand())
        .extracting(Place::getId)
        .containsExactly("007", "Zoë <&>", "c", "d");
    assertThat(study.getDemand().get(1).getWeight()).isEqualTo(2);
    assertThat(study.getMatrix().getRows().get(0).getValues())
        .containsExactly(1, Double.POSITIVE_INFINITY, 9, 9);
    assertThat(study.getScenarios())
        .extracting(Scenario::getName)
        .containsExactly("Roads", "Anywhere");
    assertThat(study.getScenarios().get(0).getClosed())
        .extracting(Place::getId)
        .containsExactly("old");
    assertThat(study.getScenarios().get(0).getTradeOff()).hasSize(2);
    assertThat(study.getScenarios())
        .allMatch(
            scenario ->
                Review.ofSaved(scenario, Cancellation.NEVER)
                    .orElseThrow()
                    .status()
                    .equals("optimal"));
  }

  @Test
  void aVersion1StudyStaysProvedOnceSavedInTheCurrentVersion() {
    StudyFile.save(StudyFile.load(VERSION_1), folder.resolve("a.pcenter"));
    assertThat(folder.resolve("a.pcenter")).content().contains("formatVersion=\"2\"");
    assertThat(StudyFile.load(folder.resolve("a.pcenter")).getScenarios())
        .extracting(scenario -> Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow().status())
        .containsExactly("optimal", "optimal");
  }

  @Test
  void aVersion2StudyOpensWholeWithItsResultsUpToDate() {
    Study study = StudyFile.load(VERSION_1.resolveSibling("version-2.pcenter"));
    assertThat(study.getDemand().get(0).getStandard()).isEqualTo(5);
    assertThat(study.getDemand().get(1).getDelay()).isEqualTo(0.5);
    assertThat(study.getScenarios())
        .allSatisfy(
            scenario -> {
              assertThat(scenario.getKept()).extracting(Place::getId).containsExactly("kept");
              assertThat(scenario.getForbiddenLand()).hasSize(1);
            });
    assertThat(study.getScenarios())
        .map(scenario -> Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow())
        .map(
            review ->
                review.status()
                    + " "
                    + review.words().value(review.result().cost())
                    + " "
                    + review.closed()
                    + " "
                    + review.warnings().size())
        .containsExactly("optimal 100.0% [old] 1", "optimal 5.041 mi [old] 1");
  }

  @Test
  void aVersion2StudyKeepsItsOverridesAndItsPlansByHand() {
    List<Scenario> scenarios =
        StudyFile.load(VERSION_1.resolveSibling("version-2-overrides.pcenter")).getScenarios();
    assertThat(Differences.sentences(scenarios.get(0)))
        .containsExactly(
            "Facilities per point are 2 for 1 of the 2 demand points whose ward is East.",
            "The standard is 500 coordinate units for demand point e.",
            "A new facility is forbidden at site s3.",
            "shed is moved, and stands at (12500, 500).",
            "A new facility, Annexe, is fixed at s1.");
    assertThat(scenarios.get(0).getDraft().getFacilities()).hasSize(2);
    assertThat(scenarios)
        .map(scenario -> Review.ofSaved(scenario, Cancellation.NEVER).orElseThrow().status())
        .containsExactly("optimal", "by hand");
  }

  @Test
  void savingAndOpeningChangesNothing() throws IOException {
    Study study = StudyFile.load(VERSION_1);
    study.getDemand().get(0).setX(0.1 + 0.2);
    study.getDemand().get(0).setId(" tab\tand\nline 😀 ");
    StudyFile.save(study, folder.resolve("a.pcenter"));
    StudyFile.save(StudyFile.load(folder.resolve("a.pcenter")), folder.resolve("b.pcenter"));
    assertThat(folder.resolve("b.pcenter")).hasSameBinaryContentAs(folder.resolve("a.pcenter"));
    assertThat(
            EcoreUtil.equals(
                study.getDemand().get(0),
                StudyFile.load(folder.resolve("b.pcenter")).getDemand().get(0)))
        .isTrue();
  }

  @Test
  void aFailedSaveLeavesTheEarlierFile() {
    Path file = file("a.pcenter", "earlier");
    Study study = StudyFile.load(VERSION_1);
    study.getDemand().get(3).setId("\u0001");
    assertThatThrownBy(() -> StudyFile.save(study, file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be written");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("a.pcenter");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formatVersion=\"1\" | formatVersion=\"3\" novelty=\"x\" | newer PCenter Workbench (format"
            + " version 3",
        "formatVersion=\"1\" | | format version",
        "</pcenter:Study> | | damaged",
        "weight=\"2.0\" | weight=\"heavy\" | line ",
        "<sites | <sights | sights",
        "urn:pcenter:study | file:other.ecore | damaged",
        "closed=\"//@existing.1\" | closed=\"//@existing.9\" | damaged",
        "closed=\"//@existing.1\" | closed=\"other.pcenter#//@existing.0\" | damaged",
        "<columns>old</columns> | | matrix row"
      })
  void aNewerOrDamagedFileIsRefusedWithTheReason(String good, String bad, String reason)
      throws IOException {
    assertThat(Files.readString(VERSION_1)).contains(good);
    Run.of(
            "solve",
            file("a.pcenter", Files.readString(VERSION_1).replace(good, bad == null ? "" : bad)))
        .refused("a.pcenter", reason);
  }

  @Test
  void anExternalEntityIsNeverRead() throws IOException {
    String doctype =
        "?><!DOCTYPE s [<!ENTITY leak SYSTEM \"" + file("secret.txt", "hidden").toUri() + "\">]>";
    Run run =
        Run.of(
            "solve",
            file(
                "a.pcenter",
                Files.readString(VERSION_1)
                    .replace("?>", doctype)
                    .replace("<columns>old", "<columns>&leak;")));
    run.refused("DOCTYPE");
    assertThat(run.err()).doesNotContain("hidden");
  }

  @Test
  void aResultIsOutOfDateOnceItsInputsChange() {
    List<Consumer<Study>> edits =
        List.of(
            study -> study.getScenarios().get(0).setP(3),
            study -> study.getDemand().get(2).setAlpha(2),
            study -> study.getMatrix().getRows().get(1).getValues()[0]++,
            study -> study.getScenarios().get(0).getClosed().clear(),
            study -> study.getSites().remove(0));
    for (Consumer<Study> edit : edits) {
      Study study = StudyFile.load(VERSION_1);
      edit.accept(study);
      assertThat(
              Review.ofSaved(study.getScenarios().get(0), Cancellation.NEVER)
                  .orElseThrow()
                  .status())
          .isEqualTo("out of date");
    }
    Study renamed = StudyFile.load(VERSION_1);
    renamed.getScenarios().get(0).setName("Other");
    renamed.getDemand().get(0).setPopulation(5);
    assertThat(Results.isOutOfDate(renamed.getScenarios().get(0))).isFalse();
  }

  /** The window measures on the very copy that it is saving against a crash. */
  @Test
  void savingNeverChangesAPathInMemory() throws IOException {
    Study study = read(file("kite.csv", KITE));
    Roads roads = StudyFactory.eINSTANCE.createRoads();
    roads.setFile(file("town.osm", "").toString());
    study.setRoads(roads);
    List<Object> seen = new ArrayList<>();
    roads
        .eAdapters()
        .add(
            new AdapterImpl() {
              @Override
              public void notifyChanged(Notification change) {
                seen.add(change.getNewValue());
              }
            });
    Path saved = folder.resolve("town.pcenter");
    StudyFile.save(study, saved);
    assertThat(seen).isEmpty();
    assertThat(Files.readString(saved)).contains("file=\"town.osm\"");
  }
}
