package org.pcenter.ui.internal.document;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pcenter.core.Point;
import org.pcenter.model.OverrideChanges;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;

/** Sends what the planner types for a place to the study, or to the overrides of one scenario. */
final class ScenarioScope {
  private final Overrides overrides;
  private final OverrideChanges changes;
  private final boolean only;
  private final Map<Place, Double[]> coordinates = new HashMap<>();

  ScenarioScope(Scenario scenario, boolean only) {
    overrides = Overrides.of(scenario);
    changes = new OverrideChanges(scenario);
    this.only = only;
  }

  /** Returns whether the scenario has taken a value, which leaves the study's as it is. */
  boolean takes(Place place, EStructuralFeature feature, Object value) {
    OverrideKind kind = Overrides.kind(place, feature).orElse(null);
    if (kind == null || place.eContainer() == null) {
      return false;
    }
    if (only) {
      changes.set(
          kind,
          place,
          kind == OverrideKind.POSITION ? position(place, feature, (Double) value) : value);
      return true;
    }
    // A value that is pasted back as it was shown must not leak from the scenario into the study.
    if (overrides.overrides(place, feature)
        && Objects.equals(overrides.value(place, feature), value)) {
      return true;
    }
    if (overrides.overrides(place, feature)) {
      // Or else the cell would not show what was typed.
      changes.set(kind, place, null);
    }
    return false;
  }

  OverrideChanges changes() {
    return changes;
  }

  private Point position(Place place, EStructuralFeature feature, Double value) {
    Double[] at =
        coordinates.computeIfAbsent(
            place,
            any ->
                new Double[] {
                  (Double) overrides.value(place, Literals.PLACE__X),
                  (Double) overrides.value(place, Literals.PLACE__Y)
                });
    at[feature == Literals.PLACE__X ? 0 : 1] = value;
    return Studies.point(at[0], at[1]);
  }
}
