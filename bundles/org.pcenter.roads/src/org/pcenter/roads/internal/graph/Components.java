package org.pcenter.roads.internal.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.pcenter.core.Cancellation;

/** The parts of the roads within which every place can reach every other, by Kosaraju's method. */
final class Components {
  /** The component of an edge from which there is no way back to it. */
  static final int NONE = -1;

  private final TurnGraph turns;
  private final Cancellation cancellation;
  private final int[] stack;
  private final int[] ofState;
  private final IntArrayList sizes = new IntArrayList();

  private Components(TurnGraph turns, Cancellation cancellation) {
    this.turns = turns;
    this.cancellation = cancellation;
    stack = new int[turns.stateCount()];
    ofState = new int[turns.stateCount()];
    Arrays.fill(ofState, NONE);
  }

  /** Returns each edge's component, as a number below that of the states. */
  static int[] ofEdges(RoadGraph graph, TurnGraph turns, Cancellation cancellation) {
    Components components = new Components(turns, cancellation);
    int[] finished = components.finishingOrder();
    for (int k = finished.length - 1; k >= 0; k--) {
      if (components.ofState[finished[k]] == NONE) {
        components.collect(finished[k]);
      }
    }
    int[] ofEdge = new int[graph.edgeCount()];
    Arrays.fill(ofEdge, NONE);
    for (int arc = 0; arc < turns.lanes.length; arc++) {
      int component = components.ofState[turns.tails[arc]];
      int edge = turns.lanes[arc] / 2;
      if (component == components.ofState[turns.heads[arc]]
          && (ofEdge[edge] == NONE
              || components.sizes.get(component) > components.sizes.get(ofEdge[edge]))) {
        ofEdge[edge] = component;
      }
    }
    return ofEdge;
  }

  private int[] finishingOrder() {
    int[] order = new int[stack.length];
    int count = 0;
    boolean[] seen = new boolean[stack.length];
    int[] nextArc = turns.leaving.starts.clone();
    for (int root = 0; root < stack.length; root++) {
      int depth = seen[root] ? 0 : 1;
      stack[0] = root;
      while (depth > 0) {
        int state = stack[depth - 1];
        seen[state] = true;
        if (nextArc[state] == turns.leaving.starts[state + 1]) {
          cancellation.check();
          order[count++] = state;
          depth--;
        } else {
          int next = turns.heads[turns.leaving.members[nextArc[state]++]];
          if (!seen[next]) {
            stack[depth++] = next;
          }
        }
      }
    }
    return order;
  }

  private void collect(int root) {
    int count = 0;
    stack[count++] = root;
    ofState[root] = sizes.size();
    for (int done = 0; done < count; done++) {
      cancellation.check();
      int state = stack[done];
      for (int k = turns.entering.starts[state]; k < turns.entering.starts[state + 1]; k++) {
        int previous = turns.tails[turns.entering.members[k]];
        if (ofState[previous] == NONE) {
          ofState[previous] = sizes.size();
          stack[count++] = previous;
        }
      }
    }
    sizes.add(count);
  }
}
