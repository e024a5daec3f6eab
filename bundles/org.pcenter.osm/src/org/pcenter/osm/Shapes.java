package org.pcenter.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pcenter.core.Cancellation;

/** Puts tagged elements together with their positions, in whatever order the file has them. */
public final class Shapes {
  /** A closed way with one of these keys is a loop, unless it says that it is an area. */
  private static final Set<String> LINEAR_KEYS = Set.of("highway", "railway", "barrier", "route");

  private final Predicate<Map<String, String>> wanted;
  private final Map<Long, Shape> points = new TreeMap<>();
  private final Map<Long, Map<String, String>> wayTags = new TreeMap<>();
  private final Map<Long, Multipolygon> multipolygons = new TreeMap<>();
  private final Map<Long, long[]> ways = new HashMap<>();
  private long[] nodeIds;

  /** In the order of the ids; NaN for a node that the extract lacks. */
  private double[] positions;

  private record Multipolygon(List<Long> ways, Map<String, String> tags) {}

  private Shapes(Predicate<Map<String, String>> wanted) {
    this.wanted = wanted;
  }

  /** Returns the nodes, ways and multipolygons whose tags are wanted, in that order and by id. */
  public static List<Shape> of(
      Extract extract, Predicate<Map<String, String>> wanted, Cancellation cancellation) {
    Shapes shapes = new Shapes(wanted);
    shapes.findTagged(extract, cancellation);
    shapes.findMembers(extract, cancellation);
    shapes.findPositions(extract, cancellation);
    return shapes.assemble(cancellation);
  }

  private void findTagged(Extract extract, Cancellation cancellation) {
    extract.read(
        new OsmVisitor() {
          @Override
          public void node(long id, double lon, double lat, Map<String, String> tags) {
            if (!tags.isEmpty() && wanted.test(tags)) {
              points.put(
                  id,
                  new Shape(
                      "node/" + id,
                      Shape.Kind.POINT,
                      Map.copyOf(tags),
                      List.of(new double[] {lon, lat})));
            }
          }

          @Override
          public void way(long id, long[] nodes, Map<String, String> tags) {
            if (nodes.length > 0 && !tags.isEmpty() && wanted.test(tags)) {
              ways.put(id, nodes);
              wayTags.put(id, Map.copyOf(tags));
            }
          }

          @Override
          public void relation(long id, List<Member> members, Map<String, String> tags) {
            if ("multipolygon".equals(tags.get("type")) && wanted.test(tags)) {
              multipolygons.put(
                  id,
                  new Multipolygon(
                      members.stream()
                          .filter(member -> member.kind() == Kind.WAY)
                          .map(Member::id)
                          .distinct()
                          .toList(),
                      Map.copyOf(tags)));
            }
          }
        },
        cancellation);
  }

  private void findMembers(Extract extract, Cancellation cancellation) {
    Set<Long> members =
        multipolygons.values().stream()
            .flatMap(area -> area.ways().stream())
            .collect(Collectors.toSet());
    if (!ways.keySet().containsAll(members)) {
      extract.read(
          new OsmVisitor() {
            @Override
            public void way(long id, long[] nodes, Map<String, String> tags) {
              if (nodes.length > 0 && members.contains(id)) {
                ways.put(id, nodes);
              }
            }
          },
          cancellation);
    }
  }

  private void findPositions(Extract extract, Cancellation cancellation) {
    long[] all = ways.values().stream().flatMapToLong(LongStream::of).sorted().toArray();
    nodeIds =
        IntStream.range(0, all.length)
            .filter(k -> k == 0 || all[k] != all[k - 1])
            .mapToLong(k -> all[k])
            .toArray();
    positions = new double[2 * nodeIds.length];
    Arrays.fill(positions, Double.NaN);
    if (nodeIds.length > 0) {
      extract.read(
          new OsmVisitor() {
            @Override
            public void node(long id, double lon, double lat, Map<String, String> tags) {
              int k = Arrays.binarySearch(nodeIds, id);
              if (k >= 0) {
                positions[2 * k] = lon;
                positions[2 * k + 1] = lat;
              }
            }
          },
          cancellation);
    }
  }

