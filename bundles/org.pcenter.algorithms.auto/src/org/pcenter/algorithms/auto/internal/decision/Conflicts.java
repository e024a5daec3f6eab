package org.pcenter.algorithms.auto.internal.decision;

/** Says which columns of a cover problem cannot both be chosen. */
public interface Conflicts {
  /** Returns whether two columns exclude each other. */
  boolean between(int a, int b);
}
