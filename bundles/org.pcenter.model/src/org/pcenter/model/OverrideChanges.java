package org.pcenter.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pcenter.core.Point;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.StudyFactory;

/**
 * Collects changes to a scenario's overrides, and leaves the scenario alone until they are applied.
 */
public final class OverrideChanges {
  private final Scenario scenario;

  /** The new value of each place by its id; null for the study's. */
  private final Map<OverrideKind, Map<String, Object>> values = new EnumMap<>(OverrideKind.class);

  private final List<PlaceOverride> areas = new ArrayList<>();

  /** Starts from a scenario as it is. */
  public OverrideChanges(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Gives a place an alpha, a standard, a status or a {@link Point}; null for the study's. */
  public OverrideChanges set(OverrideKind kind, Place place, Object value) {
    values
        .computeIfAbsent(kind, any -> new LinkedHashMap<>())
        .put(place.getId(), Objects.equals(value, own(kind, place)) ? null : value);
    return this;
  }

  /** Gives a value to the places that have some text in a kept column, now or after an import. */
  public OverrideChanges setArea(OverrideKind kind, String column, String area, Object value) {
    PlaceOverride override = create(kind, value);
    override.setColumn(column);
    override.setArea(area);
    areas.add(override);
    return this;
  }

  /** Gives a place all the study's values again. */
  public OverrideChanges reset(Place place) {
    OverrideKind.VALUES.stream()
        .filter(
            kind ->
                Overrides.places(Studies.of(scenario), kind)
                    == place.eContainer().eGet(place.eContainmentFeature()))
        .forEach(kind -> set(kind, place, null));
    return this;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Makes the changes at once. */
  public void apply() {
    result().ifPresent(all -> StudyChanges.DIRECT.replace(scenario.getOverrides(), all));
  }

  /** Returns the overrides that the scenario is to have, unless it has those already. */
  public Optional<List<PlaceOverride>> result() {
    List<PlaceOverride> all = new ArrayList<>(EcoreUtil.copyAll(scenario.getOverrides()));
    areas.forEach(area -> addArea(all, EcoreUtil.copy(area)));
    values.forEach((kind, byId) -> addValues(all, kind, byId));
    all.removeIf(override -> !Overrides.isForArea(override) && override.getIds().isEmpty());
    return Optional.of(all)
        .filter(
            any ->
                !EcoreUtil.equals(
                    List.<EObject>copyOf(all), List.<EObject>copyOf(scenario.getOverrides())));
  }

  private void addArea(List<PlaceOverride> all, PlaceOverride area) {
    Set<String> inside = ids(Overrides.area(Studies.of(scenario), area));
    all.removeIf(
        other ->
            other.getKind() == area.getKind()
                && other.getColumn().equals(area.getColumn())
                && other.getArea().equals(area.getArea()));
    all.stream()
        .filter(other -> other.getKind() == area.getKind() && !Overrides.isForArea(other))
        .forEach(other -> StudyChanges.DIRECT.removeIf(other.getIds(), inside::contains));
    // Ahead of the single places, which then beat an area that grows over them.
    all.add((int) all.stream().filter(Overrides::isForArea).count(), area);
  }

  private void addValues(List<PlaceOverride> all, OverrideKind kind, Map<String, Object> byId) {
    Map<Object, PlaceOverride> byValue = new HashMap<>();
    for (PlaceOverride other : all) {
      if (other.getKind() == kind) {
        StudyChanges.DIRECT.removeIf(other.getIds(), byId::containsKey);
        if (Overrides.isForArea(other)) {
          ids(Overrides.area(Studies.of(scenario), other)).stream()
              .filter(id -> byId.containsKey(id) && byId.get(id) == null)
              .forEach(other.getIds()::add);
        } else {
          byValue.put(Overrides.value(other), other);
        }
      }
    }
    byId.forEach(
        (id, value) -> {
          if (value != null) {
            if (kind == OverrideKind.POSITION || !byValue.containsKey(value)) {
              byValue.put(value, create(kind, value));
              all.add(byValue.get(value));
            }
            byValue.get(value).getIds().add(id);
          }
        });
  }

  private static Set<String> ids(List<? extends Place> places) {
    return places.stream().map(Place::getId).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Object own(OverrideKind kind, Place place) {
    return switch (kind) {
      case ALPHA -> ((DemandPoint) place).getAlpha();
      case STANDARD -> ((DemandPoint) place).getStandard();
      case DEMAND_STATUS, SITE_STATUS -> ((Host) place).getStatus();
      case POSITION -> Studies.location(place);
    };
  }

  private static PlaceOverride create(OverrideKind kind, Object value) {
    PlaceOverride override = StudyFactory.eINSTANCE.createPlaceOverride();
    override.setKind(kind);
    switch (kind) {
      case ALPHA -> override.setAlpha((Integer) value);
      case STANDARD -> override.setStandard((Double) value);
      case DEMAND_STATUS, SITE_STATUS -> override.setStatus((SiteStatus) value);
      case POSITION -> {
        override.setX(((Point) value).x());
        override.setY(((Point) value).y());
      }
    }
    return override;
  }
}
