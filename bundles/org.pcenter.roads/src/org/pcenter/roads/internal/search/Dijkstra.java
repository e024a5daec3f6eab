package org.pcenter.roads.internal.search;

import java.util.Arrays;
import org.pcenter.core.InputException;
import org.pcenter.roads.internal.graph.Grouping;
import org.pcenter.roads.internal.graph.TurnGraph;

/**
 * Dijkstra's method over all states, along the arcs or against them. Its queue sorts costs only
 * into buckets, and a state whose cost falls within its bucket is scanned again, so the result is
 * exact. Threads may share one.
 */
final class Dijkstra {
  static final int UNREACHED = Integer.MAX_VALUE;

  /** About how many buckets the mean arc spans. Fewer scan states again; more stay empty. */
  private static final int BUCKETS_AN_ARC = 4;

  /** Buckets this far apart share a list. */
  private static final int RING = 256;

  private final int[] starts;

  /** For each arc, the state that it leads to and its cost. */
  private final int[] arcs;

  /** A cost's bucket is the cost without this many bits. */
  private final int shift;

  Dijkstra(TurnGraph turns, int[] laneCosts, boolean forwards) {
    Grouping grouping = forwards ? turns.leaving : turns.entering;
    starts = grouping.starts;
    arcs = new int[2 * grouping.members.length];
    long total = 0;
    for (int k = 0; k < grouping.members.length; k++) {
      int arc = grouping.members[k];
      arcs[2 * k] = forwards ? turns.heads[arc] : turns.tails[arc];
      arcs[2 * k + 1] = laneCosts[turns.lanes[arc]];
      total += arcs[2 * k + 1];
    }
    shift = Long.SIZE - Long.numberOfLeadingZeros(total / grouping.members.length / BUCKETS_AN_ARC);
  }

  /** Returns each state's least cost from some seeds, given as pairs of state and cost. */
  int[] from(int[] seeds) {
    Search search = new Search();
    for (int k = 0; k < seeds.length; k += 2) {
      search.offer(seeds[k], seeds[k + 1]);
    }
    for (int bucket = 0; search.waiting > 0; bucket++) {
      search.empty(bucket);
    }
    return search.costs;
  }

  static int checked(long cost) {
    if (cost >= UNREACHED) {
      throw new InputException(
          "A route would take weeks, which is too long to compute with. Raise the lowest speeds"
              + " (--speed CLASS=KMH).");
    }
    return (int) cost;
  }

  private final class Search {
    final int[] costs = new int[starts.length - 1];

    /** Each entry has a cost above a state. */
    final long[][] lists = new long[RING][0];

    final int[] sizes = new int[RING];
    int waiting;

    Search() {
      Arrays.fill(costs, UNREACHED);
    }

    void offer(int state, int cost) {
      if (cost < costs[state]) {
        costs[state] = cost;
        int list = (cost >> shift) & (RING - 1);
        if (sizes[list] == lists[list].length) {
          lists[list] = Arrays.copyOf(lists[list], 2 * sizes[list] + 16);
        }
        lists[list][sizes[list]++] = (long) cost << 32 | state;
        waiting++;
      }
    }

    void empty(int bucket) {
      int list = bucket & (RING - 1);
      int later = 0;
      for (int k = 0; k < sizes[list]; k++) {
        long entry = lists[list][k];
        int state = (int) entry;
        long cost = entry >>> 32;
        if (cost >> shift > bucket) {
          lists[list][later++] = entry;
        } else if (cost == costs[state]) {
          for (int at = 2 * starts[state], end = 2 * starts[state + 1]; at < end; at += 2) {
            offer(arcs[at], checked(cost + arcs[at + 1]));
          }
        }
      }
      waiting -= sizes[list] - later;
      sizes[list] = later;
    }
  }
}
