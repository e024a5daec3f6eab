package org.pcenter.map.projection;

import java.util.List;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;

/** A study's three lists of places. */
public enum PlaceKind {
  DEMAND,
  SITES,
  EXISTING;

  /** Returns a study's places of this kind. */
  public List<? extends Place> of(Study study) {
    return switch (this) {
      case DEMAND -> study.getDemand();
      case SITES -> study.getSites();
      case EXISTING -> study.getExisting();
    };
  }
}
