package org.pcenter.ui.internal.app;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Commands;
import org.pcenter.ui.internal.widgets.Dialogs;

/**
 * What the desktop asks of the workbench: the studies that were double-clicked, which macOS sends
 * as events and the others as arguments, and the items of macOS's application menu.
 */
final class DesktopRequests {
  private final Queue<Path> waiting;
  private boolean ready;

  /** Listens at once, as the first study's event comes before there is a window. */
  DesktopRequests(Display display, List<Path> arguments) {
    waiting = new ArrayDeque<>(arguments);
    display.addListener(
        SWT.OpenDocument,
        event -> {
          waiting.add(Path.of(event.text));
          if (ready) {
            Background.onUi(this::openWaiting);
          }
        });
  }

  /** Serves what was asked for so far, and from now on each request as it comes. */
  void serve() {
    Menu menu = Display.getCurrent().getSystemMenu();
    if (menu != null) {
      connect(menu);
    }
    ready = true;
    openWaiting();
  }

  private void openWaiting() {
    // Opening runs the event loop, so further requests must wait their turn.
    if (ready) {
      ready = false;
      try {
        while (!waiting.isEmpty()) {
          Editors.open(waiting.remove());
        }
      } finally {
        ready = true;
      }
    }
  }

  private static void connect(Menu applicationMenu) {
    Map<Integer, Runnable> actions =
        Map.of(
            SWT.ID_ABOUT,
            () -> Commands.run("about"),
            SWT.ID_PREFERENCES,
            () ->
                PreferencesUtil.createPreferenceDialogOn(Dialogs.shell(), null, null, null).open());
    for (MenuItem item : applicationMenu.getItems()) {
      if (actions.containsKey(item.getID())) {
        item.addListener(SWT.Selection, event -> actions.get(item.getID()).run());
      }
    }
  }
}
