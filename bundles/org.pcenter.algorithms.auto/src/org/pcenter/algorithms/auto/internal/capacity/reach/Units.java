package org.pcenter.algorithms.auto.internal.capacity.reach;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Loads;
import org.pcenter.core.Problem;
import org.pcenter.cover.Openings;

/**
 * The places where a facility is or may be: the existing and required ones first, and then the
 * sites. It keeps their distances in 16 bits each, which answers nearly every "within this
 * radius?".
 */
public final class Units {
  /** Two bytes a pair. */
  private static final long MOST_PAIRS = 300_000_000;

  public final Openings openings;
  public final int fixedCount;
  public final int count;
  public final double[] loads;
  public final int[] alphas;

  /** The load of every point if all have the same; else NaN. */
  public final double commonLoad;

  private final double[] weights;
  private final double[] capacities;
  private final AtomicReferenceArray<char[]> grades;

  public Units(Openings openings) {
    this.openings = openings;
    List<DemandPoint> demand = openings.problem().demand();
    fixedCount = openings.fixedCount();
    count = fixedCount + openings.problem().sites().size();
    loads = demand.stream().mapToDouble(DemandPoint::load).toArray();
    alphas = demand.stream().mapToInt(DemandPoint::alpha).toArray();
    weights = demand.stream().mapToDouble(DemandPoint::weight).toArray();
    commonLoad =
        loads[0] > 0 && Arrays.stream(loads).allMatch(load -> load == loads[0])
            ? loads[0]
            : Double.NaN;
    double total = Arrays.stream(loads).sum();
    capacities =
        IntStream.range(0, count)
            .mapToDouble(unit -> Math.min(2 * total, statedCapacity(unit)))
            .map(
                capacity ->
                    Double.isNaN(commonLoad)
                        ? capacity
                        : commonLoad * Math.floor(capacity / commonLoad * (1 + 4 * Loads.LEEWAY)))
            .toArray();
    grades = new AtomicReferenceArray<>(count);
  }

  /** Returns whether a problem's distances fit in memory. */
  public static boolean fit(Problem problem) {
    long pairs =
        (long) problem.demand().size() * (problem.sites().size() + problem.existing().size());
    return pairs <= Math.min(MOST_PAIRS, Runtime.getRuntime().maxMemory() / 10);
  }

  /** Returns how many assignments a facility has on average, if all open. */
  public static double pointsAFacility(Openings openings) {
    return openings.problem().demand().stream().mapToDouble(DemandPoint::alpha).sum()
        / Math.max(1, openings.fixedCount() + openings.budget());
  }

  /** Returns a new facility at a unit that is a site. */
  public Facility facility(int unit) {
    return Facility.atSite(openings.problem(), unit - fixedCount);
  }

  /** Returns the most load that one facility here can take; equal loads cannot use a remainder. */
  public double capacity(int unit) {
    return capacities[unit];
  }

  private double statedCapacity(int unit) {
    return unit < fixedCount
        ? openings.capacityOfFixed(unit)
        : openings.problem().sites().get(unit - fixedCount).capacity();
  }

  /** Returns how many new facilities a unit can take. */
  public int places(int unit) {
    return unit < fixedCount ? 0 : Math.min(openings.budget(), openings.places(unit - fixedCount));
  }

  /** Returns the weighted distance; infinite if the point's load alone is too much. */
  double distance(int point, int unit) {
    if (!Loads.fits(loads[point], statedCapacity(unit))) {
      return Double.POSITIVE_INFINITY;
    }
    return weights[point]
        * (unit < fixedCount
            ? openings.distanceToFixed(point, unit)
            : openings.problem().distanceToSite(point, unit - fixedCount));
  }

  /** Returns the grade of each point's distance. */
  public char[] grades(int unit) {
    char[] known = grades.get(unit);
    if (known == null) {
      known = new char[loads.length];
      for (int point = 0; point < known.length; point++) {
        known[point] = grade(distance(point, unit));
      }
      grades.set(unit, known);
    }
    return known;
  }

  /** Keeps the exponent and eight bits, so a lower grade always means a shorter distance. */
  static char grade(double distance) {
    return (char) (Float.floatToRawIntBits((float) distance) >>> 15);
  }
}
