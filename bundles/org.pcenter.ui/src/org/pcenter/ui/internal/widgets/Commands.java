package org.pcenter.ui.internal.widgets;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Runs the commands of {@code plugin.xml} from buttons, which then need not know their handlers.
 */
public final class Commands {
  /** What the ids of the product's own commands start with. */
  public static final String PREFIX = "org.pcenter.ui.";

  private Commands() {}

  /** Runs one of the product's own commands, given the end of its id. */
  public static void run(String name) {
    try {
      PlatformUI.getWorkbench()
          .getService(IHandlerService.class)
          .executeCommand(PREFIX + name, null);
    } catch (CommandException e) {
      Dialogs.error("Something went wrong", e);
    }
  }
}
