package org.pcenter.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Closures;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.InputException;
import org.pcenter.core.Land;
import org.pcenter.core.Metric;
import org.pcenter.core.Objective;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Words;
import org.pcenter.model.Lands;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.Study;
import org.pcenter.planning.internal.Tables;

/** Turns a scenario into the immutable problem that algorithms get. */
public final class Problems {
  private static final int LISTED = 20;

  private Problems() {}

  /**
   * Returns a scenario's problem.
   *
   * @throws InputException with the findings, if there are any
   */
  public static Problem of(Scenario scenario, Cancellation cancellation) {
    if (lacksRoads(scenario)) {
      throw new MissingRoadsException(ScenarioRoads.missing(Studies.of(scenario)).orElseThrow());
    }
    return checked(scenario, cancellation);
  }

  /**
   * Returns a scenario's problem for showing its saved plans, which needs no extract. Without one
   * it throws {@link MissingRoadsException} for any distance that those plans have not kept.
   *
   * @throws InputException with the findings, if there are any, or if too little was kept
   */
  public static Problem toShow(Scenario scenario, Cancellation cancellation) {
    Problem problem = checked(scenario, cancellation);
    if (lacksRoads(scenario)) {
      RoadRecords.requireEnough(scenario);
    }
    return problem;
  }

  /** Returns whether a scenario is on roads whose extract is missing. */
  public static boolean lacksRoads(Scenario scenario) {
    return Studies.isOnRoads(scenario) && ScenarioRoads.missing(Studies.of(scenario)).isPresent();
  }

  private static Problem checked(Scenario scenario, Cancellation cancellation) {
    List<Finding> findings = ScenarioCheck.of(scenario, cancellation);
    if (!findings.isEmpty()) {
      throw new InputException(
          findings.stream().limit(LISTED).map(Finding::message).collect(Collectors.joining("\n"))
              + (findings.size() > LISTED ? "\nThere are more." : ""));
    }
    Land land = Lands.of(scenario);
    Overrides overrides = Overrides.of(scenario);
    List<Site> sites =
        (scenario.getPlacement() == Placement.JUNCTIONS
                ? RoadDistances.junctions(scenario, cancellation)
                : Studies.hosts(scenario))
            .stream()
                .map(host -> site(host, overrides.status(host), scenario))
                .map(site -> land.allows(site.location()) ? site : site.with(Site.Status.FORBIDDEN))
                .toList();
    Problem.Builder builder =
        measured(
                scenario,
                demand(scenario, scenario.getAlpha()),
                sites,
                ExistingFacilities.open(scenario, sites),
                cancellation)
            .p(scenario.getP())
            .minSeparation(scenario.getMinSeparation())
            .objective(objective(scenario))
            .maxRadius(
                scenario.isMaxRadiusBest()
                    ? Planner.BEST_RADIUS
                    : Objects.requireNonNullElse(scenario.getMaxRadius(), Double.POSITIVE_INFINITY))
            .closures(new Closures(scenario.getMoves(), scenario.getCloseAny()))
            .land(land)
            .delayAnywhere(scenario.getDelay());
    return SavedFacilities.withFixed(
        (scenario.getPlacement() == Placement.ANYWHERE ? builder.anywhere() : builder).build(),
        scenario);
  }

  private static Problem.Builder measured(
      Scenario scenario,
      List<DemandPoint> demand,
      List<Site> sites,
      List<ExistingFacility> existing,
      Cancellation cancellation) {
    Study study = Studies.of(scenario);

    Problem.Builder builder =
        Problem.builder(demand)
            .sites(sites)
            .existing(existing)
            .geographic(study.isGeographic())
            .unit(Studies.unitScale(scenario), wording(Studies.unit(scenario)))
            .backupStandard(Objects.requireNonNullElse(scenario.getBackupStandard(), Double.NaN));
    Supplier<List<String>> demandIds = () -> demand.stream().map(DemandPoint::id).toList();
    Supplier<List<String>> siteIds = () -> sites.stream().map(Site::id).toList();
    List<String> existingIds = existing.stream().map(ExistingFacility::id).toList();
    return switch (scenario.getDistance()) {
      case EUCLIDEAN -> builder.metric(Metric.EUCLIDEAN);
      case ROUNDED -> builder.metric(Metric.ROUNDED);
      case MANHATTAN -> builder.metric(Metric.MANHATTAN);
      case GREAT_CIRCLE -> builder.metric(Metric.GREAT_CIRCLE);
      case TSPLIB -> builder.metric(tsplibMetric(study).orElseThrow());
      case DRIVE_TIME, ROAD_LENGTH ->
          builder.table(
              RoadDistances.table(
                  scenario,
                  demand.stream().map(DemandPoint::location).toList(),
                  sites.stream().map(Site::location).toList(),
                  existing.stream().map(ExistingFacility::location).toList(),
                  cancellation));
      case MATRIX ->
          builder.table(Tables.of(study.getMatrix(), demandIds.get(), siteIds.get(), existingIds));
      case NETWORK ->
          builder.table(
              Tables.of(
                  study.getNetwork(), demandIds.get(), siteIds.get(), existingIds, cancellation));
    };
  }

