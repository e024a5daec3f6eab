package org.pcenter.roads.internal.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pcenter.core.Cancellation;

/**
 * The graph that is searched. A state is a node with as much of the way there as a turn restriction
 * needs, and an arc is a lane that may be taken from it. State n is node n with every exit free,
 * and most nodes have no other, so a search costs about as much as one without restrictions.
 *
 * <p>A vehicle may turn round at a junction, unless it arrives on a road that a restriction starts
 * from or leads over, and wherever it has no other way on.
 */
public final class TurnGraph {
  /** For each arc, the state that it leaves. */
  public final int[] tails;

  /** For each arc, the state that it enters. */
  public final int[] heads;

  public final int[] lanes;

  /** The arcs by the state that they leave. */
  public final Grouping leaving;

  /** The arcs by the state that they enter. */
  public final Grouping entering;

  /** The states by their node. */
  public final Grouping states;

  /** For each open lane, the state at its end for one who set out on it. */
  public final int[] after;

  public TurnGraph(RoadGraph graph, Cancellation cancellation) {
    Expansion expansion = new Expansion(graph);
    for (int state = 0; state < expansion.nodes.size(); state++) {
      cancellation.check();
      expansion.addArcs(state);
    }
    tails = expansion.tails.toArray();
    heads = expansion.heads.toArray();
    lanes = expansion.lanes.toArray();
    after = expansion.after;
    leaving = new Grouping(tails, expansion.nodes.size());
    entering = new Grouping(heads, expansion.nodes.size());
    states = new Grouping(expansion.nodes.toArray(), graph.nodeCount());
  }

  public int stateCount() {
    return states.members.length;
  }

  /** Returns whether a lane may be taken from a state. */
  public boolean allows(int state, int lane) {
    for (int k = leaving.starts[state]; k < leaving.starts[state + 1]; k++) {
      if (lanes[leaving.members[k]] == lane) {
        return true;
      }
    }
    return false;
  }

  private static final class Expansion {
    private static final int NONE = -1;

    final RoadGraph graph;
    final Set<List<Integer>> bans = new HashSet<>();

    /** The states that stand for the start of a forbidden manoeuvre, both ways round. */
    final Map<List<Integer>, Integer> stateOfStart = new HashMap<>();

    final Map<Integer, List<Integer>> startOfState = new HashMap<>();

    // For each state, its node and the lane that led there.
    final IntArrayList nodes = new IntArrayList();
    final IntArrayList arrivals = new IntArrayList();

    final IntArrayList tails = new IntArrayList();
    final IntArrayList heads = new IntArrayList();
    final IntArrayList lanes = new IntArrayList();
    final int[] after;

    Expansion(RoadGraph graph) {
      this.graph = graph;
      for (int node = 0; node < graph.nodeCount(); node++) {
        nodes.add(node);
        arrivals.add(NONE);
      }
      after = new int[2 * graph.edgeCount()];
      Arrays.setAll(after, graph::head);
      int[] listed = graph.part(RoadGraph.Part.BANS);
      for (int at = 0; at < listed.length; at += listed[at] + 1) {
        addBan(Arrays.stream(listed, at + 1, at + 1 + listed[at]).boxed().toList());
      }
      // Turning round between junctions only ever helps to get past a restriction.
      for (int node = 0; node < graph.nodeCount() && !bans.isEmpty(); node++) {
        for (int k = 0; k < 2 && graph.degree(node) == 2; k++) {
          int lane = graph.exit(node, k) ^ 1;
          if (after[lane] == node && graph.isOpen(lane) && graph.isOpen(lane ^ 1)) {
            after[lane] = addState(lane);
          }
        }
      }
    }

    private void addBan(List<Integer> ban) {
      bans.add(ban);
      for (int length = 1; length < ban.size(); length++) {
        List<Integer> start = ban.subList(0, length);
        int state = stateOfStart.computeIfAbsent(start, key -> addState(key.get(key.size() - 1)));
        startOfState.put(state, start);
        if (length == 1) {
          after[ban.get(0)] = state;
        }
      }
    }

    private int addState(int arrival) {
      nodes.add(graph.head(arrival));
      arrivals.add(arrival);
      return nodes.size() - 1;
    }

    void addArcs(int state) {
      int node = nodes.get(state);
      int back = arrivals.get(state) == NONE ? NONE : arrivals.get(state) ^ 1;
      int before = lanes.size();
      for (int k = 0; k < graph.degree(node); k++) {
        if (graph.exit(node, k) != back) {
          addArc(state, graph.exit(node, k));
        }
      }
      if (back != NONE && lanes.size() == before) {
        addArc(state, back);
      }
    }

    private void addArc(int state, int lane) {
      int next = graph.isOpen(lane) ? next(state, lane) : NONE;
      if (next != NONE) {
        tails.add(state);
        heads.add(next);
        lanes.add(lane);
      }
    }

    private int next(int state, int lane) {
      int next = after[lane];
      if (state >= graph.nodeCount() && startOfState.containsKey(state)) {
        List<Integer> way = new ArrayList<>(startOfState.get(state));
        way.add(lane);
        for (int first = way.size() - 2; first >= 0; first--) {
          List<Integer> lately = way.subList(first, way.size());
          if (bans.contains(lately)) {
            return NONE;
          }
          next = stateOfStart.getOrDefault(lately, next);
        }
      }
      return next;
    }
  }
}
