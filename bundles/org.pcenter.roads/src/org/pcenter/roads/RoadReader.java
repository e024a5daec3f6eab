package org.pcenter.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.osm.Extract;
import org.pcenter.osm.OsmVisitor;
import org.pcenter.roads.RoadRules.Road;
import org.pcenter.roads.Travel.Mode;
import org.pcenter.roads.internal.graph.HilbertOrder;
import org.pcenter.roads.internal.graph.RoadGraph;
import org.pcenter.roads.internal.graph.RoadGraph.Part;

/**
 * Cuts an extract's roads into edges at junctions and barriers. It reads the ways first and their
 * nodes in a second pass, so the order of the file makes no difference.
 */
final class RoadReader {
  private static final int MISSING = Integer.MIN_VALUE;

  private final RoadRules rules;
  private final Cancellation cancellation;
  private final NavigableMap<Long, Way> ways = new TreeMap<>();
  private final TurnBans bans;

  /** The points of the roads are numbered as they are met. */
  private final LongIntHashMap pointOfId = new LongIntHashMap();

  private final LongArrayList ids = new LongArrayList();
  private final BitSet barriers = new BitSet();
  private int[] lons;
  private int[] lats;

  /** For each point, how many stretches of road lead away from it. */
  private int[] degrees;

  /** For each point, its node; -1 if no edge ends there. */
  private int[] nodeOfPoint;

  private final IntArrayList pointOfNode = new IntArrayList();
  private final Map<Part, IntArrayList> parts = new EnumMap<>(Part.class);
  private final Map<String, Integer> texts = new LinkedHashMap<>();

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Way(Road road, int[] points) {}

  private RoadReader(Mode mode, Cancellation cancellation) {
    rules = new RoadRules(mode);
    bans = new TurnBans(rules);
    this.cancellation = cancellation;
    Stream.of(Part.values()).forEach(part -> parts.put(part, new IntArrayList()));
    parts.get(Part.FIRST_VERTICES).add(0);
  }

  static RoadGraph read(Extract extract, Mode mode, Cancellation cancellation) {
    RoadReader reader = new RoadReader(mode, cancellation);
    reader.readWays(extract);
    reader.readPoints(extract);
    reader.cutWays();
    if (!reader.parts.get(Part.JOINABLE).contains(1)) {
      throw new InputException(
          extract.file()
              + " has no road for travel by "
              + (mode == Mode.EMERGENCY ? "emergency vehicle" : mode.word())
              + (reader.parts.get(Part.JOINABLE).isEmpty()
                  ? ""
                  : " but motorways, tunnels and ferries, which no place can join")
              + ". Use an extract with the streets and their nodes, or another way to travel"
              + " (--travel MODE).");
    }
    return reader.graph();
  }

  private void readWays(Extract extract) {
    extract.read(
        new OsmVisitor() {
          @Override
          public void way(long id, long[] nodes, Map<String, String> tags) {
            rules.road(tags).ifPresent(road -> ways.put(id, new Way(road, points(nodes))));
          }

          @Override
          public void relation(long id, List<Member> members, Map<String, String> tags) {
            bans.offer(id, members, tags);
          }
        },
        cancellation);
  }

  private int[] points(long[] nodes) {
    IntArrayList points = new IntArrayList(nodes.length);
    for (int k = 0; k < nodes.length; k++) {
      if (pointOfId.putIfAbsent(nodes[k], ids.size())) {
        ids.add(nodes[k]);
      }
      if (k == 0 || nodes[k] != nodes[k - 1]) {
        points.add(pointOfId.get(nodes[k]));
      }
    }
    return points.toArray();
  }

  private void readPoints(Extract extract) {
    lons = new int[ids.size()];
    lats = new int[ids.size()];
    Arrays.fill(lats, MISSING);
    extract.read(
        new OsmVisitor() {
          @Override
          public void node(long id, double lon, double lat, Map<String, String> tags) {
            int point = pointOfId.getOrDefault(id, -1);
            if (point >= 0) {
              lons[point] = (int) Math.round(lon * RoadGraph.PER_DEGREE);
              lats[point] = (int) Math.round(lat * RoadGraph.PER_DEGREE);
              barriers.set(point, rules.blocks(tags));
            }
          }
        },
        cancellation);
  }

