package org.pcenter.map.scene;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Objective;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Words;

/**
 * A plan as each demand point sees it, perhaps after the loss of some facilities. That depends on
 * the objective: only a radius is weighted, and coverage measures a point against its own standard.
 */
public final class Shading {
  private final CheckedPlan plan;
  private final List<Integer> lost;
  private final boolean toNearest;
  private final int[] serving;
  private final double[] nearest;
  private final double[] distances;
  private final BitSet outside = new BitSet();

  /** Measures the points against a plan, without the facilities that are lost. */
  public Shading(CheckedPlan plan, List<Integer> lost) {
    this.plan = plan;
    this.lost = lost;
    List<DemandPoint> demand = plan.problem().demand();
    toNearest = !lost.isEmpty() || (isCoverage() && !Double.isNaN(plan.problem().backupStandard()));
    int[] left =
        IntStream.range(0, plan.facilities().size()).filter(f -> !lost.contains(f)).toArray();
    serving = new int[demand.size()];
    nearest = new double[demand.size()];
    distances = new double[demand.size()];
    for (int i = 0; i < distances.length; i++) {
      serve(i, left);
      distances[i] = weight(i) * plain(i);
      outside.set(
          i,
          !Double.isFinite(distances[i])
              || (lost.isEmpty() ? plan.isOutside(i) : !PlanChecker.isWithin(plain(i), limit(i))));
    }
  }

  public CheckedPlan plan() {
    return plan;
  }

  /** Returns the numbers of the facilities that are marked as lost. */
  public List<Integer> lost() {
    return lost;
  }

  /**
   * Returns each point's distance as the objective counts it; after a loss, to the nearest left.
   */
  public double[] distances() {
    return distances;
  }

  /** Returns a point's distance without its weight. */
  public double plain(int point) {
    return toNearest ? nearest[point] : plan.coverDistance(point);
  }

  /** Returns the number of the first facility that serves a point, or -1. */
  public int serving(int point) {
    return serving[point];
  }

  /** Returns the unweighted distance to the first facility that serves a point. */
  public double nearest(int point) {
    return nearest[point];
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

  /** Returns what the points outside are called. */
  public String outsideName() {
    Objective objective = plan.problem().objective();
    if (objective.allowsUnserved()) {
      String within =
          objective.hasShare() ? Words.number(100 * objective.share()) + "%" : "standard";
      return lost.isEmpty() ? "Outside the " + within : "Out of reach";
    }
    return objective.isPlainRadius() && Double.isFinite(plan.radius())
        ? "Beyond the radius"
        : "Not served";
  }

  /**
   * Returns the unweighted distance that the objective allows a point: its standard, or the radius
   * over its weight. It is infinite for the mean.
   */
  public double limit(int point) {
    if (isCoverage()) {
      return plan.problem().demand().get(point).standard();
    }
    return isRadius() ? plan.cost() / weight(point) : Double.POSITIVE_INFINITY;
  }

  /** Returns the factor on a point's distance. */
  double weight(int point) {
    return isRadius() ? plan.problem().demand().get(point).weight() : 1;
  }

  boolean isCoverage() {
    return plan.problem().objective().equals(Objective.COVERAGE);
  }

  private boolean isRadius() {
    return plan.problem().objective().kind() == Objective.Kind.RADIUS;
  }

  private void serve(int point, int[] left) {
    serving[point] = -1;
    nearest[point] = Double.POSITIVE_INFINITY;
    if (!lost.isEmpty()) {
      for (int facility : left) {
        double distance = plan.distance(point, facility);
        if (distance < nearest[point]) {
          serving[point] = facility;
          nearest[point] = distance;
        }
      }
    } else if (plan.assignedCount(point) > 0) {
      serving[point] = plan.assignedFacility(point, 0);
      nearest[point] = plan.assignedDistance(point, 0);
    }
  }
}
