package org.pcenter.algorithms.coverage.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;

/**
 * Approximates a model's linear relaxation, min over shares y and max over prices u of the sum of
 * u(need - Ay), by the primal-dual hybrid gradient method with reflected steps that are drawn to an
 * anchor. A soft row's price is at most its weight over its need. The subproblem holds the result.
 */
public final class Relaxation {
  /** Steps between two bounds, each of which costs about two steps. */
  private static final int STRIDE = 16;

  /** How far the balance of the step lengths moves towards its ideal at each new anchor. */
  private static final double SMOOTH = 0.3;

  // The anchor moves once the steps have shrunk to the first part of their length, or to the second
  // and grow again, or it has stood for the third part of all steps.
  private static final double ENOUGH_DECAY = 0.2;
  private static final double SOME_DECAY = 0.8;
  private static final double LONGEST_STAY = 0.36;

  private final Subproblem subproblem;
  private final Model model;
  private final Rows rows;
  private final double[] scratch;

  // By column.
  private final double[] shares;
  private final double[] y;
  private final double[] anchorY;
  private final double[] stepY;
  private final double[] earnings;

  // By row.
  private final double[] prices;
  private final double[] u;
  private final double[] anchorU;
  private final double[] stepU;
  private final double[] lowest;
  private final double[] highest;
  private final double[] cover;
  private final int[] paired;

  private double budgetPrice;
  private int sinceAnchor;
  private int steps;
  private double firstResidual;
  private double lastResidual;
  private PriceBound bound;

  /** Starts from the subproblem's guess. */
  public Relaxation(Subproblem subproblem) {
    this.subproblem = subproblem;
    model = subproblem.model;
    rows = model.rows;
    shares = subproblem.shares;
    prices = subproblem.prices;
    scratch = new double[prices.length + 1];
    earnings = new double[shares.length];
    cover = new double[prices.length];
    lowest = new double[prices.length];
    highest = new double[prices.length];
    paired = IntStream.range(0, prices.length).filter(row -> rows.partner[row] > row).toArray();
    double[] scale = new double[prices.length];
    double mean = rows.meanWeight();
    Arrays.fill(earnings, 1);
    stepU = model.matrix.rowSums(earnings);
    for (int row = 0; row < prices.length; row++) {
      boolean limit = rows.weight[row] == Rows.LIMIT;
      lowest[row] = limit ? Double.NEGATIVE_INFINITY : 0;
      highest[row] = limit ? 0 : rows.weight[row] / rows.need[row];
      prices[row] = Math.max(lowest[row], Math.min(highest[row], prices[row]));
      scale[row] =
          Math.max(
              1e-6 * mean, rows.isSoft(row) ? highest[row] : Math.max(mean, Math.abs(prices[row])));
      stepU[row] = scale[row] / Math.max(1, stepU[row]);
    }
    stepY = model.matrix.columnSums(scale);
    Arrays.setAll(stepY, column -> 1 / Math.max(1e-6 * mean, stepY[column]));
    sharePairs(prices);
    y = shares.clone();
    u = prices.clone();
    anchorY = y.clone();
    anchorU = u.clone();
    bound = new PriceBound(model, prices);
  }

  /**
   * Improves the bound until it passes a cutoff, is clearly not going to, or the steps are spent.
   *
   * @param precision the error that will do, as a part of the distance to the cutoff
   */
  public PriceBound solve(
      double cutoff, double precision, int mostSteps, Cancellation cancellation) {
    int end = steps + mostSteps;
    while (steps < end && bound.value() <= cutoff && shares.length > 0) {
      double residual = 0;
      for (int k = 0; k < STRIDE; k++) {
        cancellation.check();
        residual = step(sinceAnchor == 0 || k == STRIDE - 1);
        firstResidual = sinceAnchor == 1 ? residual : firstResidual;
      }
      PriceBound next = new PriceBound(model, prices);
      bound = next.value() > bound.value() ? next : bound;
      if (Math.abs(fractionalLoss() - bound.value()) <= precision * (cutoff - bound.value())) {
        break;
      }
      if (residual < ENOUGH_DECAY * firstResidual
          || (residual < SOME_DECAY * firstResidual && residual > lastResidual)
          || sinceAnchor >= LONGEST_STAY * steps) {
        moveAnchor();
      }
      lastResidual = residual;
    }
    return bound;
  }

  /** Returns about how many operations it has done, with those that made its model. */
  public long work() {
    return (2L * steps + 40) * model.matrix.size();
  }

