package org.pcenter.algorithms.auto.internal.simplex;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The inverse of a simplex basis, written out. A cover's inverse is dense, so plain loops that the
 * compiler vectorises beat sparse factors up to a few thousand rows. A row whose surplus is basic
 * has a negated unit vector for its column, which is not stored.
 */
final class BasisInverse {
  /** Stands for no row. */
  static final int NONE = -1;

  private static final double NEGLIGIBLE = 1e-12;

  /** For each basis position, the squared length of its row: the steepest-edge weight. */
  final double[] weights;

  /** The rows whose surplus is not basic, in the first {@link #tightCount} places. */
  final int[] tight;

  int tightCount;

  private final int size;
  private final double[][] columns;

  /** For each row, the basis position of its surplus, or {@link #NONE}. */
  private final int[] surplusAt;

  private final double[] products;
  private final Deque<double[]> spare = new ArrayDeque<>();

  BasisInverse(int size) {
    this.size = size;
    weights = new double[size];
    tight = new int[size];
    columns = new double[size][];
    surplusAt = new int[size];
    products = new double[size];
    reset();
  }

  /** Goes back to the basis of all surpluses. */
  void reset() {
    tightCount = 0;
    Arrays.fill(weights, 1);
    Arrays.fill(columns, null);
    Arrays.setAll(surplusAt, row -> row);
  }

  void copyFrom(BasisInverse other) {
    for (int k = 0; k < tightCount; k++) {
      release(tight[k]);
    }
    tightCount = other.tightCount;
    System.arraycopy(other.tight, 0, tight, 0, tightCount);
    System.arraycopy(other.weights, 0, weights, 0, size);
    System.arraycopy(other.surplusAt, 0, surplusAt, 0, size);
    for (int k = 0; k < tightCount; k++) {
      System.arraycopy(other.columns[tight[k]], 0, allocate(tight[k]), 0, size);
    }
  }

  /** Returns an entry in a tight row's column. */
  double entry(int position, int row) {
    return columns[row][position];
  }

  /** Adds a multiple of a row's column to a vector. */
  void addColumn(int row, double factor, double[] sum) {
    if (surplusAt[row] == NONE) {
      addMultiple(columns[row], factor, sum);
    } else {
      sum[surplusAt[row]] -= factor;
    }
  }

  /**
   * Replaces the variable at a position.
   *
   * @param entering the inverse times the new variable's column
   * @param tightened the row whose surplus leaves, or {@link #NONE}
   * @param loosened the row whose surplus enters, or {@link #NONE}
   * @return how many columns changed
   */
  int pivot(int position, double[] entering, int tightened, int loosened) {
    if (tightened != NONE) {
      Arrays.fill(allocate(tightened), 0);
      columns[tightened][position] = -1;
      surplusAt[tightened] = NONE;
      tight[tightCount++] = tightened;
    }
    Arrays.fill(products, 0);
    double pivot = entering[position];
    int changed = 0;
    for (int k = 0; k < tightCount; k++) {
      double[] column = columns[tight[k]];
      double entry = column[position];
      if (Math.abs(entry) > NEGLIGIBLE) {
        eliminate(column, entry, entering, entry / pivot, products);
        column[position] = entry / pivot;
        changed++;
      } else {
        column[position] = 0;
      }
    }
    updateWeights(position, entering);
    if (loosened != NONE) {
      loosen(loosened, position);
    }
    return changed;
  }

  private void updateWeights(int position, double[] entering) {
    double weight = products[position];
    double scale = 1 / entering[position];
    for (int i = 0; i < size; i++) {
      double ratio = entering[i] * scale;
      weights[i] = Math.max(1e-4, weights[i] + ratio * (ratio * weight - 2 * products[i]));
    }
    weights[position] = weight * scale * scale;
  }

  private void loosen(int row, int position) {
    int at = 0;
    while (tight[at] != row) {
      at++;
    }
    tight[at] = tight[--tightCount];
    release(row);
    surplusAt[row] = position;
  }

  private double[] allocate(int row) {
    columns[row] = spare.isEmpty() ? new double[size] : spare.pop();
    return columns[row];
  }

  private void release(int row) {
    spare.push(columns[row]);
    columns[row] = null;
  }

  private static void eliminate(
      double[] column, double entry, double[] entering, double factor, double[] products) {
    for (int i = 0; i < column.length; i++) {
      double old = column[i];
      products[i] += entry * old;
      column[i] = old - factor * entering[i];
    }
  }

  static void addMultiple(double[] vector, double factor, double[] sum) {
    for (int i = 0; i < vector.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}
