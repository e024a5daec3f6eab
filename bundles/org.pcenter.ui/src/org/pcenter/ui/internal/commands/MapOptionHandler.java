package org.pcenter.ui.internal.commands;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.pcenter.map.MapChoices;
import org.pcenter.map.MapTheme;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.editor.StudyEditor;
import org.pcenter.ui.internal.map.MapCanvas;
import org.pcenter.ui.internal.widgets.Commands;

/** Switches an option of the map, and ticks its item for the study in front. */
public final class MapOptionHandler extends AbstractHandler
    implements IElementUpdater, IExecutableExtension {
  /** The options by the ids of their commands. */
  static final Map<String, Switch> OPTIONS =
      Map.of(
          Commands.PREFIX + "circles", toggle(MapCanvas.Option.CIRCLES),
          Commands.PREFIX + "lines", toggle(MapCanvas.Option.LINES),
          Commands.PREFIX + "selectArea", toggle(MapCanvas.Option.SELECT_AREA),
          Commands.PREFIX + "baseMap", toggle(MapCanvas.Option.BASE_MAP),
          Commands.PREFIX + "times", theme(MapTheme.TIMES),
          Commands.PREFIX + "catchments", theme(MapTheme.CATCHMENTS),
          Commands.PREFIX + "changeFromToday", theme(MapTheme.CHANGE));

  private Switch option;

  record Switch(Predicate<MapCanvas> isOn, Consumer<MapCanvas> press) {}

  @Override
  public void setInitializationData(IConfigurationElement handler, String property, Object data) {
    option = OPTIONS.get(handler.getAttribute("commandId"));
  }

  @Override
  public Object execute(ExecutionEvent event) {
    Editors.active().map(StudyEditor::map).ifPresent(option.press());
    Editors.stateChanged();
    return null;
  }

  @Override
  @SuppressWarnings("rawtypes") // The interface has it so.
  public void updateElement(UIElement element, Map parameters) {
    element.setChecked(
        Editors.active().filter(editor -> option.isOn().test(editor.map())).isPresent());
  }

  private static Switch toggle(MapCanvas.Option option) {
    return new Switch(map -> map.isOn(option), map -> map.set(option, !map.isOn(option)));
  }

  private static Switch theme(MapTheme theme) {
    Predicate<MapCanvas> isOn =
        map -> map.choices().theme() == theme && map.choices().against().isEmpty();
    return new Switch(
        isOn,
        map ->
            map.choose(
                new MapChoices(
                    isOn.test(map) ? MapTheme.TIMES : theme, "", map.choices().labels())));
  }
}
