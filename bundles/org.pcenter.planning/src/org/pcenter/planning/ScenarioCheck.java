package org.pcenter.planning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Land;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.model.Lands;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.model.study.Study;
import org.pcenter.planning.internal.Tables;

/** Finds what keeps a scenario from becoming a problem. */
public final class ScenarioCheck {
  private static final int MOST_FINDINGS = 1000;

  private final Scenario scenario;
  private final Study study;
  private final boolean anywhere;
  private final boolean lookedUp;
  private final List<Finding> findings = new ArrayList<>();

  private ScenarioCheck(Scenario scenario) {
    this.scenario = scenario;
    study = Studies.of(scenario);
    anywhere = scenario.getPlacement() == Placement.ANYWHERE;
    lookedUp = Studies.isLookedUpById(scenario);
  }

  /** Returns the findings, and if there are none, those that only the roads can show. */
  public static List<Finding> of(Scenario scenario, Cancellation cancellation) {
    List<Finding> findings = of(scenario);
    return findings.isEmpty() ? RoadCheck.ofPlaces(scenario, cancellation) : findings;
  }

  /** Returns the findings, those on the scenario itself first; at most a thousand. */
  public static List<Finding> of(Scenario scenario) {
    ScenarioCheck check = new ScenarioCheck(scenario);
    check.checkNumbers();
    check.checkPlacement();
    check.findings.addAll(RoadCheck.ofSettings(scenario));
    new QuestionCheck(scenario, check.findings).run();
    check.findings.addAll(OverrideCheck.of(scenario));
    if (check.checkDistance()) {
      check.checkPlaces(check.study.getDemand(), "Demand point", !check.lookedUp, true);
      boolean located = !check.lookedUp || scenario.getMinSeparation() > 0;
      if (scenario.getPlacement() == Placement.SITES
          || (scenario.getPlacement() == Placement.DEMAND && check.lookedUp)) {
        check.checkPlaces(Studies.hosts(scenario), "Site", located, false);
      }
      check.checkPlaces(Studies.openFacilities(scenario), "Existing facility", located, false);
    }
    if (check.findings.isEmpty() && Lands.any(scenario)) {
      check.checkLand();
    }
    return check.findings;
  }

  /** Returns what keeps the facilities that a scenario closes from being measured. */
  static List<Finding> ofClosed(Scenario scenario) {
    ScenarioCheck check = new ScenarioCheck(scenario);
    check.checkPlaces(scenario.getClosed(), "Existing facility", !check.lookedUp, false);
    return check.findings;
  }

  private void checkNumbers() {
    require(!study.getDemand().isEmpty(), "There are no demand points.");
    require(scenario.getP() >= 0, "The number of new facilities must be 0 or more.");
    require(scenario.getAlpha() >= 1, "The facilities per point must be at least 1.");
    require(
        scenario.getMaxPerSite() == null
            || scenario.getMaxPerSite() >= 1
            || scenario.getMaxPerSite() == Studies.UNLIMITED,
        "The most facilities per site must be at least 1, or unlimited.");
    require(
        scenario.getMinSeparation() >= 0 && Double.isFinite(scenario.getMinSeparation()),
        "The minimum separation must be 0 or more.");
    require(
        scenario.getCapacity() == null || scenario.getCapacity() >= 0,
        "The capacity must be 0 or more.");
    require(
        scenario.getStandard() == null
            || (scenario.getStandard() >= 0 && Double.isFinite(scenario.getStandard())),
        "The standard must be 0 or more.");
    require(
        scenario.getTimeLimit() == null || scenario.getTimeLimit() >= 0,
        "The time limit must be 0 or more seconds.");
    require(
        scenario.getThreads() == null || scenario.getThreads() >= 1,
        "The number of threads must be at least 1.");
  }

  private void checkPlacement() {
    require(
        scenario.getPlacement() != Placement.SITES || !study.getSites().isEmpty(),
        "Facilities are to go at listed sites, but the study has none (--sites FILE).");
    if (!anywhere) {
      return;
    }
    require(
        scenario.getDistance() == DistanceKind.EUCLIDEAN
            || scenario.getDistance() == DistanceKind.GREAT_CIRCLE,
        "Facilities can go anywhere only with Euclidean or great-circle distance, not with "
            + scenario.getDistance()
            + " distance."
            + (Studies.isOnRoads(scenario)
                ? " On roads, the nearest thing is every junction (--sites junctions)."
                : ""));
    require(
        scenario.getMaxPerSite() == null
            || scenario.getMaxPerSite() == Studies.UNLIMITED
            || scenario.getMinSeparation() > 0,
        "A limit per site changes nothing where facilities can go anywhere, as two could stand a"
            + " hair apart. Give a minimum separation instead (--min-separation D).");
    require(
        Stream.concat(
                Stream.of(scenario.getCapacity()),
                Studies.openFacilities(scenario).stream().map(Place::getCapacity))
            .allMatch(capacity -> capacity == null || capacity.isInfinite()),
        "Capacities apply only where facilities go at sites or demand points. Choose those, or"
            + " clear the capacities (--existing-column capacity=).");
  }

