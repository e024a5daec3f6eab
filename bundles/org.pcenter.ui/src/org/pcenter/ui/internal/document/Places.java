package org.pcenter.ui.internal.document;

import java.util.List;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;

/** A study's three lists of places. */
public final class Places {
  /** The parts that have places. */
  public static final List<Part> PARTS = List.of(Part.DEMAND, Part.SITES, Part.EXISTING);

  private Places() {}

  /** Returns a study's places of one kind. */
  public static List<? extends Place> of(Study study, Part part) {
    return part == Part.DEMAND
        ? study.getDemand()
        : part == Part.SITES ? study.getSites() : study.getExisting();
  }
}
