package org.pcenter.algorithms.coverage.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;

/** Orders demand points along a Hilbert curve, so that a site reaches few runs of them. */
final class PointOrder {
  private static final int SIDE = 1 << 20;

  private PointOrder() {}

  /** Returns the numbers of the points; in their own order if some have no coordinates. */
  static int[] of(List<DemandPoint> demand) {
    long[] keys = new long[demand.size()];
    if (demand.stream().allMatch(point -> point.location() != null)) {
      DoubleSummaryStatistics xs =
          demand.stream().mapToDouble(point -> point.location().x()).summaryStatistics();
      DoubleSummaryStatistics ys =
          demand.stream().mapToDouble(point -> point.location().y()).summaryStatistics();
      double scale = (SIDE - 1) / Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
      Arrays.setAll(
          keys,
          i ->
              along(
                  (int) ((demand.get(i).location().x() - xs.getMin()) * scale),
                  (int) ((demand.get(i).location().y() - ys.getMin()) * scale)));
    }
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> keys[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  private static long along(int column, int row) {
    int x = column;
    int y = row;
    long position = 0;
    for (int half = SIDE / 2; half > 0; half /= 2) {
      boolean right = (x & half) != 0;
      boolean up = (y & half) != 0;
      position = 4 * position + (right ? (up ? 2 : 3) : (up ? 1 : 0));
      if (!up) {
        int turned = right ? ~y : y;
        y = right ? ~x : x;
        x = turned;
      }
    }
    return position;
  }
}
