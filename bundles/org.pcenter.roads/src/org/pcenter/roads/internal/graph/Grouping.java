package org.pcenter.roads.internal.graph;

/** The numbers from 0, sorted into groups. Group g is members[starts[g]] up to starts[g + 1]. */
public final class Grouping {
  public final int[] starts;
  public final int[] members;

  /** Puts each number k into the group groupOf[k]. */
  public Grouping(int[] groupOf, int groupCount) {
    starts = new int[groupCount + 1];
    for (int group : groupOf) {
      starts[group]++;
    }
    for (int group = 0; group < groupCount; group++) {
      starts[group + 1] += starts[group];
    }
    members = new int[groupOf.length];
    for (int k = groupOf.length - 1; k >= 0; k--) {
      members[--starts[groupOf[k]]] = k;
    }
  }
}
