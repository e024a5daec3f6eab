package org.pcenter.io.internal.places;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.pcenter.core.Words;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Table;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;

/** The places from one file or one part of a study, on their way into a study. */
public final class Layer {
  final Part part;
  final String name;
  final List<Place> places = new ArrayList<>();

  /** Null if the places have no coordinates. */
  CoordinateSystem system;

  /** Whether the system is only what GeoJSON implies when a file declares none. */
  boolean systemImplied;

  /** The roles of the columns, if the places have coordinates from a file. */
  Columns columns;

  private final Table table;

  /** How many rows of its file were given a number for an id; 0 if it has ids. */
  long numbered;

  /** Puts the count right in the note on its file, when a later check rejects a place. */
  IntConsumer onRejected = rows -> {};

  Layer(Part part, Table table) {
    this.part = part;
    this.table = table;
    name = table.name();
  }

  /** Wraps places that a study has already, whose coordinates are never changed. */
  public Layer(Part part, Study study, List<? extends Place> kept) {
    this.part = part;
    table = null;
    name = "the study's " + Words.count(kept.size(), part.noun());
    places.addAll(kept);
    system =
        kept.stream().anyMatch(place -> place.getX() != null) ? CoordinateSystem.of(study) : null;
  }

  public List<Place> places() {
    return places;
  }

  /** Returns whether the places come from a file that is being imported. */
  public boolean isNew() {
    return table != null;
  }

  void add(Place place, long row) {
    places.add(place);
    place.setRow((int) row);
  }

  /** Takes out, as bad rows, the places for which the test gives a cause. */
  public void reject(BadRows badRows, Function<Place, String> causeOf) {

    int[] rows = {0};
    places.removeIf(
        place -> {
          String cause = causeOf.apply(place);
          if (cause != null) {
            badRows.add(
                table == null || place.getRow() == 0
                    ? "The study, " + part.noun() + " " + place.getId()
                    : table.place(place.getRow()),
                cause);
            rows[0] += place.getRow() > 0 ? 1 : 0;
          }
          return cause != null;
        });
    onRejected.accept(rows[0]);
  }
}
