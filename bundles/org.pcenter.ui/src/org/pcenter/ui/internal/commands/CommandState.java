package org.pcenter.ui.internal.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.pcenter.model.Lands;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.editor.StudyEditor;
import org.pcenter.ui.internal.map.MapEditing;
import org.pcenter.ui.internal.session.PlaceActions;
import org.pcenter.ui.internal.session.PlanActions;
import org.pcenter.ui.internal.widgets.Commands;

/**
 * What can be done with the study in front, as the variables that {@code plugin.xml} tests to
 * enable its handlers. Each is false while no study is in front, and is declared there too.
 */
public final class CommandState extends AbstractSourceProvider {
  private static final Map<String, Predicate<StudyEditor>> CONDITIONS =
      Map.ofEntries(
          condition("hasStudy", editor -> true),
          condition("canSave", editor -> editor.isDirty() || editor.file().isEmpty()),
          condition("canUndo", editor -> editor.session().document().undoLabel().isPresent()),
          condition("canRedo", editor -> editor.session().document().redoLabel().isPresent()),
          condition("isIdle", editor -> editor.session().runningTask().isEmpty()),
          condition(
              "isRunning",
              editor ->
                  editor.session().runningTask().isPresent()
                      || editor.session().longStep().isPresent()),
          condition(
              "hasResult",
              editor ->
                  editor.session().scenario().getResult() != null
                      || editor.session().review().isPresent()),
          condition(
              "hasMap",
              editor ->
                  editor
                      .session()
                      .assessment()
                      .filter(any -> any.projected().hasCoordinates())
                      .isPresent()),
          condition("hasBackdrop", editor -> !editor.session().study().getBackdrop().isEmpty()),
          condition("hasTiles", editor -> !editor.session().study().getTiles().isEmpty()),
          condition("hasLand", editor -> Lands.any(editor.session().scenario())),
          condition("hasTarget", editor -> MapEditing.of(editor.map()).hasTarget()),
          condition("canDeletePlaces", editor -> MapEditing.of(editor.map()).canDelete()),
          condition("canKeepPlan", editor -> new PlanActions(editor.session()).canKeep()),
          condition(
              "canSolveAround", editor -> new PlanActions(editor.session()).hasNewFacilities()),
          condition("canNameUnit", editor -> new PlaceActions(editor.session()).canNameUnit()),
          condition("canSetAlpha", editor -> editor.actions().canSetAlpha()),
          condition("hasScenarios", editor -> editor.session().study().getScenarios().size() > 1));

  private final Map<String, Boolean> values = new HashMap<>();
  private final Runnable listener = this::refresh;

  /** Starts with no study in front. */
  public CommandState() {
    CONDITIONS.keySet().forEach(name -> values.put(name, false));
    Editors.onStateChange(listener);
  }

  @Override
  public Map<String, Boolean> getCurrentState() {
    return Map.copyOf(values);
  }

  @Override
  public String[] getProvidedSourceNames() {
    return CONDITIONS.keySet().toArray(String[]::new);
  }

  @Override
  public void dispose() {
    Editors.removeListener(listener);
  }

  private void refresh() {
    Optional<StudyEditor> editor = Editors.active();
    CONDITIONS.forEach(
        (name, condition) -> {
          Boolean holds = editor.filter(condition).isPresent();
          if (!holds.equals(values.put(name, holds))) {
            fireSourceChanged(ISources.WORKBENCH, name, holds);
          }
        });
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    Stream.concat(HistoryHandler.COMMANDS.stream(), MapOptionHandler.OPTIONS.keySet().stream())
        .forEach(id -> commands.refreshElements(id, null));
  }

  private static Map.Entry<String, Predicate<StudyEditor>> condition(
      String name, Predicate<StudyEditor> test) {
    return Map.entry(Commands.PREFIX + name, test);
  }
}
