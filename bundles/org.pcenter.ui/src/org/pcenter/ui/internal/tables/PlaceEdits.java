package org.pcenter.ui.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.PastedCells;
import org.pcenter.model.study.Place;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.document.FacilityFates;
import org.pcenter.ui.internal.document.Places;
import org.pcenter.ui.internal.session.Session;

/**
 * Changes to the rows of one table of places. Each is one step for Undo, and happens whole or not
 * at all.
 */
final class PlaceEdits {
  private final Session session;
  private final Part part;

  PlaceEdits(Session session, Part part) {
    this.session = session;
    this.part = part;
  }

  /** Gives a column of several rows one value. */
  void set(List<Place> places, PlaceColumn column, String text) {
    Object value = column.parser().apply(text.strip());
    Edit edit = session.editPlaces("Edit " + column.title().toLowerCase(Locale.ROOT));
    FacilityFates fates = new FacilityFates(session.scenario());
    places.forEach(place -> column.write(place, value, edit, fates));
    try {
      fates.addTo(edit).run();
    } catch (InputException takenId) {
      throw new BadCell(-1, "each row needs an id of its own");
    }
  }

  void addRow() {
    add(session.document().edit("Add " + part.noun()), newPlaces(1)).run();
  }

  void delete(List<Place> places) {
    session
        .document()
        .edit("Delete " + Words.count(places.size(), part.noun()))
        .remove(Places.of(session.study(), part), places)
        .run();
  }

  /**
   * Pastes cells from a spreadsheet. Under a row of column names they go to the rows with their
   * ids; otherwise to the given rows, from a column on. Rows that are left over are added.
   */
  void paste(String text, List<PlaceColumn> columns, List<Place> targets, int firstColumn) {
    List<List<String>> rows = PastedCells.split(text);
    if (rows.isEmpty()) {
      return;
    }
    List<PlaceColumn> named =
        rows.get(0).stream()
            .map(
                name ->
                    columns.stream()
                        .filter(column -> column.isNamedBy(name))
                        .findFirst()
                        .orElse(null))
            .toList();
    boolean headed =
        rows.size() > 1
            && named.stream().filter(Objects::nonNull).count() >= Math.min(2, named.size());
    List<PlaceColumn> into = headed ? named : columns.subList(firstColumn, columns.size());
    int idColumn = headed ? named.indexOf(columns.get(0)) : -1;
    Map<String, Place> byId = new HashMap<>();
    Places.of(session.study(), part).forEach(place -> byId.put(place.getId(), place));
    Iterator<Place> spare = newPlaces(rows.size()).iterator();
    List<Place> added = new ArrayList<>();
    Edit edit = session.editPlaces("Paste");
    FacilityFates fates = new FacilityFates(session.scenario());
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
      pasteRow(edit, fates, place, cells, into, r + 1);
    }
    fates.addTo(add(edit, added)).run();
    List<String> unused =
        headed
            ? IntStream.range(0, named.size())
                .filter(c -> named.get(c) == null)
                .mapToObj(rows.get(0)::get)
                .toList()
            : List.of();
    session.say(
        "Pasted "
            + Words.count(rows.size() - (headed ? 1 : 0), "row")
            + ", "
            + added.size()
            + " of them new"
            + (unused.isEmpty() ? "." : "; not used: " + Words.named("column", unused) + "."));
  }

  private static void pasteRow(
      Edit edit,
      FacilityFates fates,
      Place place,
      List<String> cells,
      List<PlaceColumn> into,
      int rowNumber) {
    for (int c = 0; c < cells.size(); c++) {
      if (c >= into.size() && !cells.get(c).isEmpty()) {
        throw new InputException(
            "Row " + rowNumber + " of the pasted cells has more columns than fit here.");
      }
      try {
        if (c < into.size() && into.get(c) != null) {
          into.get(c).write(place, into.get(c).parser().apply(cells.get(c)), edit, fates);
        }
      } catch (BadCell bad) {
        throw new InputException(
            "Row "
                + rowNumber
                + " of the pasted cells, column "
                + into.get(c).title()
                + ": "
                + bad.getMessage()
                + ".",
            bad);
      }
    }
  }

  private Edit add(Edit edit, List<Place> places) {
    return Places.add(edit, session.study(), part, places);
  }

  private List<Place> newPlaces(int count) {
    return Places.create(session.study(), part, count);
  }
}
