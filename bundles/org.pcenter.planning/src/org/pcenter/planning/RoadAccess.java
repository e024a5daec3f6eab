package org.pcenter.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.osm.Bounds;
import org.pcenter.roads.Access;
import org.pcenter.roads.RoadNetwork;

/** How a scenario's places get to the roads, and which of them do so doubtfully or not at all. */
public final class RoadAccess {
  /** From here on, the straight way to the road is more than a driveway and a guess. */
  private static final double LONG_WAY_METRES = 500;

  /** An extract keeps the buildings and roads that cross its edge. */
  private static final double EDGE_METRES = 100;

  private final Scenario scenario;
  private final List<Joined> places;

  /**
   * A place on its way to the roads.
   *
   * @param outside how many metres it lies outside the extract
   */
  record Joined(Place place, String noun, Access access, double outside) {
    String label() {
      return place.getId()
          + (place.getName().isBlank() || place.getName().equals(place.getId())
              ? ""
              : " (" + place.getName() + ")");
    }
  }

  private RoadAccess(Scenario scenario, RoadNetwork network, Cancellation cancellation) {
    this.scenario = scenario;
    Study study = Studies.of(scenario);
    Bounds bounds = ScenarioRoads.extract(study).orElseThrow().verified(cancellation).bounds();
    Overrides overrides = Overrides.of(scenario);
    places = new ArrayList<>();
    BiConsumer<List<? extends Place>, String> join =
        (some, noun) -> {
          for (Place place : some) {
            cancellation.check();
            Point at = overrides.location(place);
            if (at != null) {
              places.add(new Joined(place, noun, network.access(at), bounds.metresTo(at)));
            }
          }
        };
    join.accept(study.getDemand(), "demand point");
    join.accept(scenario.getPlacement() == Placement.SITES ? study.getSites() : List.of(), "site");
    join.accept(study.getExisting(), "existing facility");
  }

  /** Joins a scenario's places to the roads, if it is on roads and the extract is there. */
  static Optional<RoadAccess> of(Scenario scenario, Cancellation cancellation) {
    return ScenarioRoads.network(scenario, cancellation)
        .map(network -> new RoadAccess(scenario, network, cancellation));
  }

  /** Returns the places that are farther from a road than the scenario allows. */
  List<Joined> tooFar() {
    return places.stream()
        .filter(place -> place.access().metres() > scenario.getMaxSnap())
        .toList();
  }

  /** A place that does not simply join the roads, and why, with its distance. */
  public record Doubt(String noun, String id, String name, String why) {}

  /**
   * Returns every place that is outside the extract, far from a road or cut off, the worst first.
   */
  public static List<Doubt> doubts(Scenario scenario, Cancellation cancellation) {
    Optional<RoadAccess> joined =
        RoadCheck.ofSettings(scenario).isEmpty() ? of(scenario, cancellation) : Optional.empty();
    return joined.stream()
        .flatMap(
            access ->
                access.places.stream()
                    .filter(place -> !access.doubt(place).isEmpty())
                    .sorted(Comparator.comparingDouble(place -> -place.access().metres()))
                    .map(
                        place ->
                            new Doubt(
                                place.noun(),
                                place.place().getId(),
                                place.place().getName(),
                                access.doubt(place))))
        .toList();
  }

  private String doubt(Joined place) {
    Access way = place.access();
    boolean tooFar = way.metres() > scenario.getMaxSnap();
    return Stream.of(
            tooFar || way.metres() > LONG_WAY_METRES || way.passesCutOffRoad()
                ? length(way.metres()) + " from a road" + (tooFar ? ", which is too far" : "")
                : "",
            place.outside() > EDGE_METRES ? length(place.outside()) + " outside the extract" : "",
            way.isOnIsland()
                ? "on cut-off roads, " + length(way.metresToMain()) + " from the main network"
                : "",
            way.passesCutOffRoad() ? "a nearer road is cut off" : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  /** Says how far from a road a place is, as the end of a sentence about it. */
  String fault(Joined place) {
    return "is "
        + length(place.access().metres())
        + " from the nearest road for travel by "
        + scenario.getTravel()
        + (place.outside() > 0 ? ", and " + length(place.outside()) + " outside the extract" : "");
  }

  /** Names the places whose distances are doubtful; without the extract, as a result has them. */
  public static List<Finding> warnings(Scenario scenario) {
    if (!Studies.isOnRoads(scenario) || !Studies.of(scenario).isGeographic()) {
      return List.of();
    }
    try {
      return of(scenario, Cancellation.NEVER)
          .map(RoadAccess::warnings)
          .orElseGet(
              () ->
                  RoadRecords.of(scenario)
                      .limit(1)
                      .flatMap(record -> record.getWarnings().stream())
                      .map(warning -> new Finding(scenario, warning))
                      .toList());
    } catch (InputException e) {
      // The scenario's check reports it.
      return List.of();
    }
  }

  private List<Finding> warnings() {
    List<Finding> warnings = new ArrayList<>();
    warn(
        warnings,
        place -> place.outside() > EDGE_METRES,
        Joined::outside,
        "Outside the extract",
        "Roads beyond it are not known, so routes may be too long. Use an extract that covers them"
            + " (--roads FILE).");
    warn(
        warnings,
        place -> place.access().isOnIsland(),
        place -> place.access().metresToMain(),
        "On roads that are cut off from the main network, at this distance from it",
        "Only a facility on the same roads can serve such a place. If a link is missing, use a"
            + " wider extract (--roads FILE).");
    warn(
        warnings,
        place -> place.access().passesCutOffRoad(),
        place -> place.access().metres(),
        "Beside a road that is cut off from the rest, and measured by a straight way of this length"
            + " to one that is not",
        "Check on the map that such a way exists.");
    warn(
        warnings,
        place -> place.access().metres() > LONG_WAY_METRES && !place.access().passesCutOffRoad(),
        place -> place.access().metres(),
        "Far from a road",
        "The straight way to the road is counted, whatever the ground. To leave such places out,"
            + " lower the limit (--max-snap METRES).");
    return warnings;
  }

  private void warn(
      List<Finding> warnings,
      Predicate<Joined> test,
      ToDoubleFunction<Joined> metres,
      String what,
      String advice) {
    List<Joined> found =
        places.stream()
            .filter(place -> place.access().metres() <= scenario.getMaxSnap())
            .filter(test)
            .toList();
    if (!found.isEmpty()) {
      warnings.add(
          new Finding(found.get(0).place(), what + ": " + list(found, metres) + ". " + advice));
    }
  }

  /** Returns "2 demand points, A at 900 m and B at 600 m", the farthest first. */
  static String list(List<Joined> places, ToDoubleFunction<Joined> metres) {
    return places.stream()
        .collect(Collectors.groupingBy(Joined::noun, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            kind ->
                Words.count(kind.getValue().size(), kind.getKey())
                    + ", "
                    + Words.list(
                        kind.getValue().stream()
                            .sorted(Comparator.comparingDouble(metres).reversed())
                            .map(
                                place ->
                                    place.label() + " at " + length(metres.applyAsDouble(place)))
                            .toList()))
        .collect(Collectors.joining("; "));
  }

  /** Returns a length as a planner would say it. */
  static String length(double metres) {
    return metres < 10_000
        ? String.format(Locale.ROOT, "%,.0f m", Math.max(1, metres))
        : Words.rounded(Math.rint(metres / 100) / 10) + " km";
  }
}
