package org.pcenter.ui.internal.commands;

import org.eclipse.jface.dialogs.MessageDialog;
import org.osgi.framework.FrameworkUtil;
import org.pcenter.install.UserFolder;
import org.pcenter.ui.internal.editor.Editors;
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
      case "about" -> showAbout();
      default -> throw unknown(command);
    }
  }

  private static void showAbout() {
    MessageDialog.openInformation(
        Dialogs.shell(),
        "About",
        "PCenter Workbench "
            + FrameworkUtil.getBundle(HelpHandler.class).getVersion()
            + "\n\nFree under the MIT licence. NOTICE.md, in "
            + UserFolder.installation()
            + ", lists the libraries that it uses.");
  }
}
