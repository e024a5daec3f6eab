package org.pcenter.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Closures;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Facility;
import org.pcenter.core.InputException;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.HeadStart;

/**
 * Solves around fixed facilities by way of a problem that has none, so that no algorithm has to
 * know of them. One at a site makes that site required. One that stands anywhere, or a second at a
 * site, becomes an existing facility that is kept, and takes one from p.
 */
final class FixedReduction {
  private final Problem asked;
  private final Set<Integer> required = new HashSet<>();

  /** Those that become existing. They come first in a plan, so assignments keep their numbers. */
  private final List<Facility> standing = new ArrayList<>();

  FixedReduction(Problem asked) {
    this.asked = asked;
    for (Facility facility : asked.fixed()) {
      if (asked.isAnywhere() || !required.add(facility.site())) {
        standing.add(facility);
      }
    }
  }

  SolveResult solve(Planner planner, HeadStart start, boolean polish, Progress progress) {
    Optional<String> obstacle = findObstacle();
    if (obstacle.isPresent()) {
      return new SolveResult(
          asked,
          Optional.empty(),
          Double.POSITIVE_INFINITY,
          obstacle.get(),
          false,
          SolveResult.Effort.of(planner.settings().algorithm(), "", 0));
    }
    SolveResult found = planner.solve(reduced(), reduced(start), polish, reduced(progress));
    Problem problem = asked.toBuilder().maxRadius(found.problem().maxRadius()).build();
    return new SolveResult(
        problem,
        found.plan().map(plan -> restored(problem, plan)),
        found.lowerBound(),
        found.message()
            + (found.status() == Status.INFEASIBLE
                ? " That is with "
                    + Words.count(asked.fixed().size(), "fixed facility")
                    + "; releasing one may help."
                : ""),
        found.failed(),
        found.effort(),
        found.doubt());
  }

  private Optional<String> findObstacle() {
    if (asked.fixed().size() > (long) asked.p() + asked.closures().moves()) {
      return Optional.of(
          "The scenario has "
              + Words.count(asked.fixed().size(), "fixed facility")
              + ", but the number of new facilities is "
              + asked.p()
              + ". Raise the number of new facilities, or release one.");
    }
    Optional<String> forbidden =
        required.stream()
            .sorted()
            .map(asked.sites()::get)
            .filter(site -> site.status() == Site.Status.FORBIDDEN)
            .map(
                site ->
                    "A facility is fixed at site "
                        + site.id()
                        + ", where none may stand. Release it.")
            .findFirst();
    return asked.isAnywhere() ? findObstacleAnywhere() : forbidden;
  }

  /** No algorithm tests these rules for existing facilities. */
  private Optional<String> findObstacleAnywhere() {
    String closable = null;
    for (int k = 0; k < standing.size(); k++) {
      Point at = standing.get(k).location();
      if (!asked.land().allows(at)) {
        return Optional.of(
            "A facility is fixed on land where none may stand. Release it, or change the land.");
      }
      if (standing.subList(0, k).stream().anyMatch(other -> isTooNear(at, other.location()))) {
        return Optional.of(
            "Two fixed facilities are nearer than the minimum separation. Release one.");
      }
      for (ExistingFacility existing : asked.existing()) {
        if (isTooNear(at, existing.location())) {
          closable =
              "A fixed facility is nearer to "
                  + existing.id()
                  + " than the minimum separation. Release it, or close "
                  + existing.id()
                  + ".";
          if (existing.kept() || !asked.closures().any()) {
            return Optional.of(closable);
          }
        }
      }
    }
    if (closable != null) {
      // A plan that closes it may exist, so this is no proof that there is none.
      throw new InputException(closable);
    }
    return Optional.empty();
  }

  private boolean isTooNear(Point a, Point b) {
    return asked.separation(a, b) < asked.minSeparation() * (1 - PlanChecker.ROUNDING);
  }

  Problem reduced() {
    // Those beyond p each stand for a move, which is then no longer a choice.
    int beyond = Math.max(0, standing.size() - asked.p());
    List<ExistingFacility> existing = new ArrayList<>(asked.existing());
    standing.forEach(facility -> existing.add(asExisting(facility)));
    List<Site> sites =
        IntStream.range(0, asked.sites().size())
            .mapToObj(
                j ->
                    required.contains(j)
                        ? asked.sites().get(j).with(Site.Status.REQUIRED)
                        : asked.sites().get(j))
            .toList();
    Problem.Builder builder =
        asked.toBuilder()
            .fixed(List.of())
            .existing(existing)
            .p(asked.p() + beyond - standing.size())
            .closures(
                new Closures(asked.closures().moves() - beyond, asked.closures().cuts() + beyond));
    if (asked.isAnywhere()) {
      return builder.build();
    }
    builder.sites(sites);
    if (!standing.isEmpty() && asked.travelMetric().isEmpty()) {
      lookUp(builder, sites, existing);
    }
    return builder.build();
  }

  /** The asked problem's distances hold the delays already. */
  private void lookUp(Problem.Builder builder, List<Site> sites, List<ExistingFacility> existing) {
    int before = asked.existing().size();
    builder
        .sites(sites.stream().map(it -> it.withDelay(0)).toList())
        .existing(existing.stream().map(it -> it.withDelay(0)).toList())
        .table(
            new DistanceTable() {
              @Override
              public double toSite(int point, int site) {
                return asked.distanceToSite(point, site);
              }

              @Override
              public double toExisting(int point, int facility) {
                return facility < before
                    ? asked.distanceToExisting(point, facility)
                    : asked.distance(point, standing.get(facility - before));
              }
            });
  }

  private ExistingFacility asExisting(Facility facility) {
    if (asked.isAnywhere()) {
      return new ExistingFacility(
          "a fixed facility",
          facility.location(),
          Double.POSITIVE_INFINITY,
          asked.delayAnywhere(),
          true);
    }
    Site site = asked.sites().get(facility.site());
    return new ExistingFacility(site.id(), site.location(), site.capacity(), site.delay(), true);
  }

  private HeadStart reduced(HeadStart start) {
    HeadStart known =
        HeadStart.of(
            start.plans().stream().map(this::reduced).toList(),
            start.lowerBound(),
            start.criticalPoints());
    return start.target().isPresent() ? known.withTarget(start.target().getAsDouble()) : known;
  }

  private Plan reduced(Plan plan) {
    List<Facility> rest = new ArrayList<>(plan.facilities());
    standing.forEach(rest::remove);
    boolean sameNumbers = Collections.indexOfSubList(plan.facilities(), standing) == 0;
    return plan.assignments()
        .filter(any -> sameNumbers)
        .map(numbers -> Plan.assigned(rest, numbers))
        .orElse(Plan.of(rest))
        .closing(plan.closed());
  }

  private Progress reduced(Progress progress) {
    return new PlanRelay(progress, UnaryOperator.identity(), plan -> restored(asked, plan));
  }

  private CheckedPlan restored(Problem problem, CheckedPlan found) {
    Plan plan = found.wholePlan();
    List<Facility> all = Stream.concat(standing.stream(), plan.facilities().stream()).toList();
    return PlanChecker.check(
        problem,
        plan.assignments()
            .map(numbers -> Plan.assigned(all, numbers))
            .orElse(Plan.of(all))
            .closing(plan.closed()));
  }
}
