package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.planning.Bounds;
import org.pcenter.ui.internal.session.BoundsHistory;
import org.pcenter.ui.internal.session.Measure;
import org.pcenter.ui.internal.widgets.Latest;

/** What the form offers, and what the views say of it. */
class FormTest extends Driver {
  private static List<String> entries(String list) {
    return List.of(find(Combo.class, list).getItems());
  }

  @Test
  void onlyWhatCanApplyIsOfferedAndAdvancedUnfoldsWhenUsed() throws IOException {
    openData(scattered(20));
    assertEquals(List.of("At the demand points", "Anywhere"), entries("New facilities may go"));
    assertEquals(
        List.of("Straight line", "Straight line, rounded", "Along the axes (Manhattan)"),
        entries("Distance"));
    choose("Distance", "Along the axes (Manhattan)");
    assertEquals(List.of("At the demand points"), entries("New facilities may go"));

    assertFalse(
        find(Combo.class, "Cover solver").isVisible() || find(Combo.class, "proof").isVisible());
    click("Advanced");
    type("sweep-memory", "10");
    click("Advanced");
    assertFalse(find(Text.class, "sweep-memory").isVisible());
    editor().actions().duplicateScenario();
    assertTrue(find(Text.class, "sweep-memory").isVisible());
  }

  @Test
  void theBoundsAreThoseOfTheResultThatIsShown() throws IOException {
    openData(scattered(20));
    solve();
    Measure measure = session().boundsHistory().orElseThrow().measure();
    assertEquals(
        Optional.of("The best plan so far has a radius of 5 coordinate units."),
        new BoundsHistory(measure, List.of(new Bounds(1, 0, 5))).describe());
    type("New facilities", "7");
    settle();
    assertFalse(session().boundsHistory().isPresent());
    session().document().undo();
    settle();
    assertTrue(session().boundsHistory().isPresent());
    editor().actions().duplicateScenario();
    settle();
    assertFalse(session().boundsHistory().isPresent());
  }

  @Test
  void aLongStepIsToldOfAndAStopStillDelivers() throws IOException {
    openData(scattered(20));
    session().start("Solving", (scenario, progress) -> waitForStop(progress), any -> {});
    assertShows("Headline", "Solving: preparing the roads…");
    click("Stop");
    settle();

    List<Boolean> delivered = new ArrayList<>();
    Latest<Boolean> latest =
        new Latest<>("Checking", editor().map().canvas, delivered::add, fault -> {});
    latest.request(FormTest::waitForStop);
    await(() -> latest.step().equals(Optional.of("Preparing the roads")));
    latest.stop();
    await(() -> !delivered.isEmpty());
    assertEquals(Optional.empty(), latest.step());
  }

  private static boolean waitForStop(Cancellation cancellation) {
    cancellation.announce("Preparing the roads");
    while (!cancellation.isCancelled()) {
      LockSupport.parkNanos(1_000_000);
    }
    return true;
  }
}
