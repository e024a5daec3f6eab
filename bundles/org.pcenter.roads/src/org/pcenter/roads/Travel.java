package org.pcenter.roads;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;

/**
 * How the roads are travelled and what is measured.
 *
 * @param speeds the planner's own km/h for some of {@link #classes}, which replace the map's
 * @param speedFactor multiplies every speed
 */
public record Travel(
    Mode mode,
    Measure measure,
    Direction direction,
    Map<String, Double> speeds,
    double speedFactor) {
  /** The class of the straight way between a place and its road. */
  public static final String OFF_ROAD = "off-road";

  /** The class of ferries and car trains. */
  public static final String FERRY = "ferry";

  private static final List<String> ROADS =
      List.of(
          "motorway",
          "motorway_link",
          "trunk",
          "trunk_link",
          "primary",
          "primary_link",
          "secondary",
          "secondary_link",
          "tertiary",
          "tertiary_link",
          "unclassified",
          "residential",
          "living_street",
          "service",
          "road",
          "track",
          "pedestrian");
  private static final List<String> PATHS =
      List.of("cycleway", "footway", "path", "bridleway", "steps");

  /** Who travels, which decides the roads, the rules and the speeds. */
  public enum Mode {
    CAR,
    /** A car that may also use the roads and barriers that are tagged for emergencies. */
    EMERGENCY,
    BIKE,
    FOOT;

    boolean isMotorised() {
      return this == CAR || this == EMERGENCY;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What a route is chosen by and measured in. */
  public enum Measure {
    /** The fastest route, in minutes. */
    TIME,
    /** The shortest route, in kilometres. */
    LENGTH
  }

  /** Which way a route runs. */
  public enum Direction {
    FROM_FACILITY,
    TO_FACILITY
  }

  /** Refuses, with an {@link InputException}, unknown classes and speeds that are not above 0. */
  public Travel {
    speeds = Collections.unmodifiableMap(new TreeMap<>(speeds));
    for (Map.Entry<String, Double> speed : speeds.entrySet()) {
      if (!classes().contains(speed.getKey())) {
        throw new InputException(
            "There is no road class \""
                + speed.getKey()
                + "\". The classes are "
                + Words.all(classes())
                + " (--speed CLASS=KMH).");
      }
      if (!(speed.getValue() > 0 && Double.isFinite(speed.getValue()))) {
        throw new InputException(
            "The speed for " + speed.getKey() + " must be above 0 (--speed CLASS=KMH).");
      }
    }
    if (!(speedFactor > 0 && Double.isFinite(speedFactor))) {
      throw new InputException("The speed factor must be above 0 (--speed-factor F).");
    }
  }

  /** Returns the fastest routes from a facility at the map's speeds. */
  public static Travel by(Mode mode) {
    return new Travel(mode, Measure.TIME, Direction.FROM_FACILITY, Map.of(), 1);
  }

  /** Returns the classes that can have a speed, from the largest roads down. */
  public static List<String> classes() {
    return Stream.of(ROADS, PATHS, List.of(FERRY, OFF_ROAD)).flatMap(List::stream).toList();
  }

  static boolean isForCars(String roadClass) {
    return ROADS.contains(roadClass);
  }

  /** Returns the planner's km/h for a class, before the factor. A link follows its road. */
  OptionalDouble ownSpeed(String roadClass) {
    Double own = speeds.getOrDefault(roadClass, speeds.get(roadClass.replace("_link", "")));
    return own == null ? OptionalDouble.empty() : OptionalDouble.of(own);
  }

  /** Returns the km/h between a place and its road, before the factor: a driveway, or a walk. */
  double offRoadSpeed() {
    return ownSpeed(OFF_ROAD).orElse(mode.isMotorised() ? 15 : 5);
  }
}
