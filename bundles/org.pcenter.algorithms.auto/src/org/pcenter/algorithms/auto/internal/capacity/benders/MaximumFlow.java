package org.pcenter.algorithms.auto.internal.capacity.benders;

import java.util.Arrays;
import org.pcenter.core.Cancellation;

/** Dinic's method. Arc k and arc k ^ 1 are each other's reverse. */
final class MaximumFlow {
  private final int[] firstArc;
  private final int[] levels;
  private final double tiny;
  private int[] nextArc = new int[64];
  private int[] heads = new int[64];
  private double[] room = new double[64];
  private int arcCount;

  /** Starts a network in which less room than {@code tiny} counts as none. */
  MaximumFlow(int nodes, double tiny) {
    this.tiny = tiny;
    firstArc = new int[nodes];
    levels = new int[nodes];
    Arrays.fill(firstArc, -1);
  }

  /** Adds an arc and returns its number. */
  int add(int tail, int head, double capacity) {
    if (arcCount == heads.length) {
      nextArc = Arrays.copyOf(nextArc, 2 * arcCount);
      heads = Arrays.copyOf(heads, 2 * arcCount);
      room = Arrays.copyOf(room, 2 * arcCount);
    }
    link(tail, head, capacity);
    link(head, tail, 0);
    return arcCount - 2;
  }

  private void link(int tail, int head, double capacity) {
    heads[arcCount] = head;
    room[arcCount] = capacity;
    nextArc[arcCount] = firstArc[tail];
    firstArc[tail] = arcCount++;
  }

  void run(int source, int sink, Cancellation cancellation) {
    for (level(source); levels[sink] > 0; level(source)) {
      cancellation.check();
      push(source, sink, Double.POSITIVE_INFINITY, firstArc.clone());
    }
  }

  double flow(int arc) {
    return room[arc ^ 1];
  }

  /** Returns whether a node is on the source's side of the least cut. */
  boolean isBeforeCut(int node) {
    return levels[node] > 0;
  }

  private void level(int source) {
    Arrays.fill(levels, 0);
    int[] queue = new int[levels.length];
    int size = 0;
    queue[size++] = source;
    levels[source] = 1;
    for (int k = 0; k < size; k++) {
      for (int arc = firstArc[queue[k]]; arc >= 0; arc = nextArc[arc]) {
        if (room[arc] > tiny && levels[heads[arc]] == 0) {
          levels[heads[arc]] = levels[queue[k]] + 1;
          queue[size++] = heads[arc];
        }
      }
    }
  }

  private double push(int node, int sink, double offered, int[] current) {
    if (node == sink) {
      return offered;
    }
    double pushed = 0;
    for (; current[node] >= 0; current[node] = nextArc[current[node]]) {
      int arc = current[node];
      if (room[arc] > tiny && levels[heads[arc]] == levels[node] + 1) {
        double taken = push(heads[arc], sink, Math.min(offered - pushed, room[arc]), current);
        room[arc] -= taken;
        room[arc ^ 1] += taken;
        pushed += taken;
        if (offered - pushed <= tiny) {
          break;
        }
      }
    }
    return pushed;
  }
}