  private List<Shape> assemble(Cancellation cancellation) {
    List<Shape> shapes = new ArrayList<>(points.values());
    wayTags.forEach(
        (id, tags) -> {
          cancellation.check();
          shapes.add(shape("way/" + id, tags, List.of(ways.get(id)), canBeArea(tags)));
        });
    multipolygons.forEach(
        (id, area) ->
            shapes.add(
                shape(
                    "relation/" + id,
                    area.tags(),
                    joined(area.ways().stream().map(ways::get).filter(Objects::nonNull).toList()),
                    true)));
    shapes.removeIf(shape -> shape.parts().isEmpty());
    return shapes;
  }

  private static boolean canBeArea(Map<String, String> tags) {
    return tags.containsKey("area")
        ? !tags.get("area").equals("no")
        : tags.containsKey("building")
            || (LINEAR_KEYS.stream().noneMatch(tags::containsKey)
                && !"coastline".equals(tags.get("natural")));
  }

  /** An area that the extract's edge cuts open becomes a line, as closing it would invent land. */
  private Shape shape(String id, Map<String, String> tags, List<long[]> lines, boolean canBeArea) {
    List<double[]> pieces = lines.stream().flatMap(line -> pieces(line).stream()).toList();
    List<double[]> rings = pieces.stream().filter(Shapes::isRing).toList();
    int open =
        pieces.stream()
            .filter(piece -> !isRing(piece))
            .mapToInt(piece -> piece.length)
            .max()
            .orElse(0);
    // Holes alone must not be taken for the area.
    return canBeArea && rings.stream().anyMatch(ring -> ring.length > open)
        ? new Shape(id, Shape.Kind.AREA, tags, rings)
        : new Shape(id, Shape.Kind.LINE, tags, pieces);
  }

  private static boolean isRing(double[] piece) {
    return piece.length >= 8
        && piece[0] == piece[piece.length - 2]
        && piece[1] == piece[piece.length - 1];
  }

  private List<double[]> pieces(long[] nodes) {
    List<double[]> pieces = new ArrayList<>();
    double[] piece = new double[2 * nodes.length];
    int length = 0;
    for (int k = 0; k <= nodes.length; k++) {
      int at = k < nodes.length ? 2 * Arrays.binarySearch(nodeIds, nodes[k]) : -1;
      if (at >= 0 && !Double.isNaN(positions[at])) {
        piece[length++] = positions[at];
        piece[length++] = positions[at + 1];
      } else if (length > 0) {
        pieces.add(Arrays.copyOf(piece, length));
        length = 0;
      }
    }
    return pieces;
  }

  /** Joins ways that share an end, as far as they go. */
  private static List<long[]> joined(List<long[]> parts) {
    List<long[]> left = new ArrayList<>(parts);
    List<long[]> lines = new ArrayList<>();
    while (!left.isEmpty()) {
      lines.add(extended(reversed(extended(left.remove(left.size() - 1), left)), left));
    }
    return lines;
  }

  private static long[] extended(long[] start, List<long[]> left) {
    long[] line = start;
    int k = 0;
    while (k < left.size() && line[0] != line[line.length - 1]) {
      long end = line[line.length - 1];
      long[] next = left.get(k);
      if (next[0] == end || next[next.length - 1] == end) {
        line =
            LongStream.concat(
                    LongStream.of(line),
                    LongStream.of(next[0] == end ? next : reversed(next)).skip(1))
                .toArray();
        left.remove(k);
        k = 0;
      } else {
        k++;
      }
    }
    return line;
  }

  private static long[] reversed(long[] line) {
    return IntStream.range(0, line.length).mapToLong(k -> line[line.length - 1 - k]).toArray();
  }
}
