package org.pcenter.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.index.strtree.STRtree;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/** The streets and settlements of an extract, by which a position can be told without a map. */
public final class Gazetteer {
  private static final double ON_STREET_METRES = 40;
  private static final double NEAR_STREET_METRES = 250;

  /** A settlement is only a node, so each kind has a reach within which a place is by it. */
  private static final Map<String, Integer> REACH_METRES =
      Map.of("city", 10_000, "town", 4000, "village", 3000, "suburb", 3000, "hamlet", 800);

  private static final Set<String> NO_ADDRESS =
      Set.of(
          "motorway",
          "motorway_link",
          "path",
          "footway",
          "cycleway",
          "steps",
          "bus_stop",
          "platform",
          "proposed",
          "construction");
  private static final Remembered<Gazetteer> READ = new Remembered<>();

  private final STRtree streets = new STRtree();
  private final List<Shape> settlements = new ArrayList<>();

  private Gazetteer(List<Shape> shapes) {
    for (Shape shape : shapes) {
      if (REACH_METRES.containsKey(shape.tag("place"))) {
        settlements.add(shape);
      } else if (shape.kind() != Shape.Kind.POINT) {
        streets.insert(Surroundings.box(shape), shape);
      }
    }
    streets.build();
  }

  /** Reads the names, or recalls them. */
  public static Gazetteer of(Extract extract, Cancellation cancellation) {
    return READ.get(
        extract.digest(),
        () ->
            new Gazetteer(
                Shapes.of(
                    extract,
                    tags ->
                        tags.containsKey("name")
                            && (REACH_METRES.containsKey(tags.getOrDefault("place", ""))
                                || (tags.containsKey("highway")
                                    && !tags.containsKey("tunnel")
                                    && !NO_ADDRESS.contains(tags.get("highway")))),
                    cancellation)));
  }

  /** Returns such words as "on Mill Road, near Reedham"; nothing where no name is near. */
  public Optional<String> describe(Point position) {
    // In some villages, the street has the village's name.
    Optional<String> street = street(position);
    Optional<String> settlement =
        settlement(position)
            .filter(near -> street.filter(on -> nameIn(on).equals(nameIn(near))).isEmpty());
    return Optional.of(
            Stream.concat(street.stream(), settlement.stream()).collect(Collectors.joining(", ")))
        .filter(words -> !words.isEmpty());
  }

  /** Returns "near Reedham", or failing that "on Mill Road". */
  public Optional<String> describeBriefly(Point position) {
    return settlement(position).or(() -> street(position));
  }

  private Optional<String> street(Point position) {
    Surroundings around = new Surroundings(position);
    List<Shape> near = new ArrayList<>();
    streets.query(around.within(NEAR_STREET_METRES), street -> near.add((Shape) street));
    return near.stream()
        .min(Comparator.comparingDouble(around::metresTo))
        .filter(shape -> around.metresTo(shape) <= NEAR_STREET_METRES)
        .map(shape -> (around.metresTo(shape) <= ON_STREET_METRES ? "on " : "off ") + name(shape));
  }

  /** The nearest settlement need not be the one whose land it is, so a place is only near it. */
  private Optional<String> settlement(Point position) {
    ToDoubleFunction<Shape> metres =
        shape -> 1000 * Metric.GREAT_CIRCLE.distance(position, shape.centre());
    return settlements.stream()
        .filter(shape -> metres.applyAsDouble(shape) <= REACH_METRES.get(shape.tag("place")))
        .min(Comparator.comparingDouble(metres))
        .map(shape -> "near " + name(shape));
  }

  private static String nameIn(String words) {
    return words.substring(words.indexOf(' '));
  }

  private static String name(Shape shape) {
    return shape.tag("name").replaceAll("[\\p{Cntrl}\\ufffe\\uffff]", " ").strip();
  }
}
