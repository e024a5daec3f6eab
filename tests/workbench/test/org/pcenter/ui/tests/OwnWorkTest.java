package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Point;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.Differences;
import org.pcenter.planning.Results;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.views.ViewKind;
import org.pcenter.ui.internal.widgets.Commands;

/** What the planner does by hand is never lost, and is undone one step at a time. */
class OwnWorkTest extends Driver {
  /** The best two new facilities are at b and e. */
  private void openStreet() throws IOException {
    Path demand =
        Files.writeString(
            folder.resolve("d.csv"),
            "id,x,y,ward\n"
                + "a,0,0,West\n"
                + "b,10,0,West\n"
                + "c,20,0,West\n"
                + "d,60,0,East\n"
                + "e,70,0,East\n"
                + "f,80,0,East\n"
                + "g,40,40,North\n");
    Path existing = Files.writeString(folder.resolve("e.csv"), "id,x,y\nhall,40,35\n");
    Study study =
        new StudyImport(
                new ImportRequest()
                    .source(Part.DEMAND, Source.of(demand))
                    .source(Part.EXISTING, Source.of(existing)),
                StudyFactory.eINSTANCE.createStudy())
            .run();
    study.getScenarios().get(0).setP(2);
    Editors.openNew(study);
    settle();
  }

  private static void pressWith(int key, int modifiers) {
    Event event = new Event();
    event.keyCode = key;
    event.character = key < Character.MAX_VALUE ? (char) key : 0;
    event.stateMask = modifiers;
    editor().map().canvas.notifyListeners(SWT.KeyDown, event);
  }

  private static void press(int... keys) {
    for (int key : keys) {
      pressWith(key, SWT.NONE);
    }
  }

  private static void undo() {
    session().document().undo();
    settle();
  }

  private static double radius() {
    return session().review().orElseThrow().result().radius();
  }

  /** Types into the one box of a dialog, and presses OK. */
  private static void answer(String text) {
    tree(find(Button.class, "OK").getShell())
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .findFirst()
        .orElseThrow()
        .setText(text);
    click("OK");
  }

  private static List<String> newFacilities() {
    return session().review().orElseThrow().result().plan().orElseThrow().facilities().stream()
        .filter(facility -> !facility.existing())
        .map(facility -> facility.site().id())
        .sorted()
        .toList();
  }

  @Test
  void aDraggedPlanIsInEveryFigureAndOutlastsOtherEdits() throws IOException {
    openStreet();
    solve();
    inDialog("Rename study", () -> Commands.run("renameStudy"), () -> answer("Street"));
    settle();
    assertShows("Detail", "Proved");
    drag(new Point(10, 0), new Point(1, 0), SWT.NONE);
    show(ViewKind.RESULT);
    assertEquals("20", find(Table.class, "Figures").getItem(0).getText(1));
    inDialog(
        "The plan is not placed",
        () -> editor().actions().exportGeoJson(folder.resolve("plan.geojson")),
        () -> click("OK"));
    assertTrue(
        Files.readString(folder.resolve("plan.geojson"))
            .replaceAll("\\s", "")
            .contains("\"site\":\"a\""));

    editor()
        .actions()
        .loadBackdrop(
            Files.writeString(
                folder.resolve("b.geojson"),
                "{\"type\":\"LineString\",\"coordinates\":[[0,0],[80,40]]}"));
    settle();
    assertEquals(1, session().study().getBackdrop().size());
    assertShows("Headline", "Your own plan: radius 20");
    undo();
    undo();
    assertEquals(10, radius());
    assertEquals("Street", session().study().getName());
    session().document().redo();
    settle();
    assertEquals(List.of("a", "e"), newFacilities());

    clickMap(new Point(0, 0));
    pressWith(SWT.ARROW_RIGHT, SWT.MOD1);
    pressWith(SWT.ARROW_RIGHT, SWT.MOD1);
    settle();
    assertEquals(List.of("c", "e"), newFacilities());
    undo();
    clickMap(new Point(0, 0));
    inDialog("Name F", () -> press(SWT.F2), () -> answer("Annexe"));
    settle();
    inDialog("Keep as a scenario", () -> click("Keep…"), () -> click("OK"));
    settle();
    assertShows("Detail", "Not proved: this plan was made by hand");
    FacilityNames names = session().review().orElseThrow().names();
    assertTrue(List.of(names.name(1), names.name(2)).contains("Annexe"));
    undo();
    inDialog("Solve around", () -> click("Solve around…"), () -> click("Solve"));
    settle();
    assertShows("Detail", "Proved: no plan that keeps the rules and the fixed facility");
    assertEquals(20, radius());
    assertTrue(
        session().scenario().getResult().getFacilities().stream()
            .anyMatch(
                facility -> facility.getSite().equals("a") && facility.getName().equals("Annexe")));
  }

