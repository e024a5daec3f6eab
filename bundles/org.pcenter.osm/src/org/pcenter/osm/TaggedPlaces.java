package org.pcenter.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.index.strtree.STRtree;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;

/**
 * The places of an extract that have a tag. One that is mapped twice, as a node and a building or
 * as a building and its grounds, counts once.
 *
 * @param doubles how many elements were taken as part of another
 */
public record TaggedPlaces(List<Place> places, int doubles) {
  /** A node is often put at the door or the gate, and so a little outside its building. */
  private static final double SAME_PLACE_METRES = 25;

  /** The wizard reads its files again after each choice. */
  private static final Remembered<TaggedPlaces> FOUND = new Remembered<>();

  /**
   * A place.
   *
   * @param id its element, such as "way/42"
   * @param name empty if it has none, as is the address
   * @param tag the one by which it was chosen
   */
  public record Place(String id, Point position, String name, String address, String tag) {}

  /** Finds the places, in the order of their ids. */
  public static TaggedPlaces of(Extract extract, TagFilter filter, Cancellation cancellation) {
    return FOUND.get(
        extract.digest() + filter,
        () -> {
          cancellation.announce("Finding " + filter + " in " + extract.file().getFileName());
          return merged(Shapes.of(extract, filter, cancellation), filter, cancellation);
        });
  }

  /**
   * Returns how many elements have each value of some keys, by "key=value", the commonest first.
   */
  public static Map<String, Integer> counts(
      Extract extract, Set<String> keys, Cancellation cancellation) {
    Map<String, Integer> counts = new TreeMap<>();
    Consumer<Map<String, String>> counter =
        tags ->
            keys.stream()
                .filter(tags::containsKey)
                .forEach(key -> counts.merge(key + "=" + tags.get(key), 1, Integer::sum));
    extract.read(
        new OsmVisitor() {
          @Override
          public void node(long id, double lon, double lat, Map<String, String> tags) {
            if (!tags.isEmpty()) {
              counter.accept(tags);
            }
          }

          @Override
          public void way(long id, long[] nodes, Map<String, String> tags) {
            counter.accept(tags);
          }

          @Override
          public void relation(long id, List<Member> members, Map<String, String> tags) {
            counter.accept(tags);
          }
        },
        cancellation);
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .collect(
            Collectors.toMap(
                Map.Entry::getKey, Map.Entry::getValue, Integer::sum, LinkedHashMap::new));
  }

  /** Returns how many places {@link #of} would find for each of some tags, in one reading. */
  public static Map<String, Integer> placeCounts(
      Extract extract, List<String> tags, Cancellation cancellation) {
    cancellation.announce("Counting the places in " + extract.file().getFileName());
    List<Shape> shapes = Shapes.of(extract, new TagFilter(String.join(",", tags)), cancellation);
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String tag : tags) {
      TagFilter filter = new TagFilter(tag);
      counts.put(
          tag,
          merged(
                  shapes.stream().filter(shape -> filter.test(shape.tags())).toList(),
                  filter,
                  cancellation)
              .places()
              .size());
    }
    return counts;
  }

  private static TaggedPlaces merged(
      List<Shape> shapes, TagFilter filter, Cancellation cancellation) {
    int[] whole =
        filter.key().equals(TagFilter.BUILDINGS)
            ? IntStream.range(0, shapes.size()).toArray()
            : wholes(shapes, cancellation);
    Map<Integer, List<Shape>> groups = new TreeMap<>();
    for (int k = 0; k < whole.length; k++) {
      groups.computeIfAbsent(whole[k], any -> new ArrayList<>(1)).add(shapes.get(k));
    }
    return new TaggedPlaces(
        groups.values().stream().map(group -> place(group, filter)).toList(),
        shapes.size() - groups.size());
  }

  /** Returns for each shape the largest area that it is a part of, or else itself. */
  private static int[] wholes(List<Shape> shapes, Cancellation cancellation) {
    double[] sizes = shapes.stream().mapToDouble(Shape::size).toArray();
    STRtree areas = new STRtree();
    for (int k = 0; k < sizes.length; k++) {
      if (sizes[k] > 0) {
        areas.insert(Surroundings.box(shapes.get(k)), k);
      }
    }
    int[] whole = IntStream.range(0, sizes.length).toArray();
    for (int k = 0; k < whole.length; k++) {
      cancellation.check();
      int part = k;
      areas.query(
          new Surroundings(shapes.get(k).centre()).within(SAME_PLACE_METRES),
          item -> {
            int area = (Integer) item;
            if (sizes[area] > sizes[whole[part]] && isPartOf(shapes.get(part), shapes.get(area))) {
              whole[part] = area;
            }
          });
    }
    for (int k = 0; k < whole.length; k++) {
      while (whole[whole[k]] != whole[k]) {
        whole[k] = whole[whole[k]];
      }
    }
    return whole;
  }

  /** Outside the area, another name shows a neighbour. */
  private static boolean isPartOf(Shape part, Shape area) {
    Surroundings around = new Surroundings(part.centre());
    boolean sameName =
        part.tag("name").isEmpty()
            || area.tag("name").isEmpty()
            || part.tag("name").equals(area.tag("name"));
    return around.isInside(area)
        || (part.kind() == Shape.Kind.POINT
            && sameName
            && around.metresTo(area) <= SAME_PLACE_METRES);
  }

  /** A building tells the position best, and then a node; grounds can be wide. */
  private static Place place(List<Shape> group, TagFilter filter) {
    Shape best =
        group.stream()
            .filter(shape -> shape.tags().containsKey(TagFilter.BUILDINGS))
            .max(Comparator.comparingDouble(Shape::size))
            .orElse(group.get(0));
    return new Place(
        best.id(),
        rounded(best.centre()),
        first(group, shape -> shape.tag("name")),
        first(group, TaggedPlaces::address),
        filter.tagOf(best.tags()).intern());
  }

  /** To the centimetre, as nodes are. */
  private static Point rounded(Point at) {
    return new Point(Math.rint(1e7 * at.x()) / 1e7, Math.rint(1e7 * at.y()) / 1e7);
  }

  private static String first(List<Shape> group, Function<Shape, String> text) {
    return group.stream().map(text).filter(any -> !any.isEmpty()).findFirst().orElse("");
  }

  private static String address(Shape shape) {
    String street =
        shape.tag("addr:street").isEmpty()
            ? ""
            : (shape.tag("addr:street") + " " + shape.tag("addr:housenumber")).strip();
    String city = shape.tag("addr:city");
    return street.isEmpty() || city.isEmpty() ? street + city : street + ", " + city;
  }
}
