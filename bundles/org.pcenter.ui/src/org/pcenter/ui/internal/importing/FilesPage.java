package org.pcenter.ui.internal.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.pcenter.io.Source;
import org.pcenter.io.merge.MergeChoices;
import org.pcenter.io.merge.SourceRecord;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.Roads;
import org.pcenter.model.study.SourceFile;
import org.pcenter.model.study.Study;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Widgets;

/** The wizard's first page: an extract, a file for each part, or both. */
final class FilesPage extends ImportPage {
  private static final String EXTRACTS = "*.pbf;*.osm;*.osm.gz";
  private static final String TABLES =
      "*.csv;*.tsv;*.txt;*.xlsx;*.xlsm;*.xls;*.ods;*.fods;*.geojson;*.json;*.shp;*.gpkg;*.kml;*.kmz;*.zip;*.gz;*.tsp";

  /** Null for a new study. */
  private final Study study;

  private final Map<Text, String> faults = new LinkedHashMap<>();
  private Text first;

  FilesPage(ImportChoices choices, Study study) {
    super("Choose the files", choices);
    this.study = study;
    setDescription(
        study == null
            ? "An OpenStreetMap extract is enough, and so are demand points: a spreadsheet,"
                + " GeoJSON, a shapefile, a GeoPackage or KML."
            : "Name only what is new or updated. You will see what changes first, and Undo takes it"
                + " all back.");
  }

  @Override
  void fill(Composite page) {
    Composite grid = Widgets.wide(Widgets.grid(page, study == null ? 3 : 4, 0));
    first =
        row(
            grid,
            "&OpenStreetMap extract",
            "ROADS",
            EXTRACTS,
            "Roads for travel times and the map. It can give the buildings and today's stations"
                + " too.",
            Optional.ofNullable(study).map(Study::getRoads).map(Roads::getFile),
            file -> choices.roads = file);
    for (Part part : Part.values()) {
      String title = ImportChoices.title(part);
      row(
          grid,
          part == Part.NETWORK ? title.replace("w", "&w") : "&" + title,
          part.name(),
          part == Part.DEMAND ? TABLES + ";" + EXTRACTS : TABLES,
          explanation(part),
          Optional.ofNullable(study)
              .flatMap(open -> SourceRecord.find(open, part))
              .map(SourceFile::getPath),
          file -> choose(part, file));
    }
    if (study != null) {
      Widgets.check(
          page,
          "&Keep my edits: merge the files' places with the study's, in place of replacing them",
          choices.merge,
          on -> choices.merge = on);
    }
  }

  @Override
  Control enter() {
    return first;
  }

  private Text row(
      Composite grid,
      String title,
      String name,
      String patterns,
      String explanation,
      Optional<String> last,
      Consumer<Path> onChoice) {
    Widgets.label(grid, title).setFont(Widgets.font(0, true));
    Text path = Widgets.wide(Widgets.named(new Text(grid, SWT.BORDER), name));
    path.addListener(SWT.Modify, event -> take(path, onChoice));
    Widgets.button(
        grid,
        "Browse…",
        () ->
            Dialogs.fileToOpen(Widgets.unmarked(title), patterns)
                .ifPresent(file -> path.setText(file.toString())));
    if (study != null) {
      Button same =
          Widgets.named(
              Widgets.button(grid, "Last file", () -> path.setText(last.orElseThrow())),
              "Last " + name);
      same.setEnabled(last.filter(file -> !file.isEmpty()).isPresent());
      same.setToolTipText(last.map(Widgets::literal).orElse(null));
    }
    Widgets.label(grid, "");
    GridDataFactory.fillDefaults()
        .span(study == null ? 2 : 3, 1)
        .hint(40, SWT.DEFAULT)
        .applyTo(Widgets.hint(grid, explanation));
    return path;
  }

  private void take(Text box, Consumer<Path> onChoice) {
    // A file manager puts quotes around a path that it copies.
    String name = box.getText().strip().replaceFirst("^\"(.*)\"$", "$1");
    faults.remove(box);
    try {
      onChoice.accept(name.isEmpty() ? null : Path.of(name));
    } catch (InvalidPathException e) {
      faults.put(box, "That is not a file's name: " + e.getReason());
    }
    choices.conflicts = MergeChoices.KEEP_STUDY;
    setErrorMessage(faults.values().stream().findFirst().orElse(null));
    setPageComplete(
        faults.isEmpty()
            && (choices.roads != null
                || (study == null
                    ? choices.sources.containsKey(Part.DEMAND)
                    : !choices.sources.isEmpty())));
  }

  private void choose(Part part, Path file) {
    choices.sources.compute(part, (any, before) -> file == null ? null : Source.of(file));
    choices.untouched.add(part);
  }

  private static String explanation(Part part) {
    return switch (part) {
      case DEMAND ->
          "The places to be served: a row for each, with coordinates or with the matrix's ids.";
      case SITES ->
          "Where new facilities may go. Without it, they go at the demand points or anywhere.";
      case EXISTING -> "What is open today. The plan is compared with these, and may move them.";
      case MATRIX -> "Your own distances or times: a row for each demand point, or for each pair.";
      case NETWORK -> "In place of a matrix: a row for each road, with from, to and cost.";
    };
  }
}