  /** Makes a step, and returns how far it went if asked to measure that. */
  private double step(boolean measured) {
    double balance = subproblem.balance;
    model.matrix.columnSums(u, scratch, earnings);
    moveShares(1 / balance);
    double pull = 1.0 / (sinceAnchor + 2);
    double residual = measured ? balance * squaredDistance(shares, y, stepY) : 0;
    for (int column = 0; column < y.length; column++) {
      earnings[column] = 2 * shares[column] - y[column];
      y[column] = earnings[column] + pull * (anchorY[column] - earnings[column]);
    }
    model.matrix.rowSums(earnings, scratch, cover);
    for (int row = 0; row < u.length; row++) {
      cover[row] = u[row] + balance * stepU[row] * (rows.need[row] - cover[row]);
    }
    sharePairs(cover);
    for (int row = 0; row < u.length; row++) {
      prices[row] = Math.max(lowest[row], Math.min(highest[row], cover[row]));
    }
    residual += measured ? squaredDistance(prices, u, stepU) / balance : 0;
    for (int row = 0; row < u.length; row++) {
      double beyond = 2 * prices[row] - u[row];
      u[row] = beyond + pull * (anchorU[row] - beyond);
    }
    sinceAnchor++;
    steps++;
    return Math.sqrt(residual);
  }

  /** Moves the shares along the earnings, less a price that keeps them within the budget. */
  private void moveShares(double length) {
    double low = -1;
    double high = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < 60; attempt++) {
      double excess = -model.budget;
      double slope = 0;
      for (int column = 0; column < y.length; column++) {
        double moved = y[column] + length * stepY[column] * (earnings[column] - budgetPrice);
        if (moved <= 0) {
          shares[column] = 0;
        } else if (moved >= model.most[column]) {
          shares[column] = model.most[column];
          excess += model.most[column];
        } else {
          shares[column] = moved;
          excess += moved;
          slope += stepY[column];
        }
      }
      if (Math.abs(excess) < 1e-7 || (excess < 0 && budgetPrice == 0)) {
        return;
      }
      low = excess > 0 ? budgetPrice : low;
      high = excess > 0 ? high : budgetPrice;
      double next = Math.max(0, budgetPrice + excess / (length * slope));
      if (next > low && next < high) {
        budgetPrice = next;
      } else {
        budgetPrice =
            Double.isFinite(high)
                ? (Math.max(0, low) + high) / 2
                : 2 * low + 1 / (length * stepY[0]);
      }
    }
  }

  /** Brings the prices of two partners to the nearest that together stay within their weight. */
  private void sharePairs(double[] values) {
    for (int a : paired) {
      int b = rows.partner[a];
      double needA = rows.need[a];
      double needB = rows.need[b];
      if (needA * Math.max(0, values[a]) + needB * Math.max(0, values[b]) > rows.weight[a]) {
        double excess = needA * values[a] + needB * values[b] - rows.weight[a];
        double part = needA * stepU[a] / (needA * needA * stepU[a] + needB * needB * stepU[b]);
        values[a] = Math.max(0, Math.min(highest[a], values[a] - part * excess));
        values[b] = Math.max(0, (rows.weight[a] - needA * values[a]) / needB);
      }
    }
  }

  private void moveAnchor() {
    double movedY = squaredDistance(shares, anchorY, stepY);
    double movedU = squaredDistance(prices, anchorU, stepU);
    if (movedY > 0 && movedU > 0) {
      double ideal = Math.sqrt(movedU / movedY);
      double next = subproblem.balance * Math.pow(ideal / subproblem.balance, SMOOTH);
      subproblem.balance = Math.max(1e-2, Math.min(1e3, next));
    }
    System.arraycopy(shares, 0, y, 0, y.length);
    System.arraycopy(shares, 0, anchorY, 0, y.length);
    System.arraycopy(prices, 0, u, 0, u.length);
    System.arraycopy(prices, 0, anchorU, 0, u.length);
    sinceAnchor = 0;
  }

  private double fractionalLoss() {
    model.matrix.rowSums(shares, scratch, cover);
    double loss = model.lost;
    for (int row = 0; row < cover.length; row++) {
      double missing = rows.need[row] - cover[row];
      int partner = rows.partner[row];
      if (!rows.isSoft(row)) {
        loss += 2 * Math.max(0, missing * prices[row]);
      } else if (partner == Rows.ALONE) {
        loss += Math.max(0, missing) * highest[row];
      } else if (partner > row) {
        double other = (rows.need[partner] - cover[partner]) * highest[partner];
        loss += Math.max(0, Math.max(missing * highest[row], other));
      }
    }
    return loss;
  }

  private static double squaredDistance(double[] a, double[] b, double[] step) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += (a[k] - b[k]) * (a[k] - b[k]) / step[k];
    }
    return sum;
  }
}
