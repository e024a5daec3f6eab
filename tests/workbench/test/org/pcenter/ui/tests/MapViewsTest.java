package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.install.UserFolder;
import org.pcenter.io.roles.Part;
import org.pcenter.map.paint.Painting;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.widgets.Commands;

class MapViewsTest extends Driver {
  @Test
  void theRiverTownShowsItsRoadsCatchmentsChangeAndARoute() {
    Editors.openCopy(UserFolder.installation().resolve("examples/river/river.pcenter"));
    settle();
    solve();
    assertLegendHas("Time to the nearest facility");
    assertTrue(GraphicsEnvironment.isHeadless());
    Commands.run("catchments");
    assertLegendHas("Served first by");
    Commands.run("changeFromToday");
    assertLegendHas("Change from today");
    Commands.run("changeFromToday");
    assertLegendHas("Time to the nearest facility");
    eventually(() -> assertTrue(labels().contains("Old Town")));
    Commands.run("baseMap");
    eventually(() -> assertFalse(labels().contains("Old Town")));

    session().select(PlaceSelection.of(Part.DEMAND, IntStream.of(0)));
    CheckedPlan plan = session().displayedPlan().orElseThrow().plan();
    assertLegendHas(": " + Words.rounded(plan.assignedDistance(0, 0)) + " min");

    editor().map().zoom(3);
    Point home = plan.problem().demand().get(0).location();
    // Only across, as the banner above the map changes its height.
    int before = editor().map().pixelOf(home)[0];
    session()
        .document()
        .edit("Delete")
        .remove(session().study().getDemand(), List.of(session().study().getDemand().get(1)))
        .run();
    settle();
    assertEquals(before, editor().map().pixelOf(home)[0]);
  }

  private static List<String> labels() {
    return editor().map().painting().orElseThrow().labels().stream()
        .map(Painting.Text::text)
        .toList();
  }

  private static void assertLegendHas(String text) {
    eventually(
        () ->
            assertTrue(
                editor().map().painting().stream()
                    .flatMap(frame -> frame.legend().stream())
                    .anyMatch(entry -> entry.endsWith(text)),
                text));
  }
}
