package org.pcenter.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.commands.Command;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.pcenter.io.roles.Part;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.editor.StudyEditor;
import org.pcenter.ui.internal.map.MapCanvas;
import org.pcenter.ui.internal.preferences.Preferences;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.views.ViewKind;
import org.pcenter.ui.internal.widgets.Commands;

class CommandsTest extends Driver {
  private static final Set<String> ALWAYS =
      Set.of(
          "newStudy",
          "open",
          "resetLayout",
          "manual",
          "keys",
          "welcome",
          "example",
          "plugins",
          "about");

  private static Command command(String id) {
    return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
  }

  private static boolean isEnabled(String name) {
    return command(name.contains(".") ? name : Commands.PREFIX + name).isEnabled();
  }

  private static ToolItem tool(String text) {
    return tree(editor().getSite().getShell())
        .filter(ToolBar.class::isInstance)
        .flatMap(bar -> Arrays.stream(((ToolBar) bar).getItems()))
        .filter(item -> String.valueOf(item.getToolTipText()).startsWith(text))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void withoutAStudyOnlyTheCommandsThatNeedNoneAreEnabled() {
    Editors.showWelcome();
    assertEquals(
        ALWAYS,
        Arrays.stream(
                PlatformUI.getWorkbench().getService(ICommandService.class).getDefinedCommands())
            .filter(command -> command.getId().startsWith(Commands.PREFIX) && command.isEnabled())
            .map(command -> command.getId().substring(Commands.PREFIX.length()))
            .collect(Collectors.toSet()));
  }

  @Test
  void commandsFollowTheStudyInFrontAlsoFromAView() throws IOException {
    openExample();
    StudyEditor town = editor();
    show(ViewKind.SITES);
    assertTrue(isEnabled("solve") && isEnabled("deleteScenario") && isEnabled("save"));
    assertFalse(isEnabled("stop") || isEnabled("exportReport") || isEnabled("setAlpha"));
    assertFalse(isEnabled(IWorkbenchCommandConstants.EDIT_UNDO));

    Commands.run("solve");
    assertTrue(isEnabled("stop"));
    assertFalse(isEnabled("solve"));
    settle();
    assertTrue(isEnabled("exportReport") && isEnabled(IWorkbenchCommandConstants.EDIT_UNDO));
    await(() -> tool("Write the Excel report").isEnabled() && !tool("Stop").isEnabled());
    town.saveAs(folder.resolve("town.pcenter"));
    assertFalse(isEnabled("save"));
    session().select(PlaceSelection.of(Part.DEMAND, IntStream.of(1)));
    assertTrue(isEnabled("setAlpha"));

    openData(scattered(20));
    assertFalse(isEnabled("exportReport") || isEnabled("deleteScenario") || isEnabled("setAlpha"));
    Commands.run("nextStudy");
    assertSame(town, editor());
    assertTrue(isEnabled("exportReport"));
  }

  @Test
  void aPreferenceSetsHowMapsOpenAndEachMapKeepsItsOwnOptions() {
    openExample();
    Commands.run("circles");
    assertFalse(editor().map().isOn(MapCanvas.Option.CIRCLES));
    await(() -> !tool("Circles").getSelection() && !tool("Lines").getSelection());
    Preferences.store().setValue(Preferences.LINES, true);
    try {
      openExample();
      assertTrue(editor().map().isOn(MapCanvas.Option.LINES));
      await(() -> tool("Circles").getSelection() && tool("Lines").getSelection());
    } finally {
      Preferences.store().setToDefault(Preferences.LINES);
    }
  }

  @Test
  void theManualOpensAtTheKeysAndShowsEveryPage() {
    Commands.run("keys");
    StyledText text = find(StyledText.class, "Manual");
    try {
      await(text::isVisible);
      assertEquals("Keys", text.getLine(text.getLineAtOffset(text.getCaretOffset())));
      Table pages = find(Table.class, "Manual pages");
      assertTrue(pages.getItemCount() >= 10);
      for (TableItem item : pages.getItems()) {
        Event click = new Event();
        click.item = item;
        pages.notifyListeners(SWT.Selection, click);
        assertTrue(text.getText().startsWith(item.getText()), item.getText());
        assertFalse(text.getText().contains("| ---"), item.getText());
      }
    } finally {
      text.getShell().close();
    }
  }

  @Test
  void keysLeadThroughTheViewsAndTheScenarios() {
    openExample();
    Commands.run("previousView");
    assertEquals(ViewKind.PROBLEMS.id(), page().getActivePartReference().getId());
    Commands.run("nextView");
    assertSame(editor(), page().getActivePart());
    Commands.run("nextView");
    assertEquals(ViewKind.SCENARIO.id(), page().getActivePartReference().getId());
    Commands.run("previousScenario");
    assertSame(session().study().getScenarios().get(2), session().scenario());
  }

  @Test
  void everyViewPutsTheCursorWhereKeysAreHeard() {
    openExample();
    editor().getSite().getShell().forceActive();
    for (ViewKind view : ViewKind.values()) {
      show(view);
      eventually(
          () -> {
            Control focus = Display.getCurrent().getFocusControl();
            assertTrue(
                focus != null && focus.isVisible() && focus.getClass() != Composite.class,
                view + ": " + focus);
          });
    }
  }
}
