package org.pcenter.roads.internal.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/** Finds the nearest of some edges, at any distance, in a balanced tree of boxes. */
final class EdgeIndex {
  /** A place this many metres along an edge from its end is at the node. */
  private static final double AT_NODE = 0.05;

  private final RoadGraph graph;
  private final int[] edges;

  /** West, south, east and north of each box. Box b holds 2b and 2b + 1, and 1 is the root. */
  private final double[] boxes;

  EdgeIndex(RoadGraph graph, IntPredicate wanted, Cancellation cancellation) {
    this.graph = graph;
    int[] chosen =
        IntStream.range(0, graph.edgeCount()).filter(graph::isJoinable).filter(wanted).toArray();
    IntUnaryOperator middle =
        k -> (graph.firstVertex(chosen[k]) + graph.firstVertex(chosen[k] + 1)) >>> 1;
    cancellation.check();
    int[] order =
        HilbertOrder.of(
            chosen.length,
            k -> graph.lon(middle.applyAsInt(k)),
            k -> graph.lat(middle.applyAsInt(k)));
    edges = Arrays.stream(order).map(k -> chosen[k]).toArray();
    boxes = new double[8 * Integer.highestOneBit(Math.max(1, 2 * edges.length - 1))];
    if (edges.length > 0) {
      measure(1, 0, edges.length, cancellation);
    }
  }

  private void measure(int box, int from, int to, Cancellation cancellation) {
    cancellation.check();
    Arrays.fill(boxes, 4 * box, 4 * box + 2, Double.POSITIVE_INFINITY);
    Arrays.fill(boxes, 4 * box + 2, 4 * box + 4, Double.NEGATIVE_INFINITY);
    if (to - from == 1) {
      for (int v = graph.firstVertex(edges[from]); v < graph.firstVertex(edges[from] + 1); v++) {
        widen(box, graph.lon(v), graph.lat(v));
      }
      return;
    }
    measure(2 * box, from, (from + to) >>> 1, cancellation);
    measure(2 * box + 1, (from + to) >>> 1, to, cancellation);
    for (int at = 8 * box; at < 8 * box + 8; at += 2) {
      widen(box, boxes[at], boxes[at + 1]);
    }
  }

  private void widen(int box, double lon, double lat) {
    boxes[4 * box] = Math.min(boxes[4 * box], lon);
    boxes[4 * box + 1] = Math.min(boxes[4 * box + 1], lat);
    boxes[4 * box + 2] = Math.max(boxes[4 * box + 2], lon);
    boxes[4 * box + 3] = Math.max(boxes[4 * box + 3], lat);
  }

  /** Returns the nearest spot, unless none is nearer than so many metres. */
  Optional<Spot> nearest(Point place, double metres) {
    Query query = new Query(place, Math.toDegrees(metres / 1000 / Metric.EARTH_RADIUS_KM));
    if (edges.length > 0) {
      query.visit(1, 0, edges.length);
    }
    return query.edge < 0
        ? Optional.empty()
        : Optional.of(query.spot()).filter(spot -> spot.metres() < metres);
  }

  /** Measures in degrees of latitude, on the plane that touches the Earth at the place. */
  private final class Query {
    final Point place;
    final double shrink;
    double leastSquare;
    int edge = -1;
    int vertex;
    double share;

    Query(Point place, double limit) {
      this.place = place;
      shrink = Metric.cosLatitude(place.y());
      leastSquare = limit * limit;
    }

    void visit(int box, int from, int to) {
      if (to - from == 1) {
        offer(edges[from]);
        return;
      }
      int middle = (from + to) >>> 1;
      double first = square(2 * box);
      double second = square(2 * box + 1);
      if (first <= second && first < leastSquare) {
        visit(2 * box, from, middle);
      }
      if (second < leastSquare) {
        visit(2 * box + 1, middle, to);
      }
      if (first > second && first < leastSquare) {
        visit(2 * box, from, middle);
      }
    }

    private double square(int box) {
      double west = boxes[4 * box];
      double east = boxes[4 * box + 2];
      double x =
          west <= place.x() && place.x() <= east
              ? 0
              : Math.min(Math.abs(eastTo(west)), Math.abs(eastTo(east)));
      double y =
          Math.max(0, Math.max(boxes[4 * box + 1] - place.y(), place.y() - boxes[4 * box + 3]));
      return x * x + y * y;
    }

    private double eastTo(double lon) {
      return shrink * Metric.degreesEast(place.x(), lon);
    }

    private void offer(int candidate) {
      for (int v = graph.firstVertex(candidate); v < graph.firstVertex(candidate + 1) - 1; v++) {
        double x = eastTo(graph.lon(v));
        double y = graph.lat(v) - place.y();
        double dx = shrink * (graph.lon(v + 1) - graph.lon(v));
        double dy = graph.lat(v + 1) - graph.lat(v);
        double length = dx * dx + dy * dy;
        double t = length == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / length));
        double square = (x + t * dx) * (x + t * dx) + (y + t * dy) * (y + t * dy);
        if (square < leastSquare) {
          leastSquare = square;
          edge = candidate;
          vertex = v;
          share = t;
        }
      }
    }

    Spot spot() {
      double[] metres = graph.metresToVertices(edge);
      int k = vertex - graph.firstVertex(edge);
      double along = metres[k] + share * (metres[k + 1] - metres[k]);
      double length = metres[metres.length - 1];
      double away = RoadGraph.metresBetween(place, graph.between(vertex, share));
      if (along < AT_NODE) {
        return new Spot(edge, 0, graph.tail(2 * edge), away);
      }
      return length - along < AT_NODE
          ? new Spot(edge, 1, graph.head(2 * edge), away)
          : new Spot(edge, along / length, Spot.ON_EDGE, away);
    }
  }
}
