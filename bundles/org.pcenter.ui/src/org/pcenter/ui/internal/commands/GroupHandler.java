package org.pcenter.ui.internal.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.editor.StudyEditor;

/** Handles several related commands, which it tells apart by the last word of their ids. */
abstract class GroupHandler extends AbstractHandler {
  @Override
  public final Object execute(ExecutionEvent event) {
    String id = event.getCommand().getId();
    run(id.substring(id.lastIndexOf('.') + 1));
    return null;
  }

  abstract void run(String command);

  /** Returns the study in front, for a command that is only enabled while there is one. */
  static StudyEditor editor() {
    return Editors.active().orElseThrow();
  }

  static IllegalArgumentException unknown(String command) {
    return new IllegalArgumentException("This handler has no command " + command);
  }
}
