package org.pcenter.ui.internal.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.pcenter.ui.internal.document.StudyDocument;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.widgets.Widgets;

/** Undoes or redoes an edit of the study in front, and names that edit in the menu. */
public abstract class HistoryHandler extends AbstractHandler implements IElementUpdater {
  static final List<String> COMMANDS =
      List.of(IWorkbenchCommandConstants.EDIT_UNDO, IWorkbenchCommandConstants.EDIT_REDO);

  private final String verb;
  private final Function<StudyDocument, Optional<String>> label;
  private final Consumer<StudyDocument> step;

  private HistoryHandler(
      String verb, Function<StudyDocument, Optional<String>> label, Consumer<StudyDocument> step) {
    this.verb = verb;
    this.label = label;
    this.step = step;
  }

  /** Takes the last edit back. */
  public static final class Undo extends HistoryHandler {
    public Undo() {
      super("Undo", StudyDocument::undoLabel, StudyDocument::undo);
    }
  }

  /** Makes an undone edit again. */
  public static final class Redo extends HistoryHandler {
    public Redo() {
      super("Redo", StudyDocument::redoLabel, StudyDocument::redo);
    }
  }

  @Override
  public final Object execute(ExecutionEvent event) {
    document().ifPresent(step);
    return null;
  }

  @Override
  @SuppressWarnings("rawtypes") // The interface has it so.
  public final void updateElement(UIElement element, Map parameters) {
    String text =
        verb + document().flatMap(label).map(edit -> ": " + Widgets.literal(edit)).orElse("");
    element.setText(text);
    element.setTooltip(text);
  }

  private static Optional<StudyDocument> document() {
    return Editors.active().map(editor -> editor.session().document());
  }
}
