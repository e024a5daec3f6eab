package org.pcenter.algorithms.auto.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.core.Point;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;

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

  boolean among(int[] columns) {
    return IntStream.range(0, columns.length)
        .anyMatch(a -> IntStream.range(0, a).anyMatch(b -> between(columns[a], columns[b])));
  }
}
