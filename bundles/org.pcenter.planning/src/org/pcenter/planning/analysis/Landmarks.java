package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Length;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** The named places of a study, by which a position can be told to somebody without a map. */
final class Landmarks {
  /** Ids such as 17, D17, E00030001, way/17, site_17 and a UUID say nothing; a postcode does. */
  private static final Pattern CODE =
      Pattern.compile(
          "\\P{L}*|\\p{L}+[-_/.]?[-\\d_.]+|(?i:(site|point|row|node|zone)"
              + " \\d+)|\\{?\\p{XDigit}[-\\p{XDigit}]{15,}}?");

  private static final Pattern ADDRESS =
      Pattern.compile("(?i)post(al)?[ _]?code|zip([ _]?code)?|address|street");

  private static final Pattern NO_NAME = Pattern.compile("(?i)|-|n/?a|none|null|unknown|unnamed");

  /** Nearer than this, a position is at a place. */
  private static final double AT_METRES = 25;

  /** Within a short walk, a name beats an id however near that is. */
  private static final double WALK_METRES = 500;

  private static final List<String> DIRECTIONS =
      List.of(
          "north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

  private final Study study;
  private final List<Landmark> named = new ArrayList<>();
  private final List<Landmark> byId = new ArrayList<>();

  /** Something that people know by name. */
  record Landmark(String name, Point location) {}

  /** Gathers the landmarks; any source of names adds to the same two lists. */
  Landmarks(Scenario scenario) {
    study = Studies.of(scenario);
    Studies.places(study)
        .filter(place -> Studies.location(place) != null)
        .forEach(
            place -> {
              if (hasName(place)) {
                named.add(new Landmark(place.getName().strip(), Studies.location(place)));
              } else {
                label(place)
                    .ifPresent(label -> byId.add(new Landmark(label, Studies.location(place))));
              }
            });
  }

  /** Returns whether a place has a name, and not a word that stands for the lack of one. */
  static boolean hasName(Place place) {
    return !NO_NAME.matcher(place.getName().strip()).matches();
  }

  /**
   * Returns a place's name, or else an id that means something, or else its postcode or address.
   */
  static Optional<String> label(Place place) {
    if (hasName(place)) {
      return Optional.of(place.getName().strip());
    }
    if (!CODE.matcher(place.getId()).matches()) {
      return Optional.of(place.getId());
    }
    return address(place);
  }

  /** Returns a place's postcode or address, whichever its file has first. */
  static Optional<String> address(Place place) {
    List<String> columns =
        place.getCells().isEmpty() || place.eContainer() == null
            ? List.of()
            : OtherColumns.of(place).names();
    return IntStream.range(0, columns.size())
        .filter(k -> ADDRESS.matcher(columns.get(k)).matches())
        .mapToObj(k -> OtherColumns.cell(place, k).strip())
        .filter(value -> !NO_NAME.matcher(value).matches())
        .findFirst();
  }

  /**
   * Returns where a position is, such as "300 m from Oak Lane School".
   *
   * @param itself the name of what stands there, which is no help in finding it
   * @param byIdToo whether an id may stand in for a name
   */
  Optional<String> describe(Point position, String itself, boolean byIdToo) {
    ToDoubleBiFunction<Point, Point> apart = Length.metresApart(study);
    Optional<Landmark> name = nearest(named, position, itself);
    Optional<Landmark> id = byIdToo ? nearest(byId, position, itself) : Optional.empty();
    double enough =
        Math.max(
            Length.ofLines(study).isPresent() ? WALK_METRES : 0,
            id.map(it -> 2 * apart.applyAsDouble(position, it.location()))
                .orElse(Double.POSITIVE_INFINITY));
    return name.filter(it -> apart.applyAsDouble(position, it.location()) <= enough)
        .or(() -> id)
        .map(
            it ->
                from(it.location(), position, apart.applyAsDouble(position, it.location()))
                    + " "
                    + it.name());
  }

  private Optional<Landmark> nearest(List<Landmark> landmarks, Point position, String itself) {
    Landmark nearest = null;
    double least = Double.POSITIVE_INFINITY;
    double eastScale = study.isGeographic() ? Metric.cosLatitude(position.y()) : 1;
    for (Landmark landmark : landmarks) {
      double east = eastScale * east(position, landmark.location());
      double north = landmark.location().y() - position.y();
      if (east * east + north * north < least && !landmark.name().equals(itself)) {
        least = east * east + north * north;
        nearest = landmark;
      }
    }
    return Optional.ofNullable(nearest);
  }

  private double east(Point from, Point to) {
    return study.isGeographic() ? Metric.degreesEast(from.x(), to.x()) : to.x() - from.x();
  }

  private String from(Point landmark, Point position, double metres) {
    if (Length.ofLines(study).isEmpty()) {
      return metres == 0 ? "at" : "near";
    }
    if (metres < AT_METRES) {
      return "at";
    }
    if (metres < 995) {
      return 10 * Math.round(metres / 10) + " m from";
    }
    String far = Words.rounded(Math.round(metres / 100) / 10.0) + " km ";
    if (!study.isGeographic()) {
      return far + "from";
    }
    double bearing =
        Math.atan2(
            Metric.cosLatitude(position.y()) * east(landmark, position),
            position.y() - landmark.y());
    return far
        + DIRECTIONS.get(Math.floorMod(Math.round(4 * bearing / Math.PI), DIRECTIONS.size()))
        + " of";
  }
}
