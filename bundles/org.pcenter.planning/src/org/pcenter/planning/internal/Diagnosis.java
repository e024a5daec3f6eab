package org.pcenter.planning.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Loads;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.Feature;
import org.pcenter.cover.Openings;

/** Finds the plain reasons why no plan can exist, and says what would help. */
public final class Diagnosis {
  private final Problem problem;
  private final Openings openings;

  private Diagnosis(Problem problem) {
    this.problem = problem;
    openings = new Openings(problem);
  }

  /** Returns a proof of infeasibility in words. Finding none does not show that a plan exists. */
  public static Optional<String> findObstacle(Problem problem) {
    Diagnosis diagnosis = new Diagnosis(problem);
    if (problem.closures().any()) {
      return Optional.empty();
    }
    if (problem.objective().allowsUnserved() && Double.isInfinite(problem.maxRadius())) {
      return diagnosis.requiredSites();
    }
    return diagnosis
        .requiredSites()
        .or(diagnosis::tooFewFacilities)
        .or(diagnosis::tooFewSites)
        .or(diagnosis::tooLittleCapacity);
  }

  private Optional<String> requiredSites() {
    List<Site> required =
        openings.required().stream().map(facility -> problem.sites().get(facility.site())).toList();
    if (required.size() > problem.p()) {
      return Optional.of(
          "The required "
              + Words.named("site", required.stream().map(Site::id).toList())
              + " would take "
              + Words.count(required.size(), "new facility")
              + ", but p is "
              + problem.p()
              + ". Raise p to "
              + required.size()
              + ", or require fewer sites.");
    }
    for (int k = 0; k < required.size(); k++) {
      Site site = required.get(k);
      if (problem.existing().stream().filter(facility -> facility.id().equals(site.id())).count()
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
                      problem.existing().stream()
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
                + Words.number(problem.statedSeparation())
                + ". Lower the separation, or make it a candidate.");
      }
    }
    return Optional.empty();
  }

  private Optional<String> tooFewFacilities() {
    long total = (long) problem.p() + problem.existing().size();
    List<String> unserved = pointsWhere(i -> problem.demand().get(i).alpha() > total);
    int largest = problem.demand().stream().mapToInt(DemandPoint::alpha).max().orElse(1);
    return unserved.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Alpha is up to "
                + largest
                + " at "
                + Words.named("demand point", unserved)
                + ", but there can be only "
                + Words.count(total, "facility")
                + " (p = "
                + problem.p()
                + " and "
                + problem.existing().size()
                + " existing). Raise p to "
                + (largest - problem.existing().size())
                + (largest > 1 ? ", or lower alpha." : "."));
  }

  private Optional<String> tooFewSites() {
    if (problem.isAnywhere()) {
      return Optional.empty();
    }
    int[] open =
        IntStream.range(0, problem.sites().size())
            .filter(site -> openings.places(site) > 0)
            .toArray();
    List<String> cutOff = pointsWhere(i -> !canReachEnough(i, open, 0));
    if (cutOff.isEmpty()) {
      List<String> heavy =
          problem.hasCapacities()
              ? pointsWhere(i -> !canReachEnough(i, open, problem.demand().get(i).load()))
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
    if (problem.metric().isEmpty()) {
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
      blame.accept("p", "raise p");
    }
    return Optional.of(
        "Fewer facilities than their alpha can serve "
            + Words.named("demand point", cutOff)
            + (causes.isEmpty() ? "" : ", given " + Words.list(causes))
            + ". It would help to "
            + String.join(", or ", remedies)
            + (features.contains(Feature.ALPHA) ? ", or lower alpha." : "."));
  }

  private boolean canReachEnough(int point, int[] open, double load) {
    long missing = problem.demand().get(point).alpha();
    for (int fixed = 0; fixed < openings.fixedCount() && missing > 0; fixed++) {
      missing -=
          Double.isFinite(openings.distanceToFixed(point, fixed))
                  && Openings.fits(load, openings.capacityOfFixed(fixed))
              ? 1
              : 0;
    }
    if (missing > openings.budget()) {
      return false;
    }
    for (int k = 0; k < open.length && missing > 0; k++) {
      missing -=
          Double.isFinite(problem.distanceToSite(point, open[k]))
                  && Openings.fits(load, problem.sites().get(open[k]).capacity())
              ? openings.places(open[k])
              : 0;
    }
    return missing <= 0;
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
            "The total load, counted alpha times, is "
                + Loads.inFull(load)
                + ", but with "
                + Words.count(problem.p(), "new facility")
                + " the capacity is at most "
                + Loads.inFull(capacity)
                + ". Raise p or the capacities.");
  }

  private List<String> pointsWhere(IntPredicate test) {
    return IntStream.range(0, problem.demand().size())
        .filter(test)
        .mapToObj(i -> problem.demand().get(i).id())
        .toList();
  }
}
