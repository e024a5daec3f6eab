package org.pcenter.ui.internal.document;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;

/** Collects changes to which existing facilities a scenario keeps or switches off; none is both. */
public final class FacilityFates {
  private final Scenario scenario;
  private final Set<ExistingFacility> kept;
  private final Set<ExistingFacility> closed;

  /** Starts from a scenario as it is. */
  public FacilityFates(Scenario scenario) {
    this.scenario = scenario;
    kept = new LinkedHashSet<>(scenario.getKept());
    closed = new LinkedHashSet<>(scenario.getClosed());
  }

  /** Keeps an existing facility, or lets it move or close. */
  public void keep(Place facility, boolean on) {
    put((ExistingFacility) facility, on, kept, closed);
  }

  /** Switches an existing facility off, or on again. */
  public void close(Place facility, boolean off) {
    put((ExistingFacility) facility, off, closed, kept);
  }

  /** Adds whatever has changed to an edit. */
  public Edit addTo(Edit edit) {
    if (!kept.equals(Set.copyOf(scenario.getKept()))) {
      edit.replace(scenario.getKept(), List.copyOf(kept));
    }
    if (!closed.equals(Set.copyOf(scenario.getClosed()))) {
      edit.replace(scenario.getClosed(), List.copyOf(closed));
    }
    return edit;
  }

  private static void put(
      ExistingFacility facility,
      boolean in,
      Set<ExistingFacility> set,
      Set<ExistingFacility> opposite) {
    if (in) {
      set.add(facility);
      opposite.remove(facility);
    } else {
      set.remove(facility);
    }
  }
}
