package org.pcenter.ui.internal.session;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;
import org.pcenter.ui.internal.document.Places;

/** The selected rows, which the map and the tables share. */
public record PlaceSelection(Part part, BitSet rows) {
  /** Returns an empty selection. */
  public static PlaceSelection none() {
    return new PlaceSelection(Part.DEMAND, new BitSet());
  }

  /** Returns a selection of some rows. */
  public static PlaceSelection of(Part part, IntStream rows) {
    return new PlaceSelection(part, rows.collect(BitSet::new, BitSet::set, BitSet::or));
  }

  /** Returns the selected places of a study. */
  public List<Place> places(Study study) {
    List<? extends Place> all = Places.of(study, part);
    return rows.stream().filter(row -> row < all.size()).<Place>mapToObj(all::get).toList();
  }
}
