package org.pcenter.algorithms.auto.internal;

import java.util.Arrays;
import java.util.Comparator;
import org.pcenter.cover.Service;

/** The demand points that the cover problems are built on. */
final class Rows {
  private final boolean[] isRow;
  private int[] points = new int[64];
  private int size;

  Rows(int demandCount) {
    isRow = new boolean[demandCount];
  }

  void add(int point) {
    if (!isRow[point]) {
      isRow[point] = true;
      if (size == points.length) {
        points = Arrays.copyOf(points, 2 * size);
      }
      points[size++] = point;
    }
  }

  /**
   * Adds the worst points beyond the radius, at most one for each facility, so that they are spread
   * out. Returns whether there was any.
   */
  boolean addUncovered(Service all, double radius, int most) {
    int[] worstOf = new int[all.chosen().size() + 1];
    Arrays.fill(worstOf, -1);
    for (int point = 0; point < all.size(); point++) {
      int cluster = all.lastFacility(point) - Service.NOT_CHOSEN;
      if (!isRow[point]
          && all.reach(point) > (worstOf[cluster] < 0 ? radius : all.reach(worstOf[cluster]))) {
        worstOf[cluster] = point;
      }
    }
    int before = size;
    Arrays.stream(worstOf)
        .filter(point -> point >= 0)
        .boxed()
        .sorted(Comparator.comparingDouble(point -> -all.reach(point)))
        .limit(most)
        .forEach(this::add);
    return size > before;
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(points, size);
  }
}
