package org.pcenter.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Recomputes a plan's radius and tests every rule. It shares nothing with the algorithms except the
 * problem itself, so that a fault in them cannot hide here too.
 */
public final class PlanChecker {
  /**
   * The relative leeway that lets a separation be met exactly, despite rounding. For capacities,
   * see {@link Loads#fits}.
   */
  public static final double ROUNDING = 1e-9;

  private final Problem asked;
  private final Problem problem;
  private final Plan plan;
  private final List<ExistingFacility> closed;
  private final List<Facility> placed = new ArrayList<>();
  private final List<String> violations = new ArrayList<>();

  private PlanChecker(Problem asked, Plan plan) {
    List<Integer> known =
        plan.closed().stream().filter(k -> k >= 0 && k < asked.existing().size()).toList();
    closed = known.stream().map(asked.existing()::get).toList();
    this.asked = asked;
    problem = asked.without(known);
    this.plan = plan;
  }

  /** Measures a plan. One that breaks rules is measured too, as far as it can be. */
  public static CheckedPlan check(Problem problem, Plan plan) {
    PlanChecker checker = new PlanChecker(problem, plan);
    checker.checkClosures(problem.closures());
    checker.checkPlaces();
    checker.checkFixed();
    checker.checkSites();
    checker.checkSeparation();
    CheckedPlan measured = checker.measure();
    checker.checkService(measured);
    return measured;
  }

  /** Returns whether a distance meets a standard or a largest radius, despite rounding. */
  public static boolean isWithin(double distance, double limit) {
    return distance <= limit * (1 + ROUNDING);
  }

  /** Returns whether two facilities break the minimum separation by more than rounding. */
  public static boolean areTooClose(Problem problem, Point a, Point b) {
    return problem.minSeparation() > 0
        && problem.separation(a, b) < problem.minSeparation() * (1 - ROUNDING);
  }

  private void checkClosures(Closures allowed) {
    if (closed.size() < plan.closed().size()) {
      violations.add("The plan closes a facility that does not exist.");
    }
    closed.stream()
        .filter(ExistingFacility::kept)
        .forEach(
            facility ->
                violations.add("The plan closes " + facility.id() + ", which is to be kept."));
    if (closed.size() < allowed.cuts() || closed.size() > allowed.cuts() + allowed.moves()) {
      violations.add(
          "The plan closes "
              + Words.count(closed.size(), "existing facility")
              + ", but must close "
              + (allowed.moves() == 0 ? "" : "from " + allowed.cuts() + " to ")
              + (allowed.cuts() + allowed.moves())
              + ".");
    }
  }

  private void checkPlaces() {
    int count = plan.facilities().size();
    if (count > problem.p()) {
      violations.add(
          "The plan has "
              + count
              + " new facilities, but the scenario asks for "
              + problem.p()
              + ".");
    }
    for (int k = 0; k < count; k++) {
      Facility facility = plan.facilities().get(k);
      if (standsInProblem(facility)) {
        placed.add(facility);
        if (!problem.land().allows(facility.location())) {
          violations.add("New facility " + (k + 1) + " is on land where none may stand.");
        }
      } else {
        violations.add("New facility " + (k + 1) + " is not at an allowed place.");
      }
    }
  }

  private void checkFixed() {
    List<Facility> missing = new ArrayList<>(problem.fixed());
    placed.forEach(missing::remove);
    if (!missing.isEmpty()) {
      violations.add("The plan lacks " + Words.count(missing.size(), "fixed facility") + ".");
    }
  }

  private boolean standsInProblem(Facility facility) {
    int site = facility.site();
    Point location = facility.location();
    if (problem.isAnywhere()) {
      return site == Facility.NO_SITE
          && location != null
          && (!problem.isGeographic() || Math.abs(location.y()) <= 90);
    }
    return site >= 0
        && site < problem.sites().size()
        && Objects.equals(location, problem.sites().get(site).location());
  }

  private void checkSites() {
    if (problem.isAnywhere()) {
      return;
    }
    int[] opened = new int[problem.sites().size()];
    placed.forEach(facility -> opened[facility.site()]++);
    for (int j = 0; j < opened.length; j++) {
      Site site = problem.sites().get(j);
      if (opened[j] == 0) {
        if (site.status() == Site.Status.REQUIRED) {
          violations.add("Site " + site.id() + " is required but has no new facility.");
        }
        continue;
      }
      if (site.status() == Site.Status.FORBIDDEN) {
        violations.add("Site " + site.id() + " is forbidden but has a new facility.");
      }
      long total =
          opened[j] + problem.existing().stream().filter(e -> e.id().equals(site.id())).count();
      if (total > site.maxFacilities()) {
        violations.add(
            "Site "
                + site.id()
                + " has "
                + total
                + " facilities, but its limit is "
                + site.maxFacilities()
                + ".");
      }
    }
  }