  /**
   * Returns today's network as a problem with nothing to place: every existing facility of the
   * study at its own position, also those that the scenario closes or moves. There is none if one
   * cannot be measured.
   *
   * @param problem the scenario's, or a variation of it
   */
  public static Optional<Problem> today(Scenario scenario, Problem problem) {
    if (Studies.of(scenario).getExisting().isEmpty()
        || !ScenarioCheck.ofClosed(scenario).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        scenario.getClosed().isEmpty()
                && !problem.closures().any()
                && Overrides.of(scenario).moved().isEmpty()
            ? problem
            : measured(
                    scenario,
                    problem.demand(),
                    List.of(),
                    ExistingFacilities.today(scenario),
                    Cancellation.NEVER)
                .objective(problem.objective())
                .p(0)
                .build());
  }

  /** Returns a scenario's problem for another p and another default alpha. */
  public static Problem vary(Problem problem, Scenario scenario, int p, int alpha) {
    return problem.toBuilder()
        .demand(alpha == scenario.getAlpha() ? problem.demand() : demand(scenario, alpha))
        .p(p)
        .build();
  }

  /** A stand-in such as "coordinate units" would only lengthen a message. */
  private static DoubleFunction<String> wording(String unit) {
    return distance -> Words.number(distance) + (unit.endsWith(" units") ? "" : " " + unit);
  }

  static Optional<Metric> tsplibMetric(Study study) {
    String name =
        study.getTsplibType().equals("EUC_2D")
            ? Metric.ROUNDED.name()
            : "TSPLIB_" + study.getTsplibType();
    return Arrays.stream(Metric.values()).filter(metric -> metric.name().equals(name)).findFirst();
  }

  /** Returns what a scenario asks for. */
  public static Objective objective(Scenario scenario) {
    return switch (scenario.getObjective()) {
      case RADIUS ->
          scenario.getShare() == null
              ? Objective.RADIUS
              : Objective.radiusFor(scenario.getShare() / 100);
      case COVERAGE -> Objective.COVERAGE;
      case MEAN -> Objective.MEAN;
    };
  }

  static double delay(Place place, Scenario scenario) {
    return Objects.requireNonNullElse(place.getDelay(), scenario.getDelay());
  }

  private static List<DemandPoint> demand(Scenario scenario, int alpha) {
    boolean peopled =
        Studies.of(scenario).getDemand().stream().anyMatch(point -> point.getPopulation() > 0);
    Overrides overrides = Overrides.of(scenario);
    Double standard = Objects.requireNonNullElse(scenario.getStandard(), Double.NaN);
    return Studies.of(scenario).getDemand().stream()
        .map(
            point ->
                new DemandPoint(
                    point.getId(),
                    Studies.location(point),
                    Objects.requireNonNullElse(overrides.ownAlpha(point), alpha),
                    point.getWeight(),
                    point.getLoad(),
                    peopled ? point.getPopulation() : 1,
                    Objects.requireNonNullElse(overrides.ownStandard(point), standard)))
        .toList();
  }

  private static Site site(Host host, SiteStatus status, Scenario scenario) {
    int max =
        host.getMaxFacilities() != null
            ? host.getMaxFacilities()
            : Objects.requireNonNullElse(scenario.getMaxPerSite(), 1);
    return new Site(
        host.getId(),
        Studies.location(host),
        Site.Status.valueOf(status.name()),
        max == Studies.UNLIMITED ? Site.UNLIMITED : max,
        capacity(host, scenario),
        delay(host, scenario));
  }

  static double capacity(Place place, Scenario scenario) {
    return place.getCapacity() != null
        ? place.getCapacity()
        : Objects.requireNonNullElse(scenario.getCapacity(), Double.POSITIVE_INFINITY);
  }
}
