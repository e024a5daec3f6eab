package org.pcenter.algorithms.auto.internal.shared;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.decision.Conflicts;
import org.pcenter.core.Point;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Reduction;

/** Which columns of a cover problem at sites are closer than the minimum separation. */
public final class SeparationConflicts implements Conflicts {
  private final Openings openings;
  private final Point[] locations;

  SeparationConflicts(Openings openings, RadiusCover cover) {
    this.openings = openings;
    locations = new Point[cover.problem().columnCount()];
    Arrays.setAll(locations, column -> cover.facility(column).location());
  }

  @Override
  public boolean between(int a, int b) {
    return openings.clash(locations[a], locations[b]);
  }

  /** Returns, for each column of a reduction, the others that it clashes with, listed on demand. */
  public IntFunction<int[]> rivalsIn(Reduction reduction) {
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

  public boolean among(int[] columns) {
    return IntStream.range(0, columns.length)
        .anyMatch(a -> IntStream.range(0, a).anyMatch(b -> between(columns[a], columns[b])));
  }
}
