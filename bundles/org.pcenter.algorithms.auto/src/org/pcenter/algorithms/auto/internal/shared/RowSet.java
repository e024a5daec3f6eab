package org.pcenter.algorithms.auto.internal.shared;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.pcenter.cover.Service;

/** The demand points that the cover problems are built on. */
public final class RowSet {
  private final boolean[] isRow;
  private int[] points = new int[64];
  private int size;

  public RowSet(int demandCount) {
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
   *
   * @param asked the points that the facilities were placed to cover
   */
  public boolean addUncovered(Service service, int[] asked, double radius, int most) {
    BitSet wasAsked = new BitSet();
    Arrays.stream(asked).forEach(wasAsked::set);
    // Rounding can leave a row just outside, and with it every copy of that point.
    double covered = radius;
    for (int point = 0; point < service.size(); point++) {
      covered =
          wasAsked.get(service.point(point)) ? Math.max(covered, service.reach(point)) : covered;
    }
    int[] worstOf = new int[service.chosen().size() + 1];
    Arrays.fill(worstOf, -1);
    for (int point = 0; point < service.size(); point++) {
      int cluster = service.lastFacility(point) - Service.NOT_CHOSEN;
      if (service.reach(point)
          > (worstOf[cluster] < 0 ? covered : service.reach(worstOf[cluster]))) {
        worstOf[cluster] = point;
      }
    }

    Arrays.stream(worstOf)
        .filter(point -> point >= 0)
        .boxed()
        .sorted(Comparator.comparingDouble(point -> -service.reach(point)))
        .limit(most)
        .forEach(point -> add(service.point(point)));
    return Arrays.stream(worstOf).anyMatch(point -> point >= 0);
  }

  public int size() {
    return size;
  }

  public int[] toArray() {
    return Arrays.copyOf(points, size);
  }
}
