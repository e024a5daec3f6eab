package org.pcenter.roads.internal.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.roads.internal.graph.Spot;

/**
 * A list of places, all at the ends of routes or all at their starts. One search from the other end
 * gives a line: the cost on the roads for each of them.
 */
public final class Places {
  /** In a line: there is no route. */
  static final int NO_ROUTE = -1;

  /** In a line: both ends are the same point, so nobody goes to the road. */
  static final int SAME_POINT = -2;

  final Router router;

  /** Empty for spots on the road that stand for no place. */
  final List<Point> points;

  /** For each place, the cost of the way to the road. */
  final long[] offRoad;

  final boolean areEnds;
  final int[] edges;
  final double[] shares;

  /** For each place and past the last, where its links start. */
  final int[] firstLinks;

  /** Pairs of a state next to a place, and the cost between the two. */
  final int[] links;

  private final Map<Point, Line> lines = new ConcurrentHashMap<>();

  Places(
      Router router,
      List<Point> points,
      int count,
      IntFunction<Spot> spots,
      boolean areEnds,
      Cancellation cancellation) {
    this.router = router;
    this.points = points;
    this.areEnds = areEnds;
    offRoad = new long[count];
    edges = new int[count];
    shares = new double[count];
    firstLinks = new int[count + 1];
    IntArrayList all = new IntArrayList();
    for (int k = 0; k < count; k++) {
      cancellation.check();
      Spot spot = spots.apply(k);
      offRoad[k] = router.offRoad(spot);
      edges[k] = spot.edge();
      shares[k] = spot.share();
      all.add(router.links(spot, areEnds));
      firstLinks[k + 1] = all.size();
    }
    links = all.toArray();
  }

  int size() {
    return edges.length;
  }

  /** Returns the line of a point if it is in memory, else null. */
  Line known(Point other) {
    return lines.get(other);
  }

  /** Searches from a point, and keeps its line for as long as the budget allows. */
  int[] search(Point other, LineBudget budget) {
    Spot spot = router.snapper.snap(other);
    int[] reached = router.search(spot, areEnds);
    int[] costs = new int[edges.length];
    for (int k = 0; k < costs.length; k++) {
      int least = edges[k] == spot.edge() ? direct(k, other, spot.share()) : Dijkstra.UNREACHED;
      for (int at = firstLinks[k]; at < firstLinks[k + 1]; at += 2) {
        if (reached[links[at]] != Dijkstra.UNREACHED) {
          least = Math.min(least, Dijkstra.checked((long) reached[links[at]] + links[at + 1]));
        }
      }
      costs[k] = least == Dijkstra.UNREACHED ? NO_ROUTE : least;
    }
    Line line = new Line(costs, () -> lines.remove(other));
    if (lines.putIfAbsent(other, line) == null) {
      budget.admit(line, costs.length);
    }
    return costs;
  }

  /** Returns the cost between a place and a point on the same edge, without leaving that edge. */
  int direct(int place, Point other, double share) {
    if (!points.isEmpty() && points.get(place).equals(other)) {
      return SAME_POINT;
    }
    return areEnds
        ? router.along(edges[place], share, shares[place])
        : router.along(edges[place], shares[place], share);
  }
}
