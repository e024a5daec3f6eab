package org.pcenter.roads.internal.graph;

/**
 * Where a place joins a road.
 *
 * @param share how far along the edge, from 0 to 1
 * @param node the node that it is at, from which every exit is free; else {@link #ON_EDGE}
 * @param metres how far the place is from there
 */
public record Spot(int edge, double share, int node, double metres) {
  /** Stands for no node. */
  public static final int ON_EDGE = -1;
}
