package org.pcenter.cover;

import java.util.Arrays;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;

/** Turns demand points and a radius into a cover problem. Threads may share one, and its cache. */
public final class CoverBuilder {
  private final Openings openings;
  private final SiteColumns siteColumns;

  /** Prepares to build cover problems. */
  public CoverBuilder(Openings openings) {
    this.openings = openings;
    siteColumns = openings.problem().isAnywhere() ? null : new SiteColumns(openings);
  }

  /**
   * Returns the cover problem for distinct demand points at a finite radius. Existing and required
   * facilities lower the needs, and a point that they satisfy gets no row. Dominated columns are
   * left out, except under a minimum separation at sites.
   */
  public RadiusCover at(int[] points, double radius, Cancellation cancellation) {
    int[] rows = new int[points.length];
    int[] needs = new int[points.length];
    int count = 0;
    double nextFixed = Double.POSITIVE_INFINITY;
    for (int point : points) {
      DemandPoint demand = openings.problem().demand().get(point);
      int need = demand.alpha();
      for (int fixed = 0; fixed < openings.fixedCount(); fixed++) {
        double reach = demand.weight() * openings.distanceToFixed(point, fixed);
        if (reach <= radius) {
          need--;
        } else {
          nextFixed = Math.min(nextFixed, reach);
        }
      }
      if (need > 0) {
        rows[count] = point;
        needs[count++] = need;
      }
    }
    rows = Arrays.copyOf(rows, count);
    needs = Arrays.copyOf(needs, count);
    return siteColumns == null
        ? new DiscColumns(openings.problem(), rows, radius).cover(needs, cancellation)
        : siteColumns.cover(rows, needs, radius, nextFixed, cancellation);
  }
}
