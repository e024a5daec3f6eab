package org.pcenter.core.algorithm;

import java.util.List;
import java.util.Set;
import org.pcenter.core.Problem;

/**
 * A method of solving problems, contributed to the extension point {@code
 * org.pcenter.planning.algorithms}. It keeps no state between calls.
 */
public interface Algorithm {
  /** Returns whether it proves optimality when given the time. */
  boolean isExact();

  /** Returns what it honours. A problem with any other feature is refused before it starts. */
  Set<Feature> features();

  /**
   * Returns the set of features that it was written for: 1 has those up to {@link
   * Feature#SEPARATION_ANYWHERE}, and 2 all that follow. Later ones are never asked of it, so "all
   * features" keeps the meaning that it had when it was built.
   */
  default int apiLevel() {
    return 1;
  }

  /** Returns the settings that users may change. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Solves a problem. It should report plans and bounds to the monitor as it finds them. Where they
   * and {@link Outcome} say radius, that is the cost of the problem's objective. If it throws, as
   * on cancellation, the best of those are the result.
   *
   * @throws org.pcenter.core.InputException to refuse options that do not suit the problem
   */
  Outcome solve(Problem problem, SolveContext context);
}
