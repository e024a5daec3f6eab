package org.pcenter.ui.internal.commands;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.importing.ImportWizard;
import org.pcenter.ui.internal.widgets.Dialogs;

/** Opens, saves, imports and exports. */
public final class FileHandler extends GroupHandler {

  @Override
  void run(String command) {
    switch (command) {
      case "newStudy" -> ImportWizard.newStudy();
      case "open" -> Editors.askToOpen();
      case "importData" -> ImportWizard.open(editor().session());
      case "save" -> editor().doSave(new NullProgressMonitor());
      case "saveAs" -> editor().doSaveAs();
      case "closeStudy" -> editor().getSite().getPage().closeEditor(editor(), true);
      case "exportReport" -> export(".xlsx", editor().actions()::exportReport);
      case "exportGeoJson" -> export(".geojson", editor().actions()::exportGeoJson);
      case "exportCsv" -> export(".csv", editor().actions()::exportCsv);
      case "exportMap" -> export(".png", editor().map()::exportPng);
      default -> throw unknown(command);
    }
  }

  private static void export(String extension, Consumer<Path> writer) {
    Dialogs.fileToSave("Export", editor().session().scenario().getName(), extension)
        .ifPresent(writer);
  }
}
