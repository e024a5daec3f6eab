package org.pcenter.ui.internal.commands;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.editor.StudyEditor;
import org.pcenter.ui.internal.map.MapCanvas;
import org.pcenter.ui.internal.widgets.Commands;

/** Switches an option of the map, and ticks its item for the study in front. */
public final class MapOptionHandler extends AbstractHandler
    implements IElementUpdater, IExecutableExtension {
  /** The options by the ids of their commands. */
  static final Map<String, MapCanvas.Option> OPTIONS =
      Map.of(
          Commands.PREFIX + "circles", MapCanvas.Option.CIRCLES,
          Commands.PREFIX + "lines", MapCanvas.Option.LINES,
          Commands.PREFIX + "selectArea", MapCanvas.Option.SELECT_AREA);

  private MapCanvas.Option option;

  @Override
  public void setInitializationData(IConfigurationElement handler, String property, Object data) {
    option = OPTIONS.get(handler.getAttribute("commandId"));
  }

  @Override
  public Object execute(ExecutionEvent event) {
    Editors.active().map(StudyEditor::map).ifPresent(map -> map.set(option, !map.isOn(option)));
    Editors.stateChanged();
    return null;
  }

  @Override
  @SuppressWarnings("rawtypes") // The interface has it so.
  public void updateElement(UIElement element, Map parameters) {
    element.setChecked(Editors.active().filter(editor -> editor.map().isOn(option)).isPresent());
  }
}