  @Test
  void theKeysEditTheMapOneStepAtATime() throws IOException {
    openStreet();
    inDialog("Add site", () -> press('s', SWT.ARROW_LEFT, SWT.CR), () -> answer("Depot"));
    settle();
    assertEquals("Depot", session().study().getSites().get(0).getName());

    press('n', 'm');
    inDialog(
        "Move hall",
        () -> press(SWT.ARROW_DOWN, SWT.ARROW_DOWN, SWT.CR),
        () -> click("In this scenario"));
    settle();
    Place hall = session().study().getExisting().get(0);
    assertEquals(new Point(40, 35), Studies.location(hall));
    assertTrue(facility("hall").y() < 35);

    press(SWT.DEL);
    settle();
    assertEquals(List.of(), session().scenario().getOverrides());
    undo();
    assertTrue(Overrides.of(session().scenario()).isMoved(hall));

    press('l', ' ', SWT.ARROW_RIGHT, ' ', SWT.CR);
    assertEquals(List.of(), session().scenario().getForbiddenLand());
    press(SWT.ARROW_UP, ' ', SWT.CR);
    assertEquals(1, session().scenario().getForbiddenLand().size());
    IntStream.range(0, 3).forEach(step -> undo());
    assertEquals(Optional.empty(), session().document().undoLabel());
  }

  @Test
  void aTableEditsOneScenarioAndANewIdKeepsTheProof() throws IOException {
    openStreet();
    solve();
    Scenario first = session().scenario();
    editor().actions().duplicateScenario();
    show(ViewKind.DEMAND);
    click("For this scenario only");
    paste("DEMAND", "id\talpha\na\t2\n");
    inDialog("Change for this scenario", () -> Commands.run("override"), () -> click("OK"));
    settle();
    assertEquals(
        List.of("2", "", "", "2", "2", "2", ""), column("DEMAND", "Facilities per point", 7));
    assertTrue(session().study().getDemand().stream().allMatch(point -> point.getAlpha() == null));

    show(ViewKind.CHANGES);
    click("Reset all");
    assertShows("Detail", "Proved");
    undo();

    show(ViewKind.DEMAND);
    session().select(PlaceSelection.of(Part.DEMAND, IntStream.of(0)));
    paste("DEMAND", "A\nB\n");
    assertEquals(
        "Facilities per point are 2 for demand point A.",
        Differences.sentences(session().scenario()).get(1));
    assertShows("Headline", "Out of date");
    session().choose(first);
    settle();
    assertShows("Detail", "Proved");
    assertEquals(List.of("B", "e"), newFacilities());
    undo();
    assertEquals("b", session().study().getDemand().get(1).getId());
    assertFalse(Results.isOutOfDate(first));
  }

  @Test
  void oneClickPartsFacilitiesThatShareASpot() throws IOException {
    openData(Files.writeString(folder.resolve("line.csv"), "x,y\n0,0\n4,0\n8,0\n"));
    session()
        .document()
        .edit("Ask for backup")
        .set(session().scenario(), Literals.SCENARIO__P, 2)
        .set(session().scenario(), Literals.SCENARIO__ALPHA, 2)
        .set(session().scenario(), Literals.SCENARIO__MAX_PER_SITE, 2)
        .run();
    solve();
    assertShows("Shared spots", "F1 and F2 share a spot");
    click("Keep them apart");
    settle();
    assertEquals(8, radius());
    assertTrue(session().assessment().orElseThrow().sharedSpots().isEmpty());
  }
}
