package org.pcenter.roads.internal.search;

/** The costs between one point and a list of places. Several tables may hold it. */
final class Line {
  private final Runnable unlist;

  /** Null once it has made room for others. */
  volatile int[] costs;

  Line(int[] costs, Runnable unlist) {
    this.costs = costs;
    this.unlist = unlist;
  }

  void evict() {
    unlist.run();
    costs = null;
  }
}
