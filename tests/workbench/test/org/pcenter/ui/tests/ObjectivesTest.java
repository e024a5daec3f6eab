package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Point;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.map.scene.Circles;
import org.pcenter.map.scene.Shading;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.ui.internal.document.LandKind;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.session.LandActions;
import org.pcenter.ui.internal.tables.PlaceTable;
import org.pcenter.ui.internal.views.ViewKind;
import org.pcenter.ui.internal.widgets.Commands;

/** Shares, coverage, the mean and moves, on a made-up street whose answers are easy to see. */
class ObjectivesTest extends Driver {
  private void openStreet(String stations) throws IOException {
    ImportRequest request =
        new ImportRequest()
            .source(
                Part.DEMAND,
                source(
                    "d.csv",
"""
id,x,y,population
a,0,0,30
b,1,0,30
c,2,0,20
d,10,0,10
e,11,0,9
far,100,0,1
"""))
            .source(Part.SITES, source("s.csv", "id,x,y\nwest,1,0\nmiddle,6,0\neast,10,0\n"));
    if (!stations.isEmpty()) {
      request.source(Part.EXISTING, source("e.csv", "id,x,y\n" + stations));
    }
    Study study = new StudyImport(request, StudyFactory.eINSTANCE.createStudy()).run();
    study.setCoordinateUnit("m");
    Editors.openNew(study);
    settle();
    choose("New facilities may go", "At the listed sites");
  }

  private Source source(String name, String content) throws IOException {
    return Source.of(Files.writeString(folder.resolve(name), content));
  }

  private static boolean offers(String box) {
    return find(Text.class, box).isVisible();
  }

  private static List<Double> circles() {
    return Circles.of(shading(), session().assessment().orElseThrow().projected()).stream()
        .map(kind -> kind.circles().get(0).radius())
        .toList();
  }

  private static Shading shading() {
    return session().displayedPlan().orElseThrow().shading();
  }

  @Test
  void theFormShowsWhatAppliesAndWhateverHasAValue() throws IOException {
    openStreet("");
    assertEquals(
        List.of("Capacity"),
        Stream.of("Share", "Within", "Nobody beyond", "Backup standard", "Move up to", "Capacity")
            .filter(ObjectivesTest::offers)
            .toList());
    choose("Aim", "Serve most people fast");
    assertTrue(offers("Share") && offers("Nobody beyond") && !offers("Capacity"));
    type("Share", "120");
    assertShows("Detail", "Share: it must be a percentage from 0 to 100.");
    choose("Aim", "Reach as many as possible");
    settle();
    assertShows("Detail", "Coverage needs a service standard. Give one.");
    assertFalse(offers("Backup within") || offers("Standard"));
    type("Facilities per point", "2");
    type("Backup within", "5");
    type("Facilities per point", "1");
    assertTrue(offers("Backup within"));
    type("Turnout delay", "-1");
    assertShows("Detail", "cannot be negative");
  }

  @Test
  void aPinnedRadiusOffersAShareWhosePointsOutsideAreListed() throws IOException {
    openStreet("");
    solve();
    assertShows("Pinned", "demand point far");
    click("Plan for 90%");
    settle();
    assertShows("Headline", "90% of the population has a facility within 6 m");
    assertFalse(find(Label.class, "Pinned").isVisible());
    type("Share", "80");
    solve();
    assertEquals(3, shading().outsideCount());
    Commands.run("listOutside");
    assertEquals(
        List.of("99 m, outside", "10 m, outside", "9 m, outside"), column("DEMAND", "Distance", 3));
    PlaceTable.of(find(Table.class, "DEMAND")).orElseThrow().selectAll();
    assertEquals("{3, 4, 5}", session().selection().rows().toString());
  }

  @Test
  void circlesShrinkByTheDelayAndFollowEachStandard() throws IOException {
    openStreet("");
    choose("Aim", "Reach as many as possible");
    type("Within", "3");
    type("Turnout delay", "1");
    solve();
    assertEquals(List.of(2.0), circles());
    show(ViewKind.DEMAND);
    paste("DEMAND", "id\tStandard\nd\t20\n");
    solve();
    assertShows("Headline", "90.0% of the population has a facility within its own standard");
    assertEquals(List.of(2.0, 19.0), circles());
  }

  @Test
  void theMeanKeepsToTheLeastPossibleWorstCaseWhenAsked() throws IOException {
    openStreet("");
    choose("Aim", "Keep the average short");
    solve();
    assertShows("Headline", "The mean distance to the nearest facility is 3.29 m.");
    assertEquals(List.of(), circles());
    click("or the least possible");
    solve();
    assertShows("Detail", "The worst case is 90 m");
  }

