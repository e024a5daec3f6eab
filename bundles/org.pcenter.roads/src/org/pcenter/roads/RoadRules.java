package org.pcenter.roads;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReaderUtility;
import com.graphhopper.reader.osm.OSMRestrictionException;
import com.graphhopper.reader.osm.RestrictionTagParser;
import com.graphhopper.routing.ev.ArrayEdgeIntAccess;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValueImpl;
import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.routing.ev.EncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.FerrySpeed;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.routing.ev.Smoothness;
import com.graphhopper.routing.util.FerrySpeedCalculator;
import com.graphhopper.routing.util.parsers.AbstractAccessParser;
import com.graphhopper.routing.util.parsers.BikeAccessParser;
import com.graphhopper.routing.util.parsers.BikeAverageSpeedParser;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.routing.util.parsers.CarAverageSpeedParser;
import com.graphhopper.routing.util.parsers.FootAccessParser;
import com.graphhopper.routing.util.parsers.FootAverageSpeedParser;
import com.graphhopper.routing.util.parsers.OSMRoundaboutParser;
import com.graphhopper.routing.util.parsers.OSMSmoothnessParser;
import com.graphhopper.routing.util.parsers.TagParser;
import com.graphhopper.util.PMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pcenter.roads.Travel.Mode;

/** What OpenStreetMap's tags mean for one mode. GraphHopper's parsers decide nearly all of it. */
final class RoadRules {
  /** The km/h of a ferry that has no timetable duration. */
  private static final double FERRY_SPEED = 10;

  private static final Set<String> PERMITTED =
      Set.of("yes", "designated", "official", "permissive", "destination", "private");
  private static final Set<String> NOT_DRIVABLE =
      Set.of("steps", "construction", "proposed", "abandoned", "razed", "elevator", "via_ferrata");
  private static final List<String> CAR_KEYS =
      List.of("motorcar", "motor_vehicle", "vehicle", "access");
  private static final List<String> CLASSES = Travel.classes();

  private final Mode mode;
  private final BooleanEncodedValue access = new SimpleBooleanEncodedValue("access", true);
  private final DecimalEncodedValue speed = new DecimalEncodedValueImpl("speed", 11, 0.1, true);
  private final AbstractAccessParser accessParser;
  private final TagParser speedParser;
  private final List<TagParser> firstParsers;
  private final RestrictionTagParser restrictionParser;
  private final List<String> vehicles;
  private final int bytes;

  /**
   * A way that the mode may use.
   *
   * @param forwards km/h along it; 0 if that direction is closed
   * @param seconds how long a ferry takes by its timetable; else 0
   */
  record Road(
      String roadClass,
      String name,
      double forwards,
      double backwards,
      boolean joinable,
      long seconds) {}

  RoadRules(Mode mode) {
    this.mode = mode;
    BooleanEncodedValue roundabout = Roundabout.create();
    EnumEncodedValue<Smoothness> smoothness = Smoothness.create();
    DecimalEncodedValue ferry = FerrySpeed.create();
    EncodedValue.InitializerConfig layout = new EncodedValue.InitializerConfig();
    List.of(access, speed, roundabout, smoothness, ferry).forEach(value -> value.init(layout));
    bytes = layout.getRequiredBytes();
    firstParsers =
        List.of(new OSMRoundaboutParser(roundabout), new OSMSmoothnessParser(smoothness));
    accessParser =
        switch (mode) {
          case CAR, EMERGENCY -> new CarAccessParser(access, roundabout, new PMap(), CAR_KEYS);
          case BIKE -> new BikeAccessParser(access, roundabout);
          case FOOT -> new FootAccessParser(access) {};
        };
    speedParser =
        switch (mode) {
          case CAR, EMERGENCY -> new CarAverageSpeedParser(speed, ferry);
          case BIKE -> new BikeAverageSpeedParser(speed, smoothness, ferry);
          case FOOT -> new FootAverageSpeedParser(speed, ferry);
        };
    vehicles =
        switch (mode) {
          case CAR -> List.of("motorcar", "motor_vehicle", "vehicle");
          case EMERGENCY -> List.of("emergency", "motorcar", "motor_vehicle", "vehicle");
          case BIKE -> List.of("bicycle", "vehicle");
          case FOOT -> List.of();
        };
    restrictionParser = new RestrictionTagParser(vehicles, null);
  }

