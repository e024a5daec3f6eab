package org.pcenter.algorithms.coverage.internal.model;

import java.util.Arrays;

/**
 * What the rows of a model ask of the number of facilities in their columns. The arrays are shared
 * for speed, and nobody changes them once a model has them.
 */
public final class Rows {
  /** The weight of a row that must have its need. */
  public static final double HARD = Double.POSITIVE_INFINITY;

  /** The weight of a row that must not have more than its need. */
  public static final double LIMIT = -1;

  /** Stands for no partner. */
  public static final int ALONE = -1;

  public final int[] need;

  /** The population that is lost if the row is short of its need; or HARD, or LIMIT. */
  public final double[] weight;

  /** A row with the same weight, which is lost once if either of the two is short; or ALONE. */
  public final int[] partner;

  /** Makes rows that ask nothing yet. */
  public Rows(int count) {
    need = new int[count];
    weight = new double[count];
    partner = new int[count];
    Arrays.fill(partner, ALONE);
  }

  public int count() {
    return need.length;
  }

  /** Returns whether a plan may leave the row short, at a price. */
  public boolean isSoft(int row) {
    return weight[row] != HARD && weight[row] != LIMIT;
  }

  /** Returns the mean weight of the soft rows; 1 if they have none. */
  public double meanWeight() {
    double sum = 0;
    int soft = 0;
    for (int row = 0; row < need.length; row++) {
      if (isSoft(row)) {
        sum += weight[row];
        soft++;
      }
    }
    return sum > 0 ? sum / soft : 1;
  }

  Rows copy() {
    Rows copy = new Rows(count());
    System.arraycopy(need, 0, copy.need, 0, count());
    System.arraycopy(weight, 0, copy.weight, 0, count());
    System.arraycopy(partner, 0, copy.partner, 0, count());
    return copy;
  }
}
