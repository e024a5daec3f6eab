package org.pcenter.ui.internal.app;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.editor.StudyEditor;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.tables.PlaceTable;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Widgets;

/** Makes the actions of menus and the tool bar, and keeps their keys and whether they apply. */
final class Commands {
  private final Map<IAction, Predicate<StudyEditor>> conditions = new LinkedHashMap<>();
  private final Map<Integer, Action> shortcuts = new HashMap<>();

  /** The workbench fills a menu when it first opens, and until then its shortcuts would be dead. */
  void listenForKeys(IWorkbenchWindow window) {
    Display.getCurrent()
        .addFilter(
            SWT.KeyDown,
            event -> {
              Action action =
                  shortcuts.get(
                      (event.stateMask & SWT.MODIFIER_MASK)
                          | (event.keyCode < 128
                              ? Character.toUpperCase(event.keyCode)
                              : event.keyCode));
              if (action != null
                  && event.widget instanceof Control control
                  && control.getShell() == window.getShell()) {
                event.doit = false;
                event.type = SWT.None;
                Background.onUi(action::run);
              }
            });
  }

  /** Enables the actions that apply to the study in front. */
  void refresh() {
    Optional<StudyEditor> editor = Editors.active();
    conditions.forEach(
        (action, condition) -> action.setEnabled(editor.filter(condition).isPresent()));
  }

  void tool(IToolBarManager tools, Action action, String text, String icon) {
    Action button = Widgets.action(text, action::run);
    button.setImageDescriptor(Widgets.icon(icon));
    button.setToolTipText(
        Action.removeMnemonics(action.getText()).replace("…", "")
            + (action.getAccelerator() == 0
                ? ""
                : " (" + Action.convertAccelerator(action.getAccelerator()) + ")"));
    if (conditions.containsKey(action)) {
      conditions.put(button, conditions.get(action));
    }
    ActionContributionItem item = new ActionContributionItem(button);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    tools.add(item);
  }

  Action onStudy(
      String text, int keys, Consumer<StudyEditor> work, Predicate<StudyEditor> condition) {
    Action action =
        shortcut(
            Widgets.action(text, () -> Editors.active().filter(condition).ifPresent(work)), keys);
    conditions.put(action, condition);
    return action;
  }

  Action onMap(String text, Consumer<StudyEditor> work) {
    return onStudy(
        text,
        0,
        work,
        editor ->
            editor
                .session()
                .assessment()
                .filter(assessment -> assessment.projected().hasCoordinates())
                .isPresent());
  }

  Action export(String text, int keys, String extension, BiConsumer<StudyActions, Path> writer) {
    return onStudy(
        text,
        keys,
        editor ->
            Dialogs.fileToSave("Export", editor.session().scenario().getName(), extension)
                .ifPresent(file -> writer.accept(editor.actions(), file)),
        editor -> editor.session().scenario().getResult() != null);
  }

  static Action onFocus(String text, Consumer<Text> inBox, Consumer<PlaceTable> inTable) {
    return Widgets.action(
        text,
        () -> {
          Control focus = Display.getCurrent().getFocusControl();
          PlaceTable.of(focus).ifPresent(inTable);
          if (focus instanceof Text box) {
            inBox.accept(box);
          }
        });
  }

  Action shortcut(Action action, int keys) {
    if (keys != 0) {
      shortcuts.put(keys, action);
    }
    action.setAccelerator(keys);
    return action;
  }
}
