package org.pcenter.algorithms.coverage.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Facility;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;

/**
 * The sites and then the existing facilities, as one list of places with a least and a most number
 * of facilities. An existing facility that may close is a place that a plan may leave empty.
 */
final class Places {
  private final Problem problem;
  private final int sites;
  private final int[] least;
  private final int[] most;
  private final Map<String, List<Integer>> existingById;
  private final AtomicReferenceArray<BitSet> clashes;

  Places(Problem problem) {
    this.problem = problem;
    sites = problem.sites().size();
    least = new int[sites + problem.existing().size()];
    most = new int[least.length];
    clashes = new AtomicReferenceArray<>(least.length);
    existingById =
        IntStream.range(sites, least.length)
            .boxed()
            .collect(Collectors.groupingBy(place -> existing(place).id()));
    for (int place = sites; place < least.length; place++) {
      least[place] = existing(place).kept() || !problem.closures().any() ? 1 : 0;
      most[place] = 1;
    }
    int useful =
        problem.minSeparation() > 0
            ? 1
            : problem.demand().stream().mapToInt(DemandPoint::alpha).max().orElse(1);
    for (int place = 0; place < sites; place++) {
      Site.Status status = problem.sites().get(place).status();
      least[place] = status == Site.Status.REQUIRED ? 1 : 0;
      most[place] = status == Site.Status.FORBIDDEN ? 0 : Math.min(useful, room(place));
    }
  }

  Problem problem() {
    return problem;
  }

  int count() {
    return least.length;
  }

  int least(int place) {
    return least[place];
  }

  int most(int place) {
    return most[place];
  }

  /** Returns the most facilities, new and existing. A move leaves that number as it is. */
  int budget() {
    long allowed = (long) problem.p() + problem.existing().size() - problem.closures().cuts();
    return (int) Math.min(allowed, Arrays.stream(most).asLongStream().sum());
  }

  /** Returns how many facilities a site holds beside the existing ones that cannot close. */
  int room(int site) {
    int staying = existingAt(site).stream().mapToInt(place -> least[place]).sum();
    return Math.max(0, problem.sites().get(site).maxFacilities() - staying);
  }

  /** Returns the places of the existing facilities that count towards a site's limit. */
  List<Integer> existingAt(int site) {
    return existingById.getOrDefault(problem.sites().get(site).id(), List.of());
  }

  /** Returns whether a site can take one more facility, with these counts at the places. */
  boolean admits(int site, int[] counts) {
    int taken = counts[site] + existingAt(site).stream().mapToInt(k -> counts[k]).sum();
    return counts[site] < most[site]
        && taken < problem.sites().get(site).maxFacilities()
        && clashes(site).stream().allMatch(other -> counts[other] == 0);
  }

  double distance(int point, int place) {
    return place < sites
        ? problem.distanceToSite(point, place)
        : problem.distanceToExisting(point, place - sites);
  }

  Point location(int place) {
    return place < sites ? problem.sites().get(place).location() : existing(place).location();
  }

  /** Returns the other places that are too close to a place. Existing facilities never clash. */
  BitSet clashes(int place) {
    BitSet found = clashes.get(place);
    if (found == null) {
      found = new BitSet();
      boolean separates = problem.minSeparation() > 0;
      for (int other = 0; separates && other < (place < sites ? count() : sites); other++) {
        if (other != place && PlanChecker.areTooClose(problem, location(place), location(other))) {
          found.set(other);
        }
      }
      clashes.set(place, found);
    }
    return found;
  }

  /** Returns the plan with a facility at each of these places, and no others. */
  Plan plan(int[] open) {
    List<Facility> facilities = new ArrayList<>();
    BitSet closed = new BitSet();
    closed.set(0, count() - sites);
    for (int place : IntStream.of(open).sorted().toArray()) {
      if (place < sites) {
        facilities.add(Facility.atSite(problem, place));
      } else {
        closed.clear(place - sites);
      }
    }
    return Plan.of(facilities).closing(closed.stream().boxed().toList());
  }

  /** Returns how many facilities a plan has at each place. */
  int[] counts(Plan plan) {
    int[] counts = new int[count()];
    plan.facilities().stream()
        .filter(facility -> facility.site() >= 0 && facility.site() < sites)
        .forEach(facility -> counts[facility.site()]++);
    for (int place = sites; place < counts.length; place++) {
      counts[place] = plan.closed().contains(place - sites) ? 0 : 1;
    }
    return counts;
  }

  private ExistingFacility existing(int place) {
    return problem.existing().get(place - sites);
  }
}