  /** Returns what a way is to the mode; nothing if it may not use it. */
  Optional<Road> road(Map<String, String> tags) {
    if (!tags.containsKey("highway")
        && !tags.containsKey("route")
        && !"pier".equals(tags.get("man_made"))) {
      return Optional.empty();
    }
    ReaderWay way = new ReaderWay(0);
    adapted(tags).forEach(way::setTag);
    boolean isFerry = FerrySpeedCalculator.isFerry(way);
    EdgeIntAccess flags = ArrayEdgeIntAccess.createFromBytes(bytes);
    firstParsers.forEach(parser -> parser.handleWayTags(0, flags, way, null));
    accessParser.handleWayTags(0, flags, way);
    if (!access.getBool(false, 0, flags) && !access.getBool(true, 0, flags)) {
      return Optional.empty();
    }
    if (!isFerry) {
      speedParser.handleWayTags(0, flags, way, null);
    }
    double[] kmh = new double[2];
    Arrays.setAll(
        kmh,
        back ->
            !access.getBool(back == 1, 0, flags)
                ? 0
                : isFerry ? FERRY_SPEED : speed.getDecimal(back == 1, 0, flags));
    String highway = way.getTag("highway", "");
    int known = CLASSES.indexOf(isFerry ? Travel.FERRY : highway);
    return Optional.of(
        new Road(
            known < 0 ? "footway" : CLASSES.get(known),
            tags.getOrDefault("name", tags.getOrDefault("ref", "")).replace("\0", "").strip(),
            kmh[0],
            kmh[1],
            !isFerry
                && !highway.startsWith("motorway")
                && tags.getOrDefault("tunnel", "no").equals("no"),
            isFerry ? seconds(tags.get("duration")) : 0));
  }

  private static long seconds(String duration) {
    try {
      return OSMReaderUtility.parseDuration(duration);
    } catch (IllegalArgumentException e) {
      return 0;
    }
  }

  /** Returns whether a node stops the mode. */
  boolean blocks(Map<String, String> tags) {
    return tags.containsKey("barrier")
        && accessParser.isBarrier(new ReaderNode(0, 0, 0, new HashMap<>(adapted(tags))));
  }

  /** Puts what the parsers do not know in words that they do. */
  private Map<String, String> adapted(Map<String, String> given) {
    Map<String, String> tags = new HashMap<>(given);
    // Fords count as passable. A plan must hold at any time, so it cannot rely on opening hours.
    tags.keySet().removeIf(key -> key.equals("ford") || key.endsWith(":conditional"));
    String highway = tags.getOrDefault("highway", "");
    if (highway.equals("motorway")) {
      tags.putIfAbsent("oneway", "yes");
    }
    if (mode == Mode.EMERGENCY && isForEmergencies(tags) && !NOT_DRIVABLE.contains(highway)) {
      tags.put("motorcar", "yes");
      tags.keySet().removeAll(List.of("service", "tracktype"));
      if (!highway.isEmpty() && !Travel.isForCars(highway)) {
        tags.put("highway", "service");
      }
    }
    if (mode == Mode.EMERGENCY && "no".equals(tags.get("oneway:emergency"))) {
      tags.remove("oneway");
    }
    return tags;
  }

  private static boolean isForEmergencies(Map<String, String> tags) {
    return PERMITTED.contains(tags.getOrDefault("emergency", ""))
        || "emergency_access".equals(tags.get("service"))
        || CAR_KEYS.stream().anyMatch(key -> tags.getOrDefault(key, "").contains("emergency"));
  }

  /** Returns what a relation forbids the mode; nothing if it is no sound restriction for it. */
  Optional<RestrictionTagParser.Result> restriction(Map<String, String> tags) {
    if (vehicles.isEmpty() || !"restriction".equals(tags.get("type"))) {
      return Optional.empty();
    }
    // The parser would drop a restriction that has a variant for some vehicle or time beside it.
    String value =
        Stream.concat(
                vehicles.stream().map(vehicle -> "restriction:" + vehicle),
                Stream.of("restriction"))
            .map(tags::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    try {
      return Optional.ofNullable(
          restrictionParser.parseRestrictionTags(
              Map.of("restriction", value, "except", tags.getOrDefault("except", ""))));
    } catch (OSMRestrictionException e) {
      return Optional.empty();
    }
  }
}
