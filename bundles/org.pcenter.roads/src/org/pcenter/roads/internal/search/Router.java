package org.pcenter.roads.internal.search;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.roads.internal.graph.RoadGraph;
import org.pcenter.roads.internal.graph.Snapper;
import org.pcenter.roads.internal.graph.Spot;
import org.pcenter.roads.internal.graph.TurnGraph;

/**
 * Routes between spots. Costs are whole numbers, so a search from either end of a route finds the
 * very same sum.
 */
public final class Router {
  private static final int PLACE_LISTS = 8;
  private static final int ANNOUNCED_PLACES = 20_000;

  final RoadGraph graph;
  final Snapper snapper;
  private final TurnGraph turns;
  private final int[] laneCosts;
  private final double offRoadPerMetre;
  private final Dijkstra forwards;
  private final Dijkstra backwards;
  private final Recent<List<Object>, Places> places = new Recent<>(PLACE_LISTS);

  /** Takes the cost of a metre on each open lane, and off the road. */
  public Router(
      RoadGraph graph,
      TurnGraph turns,
      Snapper snapper,
      IntToDoubleFunction perMetre,
      double offRoadPerMetre) {
    this.graph = graph;
    this.turns = turns;
    this.snapper = snapper;
    this.offRoadPerMetre = offRoadPerMetre;
    laneCosts = new int[2 * graph.edgeCount()];
    for (int lane = 0; lane < laneCosts.length; lane++) {
      if (graph.isOpen(lane)) {
        laneCosts[lane] =
            Dijkstra.checked(
                Math.max(1, Math.round(graph.metres(lane / 2) * perMetre.applyAsDouble(lane))));
      }
    }
    forwards = new Dijkstra(turns, laneCosts, true);
    backwards = new Dijkstra(turns, laneCosts, false);
  }

  /** Returns places as the ends of routes, or else as their starts, with what is known of them. */
  public Places places(List<Point> points, boolean areEnds, Cancellation cancellation) {
    List<Point> copy = List.copyOf(points);
    return places.get(
        List.of(copy, areEnds),
        () -> {
          if (copy.size() >= ANNOUNCED_PLACES) {
            cancellation.announce("Joining " + Words.count(copy.size(), "place") + " to the roads");
          }
          return new Places(
              this, copy, copy.size(), k -> snapper.snap(copy.get(k)), areEnds, cancellation);
        },
        cancellation);
  }

  int stateCount() {
    return turns.stateCount();
  }

  long offRoad(Spot spot) {
    return Math.round(spot.metres() * offRoadPerMetre);
  }

  /** Returns each state's cost from a spot, or else to it. */
  int[] search(Spot spot, boolean fromIt) {
    return search(links(spot, !fromIt), fromIt);
  }

  /** The same for pairs of state and cost. */
  int[] search(int[] seeds, boolean fromThem) {
    return (fromThem ? forwards : backwards).from(seeds);
  }

  /** Returns pairs of state and cost: the ways to a spot at a route's end, or else from it. */
  int[] links(Spot spot, boolean isEnd) {
    IntArrayList links = new IntArrayList();
    if (spot.node() != Spot.ON_EDGE) {
      if (isEnd) {
        forStates(spot.node(), state -> links.add(state, 0));
      } else {
        links.add(spot.node(), 0);
      }
      return links.toArray();
    }
    for (int lane : new int[] {2 * spot.edge(), 2 * spot.edge() + 1}) {
      int before = costBefore(lane, spot.share());
      if (isEnd) {
        forStates(
            graph.tail(lane),
            state -> {
              if (turns.allows(state, lane)) {
                links.add(state, before);
              }
            });
      } else if (graph.isOpen(lane)) {
        links.add(turns.after[lane], laneCosts[lane] - before);
      }
    }
    return links.toArray();
  }

  private void forStates(int node, IntConsumer action) {
    for (int k = turns.states.starts[node]; k < turns.states.starts[node + 1]; k++) {
      action.accept(turns.states.members[k]);
    }
  }

  private int costBefore(int lane, double share) {
    return (int) Math.round(laneCosts[lane] * (lane % 2 == 0 ? share : 1 - share));
  }

  /** Returns the cost between two shares of one edge without leaving it. */
  int along(int edge, double fromShare, double toShare) {
    int lane = 2 * edge + (fromShare < toShare ? 0 : 1);
    return graph.isOpen(lane) || fromShare == toShare
        ? costBefore(lane, toShare) - costBefore(lane, fromShare)
        : Dijkstra.UNREACHED;
  }

  /** Returns the line of the best route, from door to door; empty if there is none. */
  public List<Point> route(Point from, Point to) {
    if (from.equals(to)) {
      return List.of(from, to);
    }
    Spot start = snapper.snap(from);
    Spot end = snapper.snap(to);
    int[] costs = search(start, true);
    long least =
        start.edge() == end.edge()
            ? along(end.edge(), start.share(), end.share())
            : Dijkstra.UNREACHED;
    int last = -1;
    int lastLane = -1;
    for (int lane : new int[] {2 * end.edge(), 2 * end.edge() + 1}) {
      boolean atNode = end.node() != Spot.ON_EDGE;
      int node = atNode ? end.node() : graph.tail(lane);
      for (int k = turns.states.starts[node]; k < turns.states.starts[node + 1]; k++) {
        int state = turns.states.members[k];
        long cost = (long) costs[state] + (atNode ? 0 : costBefore(lane, end.share()));
        if (cost < least && (atNode || turns.allows(state, lane))) {
          least = cost;
          last = state;
          lastLane = atNode ? -1 : lane;
        }
      }
    }
    if (least == Dijkstra.UNREACHED) {
      return List.of();
    }
    List<Point> backwardsLine = new ArrayList<>(List.of(to));
    if (last < 0) {
      backwardsLine.addAll(graph.line(end.edge(), end.share(), start.share()));
    } else {
      backwardsLine.addAll(
          graph.line(end.edge(), end.share(), lastLane < 0 ? end.share() : lastLane % 2));
      traceBack(last, costs, start, backwardsLine);
    }
    backwardsLine.add(from);
    List<Point> line = new ArrayList<>();
    for (int k = backwardsLine.size() - 1; k >= 0; k--) {
      if (line.isEmpty() || !line.get(line.size() - 1).equals(backwardsLine.get(k))) {
        line.add(backwardsLine.get(k));
      }
    }
    return line;
  }

  private void traceBack(int last, int[] costs, Spot start, List<Point> line) {
    int state = last;
    for (int arc = arcInto(state, costs); arc >= 0; arc = arcInto(state, costs)) {
      int lane = turns.lanes[arc];
      line.addAll(graph.line(lane / 2, 1 - lane % 2, lane % 2));
      state = turns.tails[arc];
    }
    boolean along = graph.isOpen(2 * start.edge()) && turns.after[2 * start.edge()] == state;
    line.addAll(
        graph.line(
            start.edge(),
            start.node() != Spot.ON_EDGE ? start.share() : along ? 1 : 0,
            start.share()));
  }

  /** Returns an arc by which a state got its cost, or -1 at the start. */
  private int arcInto(int state, int[] costs) {
    for (int k = turns.entering.starts[state]; k < turns.entering.starts[state + 1]; k++) {
      int arc = turns.entering.members[k];
      if ((long) costs[turns.tails[arc]] + laneCosts[turns.lanes[arc]] == costs[state]) {
        return arc;
      }
    }
    return -1;
  }
}
