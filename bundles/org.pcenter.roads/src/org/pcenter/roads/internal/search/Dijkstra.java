package org.pcenter.roads.internal.search;

import java.util.Arrays;
import org.pcenter.core.InputException;
import org.pcenter.roads.internal.graph.Grouping;
import org.pcenter.roads.internal.graph.TurnGraph;

/** Dijkstra's method over all states, along the arcs or against them. Threads may share one. */
final class Dijkstra {
  static final int UNREACHED = Integer.MAX_VALUE;

  private final int[] starts;

  /** For each arc, the state that it leads to and its cost. */
  private final int[] arcs;

  Dijkstra(TurnGraph turns, int[] laneCosts, boolean forwards) {
    Grouping grouping = forwards ? turns.leaving : turns.entering;
    starts = grouping.starts;
    arcs = new int[2 * grouping.members.length];
    for (int k = 0; k < grouping.members.length; k++) {
      int arc = grouping.members[k];
      arcs[2 * k] = forwards ? turns.heads[arc] : turns.tails[arc];
      arcs[2 * k + 1] = laneCosts[turns.lanes[arc]];
    }
  }

  /** Returns each state's least cost from some seeds, given as pairs of state and cost. */
  int[] from(int[] seeds) {
    int[] costs = new int[starts.length - 1];
    Arrays.fill(costs, UNREACHED);
    Heap heap = new Heap();
    for (int k = 0; k < seeds.length; k += 2) {
      if (seeds[k + 1] < costs[seeds[k]]) {
        costs[seeds[k]] = seeds[k + 1];
        heap.add((long) seeds[k + 1] << 32 | seeds[k]);
      }
    }
    while (heap.size > 0) {
      long entry = heap.poll();
      int state = (int) entry;
      long cost = entry >>> 32;
      if (cost == costs[state]) {
        for (int k = 2 * starts[state], end = 2 * starts[state + 1]; k < end; k += 2) {
          int next = arcs[k];
          int reached = checked(cost + arcs[k + 1]);
          if (reached < costs[next]) {
            costs[next] = reached;
            heap.add((long) reached << 32 | next);
          }
        }
      }
    }
    return costs;
  }

  static int checked(long cost) {
    if (cost >= UNREACHED) {
      throw new InputException(
          "A route would take weeks, which is too long to compute with. Raise the lowest speeds"
              + " (--speed CLASS=KMH).");
    }
    return (int) cost;
  }

  /** A binary heap from index 1, with the cost above the state in each entry. */
  private static final class Heap {
    long[] entries = new long[256];
    int size;

    void add(long entry) {
      if (++size + 1 == entries.length) {
        entries = Arrays.copyOf(entries, 2 * entries.length);
      }
      rise(size, entry);
    }

    /** Sinks the hole to a leaf first, which needs no branch that is hard to predict. */
    long poll() {
      long[] heap = entries;
      long least = heap[1];
      long moved = heap[size];
      heap[size] = Long.MAX_VALUE;
      int last = --size;
      int hole = 1;
      for (int child = 2; child <= last; child = 2 * hole) {
        child += (int) ((heap[child + 1] - heap[child]) >>> 63);
        heap[hole] = heap[child];
        hole = child;
      }
      rise(hole, moved);
      return least;
    }

    private void rise(int from, long entry) {
      int hole = from;
      for (; entries[hole / 2] > entry; hole /= 2) {
        entries[hole] = entries[hole / 2];
      }
      entries[hole] = entry;
    }
  }
}
