package org.pcenter.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.pcenter.core.InputException;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.RoadSpeed;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.model.study.TravelDirection;
import org.pcenter.model.study.TravelMode;
import org.pcenter.osm.Extract;
import org.pcenter.planning.ScenarioRoads;
import picocli.CommandLine.Option;

/** The options that name an OpenStreetMap extract, and say how its roads are travelled. */
final class RoadOptions {
  @Option(
      names = "--roads",
      paramLabel = "FILE",
      description =
          "An OpenStreetMap extract (.osm.pbf, .osm or .osm.gz) whose roads give the distances. An"
              + " extract as INPUT gives its own.")
  Path file;

  @Option(
      names = "--demand-tag",
      paramLabel = "KEY[=VALUE]",
      description = "What is demand in an extract as INPUT. Default: building. May be repeated.")
  List<String> demandTags = new ArrayList<>();

  @Option(
      names = "--existing-tag",
      paramLabel = "KEY=VALUE",
      description = "What is open already in the extract, such as amenity=fire_station.")
  List<String> existingTags = new ArrayList<>();

  @Option(
      names = "--site-tag",
      paramLabel = "KEY=VALUE",
      description = "What is a site in the extract, such as amenity=school.")
  List<String> siteTags = new ArrayList<>();

  @Option(
      names = "--travel",
      paramLabel = "car|emergency|bike|foot",
      description = "Default: car. emergency may also use the roads that are tagged for it.")
  String travel;

  @Option(
      names = "--direction",
      paramLabel = "from-facility|to-facility",
      description = "Default: from-facility, as for an engine. A clinic's patients go to it.")
  String direction;

  @Option(
      names = "--speed",
      paramLabel = "CLASS=KMH",
      description = "Your own speed for a class of road, such as residential=25. May be repeated.")
  Map<String, Double> speeds = new LinkedHashMap<>();

  @Option(names = "--speed-factor", paramLabel = "F", description = "Multiplies every speed.")
  Double speedFactor;

  @Option(
      names = "--max-snap",
      paramLabel = "METRES",
      description = "A place that is farther from a road is a bad row. Default: 2000.")
  Double maxSnap;

  /**
   * Returns the extract that this command names, or null.
   *
   * @param input null for a study
   */
  Path extract(Path input) {
    return file == null && input != null && Extract.isExtract(input) ? input : file;
  }

  /** Returns the tags for a part as a file's "sheet", or null if there are none. */
  String tags(Part part) {
    List<String> tags =
        switch (part) {
          case DEMAND -> demandTags;
          case SITES -> siteTags;
          case EXISTING -> existingTags;
          case MATRIX, NETWORK -> List.of();
        };
    return tags.isEmpty() ? null : String.join(",", tags);
  }

  /**
   * Returns the file to read a part from, or null.
   *
   * @param named the part's own file, if it has one
   * @param input null for a study
   */
  Path fileOf(Part part, Path named, Path input, Study study) {
    if (tags(part) == null || (named != null && Extract.isExtract(named))) {
      return named;
    }
    String flag =
        part == Part.DEMAND ? "--demand-tag" : part == Part.SITES ? "--site-tag" : "--existing-tag";
    if (part == Part.DEMAND) {
      throw new InputException(flag + " chooses from an extract as INPUT, but INPUT is not one.");
    }
    if (named != null) {
      throw new InputException(flag + " would leave " + named + " unused; give one or the other.");
    }
    return Optional.ofNullable(extract(input))
        .or(() -> ScenarioRoads.extract(study).map(Extract::file))
        .orElseThrow(
            () ->
                new InputException(
                    ScenarioRoads.missing(study)
                        .orElse(
                            flag + " chooses from an extract, but none is given (--roads FILE).")));
  }

  /** Sets the way of travel. An option that would have no effect is refused. */
  void applyTo(Scenario scenario) {
    boolean timed = !speeds.isEmpty() || speedFactor != null;
    if (!Studies.isOnRoads(scenario)
        && (timed || travel != null || direction != null || maxSnap != null)) {
      throw new InputException(
          "--travel, --direction, --speed, --speed-factor and --max-snap apply to distances along"
              + " roads, but the distance is "
              + scenario.getDistance()
              + (Studies.of(scenario).getRoads() == null
                  ? " (--roads FILE)."
                  : " (--distance drive-time)."));
    }
    if (timed && scenario.getDistance() == DistanceKind.ROAD_LENGTH) {
      throw new InputException(
          "Speeds change nothing about the shortest route. Leave them out, or measure time"
              + " (--distance drive-time).");
    }
    Optional.ofNullable(travel)
        .ifPresent(text -> scenario.setTravel(oneOf("--travel", text, TravelMode.VALUES)));
    Optional.ofNullable(direction)
        .ifPresent(
            text -> scenario.setDirection(oneOf("--direction", text, TravelDirection.VALUES)));
    Optional.ofNullable(speedFactor).ifPresent(scenario::setSpeedFactor);
    Optional.ofNullable(maxSnap).ifPresent(scenario::setMaxSnap);
    speeds.forEach(
        (roadClass, kmh) -> {
          RoadSpeed speed = StudyFactory.eINSTANCE.createRoadSpeed();
          speed.setRoadClass(roadClass);
          speed.setKmh(kmh);
          scenario.getSpeeds().removeIf(earlier -> earlier.getRoadClass().equals(roadClass));
          scenario.getSpeeds().add(speed);
        });
  }

  /** Returns the value that a flag names. */
  static <T extends Enumerator> T oneOf(String flag, String text, List<T> values) {
    return values.stream()
        .filter(value -> value.getLiteral().equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    flag
                        + " must be one of "
                        + values.stream()
                            .map(Enumerator::getLiteral)
                            .collect(Collectors.joining(", "))
                        + ", not \""
                        + text
                        + "\"."));
  }
}
