package org.pcenter.planning;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Lands;
import org.pcenter.model.Length;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.Study;

/** Says in which ways a scenario differs from its study, and takes each back. */
public final class Differences {
  private static final int NAMED_WITHOUT_COUNT = 3;

  /** A pasted column can give each point another standard, which is then told in one sentence. */
  private static final int MOST_STANDARDS = 5;

  private final Scenario scenario;
  private final Study study;
  private final Function<Point, String> whereabouts;

  /**
   * One way in which a scenario differs.
   *
   * @param places those that it is about, if any
   * @param reset takes it back, in the scenario that it was found in
   */
  public record Difference(
      String sentence, List<? extends Place> places, Consumer<StudyChanges> reset) {}

  /**
   * Looks at a scenario.
   *
   * @param whereabouts words a position, as in "on Mill Road"; where it is empty, coordinates do
   */
  public Differences(Scenario scenario, Function<Point, String> whereabouts) {
    this.scenario = scenario;
    this.whereabouts = whereabouts;
    study = Studies.of(scenario);
  }

  /** Returns {@link #all} differences, with positions as coordinates. */
  public static List<Difference> of(Scenario scenario) {
    return new Differences(scenario, any -> "").all();
  }

  /** Returns those in words. */
  public static List<String> sentences(Scenario scenario) {
    return new Differences(scenario, any -> "").sentences();
  }

  /** Returns {@link #all} in words. */
  public List<String> sentences() {
    return all().stream().map(Difference::sentence).toList();
  }

  /** Returns the overrides, the facilities that are switched off or fixed, and drawn land. */
  public List<Difference> all() {
    return Stream.of(overrides(), closures(), fixed(), drawnLand()).flatMap(some -> some).toList();
  }

  /** Returns the overrides and fixed facilities in words, for where closures and land are named. */
  public List<String> besideClosures() {
    return Stream.concat(overrides(), fixed()).map(Difference::sentence).toList();
  }

  /** Returns where a fixed facility is, as in "at Oak Lane". */
  String where(NewFacility fixed) {
    Point at = NewFacilities.location(fixed);
    return Studies.hosts(scenario).stream()
        .filter(host -> host.getId().equals(fixed.getSite()))
        .map(host -> "at " + Studies.name(host))
        .findFirst()
        .orElseGet(() -> at == null ? "at " + fixed.getSite() : where(at));
  }

  private String where(Point at) {
    String words = whereabouts.apply(at);
    return words.isEmpty()
        ? "at (" + Words.number(at.x()) + ", " + Words.number(at.y()) + ")"
        : words;
  }

  private Stream<Difference> overrides() {
    Map<PlaceOverride, List<Place>> places = Overrides.of(scenario).placesInForce();
    Set<PlaceOverride> standards =
        places.keySet().stream()
            .filter(it -> it.getKind() == OverrideKind.STANDARD && !Overrides.isForArea(it))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    boolean summed = standards.size() > MOST_STANDARDS;
    return Stream.concat(
        places.keySet().stream()
            .filter(it -> !summed || !standards.contains(it))
            .map(
                it ->
                    new Difference(
                        describe(it, places.get(it)),
                        places.get(it),
                        without(scenario.getOverrides(), it))),
        summed ? Stream.of(summed(standards, places)) : Stream.empty());
  }

  private Difference summed(Set<PlaceOverride> standards, Map<PlaceOverride, List<Place>> places) {
    List<Place> points = standards.stream().map(places::get).flatMap(List::stream).toList();
    DoubleSummaryStatistics range =
        standards.stream().mapToDouble(PlaceOverride::getStandard).summaryStatistics();
    return new Difference(
        Words.count(points.size(), "demand point")
            + " have standards of their own, from "
            + Words.number(range.getMin())
            + " to "
            + Words.number(range.getMax())
            + " "
            + Studies.unit(scenario)
            + ".",
        points,
        changes -> changes.removeIf(scenario.getOverrides(), standards::contains));
  }

  private Stream<Difference> closures() {
    return scenario.getClosed().stream()
        .map(
            closed ->
                new Difference(
                    Studies.name(closed) + " is closed.",
                    List.of(closed),
                    without(scenario.getClosed(), closed)));
  }

  private Stream<Difference> fixed() {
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
                    without(scenario.getFixed(), fixed)));
  }

  private Stream<Difference> drawnLand() {
    return scenario.getForbiddenLand().stream()
        .filter(area -> area.getSource().equals(Lands.DRAWN))
        .map(
            area ->
                new Difference(
                    "An area drawn on the map is forbidden land. Its first corner is "
                        + where(Lands.polygon(area).rings().get(0).get(0))
                        + ".",
                    List.of(),
                    without(scenario.getForbiddenLand(), area)));
  }

  private static Consumer<StudyChanges> without(List<?> list, Object item) {
    return changes -> changes.removeIf(list, item::equals);
  }

  private String describe(PlaceOverride override, List<? extends Place> places) {
    String who = who(override, places);
    return switch (override.getKind()) {
      case ALPHA -> "Facilities per point are " + override.getAlpha() + " for " + who + ".";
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
      case POSITION -> move((Point) Overrides.value(override), places);
    };
  }

  private String who(PlaceOverride override, List<? extends Place> places) {
    String noun = override.getKind() == OverrideKind.SITE_STATUS ? "site" : "demand point";
    if (Overrides.isForArea(override)) {
      int inArea = Overrides.area(study, override).size();
      return (inArea > places.size() ? places.size() + " of " : "")
          + "the "
          + Words.count(inArea, noun)
          + " whose "
          + override.getColumn()
          + " is "
          + override.getArea();
    }
    return places.size() <= NAMED_WITHOUT_COUNT
        ? Words.named(noun, names(places))
        : Words.count(places.size(), noun) + ": " + Words.list(names(places));
  }

  private String move(Point to, List<? extends Place> places) {
    String far =
        places.stream()
            .map(Studies::location)
            .filter(from -> from != null && Length.ofLines(study).isPresent())
            .map(from -> Length.metresApart(study).applyAsDouble(from, to))
            .map(
                metres ->
                    metres < 1000
                        ? " " + Math.round(metres) + " m"
                        : " " + Words.rounded(Math.round(metres / 100) / 10.0) + " km")
            .findFirst()
            .orElse("");
    return Words.list(names(places)) + " is moved" + far + ", and stands " + where(to) + ".";
  }

  private static List<String> names(List<? extends Place> places) {
    return places.stream().map(Studies::name).toList();
  }
}
