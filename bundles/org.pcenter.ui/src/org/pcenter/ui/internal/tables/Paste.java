package org.pcenter.ui.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.merge.SourceRecord;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.PastedCells;
import org.pcenter.io.table.Table;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.SourceFile;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.document.FacilityFates;
import org.pcenter.ui.internal.document.Places;
import org.pcenter.ui.internal.session.Session;

/** Puts cells from a spreadsheet into a table of places, as one step for Undo or not at all. */
final class Paste {
  private static final Pattern NAME = Pattern.compile("(?i).*(\\b|_)name(\\b|_).*");

  private final Session session;
  private final Part part;
  private final List<PlaceColumn> columns;
  private final Optional<SourceFile> file;
  private final Edit edit;
  private final FacilityFates fates;
  private final List<String> newColumns = new ArrayList<>();

  Paste(Session session, Part part, List<PlaceColumn> columns) {
    this.session = session;
    this.part = part;
    this.columns = columns;
    file = SourceRecord.find(session.study(), part);
    edit = session.editPlaces("Paste");
    fates = new FacilityFates(session.scenario());
  }

  /**
   * Under a row of column names, the cells go to the rows with their ids, and unknown columns are
   * added. Otherwise they go to the given rows, from a column on. Rows that are left over are
   * added.
   */
  void run(String text, List<Place> targets, int firstColumn) {
    List<List<String>> rows = PastedCells.split(text);
    if (rows.isEmpty() || columns.isEmpty()) {
      return;
    }
    boolean headed = rows.size() > 1 && isHeader(rows.get(0));
    List<PlaceColumn> into = headed ? byHeading(rows.get(0)) : inOrder(rows, firstColumn);
    int idColumn = headed ? into.indexOf(columns.get(0)) : -1;
    Map<String, Place> byId = new HashMap<>();
    part.places(session.study()).forEach(place -> byId.put(place.getId(), place));
    Iterator<Place> spare = Places.create(session.study(), part, rows.size()).iterator();
    List<Place> added = new ArrayList<>();
    for (int r = headed ? 1 : 0, k = 0; r < rows.size(); r++, k++) {
      List<String> cells = rows.get(r);
      Place place =
          idColumn >= 0
              ? byId.get(idColumn < cells.size() ? cells.get(idColumn) : "")
              : k < targets.size() ? targets.get(k) : null;
      if (place == null) {
        place = spare.next();
        added.add(place);
      }
      write(place, cells, into, r + 1);
    }
    addNewColumns();
    fates.addTo(Places.add(edit, session.study(), part, added)).run();
    session.say(
        "Pasted "
            + Words.count(rows.size() - (headed ? 1 : 0), "row")
            + ", "
            + added.size()
            + " of them new"
            + (newColumns.isEmpty()
                ? "."
                : ", and added " + Words.named("column", newColumns) + " as text."));
  }

  private boolean isHeader(List<String> cells) {
    List<PlaceColumn> known = cells.stream().flatMap(heading -> known(heading).stream()).toList();
    return known.size() >= Math.min(2, cells.size()) || known.contains(columns.get(0));
  }

  /** A column is also known by what its file called it. */
  private Optional<PlaceColumn> known(String heading) {
    return PlaceColumn.named(heading, columns)
        .or(
            () ->
                file.stream()
                    .flatMap(record -> record.getRoles().stream())
                    .filter(
                        taken -> !heading.isEmpty() && taken.getColumn().equalsIgnoreCase(heading))
                    .flatMap(
                        taken ->
                            columns.stream()
                                .filter(
                                    column ->
                                        column.role() != null
                                            && column.role().label().equals(taken.getRole())))
                    .findFirst());
  }

  /** Returns the column for each heading; null for an empty one. */
  private List<PlaceColumn> byHeading(List<String> headings) {
    List<PlaceColumn> into = new ArrayList<>();
    headings.forEach(heading -> into.add(known(heading).orElse(null)));
    PlaceColumn names = PlaceColumn.named("Name", columns).orElseThrow();
    for (int c = 0; c < into.size(); c++) {
      String heading = OtherColumns.storable(headings.get(c));
      if (into.get(c) == null
          && !into.contains(names)
          && NAME.matcher(heading).matches()
          && part.places(session.study()).stream().allMatch(place -> place.getName().isEmpty())) {
        into.set(c, names);
      } else if (into.get(c) == null && !heading.isEmpty()) {
        if (newColumns.contains(heading)) {
          throw new InputException(
              "Two of the pasted columns are called " + BadCell.quote(heading) + ".");
        }
        into.set(
            c,
            PlaceColumn.other(
                heading,
                SourceRecord.otherColumns(session.study(), part).size() + newColumns.size()));
        newColumns.add(heading);
      }
    }
    return into;
  }

  /** Rows of an id and two coordinates have no name between them. */
  private List<PlaceColumn> inOrder(List<List<String>> rows, int firstColumn) {
    boolean nameless =
        firstColumn == 0
            && rows.stream().allMatch(row -> row.size() > 2 && Table.isNumber(row.get(1)));
    return columns.stream()
        .skip(firstColumn)
        .filter(column -> !nameless || column.role() != Role.NAME)
        .toList();
  }

  private void write(Place place, List<String> cells, List<PlaceColumn> into, int rowNumber) {
    for (int c = 0; c < cells.size(); c++) {
      PlaceColumn column = c < into.size() ? into.get(c) : null;
      if (c >= into.size() && !cells.get(c).isEmpty()) {
        throw new InputException(
            "Row " + rowNumber + " of the pasted cells has more columns than fit here.");
      }
      try {
        if (column != null) {
          column.write(place, column.parser().apply(cells.get(c)), edit, fates);
        }
      } catch (BadCell bad) {
        throw new InputException(
            "Row "
                + rowNumber
                + " of the pasted cells, column "
                + column.title()
                + ": "
                + bad.getMessage()
                + ".",
            bad);
      }
    }
  }

  private void addNewColumns() {
    if (newColumns.isEmpty()) {
      return;
    }
    SourceFile record = file.orElseGet(StudyFactory.eINSTANCE::createSourceFile);
    if (file.isEmpty()) {
      record.setPart(part.name());
      edit.add(session.study().getFiles(), List.of(record));
    }
    edit.add(record.getOtherColumns(), newColumns);
  }
}