  private void checkLand() {
    List<? extends Host> hosts = Studies.hosts(scenario);
    Optional<? extends Host> lost =
        hosts.stream().filter(host -> Studies.location(host) == null).findFirst();
    if (lost.isPresent()) {
      findings.add(
          new Finding(
              lost.get(),
              "Site "
                  + lost.get().getId()
                  + " has no coordinates, which allowed or forbidden land needs."));
      return;
    }
    Overrides overrides = Overrides.of(scenario);
    List<? extends Host> required =
        hosts.stream().filter(host -> overrides.status(host) == SiteStatus.REQUIRED).toList();
    Land land = required.isEmpty() ? Land.EVERYWHERE : Lands.of(scenario);
    required.stream()
        .filter(host -> !land.allows(Studies.location(host)))
        .forEach(
            host ->
                findings.add(
                    new Finding(
                        host,
                        "Site "
                            + host.getId()
                            + " is required, but is on land where no new facility may stand. Make"
                            + " it a candidate, or change the land.")));
  }

  private boolean checkDistance() {
    int before = findings.size();
    switch (scenario.getDistance()) {
      case MATRIX ->
          require(
              study.getMatrix() != null,
              "The distance is a matrix, but the study has none (--matrix FILE).");
      case NETWORK -> {
        require(
            study.getNetwork() != null,
            "The distance is a network, but the study has none (--network FILE).");
        require(
            (long) study.getDemand().size()
                    * (Studies.hosts(scenario).size() + study.getExisting().size())
                <= Tables.MOST_PATHS,
            "The network would need more than "
                + Words.count(Tables.MOST_PATHS, "shortest path")
                + ", which is the limit. List fewer sites (--sites FILE).");
      }
      case GREAT_CIRCLE ->
          require(
              study.isGeographic(),
              "Great-circle distance needs longitude and latitude, but the coordinates are planar"
                  + " (--crs EPSG:CODE).");
      case TSPLIB ->
          require(
              Problems.tsplibMetric(study).isPresent(),
              study.getTsplibType().isEmpty()
                  ? "Only a TSPLIB file declares a TSPLIB distance."
                  : "The TSPLIB type " + study.getTsplibType() + " has no formula.");
      default ->
          require(
              study.getDemand().isEmpty()
                  || study.getDemand().stream().anyMatch(point -> point.getX() != null),
              "The "
                  + scenario.getDistance()
                  + " distance needs coordinates, but the demand points have none.");
    }
    return findings.size() == before;
  }

  private void checkPlaces(
      List<? extends Place> places, String noun, boolean needsLocation, boolean asDemand) {
    Set<String> known = lookedUp ? knownIds(asDemand) : null;
    Set<String> seen = new HashSet<>();
    for (Place place : places) {
      String fault =
          place.getId().isBlank()
              ? "has no id"
              : !seen.add(place.getId()) ? "has a repeated id" : null;
      if (fault == null && known != null && !known.contains(place.getId())) {
        fault =
            scenario.getDistance() == DistanceKind.NETWORK
                ? "is not a node of the network"
                : "has no " + (asDemand ? "row" : "column") + " in the matrix";
      }
      fault = fault == null ? faultInValues(place, needsLocation) : fault;
      if (fault != null && findings.size() < MOST_FINDINGS) {
        findings.add(new Finding(place, noun + " " + place.getId() + " " + fault + "."));
      }
    }
  }

  private Set<String> knownIds(boolean asDemand) {
    if (scenario.getDistance() == DistanceKind.NETWORK) {
      return new HashSet<>(study.getNetwork().getNodes());
    }
    return asDemand
        ? study.getMatrix().getRows().stream().map(MatrixRow::getDemand).collect(Collectors.toSet())
        : new HashSet<>(study.getMatrix().getColumns());
  }

  private String faultInValues(Place place, boolean needsLocation) {
    Point location = Studies.location(place);
    if (location == null && needsLocation) {
      return "has no coordinates"
          + (lookedUp ? ", on which the minimum separation is measured" : "");
    }
    if (location != null
        && study.isGeographic()
        && (Math.abs(location.y()) > 90 || Math.abs(location.x()) > 180)) {
      return "has a longitude beyond 180 or a latitude beyond 90";
    }
    if (location != null && Math.max(Math.abs(location.x()), Math.abs(location.y())) > 1e15) {
      return "has a coordinate beyond the limit of 1e15";
    }
    if (place.getCapacity() != null && !(place.getCapacity() >= 0)) {
      return "needs a capacity of 0 or more";
    }
    if (place instanceof Host host
        && host.getMaxFacilities() != null
        && host.getMaxFacilities() < Studies.UNLIMITED) {
      return "needs a limit of 0 or more facilities";
    }
    return QuestionCheck.isLength(place.getDelay())
        ? place instanceof DemandPoint point ? faultInDemand(point) : null
        : "needs a delay of 0 or more";
  }

  private static String faultInDemand(DemandPoint point) {
    if (point.getAlpha() != null && point.getAlpha() < 1) {
      return "needs at least 1 under facilities per point";
    }
    if (!QuestionCheck.isLength(point.getStandard())) {
      return "needs a standard of 0 or more";
    }
    if (!(point.getWeight() >= 1e-15 && point.getWeight() <= 1e15)) {
      return "needs a weight above 0";
    }
    return point.getLoad() >= 0
            && point.getPopulation() >= 0
            && Double.isFinite(point.getLoad() + point.getPopulation())
        ? null
        : "needs a load and a population of 0 or more";
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      findings.add(new Finding(scenario, otherwise));
    }
  }
}
