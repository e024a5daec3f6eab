package org.pcenter.ui.internal.session;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;

/** The selected rows, which the map and the tables share. */
public record Picks(Part part, BitSet rows) {
  /** The parts that have places. */
  public static final List<Part> PARTS = List.of(Part.DEMAND, Part.SITES, Part.EXISTING);

  /** Returns an empty selection. */
  public static Picks none() {
    return new Picks(Part.DEMAND, new BitSet());
  }

  /** Returns a selection of some rows. */
  public static Picks of(Part part, IntStream rows) {
    return new Picks(part, rows.collect(BitSet::new, BitSet::set, BitSet::or));
  }

  /** Returns the selected places of a study. */
  public List<Place> places(Study study) {
    List<? extends Place> all = Situation.places(study, part);
    return rows.stream().filter(row -> row < all.size()).<Place>mapToObj(all::get).toList();
  }
}
