package org.pcenter.core;

/** Refuses, in words for the user, the parts of a problem that do not fit together. */
final class ProblemChecks {
  private ProblemChecks() {}

  static void requireSoundQuestion(Problem problem) {
    Objective objective = problem.objective();
    require(problem.maxRadius() >= 0, "The largest radius must be 0 or more");
    require(!(problem.backupStandard() < 0), "The backup standard must be 0 or more");
    require(
        problem.delayAnywhere() >= 0 && Double.isFinite(problem.delayAnywhere()),
        "The delay must be 0 or more");
    require(
        problem.closures().moves() + (long) problem.closures().cuts()
            <= problem.existing().stream().filter(facility -> !facility.kept()).count(),
        "More existing facilities are to move or close than may");
    require(
        !problem.land().restricts() || problem.land().isGeographic() == problem.isGeographic(),
        "The land and the distance disagree on whether coordinates are longitude and latitude");
    require(objective.isPlainRadius() || problem.totalPopulation() > 0, "The population is 0");
    require(
        !objective.allowsUnserved() || !problem.hasCapacities(),
        "Capacities apply to the plain radius and the mean only");
    require(
        objective.kind() != Objective.Kind.MEAN || !problem.isAnywhere(),
        "The least mean is found at sites or demand points only");
    require(
        objective.kind() != Objective.Kind.COVERAGE
            || problem.demand().stream().noneMatch(point -> Double.isNaN(point.standard())),
        "Coverage needs a standard for every demand point");
  }

  static void requireLocations(Problem problem, String user) {
    String why = " has no coordinates, which " + user + " needs";
    for (Site site : problem.sites()) {
      if (site.location() == null) {
        throw new IllegalArgumentException("Site " + site.id() + why);
      }
    }
    for (ExistingFacility facility : problem.existing()) {
      require(facility.location() != null, "Existing facility " + facility.id() + why);
    }
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
