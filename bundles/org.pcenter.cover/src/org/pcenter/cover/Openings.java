package org.pcenter.cover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Loads;
import org.pcenter.core.Plan;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;

/** What the rules leave to choose, once existing facilities and required sites are in place. */
public final class Openings {
  private final Problem problem;
  private final List<Facility> required;
  private final int[] places;
  private final int budget;
  private SiteIndex siteIndex;

  /** Works out the openings of a problem. */
  public Openings(Problem problem) {
    this.problem = problem;
    List<Site> sites = problem.sites();
    required =
        IntStream.range(0, sites.size())
            .filter(j -> sites.get(j).status() == Site.Status.REQUIRED)
            .mapToObj(j -> Facility.atSite(problem, j))
            .toList();
    long useful = problem.demand().stream().mapToLong(DemandPoint::alpha).sum();
    budget = (int) Math.min(useful, problem.p() - required.size());
    Map<String, Integer> existingAt = new HashMap<>();
    problem.existing().forEach(facility -> existingAt.merge(facility.id(), 1, Integer::sum));
    places =
        sites.stream()
            .mapToInt(site -> placesAt(site, existingAt.getOrDefault(site.id(), 0)))
            .toArray();
  }

  public Problem problem() {
    return problem;
  }

  /** Returns a facility for each required site. */
  public List<Facility> required() {
    return required;
  }

  /** Returns how many facilities are left to place, not counting those that nobody could use. */
  public int budget() {
    return budget;
  }

  /** Returns how many facilities a site can take beside its existing and required ones. */
  public int places(int site) {
    return places[site];
  }

  /** Visits at least the sites with a free place that are below a weighted distance of a point. */
  public void forEachSiteNear(int point, double reach, IntConsumer visitor) {
    if (problem.travelMetric().isPresent()) {
      siteIndex().forEachNear(problem.demand().get(point), reach, visitor);
    } else {
      IntStream.range(0, places.length).filter(site -> places[site] > 0).forEach(visitor);
    }
  }

  /** Returns the one index of the sites, which needs a metric. */
  synchronized SiteIndex siteIndex() {
    if (siteIndex == null) {
      siteIndex = new SiteIndex(this);
    }
    return siteIndex;
  }

  /** Returns whether two facilities would break the minimum separation. */
  public boolean clash(Point a, Point b) {
    return PlanChecker.areTooClose(problem, a, b);
  }

  /**
   * Returns whether a facility can join others that were chosen.
   *
   * @param chosen does not hold the required facilities
   * @param replaced the index of the one that makes way, or -1
   */
  public boolean admits(Facility facility, List<Facility> chosen, int replaced) {
    boolean anywhere = problem.isAnywhere();
    if (anywhere && (problem.minSeparation() == 0 || clashesWithFixed(facility.location()))) {
      return problem.minSeparation() == 0;
    }
    int free = anywhere ? Integer.MAX_VALUE : places[facility.site()];
    for (int k = 0; k < chosen.size() && free > 0; k++) {
      if (k != replaced) {
        if (clash(facility.location(), chosen.get(k).location())) {
          return false;
        }
        free -= chosen.get(k).site() == facility.site() ? 1 : 0;
      }
    }
    return free > 0;
  }

  /** Returns the plan of the required facilities and these. */
  public Plan plan(List<Facility> chosen) {
    return Plan.of(Stream.concat(required.stream(), chosen.stream()).toList());
  }

  /** Returns a plan's facilities without one at each required site. */
  public List<Facility> chosen(Plan plan) {
    List<Facility> chosen = new ArrayList<>(plan.facilities());
    required.forEach(chosen::remove);
    return chosen;
  }

  /** Returns the number of existing and required facilities. */
  public int fixedCount() {
    return problem.existing().size() + required.size();
  }

  /** Returns the unweighted distance to an existing facility or, after those, a required one. */
  public double distanceToFixed(int point, int fixed) {
    int existing = problem.existing().size();
    return fixed < existing
        ? problem.distanceToExisting(point, fixed)
        : problem.distance(point, required.get(fixed - existing));
  }

  /** Returns the capacity of an existing facility or, after those, a required one. */
  public double capacityOfFixed(int fixed) {
    int existing = problem.existing().size();
    return fixed < existing
        ? problem.existing().get(fixed).capacity()
        : problem.sites().get(required.get(fixed - existing).site()).capacity();
  }

  /** Returns whether a load is within a capacity, with the checker's leeway for rounding. */
  public static boolean fits(double load, double capacity) {
    return Loads.fits(load, capacity);
  }

  private int placesAt(Site site, int existing) {
    if (site.status() == Site.Status.FORBIDDEN) {
      return 0;
    }
    int free =
        Math.max(
            0, site.maxFacilities() - existing - (site.status() == Site.Status.REQUIRED ? 1 : 0));
    if (problem.minSeparation() > 0) {
      return clashesWithFixed(site.location()) ? 0 : Math.min(1, free);
    }
    return free;
  }

  private boolean clashesWithFixed(Point location) {
    return problem.existing().stream().anyMatch(other -> clash(location, other.location()))
        || required.stream().anyMatch(other -> clash(location, other.location()));
  }
}
