package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts numbers by keys, without boxing them. */
final class Order {
  private Order() {}

  /** Returns some items with the highest key first; equal ones keep their order. */
  static int[] falling(int[] items, IntToDoubleFunction key) {
    double[] keys = Arrays.stream(items).mapToDouble(item -> -key.applyAsDouble(item)).toArray();
    return Arrays.stream(rising(keys, keys.length)).map(k -> items[k]).toArray();
  }

  /**
   * Returns the least of the first keys up to which the weights sum to an amount, or else the
   * greatest. It overwrites both arrays.
   */
  static double keyAtWeight(double[] keys, double[] weights, int count, double amount) {
    double missing = amount;
    double pivot = 0;
    for (int left = count; left > 0; ) {
      pivot = keys[left / 2];
      double below = 0;
      double equal = 0;
      for (int k = 0; k < left; k++) {
        below += keys[k] < pivot ? weights[k] : 0;
        equal += keys[k] == pivot ? weights[k] : 0;
      }
      boolean lower = below >= missing;
      if (!lower && below + equal >= missing) {
        break;
      }
      missing -= lower ? 0 : below + equal;
      int kept = 0;
      for (int k = 0; k < left; k++) {
        if (lower ? keys[k] < pivot : keys[k] > pivot) {
          keys[kept] = keys[k];
          weights[kept++] = weights[k];
        }
      }
      left = kept;
    }
    return pivot;
  }

  /** Returns the positions of the first keys, in the order of those keys. */
  static int[] rising(double[] keys, int count) {
    long positionBits = (Long.highestOneBit(Math.max(1, count)) << 1) - 1;
    long[] packed = new long[count];
    for (int k = 0; k < count; k++) {
      long bits = Double.doubleToRawLongBits(keys[k] + 0.0);
      packed[k] = ((bits ^ ((bits >> 63) >>> 1)) & ~positionBits) | k;
    }
    Arrays.sort(packed);
    // The positions took the place of the keys' last bits, so near ties may still be out of order.
    int[] order = new int[count];
    for (int k = 0; k < count; k++) {
      int position = (int) (packed[k] & positionBits);
      int at = k;
      for (; at > 0 && keys[order[at - 1]] > keys[position]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = position;
    }
    return order;
  }
}
