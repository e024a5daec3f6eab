package org.pcenter.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Lands;
import org.pcenter.model.Length;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.study.LandArea;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.Study;

/** Says in which ways a scenario differs from its study, and takes each back. */
public final class Differences {
  private Differences() {}

  /**
   * One way in which a scenario differs.
   *
   * @param places those that it is about, if any
   * @param reset takes it back, in the scenario that it was found in
   */
  public record Difference(
      String sentence, List<? extends Place> places, Consumer<StudyChanges> reset) {}

  /** Returns what differs at the study's places, and the fixed facilities, a sentence each. */
  public static List<String> sentences(Scenario scenario) {
    return of(scenario).stream().map(Difference::sentence).toList();
  }

  /** Returns the overrides, the facilities that are switched off or fixed, and drawn land. */
  public static List<Difference> of(Scenario scenario) {
    List<Difference> all = new ArrayList<>(overrides(scenario));
    for (Place closed : scenario.getClosed()) {
      all.add(
          new Difference(
              name(closed) + " is switched off.",
              List.of(closed),
              without(scenario.getClosed(), closed)));
    }
    all.addAll(fixed(scenario));
    for (LandArea area : scenario.getForbiddenLand()) {
      if (area.getSource().equals(Lands.DRAWN)) {
        List<Point> corners = Lands.polygon(area).rings().get(0);
        all.add(
            new Difference(
                "Land is forbidden within "
                    + Words.count(corners.size(), "corner")
                    + " drawn on the map, from "
                    + position(corners.get(0))
                    + ".",
                List.of(),
                without(scenario.getForbiddenLand(), area)));
      }
    }
    return all;
  }

  /**
   * Returns the overrides and the fixed facilities in words, for where closures and land are named.
   */
  public static List<String> besideClosures(Scenario scenario) {
    return Stream.concat(overrides(scenario).stream(), fixed(scenario).stream())
        .map(Difference::sentence)
        .toList();
  }

  private static List<Difference> overrides(Scenario scenario) {
    Overrides overrides = Overrides.of(scenario);
    return scenario.getOverrides().stream()
        .map(
            override -> {
              List<? extends Place> places = overrides.places(override);
              return new Difference(
                  describe(scenario, override, places),
                  places,
                  without(scenario.getOverrides(), override));
            })
        .toList();
  }

  private static List<Difference> fixed(Scenario scenario) {
    return scenario.getFixed().stream()
        .map(
            fixed ->
                new Difference(
                    "A new facility"
                        + (fixed.getName().isEmpty() ? "" : ", " + fixed.getName() + ",")
                        + " is fixed "
                        + where(fixed)
                        + ".",
                    List.of(),
                    without(scenario.getFixed(), fixed)))
        .toList();
  }

  /** Returns "at" and a fixed facility's site or position. */
  static String where(NewFacility fixed) {
    Scenario scenario = (Scenario) fixed.eContainer();
    Point at = NewFacilities.location(fixed);
    return "at "
        + Studies.hosts(scenario).stream()
            .filter(host -> host.getId().equals(fixed.getSite()))
            .map(Differences::name)
            .findFirst()
            .orElse(at == null ? fixed.getSite() : position(at));
  }

  private static Consumer<StudyChanges> without(List<?> list, Object item) {
    return changes -> changes.removeIf(list, item::equals);
  }

  private static String describe(
      Scenario scenario, PlaceOverride override, List<? extends Place> places) {
    String who = who(override, places);
    return switch (override.getKind()) {
      case ALPHA -> "Alpha is " + override.getAlpha() + " for " + who + ".";
      case STANDARD ->
          "The standard is "
              + Words.number(override.getStandard())
              + " "
              + Studies.unit(scenario)
              + " for "
              + who
              + ".";
      case DEMAND_STATUS, SITE_STATUS ->
          "A new facility is "
              + (override.getStatus() == SiteStatus.CANDIDATE ? "allowed" : override.getStatus())
              + " at "
              + who
              + ".";
      case POSITION -> move(scenario, (Point) Overrides.value(override), places);
    };
  }

  private static String who(PlaceOverride override, List<? extends Place> places) {
    String noun = override.getKind() == OverrideKind.SITE_STATUS ? "site" : "demand point";
    if (Overrides.isForArea(override)) {
      int others =
          Overrides.area(Studies.of((Scenario) override.eContainer()), override).size()
              - places.size();
      return (others > 0 ? places.size() + " of " : "")
          + "the "
          + Words.count(places.size() + others, noun)
          + " whose "
          + override.getColumn()
          + " is "
          + override.getArea();
    }
    return places.size() <= 3
        ? Words.named(noun, names(places))
        : Words.count(places.size(), noun) + ": " + Words.list(names(places));
  }

  private static String move(Scenario scenario, Point to, List<? extends Place> places) {
    Study study = Studies.of(scenario);
    String far =
        places.stream()
            .map(Studies::location)
            .filter(from -> from != null && Length.ofLines(study).isPresent())
            .map(from -> Length.metresApart(study).applyAsDouble(from, to))
            .map(
                metres ->
                    metres < 1000
                        ? Math.round(metres) + " m, "
                        : Words.rounded(Math.round(metres / 100) / 10.0) + " km, ")
            .findFirst()
            .orElse("");
    return Words.list(names(places)) + " is moved " + far + "to " + position(to) + ".";
  }

  private static String position(Point at) {
    return "(" + Words.number(at.x()) + ", " + Words.number(at.y()) + ")";
  }

  private static List<String> names(List<? extends Place> places) {
    return places.stream().map(Differences::name).toList();
  }

  private static String name(Place place) {
    return place.getName().isEmpty() ? place.getId() : place.getName();
  }
}
