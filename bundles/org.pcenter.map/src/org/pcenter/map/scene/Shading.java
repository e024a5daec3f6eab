package org.pcenter.map.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Objective;
import org.pcenter.core.Status;
import org.pcenter.planning.Sites;

/**
 * What the colours and circles of a plan on the map stand for. That depends on the objective: only
 * a radius is weighted, and coverage measures each point against its own standard.
 */
public final class Shading {
  private final CheckedPlan plan;
  private final boolean toNearest;
  private final double[] distances;
  private final BitSet outside = new BitSet();

  /** The distance of the darkest colour; NaN where that is each point's own standard. */
  private final double scale;

  private final boolean hasCircles;

  /** Measures the points against a plan, without the facilities that are lost. */
  public Shading(CheckedPlan plan, List<Integer> lost) {
    this.plan = plan;
    Objective objective = plan.problem().objective();
    List<DemandPoint> demand = plan.problem().demand();
    boolean coverage = objective.equals(Objective.COVERAGE);
    boolean weighted = objective.kind() == Objective.Kind.RADIUS;
    toNearest = !lost.isEmpty() || (coverage && !Double.isNaN(plan.problem().backupStandard()));
    int[] left =
        IntStream.range(0, plan.facilities().size()).filter(f -> !lost.contains(f)).toArray();
    distances = new double[demand.size()];
    Arrays.setAll(
        distances,
        i ->
            (weighted ? demand.get(i).weight() : 1)
                * (toNearest ? nearest(i, left) : plan.coverDistance(i)));
    double limit =
        weighted ? plan.cost() : coverage ? commonStandard(demand) : Double.POSITIVE_INFINITY;
    scale =
        Double.isInfinite(limit)
            ? Arrays.stream(distances).filter(Double::isFinite).max().orElse(1)
            : limit;
    hasCircles =
        Double.isFinite(limit)
            && (!weighted || demand.stream().allMatch(point -> point.weight() == 1));
    for (int i = 0; i < distances.length; i++) {
      outside.set(
          i,
          lost.isEmpty()
              ? plan.isOutside(i) || !Double.isFinite(distances[i])
              : !(distances[i] <= end(i) * (1 + Status.TOLERANCE)));
    }
  }

  /**
   * Returns each point's distance as the objective counts it; after a loss, to the nearest left.
   */
  public double[] distances() {
    return distances;
  }

  /** Returns whether distances are to the nearest facility, however many a point needs. */
  public boolean isToNearest() {
    return toNearest;
  }

  /** Returns whether a point is beyond the radius or its standard, or has too few facilities. */
  public boolean isOutside(int point) {
    return outside.get(point);
  }

  public int outsideCount() {
    return outside.cardinality();
  }

  /** Returns the distance that the colours run up to, unless each point has its own standard. */
  public OptionalDouble scale() {
    return Double.isNaN(scale) ? OptionalDouble.empty() : OptionalDouble.of(scale);
  }

  /** Returns how far along the colours a point is, from 0 to 1. */
  public double part(int point) {
    return distances[point] == 0 ? 0 : Math.min(1, distances[point] / end(point));
  }

  /**
   * Returns how far a facility gets within the {@link #scale}, after its delay. There is no such
   * distance for the mean, or where the points' weights or standards differ.
   */
  public OptionalDouble reach(int facility) {
    double delay = Sites.delay(plan, facility);
    return hasCircles && scale > delay ? OptionalDouble.of(scale - delay) : OptionalDouble.empty();
  }

  private double end(int point) {
    return Double.isNaN(scale) ? plan.problem().demand().get(point).standard() : scale;
  }

  private double nearest(int point, int[] facilities) {
    double least = Double.POSITIVE_INFINITY;
    for (int facility : facilities) {
      least = Math.min(least, plan.distance(point, facility));
    }
    return least;
  }

  private static double commonStandard(List<DemandPoint> demand) {
    double first = demand.get(0).standard();
    return demand.stream().allMatch(point -> point.standard() == first) ? first : Double.NaN;
  }
}
