package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pcenter.ui.internal.editor.StudyEditor;
import org.pcenter.ui.internal.views.ViewKind;
import org.pcenter.ui.internal.widgets.Commands;

class ViewsTest extends Driver {
  @AfterEach
  void restoreLayout() {
    Commands.run("resetLayout");
  }

  private static void bringToFront(StudyEditor editor) {
    page().activate(editor);
    settle();
  }

  private static Control panelOf(ViewKind view) {
    return view.open().panel().orElseThrow().control();
  }

  private static void findTheFewest() {
    show(ViewKind.FEWEST);
    type("Target", "5000");
    click("Find the fewest");
  }

  @Test
  void viewsFollowTheStudyInFrontAndKeepTheStateOfEach() throws IOException {
    openExample();
    StudyEditor town = editor();
    findTheFewest();
    settle();
    String answer = find(Label.class, "Fewest").getText();
    assertTrue(answer.contains("Proved"), answer);

    openData(scattered(40));
    assertEquals("", find(Label.class, "Fewest").getText());
    type("New facilities", "9");
    show(ViewKind.DEMAND);
    await(() -> find(Table.class, "DEMAND").getItemCount() == 40);

    bringToFront(town);
    await(() -> find(Table.class, "DEMAND").getItemCount() == 3000);
    assertEquals("3", find(Text.class, "New facilities").getText());
    show(ViewKind.FEWEST);
    assertEquals("5000", find(Text.class, "Target").getText());
    assertShows("Fewest", answer);

    page().closeEditor(town, false);
    await(() -> find(Text.class, "New facilities").getText().equals("9"));
    closeStudies();
    assertTrue(lookFor(Text.class, "New facilities").isEmpty());
  }

  @Test
  void aViewThatIsClosedDuringItsAnalysisReopensWithTheAnswer() {
    openExample();
    findTheFewest();
    page().hideView(ViewKind.FEWEST.open());
    assertNull(page().findViewReference(ViewKind.FEWEST.id()));
    settle();
    show(ViewKind.FEWEST);
    assertTrue(find(Label.class, "Fewest").isVisible());
    assertShows("Fewest", "Proved");
  }

  @Test
  void resetDocksADetachedViewAndReopensAClosedOne() {
    openExample();
    Shell window = editor().getSite().getShell();
    show(ViewKind.DEMAND);
    type("Filter", "B000");
    Commands.run("detachView");
    await(() -> !panelOf(ViewKind.DEMAND).getShell().equals(window));
    page().hideView(ViewKind.SCENARIO.open());

    Commands.run("resetLayout");
    settle();
    for (ViewKind view : ViewKind.values()) {
      assertNotNull(page().findViewReference(view.id()), view.id());
      assertSame(window, panelOf(view).getShell());
    }
    show(ViewKind.DEMAND);
    assertEquals("B000", find(Text.class, "Filter").getText());
    assertTrue(find(Text.class, "New facilities").isVisible());
  }

  @Test
  void aSmallScreenHasRoomForTheMapAndForFiveRows() {
    openExample();
    Point map = editor().map().canvas.getSize();
    Point window = editor().getSite().getShell().getSize();
    assertTrue((double) map.x * map.y / window.x / window.y > 0.43, map + " of " + window);
    show(ViewKind.DEMAND);
    Table table = find(Table.class, "DEMAND");
    eventually(
        () -> {
          int pitch = table.getItem(1).getBounds().y - table.getItem(0).getBounds().y;
          assertTrue(
              table.getSize().y - table.getHeaderHeight() >= 5 * pitch && pitch > 0,
              "Rows of " + pitch + " in " + table.getSize());
        });
  }

  @Test
  void theProblemsTabCountsWhileItIsBehindOthers() {
    openExample();
    show(ViewKind.RESULT);
    type("Capacity", "5");
    choose("New facilities may go", "Anywhere");
    settle();
    assertShows("Headline", "1 problem");
    List<String> tabs =
        tree(editor().getSite().getShell())
            .filter(CTabFolder.class::isInstance)
            .flatMap(stack -> Arrays.stream(((CTabFolder) stack).getItems()))
            .map(tab -> tab.getText())
            .toList();
    assertTrue(tabs.contains("Problems (1)"), tabs.toString());
  }
}