  @Test
  void aMoveSparesWhatIsKeptAndOutlastsADrag() throws IOException {
    openStreet("hall,50,0\nshed,11,0\n");
    choose("Aim", "Reach as many as possible");
    type("Within", "1");
    type("New facilities", "0");
    type("Move up to", "1");
    show(ViewKind.EXISTING);
    paste("EXISTING", "id\tkeep\nhall\tyes\n");
    solve();
    assertShows(
        "Headline",
        "80.0% of the population has a facility within 1 m. The plan closes shed, and replaces it");
    assertEquals(List.of("open", "closed by the plan"), column("EXISTING", "In this scenario", 2));
    drag(new Point(1, 0), new Point(10, 0), SWT.NONE);
    assertShows("Headline", "Your own plan: coverage 19.0%, closing shed");
    assertShows("Detail", "keeps every rule");

    editor().actions().duplicateScenario();
    settle();
    assertEquals(List.of("yes", ""), column("EXISTING", "Keep", 2));
    selectRow("EXISTING", 0);
    PlaceTable.of(find(Table.class, "EXISTING")).orElseThrow().delete();
    assertTrue(session().study().getScenarios().stream().allMatch(any -> any.getKept().isEmpty()));
    session().document().undo();
    assertShows("Fates", "Kept: hall.");
  }

  @Test
  void theAnalysesFollowCoverage() throws IOException {
    openStreet("");
    choose("Aim", "Reach as many as possible");
    type("Within", "1");
    show(ViewKind.TRADE_OFF);
    type("to", "2");
    click("Draw the curve");
    settle();
    assertEquals(List.of("80.0%", "99.0%"), column("Trade-off", "Coverage", 2));
    show(ViewKind.FEWEST);
    click("Find the fewest");
    settle();
    assertShows("Fewest", "Meeting the standard for 90% of the population takes 2 new facilities");
    click("Use this plan");
    show(ViewKind.FAILURES);
    assertEquals(List.of("19.0%", "80.0%"), column("Failures", "Coverage", 2));
    show(ViewKind.SCENARIOS);
    assertEquals(List.of("Coverage: 99.0%"), column("Scenarios", "Aim", 1));
    show(ViewKind.ALGORITHMS);
    await(() -> find(Table.class, "Algorithms to compare").getItemCount() > 0);
    click("Compare the ticked algorithms");
    assertEquals(List.of("99.0%"), column("Runs", "Bound", 1));
  }

  @Test
  void anAlternativeShowsOnTheMapAndIsNoLongerProvedOnceUsed() throws IOException {
    openStreet("");
    solve();
    show(ViewKind.ALTERNATIVES);
    type("plans, worse by at most", "5");
    click("Find alternatives");
    assertEquals(List.of("90 m", "94 m"), column("Alternatives", "Radius", 2));
    selectRow("Alternatives", 1);
    settle();
    assertShows("Detail", "Builds at middle instead of east.");
    click("Use this plan");
    settle();
    assertShows("Headline", "within 94 m");
    assertShows("Detail", "Not proved");
  }

  @Test
  void aLossLeadsWithWhatTheCapacitiesAllow() throws IOException {
    openStreet("hall,0,0\nshed,100,0\n");
    type("New facilities", "0");
    type("Capacity", "4");
    solve();
    show(ViewKind.FAILURES);
    assertEquals(List.of("2", "2"), column("Failures", "Load short", 2));
    selectRow("Failures", 0);
    settle();
    assertShows("Headline", "fails: a load of 2 is not served");
    assertShows("Detail", "The rest cannot carry the load");
  }

  @Test
  void landIsLoadedAndClearedInOneStepEach() throws IOException {
    openStreet("");
    Path lake =
        Files.writeString(
            folder.resolve("lake.csv"), "wkt\n\"POLYGON ((8 -1, 12 -1, 12 1, 8 1, 8 -1))\"\n");
    new LandActions(session()).add(LandKind.FORBIDDEN, lake);
    assertShows("Forbidden land", "1 area from lake.csv");
    solve();
    assertShows("Headline", "within 94 m");
    show(ViewKind.SITES);
    assertEquals(List.of("", "F1", "barred by the land"), column("SITES", "In the plan", 3));
    Commands.run("clearLand");
    settle();
    assertShows("Headline", "Out of date");
    session().document().undo();
    settle();
    assertShows("Headline", "within 94 m");
    Path pond = Files.writeString(folder.resolve("pond.csv"), "x,y\n1,1\n");
    inDialog(
        "No land was loaded",
        () -> new LandActions(session()).add(LandKind.ALLOWED, pond),
        () -> click("OK"));
    assertEquals(List.of(), session().scenario().getAllowedLand());
  }

  @Test
  void aLayerOfLandIsAskedFor() throws IOException {
    openStreet("");
    Path zip = folder.resolve("land.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("lake.csv", "park.csv")) {
        out.putNextEntry(new ZipEntry(name));
        out.write("wkt\n\"POLYGON ((0 -1, 2 -1, 2 1, 0 -1))\"\n".getBytes(StandardCharsets.UTF_8));
      }
    }
    inDialog(
        "Choose a layer",
        () -> new LandActions(session()).add(LandKind.ALLOWED, zip),
        () -> {
          await(find(Button.class, "OK")::isEnabled);
          click("OK");
        });
    assertShows("Allowed land", "1 area from land.zip");
  }
}
