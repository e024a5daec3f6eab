package org.pcenter.algorithms.median.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;

/**
 * Each point's cheapest units, in order. A list may end early: whatever it leaves out costs at
 * least {@link #beyond}, and a point that is short of units pays that for each. Lists are thus a
 * relaxation, however short they are. They do not change once they are made.
 */
final class Neighbours {
  final int[][] units;
  final double[][] costs;
  final double[] beyond;

  /** The points whose cost is not yet decided. */
  int[] points;

  /** What the other points pay. */
  double settledCost;

  /** Whether every cost is a whole number, so that bounds can be rounded up. */
  boolean whole;

  /** The number of entries. */
  long size;

  Neighbours(int pointCount) {
    units = new int[pointCount][];
    costs = new double[pointCount][];
    beyond = new double[pointCount];
  }

  /**
   * Returns the lists without closed units, and without those that a point has no use for: dearer
   * than its alpha open ones, or than its reach.
   */
  Neighbours narrowed(byte[] state, Units problem, IntToDoubleFunction reach) {
    int[] alpha = problem.alpha;
    Neighbours next = new Neighbours(beyond.length);
    next.whole = whole;
    next.settledCost = settledCost;
    int[] kept = new int[state.length];
    IntStream.Builder undecided = IntStream.builder();
    for (int i : points) {
      problem.cancellation.check();
      int length = keep(i, state, alpha[i], reach.applyAsDouble(i), kept, next);
      double paid = 0;
      int open = 0;
      for (; open < length && state[units[i][kept[open]]] == Rules.OPEN; open++) {
        paid += costs[i][kept[open]];
      }
      if (open == length) {
        next.settledCost += paid + (alpha[i] - open) * next.beyond[i];
        continue;
      }
      undecided.add(i);
      copy(i, kept, length, next);
    }
    next.points = undecided.build().toArray();
    return next;
  }

  /** Returns the lists of some units only. They are no relaxation, and so prove nothing. */
  Neighbours only(boolean[] wanted, Cancellation cancellation) {
    Neighbours next = new Neighbours(beyond.length);
    next.points = points;
    int[] kept = new int[wanted.length];
    for (int i : points) {
      cancellation.check();
      int[] list = units[i];
      int length = 0;
      for (int k = 0; k < list.length; k++) {
        kept[length] = k;
        length += wanted[list[k]] ? 1 : 0;
      }
      next.beyond[i] = beyond[i];
      copy(i, kept, length, next);
    }
    return next;
  }

  private void copy(int i, int[] kept, int length, Neighbours next) {
    next.size += length;
    boolean same = length == units[i].length;
    next.units[i] = same ? units[i] : new int[length];
    next.costs[i] = same ? costs[i] : new double[length];
    for (int k = 0; k < length && !same; k++) {
      next.units[i][k] = units[i][kept[k]];
      next.costs[i][k] = costs[i][kept[k]];
    }
  }

  /** Collects the positions that stay in a list, sets what lies beyond them, and counts them. */
  private int keep(int i, byte[] state, int alpha, double reach, int[] kept, Neighbours next) {
    int[] list = units[i];
    double[] cost = costs[i];
    double end = beyond[i];
    int length = 0;
    int open = 0;
    for (int k = 0; k < list.length; k++) {
      byte now = state[list[k]];
      if (now != Rules.CLOSED) {
        if (cost[k] > reach || (now == Rules.OPEN && ++open == alpha)) {
          end = cost[k];
          break;
        }
        kept[length++] = k;
      }
    }
    while (length > 0 && cost[kept[length - 1]] >= end) {
      length--;
    }
    next.beyond[i] = end;
    return length;
  }
}
