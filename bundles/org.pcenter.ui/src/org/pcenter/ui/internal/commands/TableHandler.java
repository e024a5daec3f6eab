package org.pcenter.ui.internal.commands;

import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.pcenter.ui.internal.tables.PlaceTable;

/** Copies, pastes and selects in the table of places that has the cursor. */
public final class TableHandler extends GroupHandler {

  @Override
  void run(String command) {
    switch (command) {
      case "copy" -> table().ifPresent(PlaceTable::copy);
      case "paste" -> table().ifPresent(PlaceTable::paste);
      case "selectAll" -> table().ifPresent(PlaceTable::selectAll);
      default -> throw unknown(command);
    }
  }

  private static Optional<PlaceTable> table() {
    return PlaceTable.of(Display.getCurrent().getFocusControl());
  }
}
