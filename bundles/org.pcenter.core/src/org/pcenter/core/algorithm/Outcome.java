package org.pcenter.core.algorithm;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pcenter.core.Plan;
import org.pcenter.core.Status;

/** How an algorithm ended: its best plan, the bound that it proved, and the status they give. */
public final class Outcome {
  private final Plan plan;
  private final double radius;
  private final double lowerBound;
  private final String message;
  private final List<Integer> decidingPoints;

  private Outcome(Plan plan, double radius, double lowerBound, String message) {
    this(plan, radius, lowerBound, message, List.of());
  }

  private Outcome(
      Plan plan, double radius, double lowerBound, String message, List<Integer> decidingPoints) {
    this.decidingPoints = List.copyOf(decidingPoints);
    this.plan = plan;
    this.radius = radius;
    this.lowerBound = lowerBound;
    this.message = message;
  }

  /** Returns a plan with a proved lower bound, which is 0 if nothing was proved. */
  public static Outcome of(Plan plan, double radius, double lowerBound) {
    return new Outcome(Objects.requireNonNull(plan), radius, lowerBound, "");
  }

  /** Returns a proof that no plan exists. The reason names the cause and what would help. */
  public static Outcome infeasible(String reason) {
    return new Outcome(null, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, reason);
  }

  /** Returns the end of a search that found no plan and did not prove that there is none. */
  public static Outcome unknown(String reason) {
    return new Outcome(null, Double.POSITIVE_INFINITY, 0, reason);
  }

  /** Returns this outcome with a remark for the user, such as why a gap remains. */
  public Outcome withMessage(String remark) {
    return new Outcome(plan, radius, lowerBound, Objects.requireNonNull(remark), decidingPoints);
  }

  /** Returns this outcome with demand points that by themselves have no plan below its bound. */
  public Outcome withDecidingPoints(List<Integer> points) {
    return new Outcome(plan, radius, lowerBound, message, points);
  }

  /** Returns the indexes of the points that prove the bound, if the algorithm names them. */
  public List<Integer> decidingPoints() {
    return decidingPoints;
  }

  public Status status() {
    return Status.of(radius, lowerBound);
  }

  public Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Returns the plan's radius; infinite without a plan. */
  public double radius() {
    return radius;
  }

  public double lowerBound() {
    return lowerBound;
  }

  /** Returns a remark for the user, or an empty text. */
  public String message() {
    return message;
  }
}
