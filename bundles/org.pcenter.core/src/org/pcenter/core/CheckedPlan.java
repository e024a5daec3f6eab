package org.pcenter.core;

import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * A plan as {@link PlanChecker} measured it. Facilities are numbered with the existing ones first,
 * then the plan's. If the plan closes existing facilities, {@link #problem} and {@link #plan} are
 * those that are left after that, and {@link #wholePlan} answers {@link #wholeProblem}.
 */
public final class CheckedPlan {
  private final Problem problem;
  private final Plan plan;
  private final List<String> violations;
  private final List<Facility> placed;
  private final List<OpenFacility> open;
  private final double radius;
  private final double cost;
  private final Problem wholeProblem;
  private final Plan wholePlan;
  private final List<ExistingFacility> closed;
  private final Loads loads;
  private final int[] firstOfPoint;
  private final int[] facilities;
  private final double[] distances;

  /** The checker completes the list of violations before it hands this out. */
  CheckedPlan(
      Problem problem,
      Problem wholeProblem,
      Plan wholePlan,
      List<ExistingFacility> closed,
      List<Facility> placed,
      List<OpenFacility> open,
      Assignments assignments,
      List<String> violations) {
    this.problem = problem;
    this.wholeProblem = wholeProblem;
    this.wholePlan = wholePlan;
    this.closed = closed;
    plan = wholePlan.closed().isEmpty() ? wholePlan : wholePlan.closing(List.of());
    this.placed = placed;
    this.open = open;
    this.violations = Collections.unmodifiableList(violations);
    firstOfPoint = assignments.firstOfPoint;
    facilities = assignments.facilities;
    distances = assignments.distances;
    loads = new Loads(open.size());
    double worst = 0;
    for (int i = 0; i < problem.demand().size(); i++) {
      DemandPoint point = problem.demand().get(i);
      worst = Math.max(worst, point.weight() * coverDistance(i));
      for (int rank = 0; rank < assignedCount(i); rank++) {
        loads.add(assignedFacility(i, rank), point.load());
      }
    }
    radius = worst;
    cost = PlanCost.of(this);
  }

  /** Returns the problem that was asked, which still has the facilities that the plan closes. */
  public Problem wholeProblem() {
    return wholeProblem;
  }

  /** Returns the plan with its closures. */
  public Plan wholePlan() {
    return wholePlan;
  }

  /** Returns the existing facilities that the plan has chosen to close. */
  public List<ExistingFacility> closed() {
    return closed;
  }

  /** Returns the cost by the problem's {@link Objective}; infinite if too few points are served. */
  public double cost() {
    return cost;
  }

  /** Returns whether a share or coverage leaves a point out. */
  public boolean isOutside(int point) {
    return problem.objective().hasShare()
        ? !(problem.demand().get(point).weight() * coverDistance(point)
                <= cost * (1 + PlanChecker.ROUNDING))
            || Double.isInfinite(coverDistance(point))
        : problem.objective().kind() == Objective.Kind.COVERAGE && !isWithinStandard(point);
  }

  /** Returns whether a point has a standard and is within it, and within any backup standard. */
  public boolean isWithinStandard(int point) {
    double standard = problem.demand().get(point).standard();
    double last = coverDistance(point);
    return Double.isFinite(last)
        && (Double.isNaN(problem.backupStandard())
            ? PlanChecker.isWithin(last, standard)
            : PlanChecker.isWithin(assignedDistance(point, 0), standard)
                && PlanChecker.isWithin(last, problem.backupStandard()));
  }

  /** Returns the existing facilities and then the new ones. */
  public List<OpenFacility> facilities() {
    return open;
  }

  /** Returns the unweighted distance from a point to any of the {@link #facilities}. */
  public double distance(int point, int facility) {
    int existing = problem.existing().size();
    return facility < existing
        ? problem.distanceToExisting(point, facility)
        : problem.distance(point, placed.get(facility - existing));
  }

  /** Returns the summed load of the points that a facility is assigned to. */
  public double load(int facility) {
    return loads.on(facility);
  }

  public Problem problem() {
    return problem;
  }

  public Plan plan() {
    return plan;
  }

  /** Returns the rules that the plan breaks, in words for the user. */
  public List<String> violations() {
    return violations;
  }

  public boolean obeysRules() {
    return violations.isEmpty();
  }

  /**
   * Returns the worst case whatever the objective, which is infinite if a point reaches fewer than
   * its alpha facilities.
   */
  public double radius() {
    return radius;
  }

  /** Returns how many facilities serve a point: its alpha, unless it cannot reach that many. */
  public int assignedCount(int point) {
    return firstOfPoint[point + 1] - firstOfPoint[point];
  }

  /** Returns the number of a facility that serves a point; rank 0 is the nearest. */
  public int assignedFacility(int point, int rank) {
    return facilities[firstOfPoint[point] + Objects.checkIndex(rank, assignedCount(point))];
  }

  /** Returns the unweighted distance to a facility that serves a point; rank 0 is the nearest. */
  public double assignedDistance(int point, int rank) {
    return distances[firstOfPoint[point] + Objects.checkIndex(rank, assignedCount(point))];
  }

  /** Returns the unweighted distance to a point's alpha-th facility; infinite if it has none. */
  public double coverDistance(int point) {
    int alpha = problem.demand().get(point).alpha();
    return assignedCount(point) < alpha
        ? Double.POSITIVE_INFINITY
        : assignedDistance(point, alpha - 1);
  }

  /** Returns the mean, over the points, of each one's mean distance to its assigned facilities. */
  public double meanDistance() {
    if (!Double.isFinite(radius)) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    for (int point = 0; point < problem.demand().size(); point++) {
      for (int rank = 0; rank < assignedCount(point); rank++) {
        sum += assignedDistance(point, rank) / assignedCount(point);
      }
    }
    return sum / problem.demand().size();
  }
}
