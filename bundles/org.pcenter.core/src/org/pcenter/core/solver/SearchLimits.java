package org.pcenter.core.solver;

/**
 * When an integer search may end early. There is no clock here, so that runs can be repeated.
 *
 * @param nodes the most branch-and-bound nodes to explore
 * @param firstSolution whether any solution will do
 */
public record SearchLimits(long nodes, boolean firstSolution) {
  /** Searches until the optimum is proved. */
  public static final SearchLimits NONE = new SearchLimits(Long.MAX_VALUE, false);
}
