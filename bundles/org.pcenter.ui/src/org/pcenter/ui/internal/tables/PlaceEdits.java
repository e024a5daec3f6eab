package org.pcenter.ui.internal.tables;

import java.util.List;
import java.util.Locale;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.BadCell;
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
    Places.add(
            session.document().edit("Add " + part.noun()),
            session.study(),
            part,
            Places.create(session.study(), part, 1))
        .run();
  }

  void delete(List<Place> places) {
    session
        .document()
        .edit("Delete " + Words.count(places.size(), part.noun()))
        .remove(Places.of(session.study(), part), places)
        .run();
  }
}
