package org.pcenter.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.pcenter.core.Point;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage.Literals;

/**
 * The places of a study as one scenario sees them. It is built anew and goes by id, so keep it for
 * many questions, and not past an edit.
 */
public final class Overrides {
  private final Scenario scenario;
  private final Map<OverrideKind, Map<String, PlaceOverride>> inForce =
      new EnumMap<>(OverrideKind.class);

  private Overrides(Scenario scenario) {
    this.scenario = scenario;
    for (PlaceOverride override : scenario.getOverrides()) {
      Map<String, PlaceOverride> byId =
          inForce.computeIfAbsent(override.getKind(), any -> new HashMap<>());
      if (isForArea(override)) {
        Set<String> exceptions = new HashSet<>(override.getIds());
        area(Studies.of(scenario), override).stream()
            .map(Place::getId)
            .filter(id -> !exceptions.contains(id))
            .forEach(id -> byId.put(id, override));
      } else {
        override.getIds().forEach(id -> byId.put(id, override));
      }
    }
  }

  /** Returns a scenario's view of its study. */
  public static Overrides of(Scenario scenario) {
    return new Overrides(scenario);
  }

  /** Returns how many facilities a point needs. */
  public int alpha(DemandPoint point) {
    return Objects.requireNonNullElse(ownAlpha(point), scenario.getAlpha());
  }

  /** Returns the alpha that beats the scenario's default at a point, or null. */
  public Integer ownAlpha(DemandPoint point) {
    return find(OverrideKind.ALPHA, point).map(PlaceOverride::getAlpha).orElse(point.getAlpha());
  }

  /** Returns a point's standard, or null if it has none at all. */
  public Double standard(DemandPoint point) {
    Double own = ownStandard(point);
    return own != null ? own : scenario.getStandard();
  }

  /** Returns the standard that beats the scenario's default at a point, or null. */
  public Double ownStandard(DemandPoint point) {
    return find(OverrideKind.STANDARD, point)
        .map(PlaceOverride::getStandard)
        .orElse(point.getStandard());
  }

  /** Returns whether a site may, must or must not open. */
  public SiteStatus status(Host host) {
    return find(statusKind(host), host).map(PlaceOverride::getStatus).orElse(host.getStatus());
  }

  /** Returns where a place stands, or null if it lacks a coordinate. */
  public Point location(Place place) {
    return isMoved(place)
        ? (Point) value(find(OverrideKind.POSITION, place).orElseThrow())
        : Studies.location(place);
  }

  /** Returns whether a place is an existing facility that the scenario puts elsewhere. */
  public boolean isMoved(Place place) {
    return place instanceof ExistingFacility && find(OverrideKind.POSITION, place).isPresent();
  }

  /** Returns the existing facilities that the scenario puts elsewhere and has not switched off. */
  public List<ExistingFacility> moved() {
    return Studies.openFacilities(scenario).stream().filter(this::isMoved).toList();
  }

  /** Returns whether the scenario overrides a feature of a place. */
  public boolean overrides(Place place, EStructuralFeature feature) {
    return kind(place, feature).flatMap(kind -> find(kind, place)).isPresent();
  }

  /** Returns any feature of a place: the override if there is one, and else the study's value. */
  public Object value(Place place, EStructuralFeature feature) {
    if (!overrides(place, feature)) {
      return place.eGet(feature);
    }
    Object value = value(find(kind(place, feature).orElseThrow(), place).orElseThrow());
    if (value instanceof Point at) {
      return feature == Literals.PLACE__X ? at.x() : at.y();
    }
    return value;
  }

  /** Returns an override's alpha, standard, status or {@link Point}. */
  public static Object value(PlaceOverride override) {
    return switch (override.getKind()) {
      case ALPHA -> Integer.valueOf(override.getAlpha());
      case STANDARD -> Double.valueOf(override.getStandard());
      case DEMAND_STATUS, SITE_STATUS -> override.getStatus();
      case POSITION -> new Point(override.getX(), override.getY());
    };
  }

  /** Returns the places for which each override holds, as no later one beats it. */
  public Map<PlaceOverride, List<Place>> placesInForce() {
    Map<PlaceOverride, List<Place>> places = new LinkedHashMap<>();
    scenario.getOverrides().forEach(override -> places.put(override, new ArrayList<>()));
    for (OverrideKind kind : inForce.keySet()) {
      for (Place place : places(Studies.of(scenario), kind)) {
        find(kind, place).ifPresent(override -> places.get(override).add(place));
      }
    }
    return places;
  }

  /** Returns the list of places that a kind of override is about. */
  public static List<? extends Place> places(Study study, OverrideKind kind) {
    return switch (kind) {
      case ALPHA, STANDARD, DEMAND_STATUS -> study.getDemand();
      case SITE_STATUS -> study.getSites();
      case POSITION -> study.getExisting();
    };
  }

  /** Returns the kind of override that stands for a feature of a place, if there is one. */
  public static Optional<OverrideKind> kind(Place place, EStructuralFeature feature) {
    if (feature == Literals.DEMAND_POINT__ALPHA) {
      return Optional.of(OverrideKind.ALPHA);
    }
    if (feature == Literals.DEMAND_POINT__STANDARD) {
      return Optional.of(OverrideKind.STANDARD);
    }
    if (feature == Literals.HOST__STATUS) {
      return Optional.of(statusKind(place));
    }
    return place instanceof ExistingFacility
            && (feature == Literals.PLACE__X || feature == Literals.PLACE__Y)
        ? Optional.of(OverrideKind.POSITION)
        : Optional.empty();
  }

  /** Returns whether a value of a kept column picks an override's places, and not their ids. */
  public static boolean isForArea(PlaceOverride override) {
    return !override.getColumn().isEmpty();
  }

  /** Returns the places in an override's area, its exceptions included. */
  public static List<? extends Place> area(Study study, PlaceOverride override) {
    OtherColumns columns =
        switch (override.getKind()) {
          case ALPHA, STANDARD, DEMAND_STATUS -> OtherColumns.ofDemand(study);
          case SITE_STATUS -> OtherColumns.ofSites(study);
          case POSITION -> OtherColumns.ofExisting(study);
        };
    return columns.reader(override.getColumn()).stream()
        .<Place>flatMap(
            value ->
                places(study, override.getKind()).stream()
                    .filter(place -> value.apply(place).equals(override.getArea())))
        .toList();
  }

  private Optional<PlaceOverride> find(OverrideKind kind, Place place) {
    return Optional.ofNullable(inForce.getOrDefault(kind, Map.of()).get(place.getId()));
  }

  private static OverrideKind statusKind(Place host) {
    return host instanceof DemandPoint ? OverrideKind.DEMAND_STATUS : OverrideKind.SITE_STATUS;
  }
}
