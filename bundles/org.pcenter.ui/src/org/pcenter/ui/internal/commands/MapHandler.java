package org.pcenter.ui.internal.commands;

import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.map.MapActions;
import org.pcenter.ui.internal.widgets.Dialogs;

/** Works the map of the study in front. */
public final class MapHandler extends GroupHandler {
  private static final double ZOOM_STEP = 1.5;

  @Override
  void run(String command) {
    switch (command) {
      case "zoomIn" -> editor().map().zoom(ZOOM_STEP);
      case "zoomOut" -> editor().map().zoom(1 / ZOOM_STEP);
      case "fit" -> editor().map().fit();
      case "setAlpha" -> editor().actions().askAlpha();
      case "loadBackdrop" ->
          Dialogs.fileToOpen("Backdrop", "*.geojson;*.json")
              .ifPresent(editor().actions()::loadBackdrop);
      case "removeBackdrop" -> editor().actions().removeBackdrop();
      case "changeFromScenario" -> actions().askAgainst();
      case "labelPlaces" -> actions().askLabels();
      case "loadTiles" ->
          Dialogs.fileToOpen("Map tiles", "*.mbtiles").ifPresent(actions()::loadTiles);
      case "removeTiles" -> actions().removeTiles();
      default -> throw unknown(command);
    }
    Editors.stateChanged();
  }

  private static MapActions actions() {
    return new MapActions(editor().map(), editor().session());
  }
}
