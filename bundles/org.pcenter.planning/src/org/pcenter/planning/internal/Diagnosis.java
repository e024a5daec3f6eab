package org.pcenter.planning.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Loads;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.cover.Openings;

/** Finds the plain reasons why no plan can exist, and says what would help. */
public final class Diagnosis {
  private static final double ANY_DISTANCE = Double.MAX_VALUE;

  private static final int MOST_SERVING_SITES = 64;

  private final Problem problem;

  /** The most that closures could leave open: every place that they free, and every move. */
  private final Openings openings;

  /** The existing facilities that may close, which are not among the openings' fixed ones. */
  private final List<Integer> closable;

  private final int[] openSites;

  /** Sites that were found to serve some point: on roads, about one for each island. */
  private final Set<Integer> servingSites = new LinkedHashSet<>();

  private Diagnosis(Problem problem) {
    this.problem = problem;
    closable =
        IntStream.range(0, problem.existing().size())
            .filter(k -> problem.closures().any() && !problem.existing().get(k).kept())
            .boxed()
            .toList();
    openings = new Openings(problem.without(closable));
    openSites =
        IntStream.range(0, problem.sites().size())
            .filter(site -> openings.places(site) > 0)
            .toArray();
  }

  /** Returns a proof of infeasibility in words. Finding none does not show that a plan exists. */
  public static Optional<String> findObstacle(Problem problem) {
    Diagnosis diagnosis = new Diagnosis(problem);
    if (problem.objective().allowsUnserved() && Double.isInfinite(problem.maxRadius())) {
      return diagnosis.requiredSites().or(diagnosis::shareOutOfReach);
    }
    return diagnosis
        .requiredSites()
        .or(diagnosis::tooFewFacilities)
        .or(diagnosis::tooFewSites)
        .or(diagnosis::tooLittleCapacity)
        .or(diagnosis::beyondLargestRadius);
  }

  private Optional<String> requiredSites() {
    List<Site> required =
        openings.required().stream().map(facility -> problem.sites().get(facility.site())).toList();
    if (required.size() > openings.problem().p()) {
      return Optional.of(
          "The required "
              + Words.named("site", required.stream().map(Site::id).toList())
              + " would take "
              + Words.count(required.size(), "new facility")
              + ", but the number of new facilities is "
              + problem.p()
              + andMoves()
              + ". Raise the number of new facilities to "
              + (required.size() - problem.closures().moves())
              + ", or require fewer sites.");
    }
    List<ExistingFacility> staying = openings.problem().existing();
    for (int k = 0; k < required.size(); k++) {
      Site site = required.get(k);
      if (staying.stream().filter(facility -> facility.id().equals(site.id())).count()
          >= site.maxFacilities()) {
        return Optional.of(
            "Site "
                + site.id()
                + " is required, but its limit of "
                + Words.count(site.maxFacilities(), "facility")
                + " leaves no place for a new one"
                + (site.maxFacilities() > 0 ? " beside the existing one" : "")
                + ". Raise the limit, or make it a candidate.");
      }
      Optional<String> neighbour =
          problem.minSeparation() == 0
              ? Optional.empty()
              : Stream.concat(
                      required.subList(0, k).stream()
                          .filter(other -> openings.clash(site.location(), other.location()))
                          .map(other -> "required site " + other.id()),
                      staying.stream()
                          .filter(other -> openings.clash(site.location(), other.location()))
                          .map(other -> "existing facility " + other.id()))
                  .findFirst();
      if (neighbour.isPresent()) {
        return Optional.of(
            "Required site "
                + site.id()
                + " is closer to "
                + neighbour.get()
                + " than the minimum separation of "
                + problem.inWords(problem.minSeparation())
                + ". Lower the separation, or make it a candidate.");
      }
    }
    return Optional.empty();
  }

