package org.pcenter.algorithms.auto.internal.piercing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;

/**
 * A balanced k-d tree in flat arrays. The root is node 1, and node k has the children 2k and 2k +
 * 1. Places are numbered in the order of the leaves, so each node holds one stretch of them.
 */
final class KdTree {
  static final int ROOT = 1;

  private static final int LEAF_SIZE = 8;

  /** For each place, its index in the problem. */
  final int[] ids;

  final double[] x;
  final double[] y;
  final int firstLeaf;

  // For each node, its stretch of places.
  final int[] from;
  final int[] to;

  /** For each node, its box: the centre's x and y, half the width and half the height. */
  final double[] boxes;

  KdTree(int[] ids, IntFunction<Point> positionOf, Cancellation cancellation) {
    this.ids = ids;
    x = new double[ids.length];
    y = new double[ids.length];
    for (int k = 0; k < ids.length; k++) {
      Point position = positionOf.apply(ids[k]);
      x[k] = position.x();
      y[k] = position.y();
    }
    firstLeaf = Math.max(1, 2 * Integer.highestOneBit(ids.length / LEAF_SIZE));
    from = new int[2 * firstLeaf];
    to = new int[2 * firstLeaf];
    boxes = new double[8 * firstLeaf];
    to[ROOT] = ids.length;
    SplittableRandom pivots = new SplittableRandom(ids.length);
    for (int node = ROOT; node < from.length; node++) {
      cancellation.check();
      enclose(node);
      if (node < firstLeaf) {
        split(node, pivots);
      }
    }
  }

  double squaredDistance(int place, double fromX, double fromY) {
    return squared(x[place] - fromX, y[place] - fromY);
  }

  /** Returns the square of the distance to the nearest spot of a node's box. */
  double leastSquared(int node, double fromX, double fromY) {
    double east = Math.abs(fromX - boxes[4 * node]) - boxes[4 * node + 2];
    double north = Math.abs(fromY - boxes[4 * node + 1]) - boxes[4 * node + 3];
    return squared(east + Math.abs(east), north + Math.abs(north)) / 4;
  }

  /** Returns the square of the distance to the farthest corner of a node's box. */
  double mostSquared(int node, double fromX, double fromY) {
    return squared(
        Math.abs(fromX - boxes[4 * node]) + boxes[4 * node + 2],
        Math.abs(fromY - boxes[4 * node + 1]) + boxes[4 * node + 3]);
  }

  /** Returns the mean of a node's width and height. */
  double halfSpan(int node) {
    return boxes[4 * node + 2] + boxes[4 * node + 3];
  }

  /** Returns, for each node, the values of its places combined. */
  double[] fold(double[] values, DoubleBinaryOperator combine) {
    double[] folded = new double[from.length];
    for (int node = from.length - 1; node >= ROOT; node--) {
      folded[node] =
          node < firstLeaf
              ? combine.applyAsDouble(folded[2 * node], folded[2 * node + 1])
              : Arrays.stream(values, from[node], to[node]).reduce(combine).orElseThrow();
    }
    return folded;
  }

  /**
   * Returns about this many places that are spread out: one of each box, the widest split first.
   */
  int[] spread(int count) {
    PriorityQueue<Integer> nodes =
        new PriorityQueue<>(
            Comparator.comparingDouble(
                node -> node < firstLeaf ? -squared(boxes[4 * node + 2], boxes[4 * node + 3]) : 1));
    nodes.add(ROOT);
    while (nodes.size() < count && nodes.element() < firstLeaf) {
      int widest = nodes.remove();
      nodes.addAll(List.of(2 * widest, 2 * widest + 1));
    }
    return nodes.stream().mapToInt(node -> (from[node] + to[node]) >>> 1).toArray();
  }

  static double squared(double east, double north) {
    return east * east + north * north;
  }

  private void enclose(int node) {
    enclose(x, node, 4 * node);
    enclose(y, node, 4 * node + 1);
  }

  private void enclose(double[] values, int node, int at) {
    double least = Double.MAX_VALUE;
    double most = -Double.MAX_VALUE;
    for (int k = from[node]; k < to[node]; k++) {
      least = Math.min(least, values[k]);
      most = Math.max(most, values[k]);
    }
    boxes[at] = least / 2 + most / 2;
    // The margin keeps each place inside its box, despite rounding.
    boxes[at + 2] = (most - least) / 2 + 1e-12 * (Math.abs(least) + Math.abs(most));
  }

  /** Halves a node across its longer side, by quickselect. */
  private void split(int node, SplittableRandom pivots) {
    double[] keys = boxes[4 * node + 2] > boxes[4 * node + 3] ? x : y;
    int middle = (from[node] + to[node]) >>> 1;
    int first = from[node];
    int last = to[node] - 1;
    while (first < last) {
      double pivot = keys[pivots.nextInt(first, last + 1)];
      int up = first;
      int down = last;
      while (up <= down) {
        while (keys[up] < pivot) {
          up++;
        }
        while (keys[down] > pivot) {
          down--;
        }
        if (up <= down) {
          swap(up++, down--);
        }
      }
      first = middle > down ? up : first;
      last = middle < up ? down : last;
    }
    from[2 * node] = from[node];
    to[2 * node] = middle;
    from[2 * node + 1] = middle;
    to[2 * node + 1] = to[node];
  }

  private void swap(int a, int b) {
    double oldX = x[a];
    double oldY = y[a];
    int oldId = ids[a];
    x[a] = x[b];
    y[a] = y[b];
    ids[a] = ids[b];
    x[b] = oldX;
    y[b] = oldY;
    ids[b] = oldId;
  }
}