  private void checkSeparation() {
    if (problem.minSeparation() == 0) {
      return;
    }
    for (int k = 0; k < placed.size(); k++) {
      for (int other = k + 1; other < placed.size(); other++) {
        checkApart(k, placed.get(other).location(), "new facility " + (other + 1));
      }
      for (ExistingFacility facility : problem.existing()) {
        checkApart(k, facility.location(), "existing facility " + facility.id());
      }
    }
  }

  private void checkApart(int k, Point other, String otherName) {
    if (areTooClose(problem, placed.get(k).location(), other)) {
      double apart = problem.separation(placed.get(k).location(), other);
      violations.add(
          "New facility "
              + (k + 1)
              + " is "
              + problem.inWords(apart)
              + " from "
              + otherName
              + ", but the minimum separation is "
              + problem.inWords(problem.minSeparation())
              + ".");
    }
  }

  private CheckedPlan measure() {
    List<DemandPoint> demand = problem.demand();
    List<OpenFacility> open = OpenFacility.all(problem, placed);
    int[] given = givenAssignments(open.size());
    Assignments assignments = new Assignments(problem, open.size());
    double[] toFacility = new double[open.size()];
    int next = 0;
    for (int i = 0; i < demand.size(); i++) {
      if (given == null) {
        for (int f = 0; f < toFacility.length; f++) {
          toFacility[f] = distance(i, f);
        }
      } else {
        // A facility that is named twice counts once, and so leaves the point short.
        Arrays.fill(toFacility, Double.POSITIVE_INFINITY);
        for (int rank = 0; rank < demand.get(i).alpha(); rank++, next++) {
          toFacility[given[next]] = distance(i, given[next]);
        }
      }
      assignments.takeNearest(i, demand.get(i).alpha(), toFacility);
    }
    return new CheckedPlan(problem, asked, plan, closed, placed, open, assignments, violations);
  }

  /** Returns the plan's own assignments where capacities call for them and they are well formed. */
  private int[] givenAssignments(int facilityCount) {
    int[] given = problem.hasCapacities() ? plan.assignments().orElse(null) : null;
    if (given != null
        && (given.length != problem.demand().stream().mapToLong(DemandPoint::alpha).sum()
            || Arrays.stream(given).anyMatch(f -> f < 0 || f >= facilityCount))) {
      violations.add(
          "The assignments do not give each demand point its alpha facilities of the plan.");
      return null;
    }
    return given;
  }

  private double distance(int point, int facility) {
    int existing = problem.existing().size();
    return facility < existing
        ? problem.distanceToExisting(point, facility)
        : problem.distance(point, placed.get(facility - existing));
  }

  private void checkService(CheckedPlan measured) {
    List<String> underserved =
        IntStream.range(0, problem.demand().size())
            .filter(i -> Double.isInfinite(measured.coverDistance(i)))
            .mapToObj(i -> problem.demand().get(i).id())
            .toList();
    boolean capped = Double.isFinite(problem.maxRadius());
    if (!underserved.isEmpty() && (capped || Double.isInfinite(measured.cost()))) {
      violations.add("Too few facilities serve " + Words.named("demand point", underserved) + ".");
    } else if (capped && !isWithin(measured.radius(), problem.maxRadius())) {
      List<String> beyond =
          IntStream.range(0, problem.demand().size())
              .filter(
                  i ->
                      !isWithin(
                          problem.demand().get(i).weight() * measured.coverDistance(i),
                          problem.maxRadius()))
              .mapToObj(i -> problem.demand().get(i).id())
              .toList();
      violations.add(
          "The largest radius of "
              + problem.inWords(problem.maxRadius())
              + " is exceeded at "
              + Words.named("demand point", beyond)
              + ".");
    }
    for (int f = 0; f < measured.facilities().size(); f++) {
      OpenFacility facility = measured.facilities().get(f);
      if (!Loads.fits(measured.load(f), facility.capacity())) {
        violations.add(
            "Facility "
                + facility.id()
                + " has a load of "
                + Loads.inFull(measured.load(f))
                + ", but its capacity is "
                + Loads.inFull(facility.capacity())
                + ".");
      }
    }
  }
}