  private Optional<String> tooFewFacilities() {
    long total = mostFacilities();
    int cuts = problem.closures().cuts();
    List<String> unserved = pointsWhere(i -> problem.demand().get(i).alpha() > total);
    int largest = problem.demand().stream().mapToInt(DemandPoint::alpha).max().orElse(1);
    return unserved.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Facilities per point are up to "
                + largest
                + " at "
                + Words.named("demand point", unserved)
                + ", but there can be only "
                + Words.count(total, "facility")
                + " ("
                + problem.p()
                + " new and "
                + problem.existing().size()
                + " existing"
                + (cuts > 0 ? ", of which " + cuts + " must close" : "")
                + "). Raise the number of new facilities to "
                + (largest - problem.existing().size() + cuts)
                + (largest > 1 ? ", or lower the facilities per point." : "."));
  }

  private Optional<String> tooFewSites() {
    if (problem.isAnywhere()) {
      return Optional.empty();
    }
    List<String> cutOff = pointsWhere(i -> !canReachEnough(i, ANY_DISTANCE, 0));
    if (cutOff.isEmpty()) {
      List<String> heavy =
          problem.hasCapacities()
              ? pointsWhere(i -> !canReachEnough(i, ANY_DISTANCE, problem.demand().get(i).load()))
              : List.of();
      return heavy.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "Too few facilities have the capacity for the whole load of "
                  + Words.named("demand point", heavy)
                  + ". Raise the capacities, or split those points.");
    }
    List<String> causes = new ArrayList<>();
    List<String> remedies = new ArrayList<>(List.of("add sites"));
    BiConsumer<String, String> blame =
        (cause, remedy) -> {
          causes.add(cause);
          remedies.add(remedy);
        };
    Set<Feature> features = Feature.of(problem);
    if (problem.travelMetric().isEmpty()) {
      blame.accept("unreachable pairs", "add routes");
    }
    if (features.contains(Feature.FORBIDDEN_SITES)) {
      blame.accept("forbidden sites", "allow more sites");
    }
    if (features.contains(Feature.SITE_LIMITS)) {
      blame.accept("the limits per site", "allow more facilities per site");
    }
    if (problem.minSeparation() > 0) {
      blame.accept("the minimum separation", "lower the separation");
    }
    if (openings.budget()
        < problem.demand().stream().mapToInt(DemandPoint::alpha).max().orElse(1)) {
      blame.accept("the number of new facilities", "raise the number of new facilities");
    }
    return Optional.of(
        "Fewer facilities than they need can serve "
            + Words.named("demand point", cutOff)
            + (causes.isEmpty() ? "" : ", given " + Words.list(causes))
            + ". It would help to "
            + String.join(", or ", remedies)
            + (features.contains(Feature.ALPHA) ? ", or lower the facilities per point." : "."));
  }

  private Optional<String> shareOutOfReach() {
    if (!problem.objective().hasShare()) {
      return Optional.empty();
    }
    IntPredicate reachable = i -> canReachEnough(i, ANY_DISTANCE, 0);
    double most =
        IntStream.range(0, problem.demand().size())
            .filter(reachable)
            .mapToDouble(i -> problem.demand().get(i).population())
            .sum();
    return most >= problem.objective().needed(problem.totalPopulation())
        ? Optional.empty()
        : Optional.of(
            "At most "
                + Words.number(Math.floor(1e4 * most / problem.totalPopulation()) / 100)
                + "% of the population can be served at all, as too few facilities can reach "
                + Words.named("demand point", pointsWhere(reachable.negate()))
                + ". Raise the number of new facilities, add sites or routes, or lower the share"
                + " (--share).");
  }

  /** For the plain radius the algorithm says more: the least radius that is possible. */
  private Optional<String> beyondLargestRadius() {
    if (Double.isInfinite(problem.maxRadius()) || problem.objective().isPlainRadius()) {
      return Optional.empty();
    }
    double cap = problem.maxRadius() * (1 + PlanChecker.ROUNDING);
    List<String> beyond = pointsWhere(i -> !canReachEnough(i, cap, 0));
    return beyond.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Wherever facilities go, too few can be within the largest radius of "
                + problem.inWords(problem.maxRadius())
                + " of "
                + Words.named("demand point", beyond)
                + ". Raise the number of new facilities, add sites, or raise that radius"
                + " (--max-radius best).");
  }

  /** Returns false if no plan gives a point its alpha facilities within a weighted distance. */
  private boolean canReachEnough(int point, double limit, double load) {
    long missing = problem.demand().get(point).alpha();
    if (missing > mostFacilities()) {
      return false;
    }
    double weight = problem.demand().get(point).weight();
    BiPredicate<Double, Double> serves =
        (distance, capacity) -> weight * distance <= limit && Openings.fits(load, capacity);
    for (int fixed = 0; fixed < openings.fixedCount() && missing > 0; fixed++) {
      missing -=
          serves.test(openings.distanceToFixed(point, fixed), openings.capacityOfFixed(fixed))
              ? 1
              : 0;
    }
    for (int k = 0; k < closable.size() && missing > 0; k++) {
      int facility = closable.get(k);
      double capacity = problem.existing().get(facility).capacity();
      missing -= serves.test(problem.distanceToExisting(point, facility), capacity) ? 1 : 0;
    }
    if (missing > openings.budget()) {
      return false;
    }
    if (problem.isAnywhere()) {
      return missing <= 0 || weight * problem.delayAnywhere() <= limit;
    }
    // On roads each site that is asked about costs a search, so those that served others go first.
    List<Integer> tried = limit == ANY_DISTANCE ? List.copyOf(servingSites) : List.of();
    for (int k = 0; k < tried.size() + openSites.length && missing > 0; k++) {
      // Where the demand points are the sites, a point's own is the likeliest to be near.
      boolean isNew = k >= tried.size();
      int site = isNew ? openSites[(point + k - tried.size()) % openSites.length] : tried.get(k);
      if (serves.test(problem.distanceToSite(point, site), problem.sites().get(site).capacity())
          && !(isNew && tried.contains(site))) {
        missing -= openings.places(site);
        if (servingSites.size() < MOST_SERVING_SITES) {
          servingSites.add(site);
        }
      }
    }
    return missing <= 0;
  }

  private long mostFacilities() {
    return (long) problem.p() + problem.existing().size() - problem.closures().cuts();
  }

  private String andMoves() {
    int moves = problem.closures().moves();
    return moves == 0 ? "" : " and " + Words.count(moves, "move");
  }

  private Optional<String> tooLittleCapacity() {
    if (!problem.hasCapacities()) {
      return Optional.empty();
    }
    double load =
        problem.demand().stream().mapToDouble(point -> point.load() * point.alpha()).sum();
    DoubleStream.Builder capacities = DoubleStream.builder();
    IntStream.range(0, openings.fixedCount())
        .mapToDouble(openings::capacityOfFixed)
        .forEach(capacities);
    closable.stream()
        .mapToDouble(k -> problem.existing().get(k).capacity())
        .sorted()
        .skip(problem.closures().cuts())
        .forEach(capacities);
    int left = openings.budget();
    for (int site :
        IntStream.range(0, problem.sites().size())
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -problem.sites().get(j).capacity()))
            .toList()) {
      int taken = Math.min(left, openings.places(site));
      capacities.add(taken == 0 ? 0 : taken * problem.sites().get(site).capacity());
      left -= taken;
    }
    // A stream's sum is good to its last digit or two, for which the leeway is given once more.
    double capacity = capacities.build().sum();
    return Loads.fits(load, capacity * (1 + Loads.LEEWAY))
        ? Optional.empty()
        : Optional.of(
            "The total load, counted for each facility that a point needs, is "
                + Loads.inFull(load)
                + ", but with "
                + Words.count(problem.p(), "new facility")
                + andMoves()
                + (problem.closures().cuts() > 0 ? ", after the closures," : "")
                + " the capacity is at most "
                + Loads.inFull(capacity)
                + ". Raise the number of new facilities or the capacities.");
  }

  private List<String> pointsWhere(IntPredicate test) {
    return IntStream.range(0, problem.demand().size())
        .filter(test)
        .mapToObj(i -> problem.demand().get(i).id())
        .toList();
  }
}
