package org.pcenter.core.algorithm;

import java.util.List;
import java.util.OptionalDouble;
import org.pcenter.core.Plan;

/** What related solves have shown about a problem. An algorithm is free to ignore it. */
public final class HeadStart {
  /** Nothing is known. */
  public static final HeadStart NONE = new HeadStart(List.of(), 0, List.of(), Double.NaN);

  private final List<Plan> plans;
  private final double lowerBound;
  private final List<Integer> criticalPoints;
  private final double target;

  private HeadStart(
      List<Plan> plans, double lowerBound, List<Integer> criticalPoints, double target) {
    this.plans = List.copyOf(plans);
    this.lowerBound = lowerBound;
    this.criticalPoints = List.copyOf(criticalPoints);
    this.target = target;
  }

  /** Returns a head start with plans to begin from, a proved bound and points that mattered. */
  public static HeadStart of(List<Plan> plans, double lowerBound, List<Integer> criticalPoints) {
    return new HeadStart(plans, lowerBound, criticalPoints, Double.NaN);
  }

  /** Returns this head start for a caller that only asks whether a radius can be met. */
  public HeadStart withTarget(double radius) {
    return new HeadStart(plans, lowerBound, criticalPoints, radius);
  }

  /** Returns plans that obey the rules on placing facilities, but may serve too few points. */
  public List<Plan> plans() {
    return plans;
  }

  /** Returns a radius that no plan is below. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns the demand points on which a similar problem was decided. */
  public List<Integer> criticalPoints() {
    return criticalPoints;
  }

  /** Returns the radius to decide first: the solve is stopped once a plan or bound settles it. */
  public OptionalDouble target() {
    return Double.isNaN(target) ? OptionalDouble.empty() : OptionalDouble.of(target);
  }
}
