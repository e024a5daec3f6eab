package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.model.study.ResultStatus;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.views.ViewKind;

class SolvingTest extends Driver {
  @Test
  void aResultIsSavedReopenedExportedAndOutdated() throws IOException {
    openExample();
    solve();
    assertShows("Detail", "Proved");
    String answer = find(Label.class, "Headline").getText();
    Path file = folder.resolve("town.pcenter");
    assertTrue(editor().saveAs(file));
    assertFalse(editor().isDirty());
    closeStudies();
    Editors.open(file);
    settle();
    assertShows("Headline", answer);
    assertTrue(editor().getSite().getShell().getText().startsWith("town.pcenter"));
    editor().actions().exportReport(folder.resolve("a.xlsx"));
    inDialog(
        "The plan is not placed on Earth",
        () -> editor().actions().exportGeoJson(folder.resolve("a.geojson")),
        () -> click("OK"));
    editor().map().exportPng(folder.resolve("a.png"));
    assertTrue(Files.size(folder.resolve("a.xlsx")) > 100_000);
    assertTrue(Files.readString(folder.resolve("a.geojson")).contains("\"id\":\"F3\""));
    assertEquals(
        editor().map().canvas.getSize().x, new ImageData(folder.resolve("a.png").toString()).width);
    type("New facilities", "4");
    settle();
    assertShows("Headline", "Out of date");
    session().document().undo();
    settle();
    assertShows("Headline", answer);
  }

  @Test
  void coverSolverIsChosenAndNamed() {
    openExample();
    session()
        .document()
        .edit("As if saved elsewhere")
        .set(session().scenario(), Literals.SCENARIO__COVER_SOLVER, "gone")
        .run();
    await(() -> find(Combo.class, "Cover solver").indexOf("GLPK") >= 0);
    assertEquals("gone (not installed)", find(Combo.class, "Cover solver").getText());
    choose("Cover solver", "GLPK");
    solve();
    assertEquals("glpk", session().scenario().getResult().getCoverSolver());
    choose("Cover solver", "Automatic");
    click("Solve again");
    settle();
    assertEquals("ortools", session().scenario().getResult().getCoverSolver());
  }

  @Test
  void stopKeepsTheBestPlan() throws IOException {
    openData(scattered(3000));
    type("New facilities", "90");
    type("Facilities per point", "2");
    choose("New facilities may go", "Anywhere");
    click("Solve");
    await(
        () ->
            session().displayedPlan().isPresent()
                && find(Label.class, "Detail").getText().contains("so far"));
    click("Stop");
    settle();
    assertShows("Detail", "Not proved");
    assertEquals(ResultStatus.FEASIBLE, session().scenario().getResult().getStatus());
  }

  @Test
  void draggingAFacilityOrLosingOneChangesTheRadius() {
    openExample();
    solve();
    CheckedPlan plan = session().displayedPlan().orElseThrow().plan();
    OpenFacility eastmost =
        plan.facilities().stream()
            .max(Comparator.comparingDouble(facility -> facility.location().x()))
            .orElseThrow();
    drag(eastmost.location(), new Point(1800, 7500), SWT.NONE);
    assertShows("Headline", "Your own plan");
    assertTrue(session().displayedPlan().orElseThrow().plan().radius() > plan.radius());
    click("Back to result");
    show(ViewKind.FAILURES);
    selectRow("Failures", 0);
    settle();
    assertShows("Headline", "fails");
    assertTrue(
        Arrays.stream(session().displayedPlan().orElseThrow().distances()).max().orElseThrow()
            > plan.radius());
  }

  @Test
  void theAnalysesShowTheirPlans() {
    openExample();
    show(ViewKind.TRADE_OFF);
    click("Draw the curve");
    settle();
    selectRow("Trade-off", 4);
    settle();
    assertShows("Headline", "With 5 new facilities");
    show(ViewKind.FEWEST);
    type("Target", String.valueOf(session().displayedPlan().orElseThrow().plan().radius()));
    find(Text.class, "Target").notifyListeners(SWT.DefaultSelection, new Event());
    settle();
    assertShows("Fewest", "takes 5 new facilities. Proved");
    show(ViewKind.SCENARIOS);
    click("Solve those without a current result");
    settle();

    eventually(
        () ->
            assertEquals(
                List.of("as it is", "optimal", "optimal", "optimal"),
                column("Scenarios", "Status", 4)));

    show(ViewKind.ALGORITHMS);
    await(() -> find(Table.class, "Algorithms to compare").getItemCount() > 0);
    click("Compare the ticked algorithms");
    settle();
    assertEquals(List.of("optimal"), column("Runs", "Status", 1));
  }
}
