package org.pcenter.core.solver;

import org.pcenter.core.Status;

/** A cover solver's answer. Its numbers are good to the solver's tolerance only: check them. */
public final class Solution {
  private final Status status;
  private final double[] values;
  private final double[] duals;

  /**
   * Holds an answer.
   *
   * @param status {@code FEASIBLE} or {@code UNKNOWN} if a limit ended the search
   * @param values one for each variable; empty without a solution
   * @param duals one for each constraint of an optimal relaxation; otherwise empty
   */
  public Solution(Status status, double[] values, double[] duals) {
    this.status = status;
    this.values = values.clone();
    this.duals = duals.clone();
  }

  public Status status() {
    return status;
  }

  /** Returns a variable's value. */
  public double value(int variable) {
    return values[variable];
  }

  /** Returns how fast the optimum grows with a constraint's binding bound. */
  public double dual(int constraint) {
    return duals[constraint];
  }
}
