package org.pcenter.algorithms.coverage.internal.model;

/** A model with a guess at the solution of its relaxation, from which the next solve starts. */
public final class Subproblem {
  public final Model model;

  /** The fractional number of facilities in each column. */
  public final double[] shares;

  /** The dual value of each row; that of a limit is 0 or less. */
  public final double[] prices;

  /** How long the steps of the prices are against those of the shares. */
  double balance = 1;

  /** Starts with a guess, whose arrays it keeps and changes. */
  public Subproblem(Model model, double[] shares, double[] prices) {
    this.model = model;
    this.shares = shares;
    this.prices = prices;
  }
}
