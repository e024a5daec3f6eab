package org.pcenter.core.algorithm;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;

/** Something in a problem that an algorithm has to support before it is given that problem. */
public enum Feature {
  AT_SITES("facilities at listed sites or demand points", problem -> !problem.isAnywhere()),
  ANYWHERE_IN_PLANE(
      "facilities anywhere in the plane",
      problem -> problem.isAnywhere() && !problem.isGeographic()),
  ANYWHERE_ON_SPHERE(
      "facilities anywhere on the sphere",
      problem -> problem.isAnywhere() && problem.isGeographic()),
  ALPHA("alpha above 1", problem -> largestAlpha(problem) > 1),
  ALPHA_PER_POINT(
      "a different alpha per point",
      problem -> {
        int largest = largestAlpha(problem);
        return problem.demand().stream().anyMatch(point -> point.alpha() != largest);
      }),
  WEIGHTS("weights", problem -> problem.demand().stream().anyMatch(point -> point.weight() != 1)),
  EXISTING_FACILITIES(
      "existing facilities",
      problem ->
          !problem.existing().isEmpty() || (problem.isAnywhere() && !problem.fixed().isEmpty())),
  REQUIRED_SITES(
      "required sites",
      problem ->
          hasSite(problem, Site.Status.REQUIRED)
              || (!problem.isAnywhere() && !problem.fixed().isEmpty())),
  FORBIDDEN_SITES("forbidden sites", problem -> hasSite(problem, Site.Status.FORBIDDEN)),
  /**
   * A limit that can matter: below the largest alpha or, with capacities, below p and the moves.
   */
  SITE_LIMITS(
      "limits on facilities per site",
      problem -> {
        long mostNew = (long) problem.p() + problem.closures().moves();
        long largest = problem.hasCapacities() ? mostNew : largestAlpha(problem);
        return problem.sites().stream()
            .anyMatch(site -> site.maxFacilities() < Math.min(largest, Site.UNLIMITED));
      }),
  CAPACITIES("capacities", Problem::hasCapacities),
  SEPARATION_AT_SITES(
      "a minimum separation at sites",
      problem -> problem.minSeparation() > 0 && !problem.isAnywhere()),
  SEPARATION_ANYWHERE(
      "a minimum separation for facilities that may go anywhere",
      problem -> problem.minSeparation() > 0 && problem.isAnywhere()),
  SHARE("the radius for a share of the population", problem -> problem.objective().hasShare()),
  COVERAGE(
      "the most coverage within a standard",
      problem -> problem.objective().equals(Objective.COVERAGE)),
  MEAN("the least mean distance", problem -> problem.objective().equals(Objective.MEAN)),
  MAX_RADIUS("a largest radius", problem -> Double.isFinite(problem.maxRadius())),
  STANDARD_PER_POINT(
      "a different standard per point",
      problem ->
          problem.objective().equals(Objective.COVERAGE)
              && problem.demand().stream()
                  .anyMatch(point -> point.standard() != problem.demand().get(0).standard())),
  BACKUP_STANDARD(
      "a standard for the backup",
      problem ->
          problem.objective().equals(Objective.COVERAGE)
              && !Double.isNaN(problem.backupStandard())),
  DELAYS("turnout delays", Problem::hasDelays),
  MOVES("moving existing facilities", problem -> problem.closures().moves() > 0),
  CLOSURES("choosing existing facilities to close", problem -> problem.closures().cuts() > 0),
  LAND(
      "forbidden or allowed land for facilities that may go anywhere",
      problem -> problem.land().restricts());

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
  private final Predicate<Problem> test;

  Feature(String label, Predicate<Problem> test) {
    this.label = label;
    this.test = test;
  }

  /** Returns the features that a problem has. */
  public static Set<Feature> of(Problem problem) {
    Set<Feature> present = EnumSet.allOf(Feature.class);
    present.removeIf(feature -> !feature.test.test(problem));
    return present;
  }

  /** Returns the features that an {@link Algorithm#apiLevel} has. */
  public static Set<Feature> upTo(int apiLevel) {
    return apiLevel >= 2
        ? EnumSet.allOf(Feature.class)
        : EnumSet.range(AT_SITES, SEPARATION_ANYWHERE);
  }

  /** Returns the feature in a planner's words. */
  public String label() {
    return label;
  }

  private static int largestAlpha(Problem problem) {
    return problem.demand().stream().mapToInt(DemandPoint::alpha).max().orElse(1);
  }

  private static boolean hasSite(Problem problem, Site.Status status) {
    return problem.sites().stream().anyMatch(site -> site.status() == status);
  }
}
