package org.pcenter.planning.internal;

import java.util.Arrays;
import org.pcenter.model.study.Network;

/** Dijkstra's method on a study's network. */
public final class ShortestPaths {
  private final int[] firstArc;
  private final int[] heads;
  private final double[] costs;
  private final double[] distances;

  // A binary heap that may hold a node more than once.
  private final double[] heapKeys;
  private final int[] heapNodes;
  private int heapSize;

  /** Lays the edges out by the node that they leave. */
  public ShortestPaths(Network network) {
    double[] edges = network.getEdges();
    int ways = network.isDirected() ? 1 : 2;
    distances = new double[network.getNodes().size()];
    firstArc = new int[distances.length + 1];
    for (int k = 0; k < edges.length; k += 3) {
      for (int way = 0; way < ways; way++) {
        firstArc[(int) edges[k + way]]++;
      }
    }
    Arrays.parallelPrefix(firstArc, Integer::sum);
    heads = new int[edges.length / 3 * ways];
    costs = new double[heads.length];
    for (int k = 0; k < edges.length; k += 3) {
      for (int way = 0; way < ways; way++) {
        int arc = --firstArc[(int) edges[k + way]];
        heads[arc] = (int) edges[k + 1 - way];
        costs[arc] = edges[k + 2];
      }
    }
    heapKeys = new double[heads.length + 2];
    heapNodes = new int[heads.length + 2];
  }

  /** Returns the distances from a node to some others; infinite where there is no route. */
  public double[] from(int source, int[] targets) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    reach(source, 0);
    while (heapSize > 0) {
      double distance = heapKeys[1];
      int node = heapNodes[1];
      dropFirst();
      for (int arc = firstArc[node];
          distance == distances[node] && arc < firstArc[node + 1];
          arc++) {
        if (distance + costs[arc] < distances[heads[arc]]) {
          reach(heads[arc], distance + costs[arc]);
        }
      }
    }
    return Arrays.stream(targets).mapToDouble(node -> distances[node]).toArray();
  }

  private void reach(int node, double distance) {
    distances[node] = distance;
    int at = ++heapSize;
    for (; at > 1 && heapKeys[at / 2] > distance; at /= 2) {
      put(at, heapKeys[at / 2], heapNodes[at / 2]);
    }
    put(at, distance, node);
  }

  private void dropFirst() {
    double key = heapKeys[heapSize];
    int node = heapNodes[heapSize--];
    int at = 1;
    while (2 * at <= heapSize) {
      int child =
          2 * at < heapSize && heapKeys[2 * at + 1] < heapKeys[2 * at] ? 2 * at + 1 : 2 * at;
      if (heapKeys[child] >= key) {
        break;
      }
      put(at, heapKeys[child], heapNodes[child]);
      at = child;
    }
    put(at, key, node);
  }

  private void put(int at, double key, int node) {
    heapKeys[at] = key;
    heapNodes[at] = node;
  }
}
