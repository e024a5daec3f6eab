package org.pcenter.ui.internal.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pcenter.io.Source;
import org.pcenter.io.roles.Part;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Widgets;

/** The wizard's first page: a file for each part. */
final class FilesPage extends WizardPage {
  private static final String PATTERNS =
      "*.csv;*.tsv;*.txt;*.xlsx;*.xlsm;*.xls;*.ods;*.fods;*.geojson;*.json;*.shp;*.gpkg;*.kml;*.kmz;*.zip;*.gz;*.tsp";

  private final ImportChoices choices;
  private final boolean needsDemand;

  FilesPage(ImportChoices choices, boolean needsDemand) {
    super("files", "Choose the files", Widgets.icon("wizard"));
    this.choices = choices;
    this.needsDemand = needsDemand;
    setDescription(
        needsDemand
            ? "Only the demand points are needed. Spreadsheets, GeoJSON, shapefiles, GeoPackages"
                + " and KML are read as they are."
            : "Each file replaces that part of the study. Undo brings the old one back.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.grid(parent, 3, 12);
    for (Part part : Part.values()) {
      Widgets.label(page, ImportChoices.title(part)).setFont(Widgets.font(0, true));
      Text path = Widgets.wide(Widgets.named(new Text(page, SWT.BORDER), part.name()));
      path.setMessage(needsDemand && part == Part.DEMAND ? "" : "optional");
      path.addListener(SWT.Modify, event -> choose(part, path.getText().strip()));
      Widgets.button(
          page,
          "Browse…",
          () ->
              Dialogs.fileToOpen(ImportChoices.title(part), PATTERNS)
                  .ifPresent(file -> path.setText(file.toString())));
      Widgets.label(page, "");
      GridDataFactory.fillDefaults()
          .span(2, 1)
          .hint(40, 36)
          .applyTo(Widgets.hint(page, explanation(part)));
    }
    setControl(page);
  }

  private void choose(Part part, String name) {
    choices.sources.remove(part);
    try {
      if (!name.isEmpty()) {
        choices.sources.put(part, Source.of(Path.of(name)));
      }
      setErrorMessage(null);
    } catch (InvalidPathException e) {
      setErrorMessage("That is not a file's name: " + e.getReason());
    }
    setPageComplete(
        getErrorMessage() == null
            && (needsDemand
                ? choices.sources.containsKey(Part.DEMAND)
                : !choices.sources.isEmpty()));
  }

  private static String explanation(Part part) {
    return switch (part) {
      case DEMAND ->
          "The places to be served: a row for each, with coordinates, or with ids that the matrix"
              + " has.";
      case SITES ->
          "Where new facilities may go. Without it, they go at the demand points or anywhere.";
      case EXISTING -> "What is open today. The plan is compared with these, and may move them.";
      case MATRIX ->
          "Distances or times: a row for each demand point and a column for each site, or a row for"
              + " each pair.";
      case NETWORK -> "In place of a matrix: a row for each road, with from, to and cost.";
    };
  }
}