  private void cutWays() {
    degrees = new int[ids.size()];
    for (Way way : ways.values()) {
      cancellation.check();
      for (int k = 1; k < way.points().length; k++) {
        if (isPresent(way.points(), k - 1) && isPresent(way.points(), k)) {
          degrees[way.points()[k - 1]]++;
          degrees[way.points()[k]]++;
        }
      }
    }
    nodeOfPoint = new int[ids.size()];
    Arrays.fill(nodeOfPoint, -1);
    ways.forEach(this::cut);
    ways.clear();
  }

  private boolean isPresent(int[] points, int k) {
    return k < points.length && lats[points[k]] != MISSING;
  }

  private void cut(long id, Way way) {
    cancellation.check();
    int[] points = way.points();
    Road road = timed(way.road(), points);
    int start = 0;
    for (int k = 1; k < points.length; k++) {
      if (!isPresent(points, k - 1) || !isPresent(points, k)) {
        start = k;
      } else if (!isPresent(points, k + 1) || degrees[points[k]] > 2 || barriers.get(points[k])) {
        // GraphHopper's graph has no edge from a node to itself.
        if (points[start] == points[k]) {
          addEdge(id, road, points, start, k - 1);
          start = k - 1;
        }
        addEdge(id, road, points, start, k);
        start = k;
      }
    }
  }

  /** Gives a ferry the speed of its timetable, if the extract has all of its way. */
  private Road timed(Road road, int[] points) {
    if (road.seconds() <= 0 || Arrays.stream(points).anyMatch(point -> lats[point] == MISSING)) {
      return road;
    }
    double kmh = 3.6 * metres(points, 0, points.length - 1) / road.seconds();
    return new Road(road.roadClass(), road.name(), kmh, kmh, road.joinable(), 0);
  }

  private void addEdge(long way, Road road, int[] points, int first, int last) {
    bans.noteEdge(way, parts.get(Part.LENGTHS).size());
    parts.get(Part.TAILS).add(node(points[first]), node(points[last]));
    parts.get(Part.SPEEDS).add(metresAnHour(road.forwards()), metresAnHour(road.backwards()));
    parts.get(Part.LENGTHS).add(Math.max(1, (int) Math.rint(100 * metres(points, first, last))));
    parts.get(Part.CLASSES).add(texts.computeIfAbsent(road.roadClass(), any -> texts.size()));
    parts.get(Part.NAMES).add(texts.computeIfAbsent(road.name(), any -> texts.size()));
    parts.get(Part.JOINABLE).add(road.joinable() ? 1 : 0);
    IntArrayList vertices = parts.get(Part.VERTICES);
    for (int k = first; k <= last; k++) {
      vertices.add(lons[points[k]], lats[points[k]]);
    }
    parts.get(Part.FIRST_VERTICES).add(vertices.size() / 2);
  }

  private static int metresAnHour(double kmh) {
    return kmh == 0 ? 0 : Math.max(1, (int) Math.rint(1000 * kmh));
  }

  /**
   * Each side of a barrier gets a node of its own. One on a junction is left out, as it does not
   * say which of the roads it closes.
   */
  private int node(int point) {
    if (nodeOfPoint[point] < 0 || (barriers.get(point) && degrees[point] == 2)) {
      nodeOfPoint[point] = pointOfNode.size();
      pointOfNode.add(point);
    }
    return nodeOfPoint[point];
  }

  private double metres(int[] points, int first, int last) {
    double metres = 0;
    for (int k = first; k < last; k++) {
      metres += RoadGraph.metresBetween(position(points[k]), position(points[k + 1]));
    }
    return metres;
  }

  private Point position(int point) {
    return new Point(lons[point] / RoadGraph.PER_DEGREE, lats[point] / RoadGraph.PER_DEGREE);
  }

  private RoadGraph graph() {
    IntArrayList tails = parts.get(Part.TAILS);
    parts.put(
        Part.BANS,
        bans.lanes(
            tails,
            id -> pointOfId.containsKey(id) ? nodeOfPoint[pointOfId.get(id)] : -1,
            cancellation));
    int[] order =
        HilbertOrder.of(
            pointOfNode.size(),
            node -> lons[pointOfNode.get(node)],
            node -> lats[pointOfNode.get(node)]);
    int[] renumbered = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      renumbered[order[k]] = k;
      long id = ids.get(pointOfNode.get(order[k]));
      parts.get(Part.NODE_IDS).add((int) (id >> 32), (int) id);
    }
    for (int lane = 0; lane < tails.size(); lane++) {
      tails.set(lane, renumbered[tails.get(lane)]);
    }
    cancellation.check();
    return new RoadGraph(
        parts.values().stream().map(IntArrayList::toArray).toArray(int[][]::new),
        List.copyOf(texts.keySet()));
  }
}
