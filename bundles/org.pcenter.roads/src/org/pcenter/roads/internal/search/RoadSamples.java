package org.pcenter.roads.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.roads.internal.graph.RoadGraph;
import org.pcenter.roads.internal.graph.Spot;

/** Cuts all roads into short pieces, and measures facilities at the samples where they end. */
public final class RoadSamples {
  private static final double PIECE_METRES = 100;

  /** In a large region, pieces grow so that cutting adds no more than this many. */
  private static final int MOST_CUTS = 300_000;

  private final Router router;
  private final Places samples;

  /** For each edge and past the last, its first sample. */
  private final int[] firstSamples;

  private final int[] edges;

  /** For each piece, the sample at its start. The next is at its end. */
  private final int[] pieces;

  /** What some facilities give each sample. */
  public static final class Served {
    private final int alpha;
    private final double[] costs;
    private final int[] nearest;

    private Served(int count, int alpha) {
      this.alpha = alpha;
      costs = new double[Math.multiplyExact(count, alpha)];
      nearest = new int[count];
      Arrays.fill(costs, Double.POSITIVE_INFINITY);
      Arrays.fill(nearest, -1);
    }

    private void offer(int sample, int facility, double cost) {
      int at = alpha * (sample + 1) - 1;
      if (cost < costs[at]) {
        for (; at > alpha * sample && costs[at - 1] > cost; at--) {
          costs[at] = costs[at - 1];
        }
        costs[at] = cost;
        nearest[sample] = at == alpha * sample ? facility : nearest[sample];
      }
    }

    /** Returns the cost of a sample's alpha-th nearest facility. */
    public double cost(int sample) {
      return costs[alpha * (sample + 1) - 1];
    }

    /** Returns the facility that is nearest to the piece from a sample to the next, or -1. */
    public int nearest(int start) {
      return nearest[costs[alpha * start] <= costs[alpha * (start + 1)] ? start : start + 1];
    }
  }

  public RoadSamples(Router router, boolean areEnds, Cancellation cancellation) {
    this.router = router;
    RoadGraph graph = router.graph;
    double metres = IntStream.range(0, graph.edgeCount()).mapToDouble(graph::metres).sum();
    double step = Math.max(PIECE_METRES, metres / MOST_CUTS);
    firstSamples = new int[graph.edgeCount() + 1];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      firstSamples[edge + 1] = firstSamples[edge] + 2 + (int) (graph.metres(edge) / step);
    }
    edges = new int[firstSamples[graph.edgeCount()]];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      Arrays.fill(edges, firstSamples[edge], firstSamples[edge + 1], edge);
    }
    pieces = IntStream.range(0, edges.length - 1).filter(k -> edges[k] == edges[k + 1]).toArray();
    samples =
        new Places(
            router,
            List.of(),
            edges.length,
            k -> new Spot(edges[k], share(k), Spot.ON_EDGE, 0),
            areEnds,
            cancellation);
  }

  private double share(int sample) {
    int first = firstSamples[edges[sample]];
    return (sample - first) / (firstSamples[edges[sample] + 1] - first - 1.0);
  }

  public int pieceCount() {
    return pieces.length;
  }

  /** Returns the sample at which a piece starts. */
  public int start(int piece) {
    return pieces[piece];
  }

  /** Returns the line from a sample to the next. */
  public List<Point> line(int start) {
    return router.graph.line(edges[start], share(start), share(start + 1));
  }

  public String roadClass(int sample) {
    return router.graph.roadClass(edges[sample]);
  }

  /** Measures facilities, with their delays in units of so many costs. */
  public Served serve(
      List<Point> facilities,
      double[] delays,
      int alpha,
      double perUnit,
      Cancellation cancellation) {
    Served served = new Served(edges.length, Math.min(alpha, facilities.size() + 1));
    for (int facility = 0; facility < facilities.size(); facility++) {
      cancellation.check();
      Point place = facilities.get(facility);
      Line line = samples.known(place);
      int[] known = line == null ? null : line.costs;
      int[] costs = known != null ? known : samples.search(place, LineBudget.SHARED);
      long offRoad = router.offRoad(router.snapper.snap(place));
      for (int sample = 0; sample < costs.length; sample++) {
        if (costs[sample] != Places.NO_ROUTE) {
          served.offer(sample, facility, delays[facility] + (costs[sample] + offRoad) / perUnit);
        }
      }
    }
    return served;
  }
}
