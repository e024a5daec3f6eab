package org.pcenter.cover;

import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Monitor;
import org.pcenter.core.algorithm.Outcome;

/** The best plan and the proved bound of one solve. It reports both to the monitor as they move. */
public final class Incumbent {
  /** How far below a plan's radius to look for a better one: well inside the status's tolerance. */
  private static final double LAST_STEP = 1e-8;

  private final Openings openings;
  private final Monitor monitor;
  private final Service fixedOnly;
  private Plan best;
  private double radius = Double.POSITIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;
  private double lower;

  /** Starts with no plan and a bound of 0. */
  public Incumbent(Openings openings, Monitor monitor) {
    this.openings = openings;
    this.monitor = monitor;
    fixedOnly =
        new Service(
            openings, IntStream.range(0, openings.problem().demand().size()).toArray(), monitor);
  }

  /** Returns the radius at which to ask for a plan that is better than one with this radius. */
  public static double justBelow(double radius) {
    return Math.min(Double.MAX_VALUE, radius * (1 - LAST_STEP));
  }

  /** Measures chosen facilities, beside the existing and required ones, on all demand points. */
  public Service measure(List<Facility> chosen) {
    return fixedOnly.with(chosen, monitor);
  }

  /** Measures chosen facilities, and keeps them if they are the best so far. */
  public Service offer(List<Facility> chosen) {
    return offer(measure(chosen));
  }

  /** Keeps facilities that were measured on all demand points, if they are the best so far. */
  public Service offer(Service service) {
    if (service.radius() < radius) {
      offer(openings.plan(service.chosen()), service.radius());
    }
    return service;
  }

  /** Keeps a plan with this radius if it is the best so far. */
  public void offer(Plan plan, double itsRadius) {
    if (itsRadius < radius) {
      best = plan;
      radius = itsRadius;
      upper = Math.min(upper, radius);
      monitor.foundPlan(plan, radius);
    }
  }

  /** Notes that a plan would reach this radius, were it not for the rounding of its coordinates. */
  public void reachedExactly(double reached) {
    upper = Math.min(upper, reached);
  }

  /** Notes a proof that no plan is below this radius; infinite if there is no plan at all. */
  public void prove(double bound) {
    lower = Math.max(lower, bound);
    if (Double.isFinite(Math.min(lower, radius))) {
      monitor.provedLowerBound(Math.min(lower, radius));
    }
  }

  /** Returns whether a plan was found. */
  public boolean hasPlan() {
    return best != null;
  }

  /** Returns the least radius that is known to be reached; infinite before there is a plan. */
  public double upper() {
    return upper;
  }

  public double lower() {
    return lower;
  }

  /** Returns whether the bounds have met, which they also do when no plan exists. */
  public boolean isSettled() {
    return lower >= upper * (1 - LAST_STEP);
  }

  /** Returns what has been shown. */
  public Outcome outcome() {
    if (best != null) {
      return Outcome.of(best, radius, Math.min(lower, radius));
    }
    return Double.isFinite(lower)
        ? Outcome.unknown("The method found no plan, which does not show that there is none.")
        : Outcome.infeasible(explainInfeasible(List.of()));
  }

  /**
   * Says why no plan exists, given the demand points that cannot all be served, if they are known.
   */
  public String explainInfeasible(List<Integer> points) {
    Problem problem = openings.problem();
    String start =
        "No plan with at most "
            + Words.count(problem.p(), "new facility")
            + " serves "
            + (points.isEmpty()
                ? "all demand points"
                : Words.named(
                    "demand point",
                    points.stream()
                        .sorted()
                        .map(point -> problem.demand().get(point).id())
                        .toList()));
    if (problem.hasCapacities()) {
      return start
          + ": their loads cannot be shared out within the capacities, as each goes whole to each"
          + " of its facilities. Raise the number of new facilities or the capacities"
          + (problem.minSeparation() > 0 ? ", or lower the separation." : ".");
    }
    return start
        + (problem.minSeparation() > 0
            ? " and keeps the minimum separation of "
                + problem.inWords(problem.minSeparation())
                + ". Lower the separation or the facilities per point, or add sites."
            : " together, as too few sites can be reached from several of them. Raise the number of"
                + " new facilities, or add sites or routes.");
  }
}
