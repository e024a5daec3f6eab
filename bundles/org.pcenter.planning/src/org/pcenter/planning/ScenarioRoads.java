package org.pcenter.planning;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.RoadSpeed;
import org.pcenter.model.study.Roads;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.model.study.TravelDirection;
import org.pcenter.osm.Extract;
import org.pcenter.osm.Gazetteer;
import org.pcenter.roads.RoadNetwork;
import org.pcenter.roads.Travel;

/** A study's extract, and its roads as a scenario travels them. */
public final class ScenarioRoads {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

  private ScenarioRoads() {}

  /** Makes an extract the study's. Results on another extract's roads are then out of date. */
  public static void use(Study study, Extract extract) {
    study.setRoads(link(extract));
  }

  /** Returns what a study holds of an extract, which is read once to know that it is whole. */
  public static Roads link(Extract extract) {
    Roads roads = StudyFactory.eINSTANCE.createRoads();
    roads.setFile(extract.file().toAbsolutePath().toString());
    roads.setDigest(extract.digest());
    roads.setDate(extract.date().map(LocalDate::toString).orElse(""));
    roads.setCredit(extract.credit());
    return roads;
  }

  /** Returns the study's extract, unless it has none or that is {@link #missing}. */
  public static Optional<Extract> extract(Study study) {
    return Optional.ofNullable(study.getRoads())
        .flatMap(
            roads -> fileOf(roads).filter(extract -> extract.digest().equals(roads.getDigest())));
  }

  /** Says why the study's extract cannot be used, and asks for it, if that is so. */
  public static Optional<String> missing(Study study) {
    Roads roads = study.getRoads();
    if (roads == null || extract(study).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        "The roads come from "
            + fileName(roads)
            + (fileOf(roads).isPresent()
                ? ", which has changed since."
                : ", which is no longer where it was, or cannot be read.")
            + " Saved results can still be shown. To measure anything new, say where the file is"
            + " (--roads FILE).");
  }

  private static Optional<Extract> fileOf(Roads roads) {
    try {
      return Optional.of(Extract.open(Path.of(roads.getFile()), Cancellation.NEVER));
    } catch (InputException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static String fileName(Roads roads) {
    return roads.getFile().replaceFirst("(?s).*[/\\\\]", "");
  }

  /**
   * Returns the roads, if the scenario measures on them and the extract is there.
   *
   * @throws InputException if a speed is wrong, or there is no road for the way of travel
   */
  public static Optional<RoadNetwork> network(Scenario scenario, Cancellation cancellation) {
    return Studies.isOnRoads(scenario)
        ? extract(Studies.of(scenario))
            .map(extract -> RoadNetwork.of(extract, travel(scenario), cancellation))
        : Optional.empty();
  }

  /**
   * Returns how a scenario travels.
   *
   * @throws InputException if a speed is wrong
   */
  public static Travel travel(Scenario scenario) {
    return new Travel(
        Travel.Mode.valueOf(scenario.getTravel().getName()),
        scenario.getDistance() == DistanceKind.ROAD_LENGTH
            ? Travel.Measure.LENGTH
            : Travel.Measure.TIME,
        Travel.Direction.valueOf(scenario.getDirection().getName()),
        scenario.getSpeeds().stream()
            .collect(
                Collectors.toMap(
                    RoadSpeed::getRoadClass, RoadSpeed::getKmh, (first, last) -> last)),
        scenario.getSpeedFactor());
  }

  /** Returns where a position is by the extract's names, such as "on Mill Road". */
  public static Optional<String> where(Scenario scenario, Point position) {
    Study study = Studies.of(scenario);
    if (study.getRoads() == null || !study.isGeographic()) {
      return Optional.empty();
    }
    Optional<Extract> extract = extract(study);
    return extract.isPresent()
        ? Gazetteer.of(extract.get(), Cancellation.NEVER).describe(position)
        : RoadRecords.where(scenario, position);
  }

  /**
   * Says what the distances rest on: the data's date, the rules, the speeds. Empty off the roads.
   */
  public static List<String> basis(Scenario scenario) {
    if (!Studies.isOnRoads(scenario) || Studies.of(scenario).getRoads() == null) {
      return List.of();
    }
    return network(scenario, Cancellation.NEVER)
        .map(network -> basis(scenario, network))
        .or(
            () ->
                RoadRecords.of(scenario).findFirst().map(record -> List.copyOf(record.getBasis())))
        .orElseGet(() -> List.of(source(Studies.of(scenario).getRoads())));
  }

  private static List<String> basis(Scenario scenario, RoadNetwork network) {
    String route =
        " route "
            + switch (scenario.getTravel()) {
              case CAR -> "by car";
              case EMERGENCY -> "by emergency vehicle";
              case BIKE -> "by bike";
              case FOOT -> "on foot";
            }
            + (scenario.getDirection() == TravelDirection.FROM_FACILITY
                ? " from the facility to the demand point"
                : " from the demand point to the facility");
    String source = source(Studies.of(scenario).getRoads());
    if (scenario.getDistance() == DistanceKind.ROAD_LENGTH) {
      return List.of(
          source,
          "Distances are those of the shortest"
              + route
              + ", with the straight way to the road at both ends.");
    }
    return List.of(
        source,
        "Times are those of the fastest"
            + route
            + ". Traffic, traffic lights and waiting are not modelled.",
        "Mean speeds in km/h"
            + (scenario.getSpeedFactor() == 1
                ? ""
                : ", with a factor of " + Words.number(scenario.getSpeedFactor()))
            + ": "
            + network.speeds().entrySet().stream()
                .map(
                    speed ->
                        speed.getKey().replace('_', ' ')
                            + " "
                            + kmh(speed.getValue())
                            + (network.travel().speeds().containsKey(speed.getKey())
                                ? " (your own)"
                                : ""))
                .collect(Collectors.joining(", "))
            + ". The straight way to the road at both ends counts at "
            + kmh(network.offRoadSpeed())
            + " km/h.");
  }

  private static String kmh(double speed) {
    return Words.number(speed < 10 ? Math.rint(10 * speed) / 10 : Math.rint(speed));
  }

  private static String source(Roads roads) {
    return "The roads are those of "
        + fileName(roads)
        + ", "
        + date(roads)
        + ". "
        + roads.getCredit()
        + ".";
  }

  private static String date(Roads roads) {
    try {
      return "with data of " + DAY.format(LocalDate.parse(roads.getDate()));
    } catch (DateTimeParseException e) {
      return "which does not give its date";
    }
  }
}
