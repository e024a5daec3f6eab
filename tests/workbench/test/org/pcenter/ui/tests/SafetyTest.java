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
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.pcenter.model.StudyFile;
import org.pcenter.model.study.Study;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.widgets.Listing;

/** Nothing is lost. */
class SafetyTest extends Driver {
  private static boolean close() {
    return editor().getSite().getPage().closeEditor(editor(), true);
  }

  @Test
  void closingAsksAndAFailedSaveKeepsTheEdits() throws IOException {
    openExample();
    Path file = Files.createDirectory(folder.resolve("share")).resolve("a.pcenter");
    editor().saveAs(file);
    type("New facilities", "7");
    inDialog("Unsaved changes", SafetyTest::close, () -> click("Cancel"));
    inDialog(
        "The study was not saved",
        () -> assertFalse(editor().saveAs(folder.resolve("missing/a.pcenter"))),
        () -> click("OK"));
    assertTrue(editor().isDirty());
    assertEquals(Optional.of(file), editor().file());
    inDialog("Unsaved changes", SafetyTest::close, () -> click("Save"));
    assertEquals(7, StudyFile.load(file).getScenarios().get(0).getP());
    assertTrue(Editors.all().isEmpty());
  }

  @Test
  void aListWithTheCursorInItCanBeFilledAgain() {
    Shell shell = new Shell(Display.getCurrent());
    shell.setLayout(new FillLayout());
    Listing listing = new Listing(shell, "Rows");
    shell.setSize(300, 200);
    shell.open();
    try {
      for (int count : new int[] {40, 3}) {
        List<String> rows = IntStream.range(0, count).mapToObj(row -> count + "/" + row).toList();
        listing.show(List.of("Row"), rows, List::of);
        listing.table.setFocus();
        listing.table.setSelection(0);
        assertEquals(count + "/2", listing.table.getItem(2).getText());
      }
    } finally {
      shell.dispose();
    }
  }

  @Test
  void aChangeOnDiskIsNoticedAndCanBeUndone() {
    openExample();
    Path file = folder.resolve("a.pcenter");
    editor().saveAs(file);
    Study other = StudyFile.load(file);
    other.getScenarios().get(0).setP(11);
    inDialog("Changed on disk", () -> StudyFile.save(other, file), () -> click("Reload"));
    await(() -> session().scenario().getP() == 11 && !editor().isDirty());
    session().document().undo();
    assertEquals(3, session().scenario().getP());
    assertTrue(editor().isDirty());
  }
}
