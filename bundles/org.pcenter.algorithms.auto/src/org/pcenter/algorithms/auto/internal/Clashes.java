package org.pcenter.algorithms.auto.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Point;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Reduction;

/** Which columns of a cover problem at sites are closer than the minimum separation. */
final class Clashes {
  private final Openings openings;
  private final Point[] locations;

  Clashes(Openings openings, RadiusCover cover) {
    this.openings = openings;
    locations = new Point[cover.problem().columnCount()];
    Arrays.setAll(locations, column -> cover.facility(column).location());
  }

  boolean between(int a, int b) {
    return openings.clash(locations[a], locations[b]);
  }

  /** Returns, for each column of a reduction, the others that it clashes with, listed on demand. */
  IntFunction<int[]> rivalsIn(Reduction reduction) {
    int count = reduction.problem().columnCount();
    AtomicReferenceArray<int[]> listed = new AtomicReferenceArray<>(count);
    return column -> {
      if (listed.get(column) == null) {
        int own = reduction.originalColumn(column);
        listed.set(
            column,
            IntStream.range(0, count)
                .filter(other -> other != column && between(own, reduction.originalColumn(other)))
                .toArray());
      }
      return listed.get(column);
    };
  }

  boolean among(int[] columns) {
    return IntStream.range(0, columns.length)
        .anyMatch(a -> IntStream.range(0, a).anyMatch(b -> between(columns[a], columns[b])));
  }
}
