package org.pcenter.ui.internal.commands;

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
      default -> throw unknown(command);
    }
  }
}
