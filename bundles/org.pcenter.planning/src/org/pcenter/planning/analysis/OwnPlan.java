package org.pcenter.planning.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Facility;
import org.pcenter.core.InputException;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.HeadStart;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Sites;
import org.pcenter.planning.SolveResult;

/**
 * A plan made by hand, measured against the rules and the optimum.
 *
 * @param measured what the checker makes of it
 * @param best the best plan that the solver finds for the same problem
 */
public record OwnPlan(CheckedPlan measured, SolveResult best) {
  /** Measures facilities and solves the problem. With capacities, it first assigns the points. */
  public static OwnPlan measure(
      Planner planner, Problem problem, List<Facility> facilities, Progress progress) {
    return measure(planner, problem, Plan.of(facilities), progress);
  }

  /** Measures a plan that may close existing facilities, and solves the problem. */
  public static OwnPlan measure(Planner planner, Problem problem, Plan plan, Progress progress) {
    CheckedPlan measured = PlanChecker.check(problem, plan);
    if (problem.hasCapacities() && !measured.obeysRules()) {
      progress.onStep("Assigning the demand", 0, 2);
      measured =
          assign(planner, measured, progress)
              .map(assigned -> PlanChecker.check(problem, assigned.closing(plan.closed())))
              .orElse(measured);
    }
    progress.onStep("Finding the best plan", 1, 2);
    SolveResult best =
        planner.solve(
            problem,
            HeadStart.of(
                measured.obeysRules() ? List.of(measured.wholePlan()) : List.of(), 0, List.of()),
            true,
            progress);
    // Only the solve tells what the best radius is, where that is the limit.
    return new OwnPlan(PlanChecker.check(best.problem(), measured.wholePlan()), best);
  }

  /**
   * Returns the facilities that some places stand for: by a site's id, or else by position.
   *
   * @throws InputException for a place that is at no site, where it has to be at one
   */
  public static List<Facility> facilities(Problem problem, List<? extends Place> places) {
    Map<String, Integer> sites = Sites.indexes(problem);
    return places.stream()
        .map(
            place -> {
              Point location = Studies.location(place);
              if (sites.containsKey(place.getId())
                  && (location == null
                      || location.equals(
                          problem.sites().get(sites.get(place.getId())).location()))) {
                return Facility.atSite(problem, sites.get(place.getId()));
              }
              Optional<Facility> nearest =
                  Optional.ofNullable(location)
                      .flatMap(position -> Sites.nearest(problem, position));
              return nearest
                  .filter(facility -> problem.separation(facility.location(), location) <= 1e-6)
                  .orElseThrow(
                      () ->
                          new InputException(
                              "The plan's facility "
                                  + place.getId()
                                  + (problem.isAnywhere()
                                      ? " has no coordinates."
                                      : " is not at a site."
                                          + nearest
                                              .map(
                                                  facility ->
                                                      " The nearest is "
                                                          + problem
                                                              .sites()
                                                              .get(facility.site())
                                                              .id()
                                                          + ".")
                                              .orElse(""))));
            })
        .toList();
  }

  /** Returns the plan in the form of a result that proves nothing, for a {@link Review}. */
  public SolveResult asResult() {
    return SolveResult.measured(measured);
  }

  /** Returns the verdict in a sentence or two, with distances written by a function. */
  public String describe(DoubleFunction<String> distance) {
    ObjectiveWords words = new ObjectiveWords(measured.problem(), distance);
    String own =
        Double.isFinite(measured.cost())
            ? "Your plan has a " + words.measure() + " of " + words.value(measured.cost())
            : "Your plan leaves demand points unserved";
    own +=
        measured.obeysRules()
            ? " and keeps every rule."
            : " and breaks " + Words.count(measured.violations().size(), "rule") + ".";
    if (best.plan().isEmpty()) {
      return own + " " + best.message();
    }
    boolean worse =
        Double.isFinite(measured.cost())
            && (best.cost() > 0 || words.isCoverage())
            && measured.cost() > best.cost() * (1 + Status.TOLERANCE);
    return own
        + (best.status() == Status.OPTIMAL ? " The optimum is " : " The best plan found has ")
        + words.value(best.cost())
        + (!worse
            ? "."
            : words.isCoverage()
                ? "; yours falls short of it by "
                    + words.people(measured.cost() - best.cost())
                    + "."
                : "; yours is " + Words.percent(measured.cost() / best.cost() - 1) + " above it.");
  }

  /** Solves for the assignments alone, by taking all the plan's facilities as existing ones. */
  private static Optional<Plan> assign(Planner planner, CheckedPlan nearest, Progress progress) {
    Problem problem = nearest.problem();
    List<ExistingFacility> open =
        nearest.facilities().stream()
            .map(
                facility ->
                    new ExistingFacility(facility.id(), facility.location(), facility.capacity()))
            .toList();
    DistanceTable table =
        new DistanceTable() {
          @Override
          public double toSite(int point, int site) {
            return problem.distanceToSite(point, site);
          }

          @Override
          public double toExisting(int point, int facility) {
            return nearest.distance(point, facility);
          }
        };
    Problem fixed =
        Problem.builder(problem.demand())
            .existing(open)
            .p(0)
            .table(table)
            .objective(problem.objective())
            .maxRadius(
                problem.maxRadius() == Planner.BEST_RADIUS
                    ? Double.POSITIVE_INFINITY
                    : problem.maxRadius())
            .build();
    return planner
        .solve(fixed, progress)
        .plan()
        .flatMap(plan -> plan.plan().assignments())
        .map(numbers -> Plan.assigned(nearest.plan().facilities(), numbers));
  }
}
