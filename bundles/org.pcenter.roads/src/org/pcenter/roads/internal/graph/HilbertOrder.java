package org.pcenter.roads.internal.graph;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Orders positions along a Hilbert curve, so that neighbours on the map are so in memory. */
public final class HilbertOrder {
  private static final int BITS = 15;

  private HilbertOrder() {}

  /** Returns the numbers from 0 to count in the order of their positions. */
  public static int[] of(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
    DoubleSummaryStatistics xs = IntStream.range(0, count).mapToDouble(x).summaryStatistics();
    DoubleSummaryStatistics ys = IntStream.range(0, count).mapToDouble(y).summaryStatistics();
    double scale =
        ((1 << BITS) - 1) / Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    long[] keys = new long[count];
    for (int k = 0; k < count; k++) {
      int column = (int) (scale * (x.applyAsDouble(k) - xs.getMin()));
      int row = (int) (scale * (y.applyAsDouble(k) - ys.getMin()));
      keys[k] = rank(column, row) << 32 | k;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private static long rank(int column, int row) {
    long rank = 0;
    int x = column;
    int y = row;
    for (int bit = BITS - 1; bit >= 0; bit--) {
      int right = x >> bit & 1;
      int up = y >> bit & 1;
      rank = 4 * rank + (3 * right ^ up);
      if (up == 0) {
        int mirrored = x ^ -right;
        x = y ^ -right;
        y = mirrored;
      }
    }
    return rank;
  }
}
