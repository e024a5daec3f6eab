package org.pcenter.planning.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pcenter.core.Closures;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.cover.Openings;

/**
 * One thing that a plan at sites chooses to do.
 *
 * @param place the index of a site or, for a closure, of an existing facility
 * @param copy 1 for a site's first new facility, 2 for its second, and 0 for a closure
 */
record Decision(int place, int copy) {
  /** Returns a plan's decisions. The facility that a required site must have is none. */
  static Set<Decision> of(Problem problem, Plan plan) {
    Set<Decision> decisions = new LinkedHashSet<>();
    Map<Integer, Integer> copies = new HashMap<>();
    for (Facility facility : plan.facilities()) {
      int copy = copies.merge(facility.site(), 1, Integer::sum);
      if (copy > required(problem.sites().get(facility.site()))) {
        decisions.add(new Decision(facility.site(), copy));
      }
    }
    plan.closed().forEach(facility -> decisions.add(new Decision(facility, 0)));
    return decisions;
  }

  /** Returns the plan that opens the required sites and makes these decisions. */
  static Plan plan(Problem problem, Set<Decision> decisions) {
    List<Facility> built = new ArrayList<>(new Openings(problem).required());
    List<Integer> closed = new ArrayList<>();
    for (Decision decision : decisions) {
      if (decision.copy == 0) {
        closed.add(decision.place);
      } else {
        built.add(Facility.atSite(problem, decision.place));
      }
    }
    return Plan.of(built).closing(closed);
  }

  /**
   * Returns the problem in which only some decisions may be made, or nothing if too few facilities
   * could close. Its plans are plans of the given problem.
   */
  static Optional<Problem> restrict(Problem problem, Predicate<Decision> allowed) {
    List<ExistingFacility> existing = new ArrayList<>();
    for (ExistingFacility it : problem.existing()) {
      boolean kept = it.kept() || !allowed.test(new Decision(existing.size(), 0));
      existing.add(new ExistingFacility(it.id(), it.location(), it.capacity(), it.delay(), kept));
    }
    Closures closures = problem.closures();
    int spare = (int) existing.stream().filter(it -> !it.kept()).count() - closures.cuts();
    if (spare < 0) {
      return Optional.empty();
    }
    Set<String> occupied = existing.stream().map(ExistingFacility::id).collect(Collectors.toSet());
    long useful = problem.demand().stream().mapToLong(DemandPoint::alpha).sum() + 1;
    long mostNew = Math.min(useful, (long) problem.p() + closures.moves());
    List<Site> sites = new ArrayList<>();
    for (Site site : problem.sites()) {
      long unrestricted = Math.min(mostNew, site.maxFacilities());
      int most = required(site);
      while (most < unrestricted && allowed.test(new Decision(sites.size(), most + 1))) {
        most++;
      }
      sites.add(most >= unrestricted ? site : limited(site, most, occupied.contains(site.id())));
    }
    return Optional.of(
        problem.toBuilder()
            .sites(sites)
            .existing(existing)
            .closures(new Closures(Math.min(spare, closures.moves()), closures.cuts()))
            .build());
  }

  /** Under another id, an existing facility takes none of the places, whether it closes or not. */
  private static Site limited(Site site, int most, boolean occupied) {
    return most == 0 || site.status() == Site.Status.FORBIDDEN
        ? site.with(Site.Status.FORBIDDEN)
        : new Site(
            occupied ? "\0" + site.id() : site.id(),
            site.location(),
            site.status(),
            most,
            site.capacity(),
            site.delay());
  }

  private static int required(Site site) {
    return site.status() == Site.Status.REQUIRED ? 1 : 0;
  }
}
