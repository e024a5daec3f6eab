package org.pcenter.algorithms.auto.internal.sweep;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.Surface;

/** Chooses the order of rows that keeps the sweep's frontier narrow. */
final class RowOrder {
  static final int DIRECTIONS = 12;

  private RowOrder() {}

  /** Returns how far east and north each location lies of the first. */
  static double[][] offsets(Point[] locations, Surface surface) {
    double[][] offsets = new double[locations.length][2];
    for (int row = 0; row < locations.length; row++) {
      surface.offset(locations[0], locations[row], offsets[row]);
    }
    return offsets;
  }

  /** Sorts rows along one of the {@link #DIRECTIONS}. */
  static int[] along(int direction, IntStream rows, double[][] offsets) {
    double cos = Math.cos(Math.PI * direction / DIRECTIONS);
    double sin = Math.sin(Math.PI * direction / DIRECTIONS);
    return rows.boxed()
        .sorted(Comparator.comparingDouble(row -> offsets[row][0] * cos + offsets[row][1] * sin))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static int[] narrowest(CoverProblem problem, double[][] offsets, Cancellation cancellation) {
    int[] best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < DIRECTIONS; k++) {
      cancellation.check();
      int[] order = along(k, IntStream.range(0, offsets.length), offsets);
      double cost = cost(problem, order);
      if (cost < least) {
        least = cost;
        best = order;
      }
    }
    return best;
  }

  /**
   * Sums a high power of the number of columns that the sweep line cuts, as the widest place rules.
   */
  private static double cost(CoverProblem problem, int[] order) {
    int[] passed = new int[problem.columnCount()];
    int cut = 0;
    double cost = 0;
    for (int row : order) {
      for (int column : problem.columnsOf(row)) {
        cut += passed[column]++ == 0 ? 1 : 0;
        cut -= passed[column] == problem.rowsOf(column).length ? 1 : 0;
      }
      cost += Math.pow(cut, 6);
    }
    return cost;
  }
}
