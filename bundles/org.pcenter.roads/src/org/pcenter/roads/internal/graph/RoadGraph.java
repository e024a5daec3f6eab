package org.pcenter.roads.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/**
 * The roads of one mode in flat arrays. An edge is a stretch of road between two nodes. Edge e has
 * two lanes: 2e runs along its line, and 2e + 1 against it.
 */
public final class RoadGraph {
  /** Coordinates are whole numbers, this many to a degree. */
  public static final double PER_DEGREE = 1e7;

  /** What the graph is made of: a list of numbers for each. */
  public enum Part {
    /** For each node, the upper and the lower half of its OpenStreetMap id. */
    NODE_IDS,
    /** For each lane, the node that it leaves. */
    TAILS,
    /** For each lane, metres an hour; 0 if it is closed. */
    SPEEDS,
    /** For each edge, centimetres. */
    LENGTHS,
    /** For each edge, its class among the texts. */
    CLASSES,
    /** For each edge, its name among the texts. */
    NAMES,
    /** For each edge, 1 if a place may join it. */
    JOINABLE,
    /** For each edge and past the last, its first vertex. */
    FIRST_VERTICES,
    /** For each vertex, longitude and latitude. */
    VERTICES,
    /** For each forbidden manoeuvre, the number of its lanes, and then those. */
    BANS
  }

  private final int[][] parts;
  private final List<String> texts;
  private final int[] tails;
  private final int[] firstVertices;
  private final int[] vertices;
  private final int[] firstExits;
  private final int[] exits;

  /** Takes over the lists, in the order of {@link Part}. */
  public RoadGraph(int[][] parts, List<String> texts) {
    this.parts = parts;
    this.texts = List.copyOf(texts);
    tails = part(Part.TAILS);
    firstVertices = part(Part.FIRST_VERTICES);
    vertices = part(Part.VERTICES);
    Grouping byTail = new Grouping(tails, nodeCount());
    firstExits = byTail.starts;
    exits = byTail.members;
  }

  /** Returns a list itself, which must not be changed. */
  @SuppressWarnings("EnumOrdinal") // The constructor takes the lists in that order.
  public int[] part(Part part) {
    return parts[part.ordinal()];
  }

  public List<String> texts() {
    return texts;
  }

  public int nodeCount() {
    return part(Part.NODE_IDS).length / 2;
  }

  public int edgeCount() {
    return tails.length / 2;
  }

  public long osmId(int node) {
    int[] halves = part(Part.NODE_IDS);
    return (long) halves[2 * node] << 32 | Integer.toUnsignedLong(halves[2 * node + 1]);
  }

  public int tail(int lane) {
    return tails[lane];
  }

  public int head(int lane) {
    return tails[lane ^ 1];
  }

  /** Returns how many edges meet at a node. */
  public int degree(int node) {
    return firstExits[node + 1] - firstExits[node];
  }

  /** Returns one of the lanes that leave a node, open or not. */
  public int exit(int node, int k) {
    return exits[firstExits[node] + k];
  }

  public boolean isOpen(int lane) {
    return part(Part.SPEEDS)[lane] > 0;
  }

  public double kmh(int lane) {
    return part(Part.SPEEDS)[lane] / 1000.0;
  }

  public double metres(int edge) {
    return part(Part.LENGTHS)[edge] / 100.0;
  }

  public String roadClass(int edge) {
    return texts.get(part(Part.CLASSES)[edge]);
  }

  /** Returns the street's name or number; empty if it has none. */
  public String name(int edge) {
    return texts.get(part(Part.NAMES)[edge]);
  }

  /** Returns whether a place may join an edge: no motorway, tunnel or ferry. */
  public boolean isJoinable(int edge) {
    return part(Part.JOINABLE)[edge] != 0;
  }

  int firstVertex(int edge) {
    return firstVertices[edge];
  }

  double lon(int vertex) {
    return vertices[2 * vertex] / PER_DEGREE;
  }

  double lat(int vertex) {
    return vertices[2 * vertex + 1] / PER_DEGREE;
  }

  Point vertex(int vertex) {
    return new Point(lon(vertex), lat(vertex));
  }

  /** Returns where a lane starts. */
  public Point start(int lane) {
    return vertex(lane % 2 == 0 ? firstVertices[lane / 2] : firstVertices[lane / 2 + 1] - 1);
  }

  /** Returns the metres along an edge to each of its vertices. */
  double[] metresToVertices(int edge) {
    int first = firstVertices[edge];
    double[] metres = new double[firstVertices[edge + 1] - first];
    for (int k = 1; k < metres.length; k++) {
      metres[k] = metres[k - 1] + metresBetween(vertex(first + k - 1), vertex(first + k));
    }
    return metres;
  }

  /** Returns an edge's line from one share of its length to another, which may be the smaller. */
  public List<Point> line(int edge, double fromShare, double toShare) {
    double[] metres = metresToVertices(edge);
    double from = Math.min(fromShare, toShare) * metres[metres.length - 1];
    double to = Math.max(fromShare, toShare) * metres[metres.length - 1];
    List<Point> line = new ArrayList<>();
    line.add(pointAt(edge, metres, from));
    for (int k = 1; metres[k] < to; k++) {
      if (metres[k] > from) {
        line.add(vertex(firstVertices[edge] + k));
      }
    }
    line.add(pointAt(edge, metres, to));
    if (fromShare > toShare) {
      Collections.reverse(line);
    }
    return line;
  }

  private Point pointAt(int edge, double[] metres, double along) {
    int k = 0;
    while (metres[k + 1] < along) {
      k++;
    }
    return between(
        firstVertices[edge] + k,
        along == metres[k + 1] ? 1 : (along - metres[k]) / (metres[k + 1] - metres[k]));
  }

  /** Returns the point at a share of the way from a vertex to the next. */
  Point between(int vertex, double share) {
    return share == 1
        ? vertex(vertex + 1)
        : new Point(
            lon(vertex) + share * (lon(vertex + 1) - lon(vertex)),
            lat(vertex) + share * (lat(vertex + 1) - lat(vertex)));
  }

  public static double metresBetween(Point a, Point b) {
    return 1000 * Metric.GREAT_CIRCLE.distance(a, b);
  }
}
