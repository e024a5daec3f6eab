package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Point;
import org.pcenter.install.UserFolder;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage;
import org.pcenter.planning.Settings;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.importing.ImportWizard;
import org.pcenter.ui.internal.views.ViewKind;

class EditingTest extends Driver {

  @Test
  void theWizardListsBadRowsAndLetsRolesBeChanged() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("towns.csv"),
            "town;lon;lat;need\nAlder;-2,30;53,40;2\nBeech;-2,35;;1\nCedar;-2,32;53,42;1\n");
    inDialog(
        "New study",
        ImportWizard::newStudy,
        () -> {
          type("DEMAND", file.toString());
          click("Next >");
          await(
              () ->
                  find(Text.class, "Import report")
                      .getText()
                      .contains("towns.csv, row 3, column lat"));
          assertFalse(find(Button.class, "Finish").isEnabled());
          assertEquals("lon", find(Combo.class, "DEMAND Longitude").getText());
          choose("DEMAND Id", "town");
          choose("DEMAND Facilities per point", "need");
          click("Go on without the bad rows");
          await(find(Button.class, "Finish")::isEnabled);
          click("Finish");
        });
    settle();
    assertEquals(
        List.of("Alder 2", "Cedar 1"),
        session().study().getDemand().stream()
            .map(point -> point.getId() + " " + point.getAlpha())
            .toList());
    assertTrue(editor().isDirty());

    Path matrix = Files.writeString(folder.resolve("times.csv"), "id,s,t\nAlder,1,2\nCedar,5,3\n");
    inDialog(
        "Import into",
        () -> ImportWizard.open(session()),
        () -> {
          type("MATRIX", matrix.toString());
          click("Next >");
          type("Unit of distance", "min");
          await(find(Button.class, "Finish")::isEnabled);
          click("Finish");
        });
    type("New facilities", "2");
    solve();
    assertShows("Headline", "within 3 min");
    IntStream.range(0, 3).forEach(step -> session().document().undo());
    assertNull(session().study().getMatrix());
  }

  @Test
  void typingIsCheckedAtOnceAndUndoneAsOne() {
    openExample();
    type("New facilities", "1");
    type("New facilities", "12");
    assertEquals(12, session().scenario().getP());
    type("New facilities", "12x");
    assertShows("Detail", "\"12x\" is not a number");
    session().document().undo();
    assertEquals("3", find(Text.class, "New facilities").getText());
    assertFalse(editor().isDirty());
    session().document().redo();
    assertEquals(12, session().scenario().getP());
    choose("New facilities may go", "Anywhere");
    type("Most per site", "1");
    settle();
    assertShows("Detail", "Give a minimum separation instead.");
  }

  @Test
  void scenariosAreAddedRenamedAndDeleted() {
    openExample();
    editor().actions().duplicateScenario();
    inDialog("Rename", editor().actions()::renameScenario, () -> click("OK"));
    assertEquals("Three stations on council plots 2", find(Combo.class, "Scenario").getText());
    editor().actions().deleteScenario();
    assertEquals(3, find(Combo.class, "Scenario").getItemCount());
    session().document().undo();
    assertEquals(4, find(Combo.class, "Scenario").getItemCount());
  }

  @Test
  void pastingIsWholeOrNothingAndAProblemLeadsToItsRow() {
    openExample();
    show(ViewKind.DEMAND);
    paste("DEMAND", "ID\tWeight\tx\ty\nB0002\t2.5\t1\t2\nNew\t1\t\t4\n");
    assertEquals(2.5, session().study().getDemand().get(1).getWeight());
    assertShows("Detail", "Demand point New has no coordinates");
    click("Show");
    assertEquals(
        List.of("New"),
        session().selection().places(session().study()).stream().map(Place::getId).toList());
    inDialog(
        "Nothing was pasted",
        () -> paste("DEMAND", "id\talpha\nB0003\t5\nB0004\tmany\n"),
        () -> click("OK"));
    assertEquals(2, session().study().getDemand().get(2).getAlpha());
    session().document().undo();
    assertEquals(3000, session().study().getDemand().size());
  }

  @Test
  void anAreaOfTheMapGetsItsAlphaAndTheTableFollows() {
    openExample();
    show(ViewKind.SITES);
    drag(new Point(500, 8600), new Point(3000, 6700), SWT.SHIFT);
    List<Place> picked = session().selection().places(session().study());
    assertTrue(
        picked.size() >= 90
            && picked.stream().allMatch(place -> place.getX() < 3100 && place.getY() > 6600));
    assertTrue(find(Table.class, "DEMAND").isVisible());
    await(() -> find(Table.class, "DEMAND").getSelectionCount() == picked.size());
    inDialog("Facilities per point", editor().actions()::askAlpha, () -> click("OK"));
    settle();
    assertTrue(
        picked.stream()
            .allMatch(
                place -> Objects.equals(2, place.eGet(StudyPackage.Literals.DEMAND_POINT__ALPHA))));
  }

  @Test
  void aMissingAlgorithmKeepsItsSettings() {
    Study study = StudyFile.load(UserFolder.installation().resolve("examples/town/town.pcenter"));
    study.getScenarios().get(0).setAlgorithm("gone");
    study.getScenarios().get(0).getOptions().add(Studies.option("depth", "7"));
    Editors.openNew(study);
    await(() -> !session().algorithms().isEmpty() && session().isIdle());
    assertEquals("gone (not installed)", find(Combo.class, "Algorithm").getText());
    inDialog("Solving is not possible", () -> click("Solve"), () -> click("OK"));
    assertTrue(editor().saveAs(folder.resolve("kept.pcenter")));
    assertEquals(
        "7",
        StudyFile.load(folder.resolve("kept.pcenter"))
            .getScenarios()
            .get(0)
            .getOptions()
            .get(0)
            .getValue());
    choose("Algorithm", "Binary relaxation");
    type("k", "9");
    assertEquals(Map.of("k", "9"), Settings.of(session().scenario()).options());
  }
}
