package org.pcenter.ui.internal.commands;

import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.manual.AboutDialog;
import org.pcenter.ui.internal.manual.ManualWindow;
import org.pcenter.ui.internal.plugins.PluginDialog;
import org.pcenter.ui.internal.widgets.Dialogs;

/** The Help menu. */
public final class HelpHandler extends GroupHandler {

  @Override
  void run(String command) {
    switch (command) {
      case "manual" -> ManualWindow.show("tutorial.md");
      case "keys" -> ManualWindow.show("window.md#keys");
      case "welcome" -> Editors.showWelcome();
      case "example" -> Editors.openExample();
      case "plugins" -> new PluginDialog(Dialogs.shell()).open();
      case "about" -> new AboutDialog(Dialogs.shell()).open();
      default -> throw unknown(command);
    }
  }
}
