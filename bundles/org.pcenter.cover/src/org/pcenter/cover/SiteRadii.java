package org.pcenter.cover;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Problem;

/** The values that the radius of a problem at sites can take: its weighted distances, sorted. */
public final class SiteRadii {
  private final double[] values;
  private final double leastPossible;

  /** Lists the finite distances to open sites and fixed facilities. */
  public SiteRadii(Openings openings, Cancellation cancellation) {
    Problem problem = openings.problem();
    int[] open =
        IntStream.range(0, problem.sites().size())
            .filter(site -> openings.places(site) > 0)
            .toArray();
    DoubleStream.Builder all = DoubleStream.builder();
    double farthestNearest = 0;
    for (int i = 0; i < problem.demand().size(); i++) {
      cancellation.check();
      double nearest = Double.POSITIVE_INFINITY;
      for (int k = 0; k < open.length + openings.fixedCount(); k++) {
        double reach =
            problem.demand().get(i).weight()
                * (k < open.length
                    ? problem.distanceToSite(i, open[k])
                    : openings.distanceToFixed(i, k - open.length));
        all.add(reach);
        nearest = Math.min(nearest, reach);
      }
      farthestNearest = Math.max(farthestNearest, nearest);
    }
    leastPossible = farthestNearest;
    double[] sorted = all.build().filter(Double::isFinite).sorted().toArray();
    values =
        IntStream.range(0, sorted.length)
            .filter(k -> k == 0 || sorted[k] > sorted[k - 1])
            .mapToDouble(k -> sorted[k])
            .toArray();
  }

  /** Returns the number of values. */
  public int count() {
    return values.length;
  }

  /** Returns a value by its rank from 0; past the last, infinity. */
  public double at(int rank) {
    return rank < values.length ? values[rank] : Double.POSITIVE_INFINITY;
  }

  /** Returns the rank of the least value that is at least this one. */
  public int rankOf(double radius) {
    int found = Arrays.binarySearch(values, radius);
    return found < 0 ? -found - 1 : found;
  }

  /** Returns the radius with a facility at every site, which no plan is below. */
  public double leastPossible() {
    return leastPossible;
  }
}
