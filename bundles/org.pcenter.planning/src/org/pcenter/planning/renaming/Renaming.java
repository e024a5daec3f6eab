package org.pcenter.planning.renaming;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.ExistingFacilities;
import org.pcenter.planning.Results;

/**
 * Changes ids, and all that goes by them: a matrix, a network, overrides and saved plans. Results
 * that were up to date stay so, unless the new ids change the problem.
 */
public final class Renaming {
  private final Study study;
  private final StudyChanges changes;
  private final Ids demand;
  private final Ids sites;
  private final Ids existing;

  /** One list of places, with the new id for each old one that only one of them had. */
  private static final class Ids {
    final Map<String, List<Place>> places;
    final Map<String, String> renamed = new HashMap<>();

    Ids(List<? extends Place> list) {
      places = list.stream().collect(Collectors.groupingBy(Place::getId));
    }

    Optional<Place> only(String id) {
      return Optional.ofNullable(places.get(id))
          .filter(all -> all.size() == 1)
          .map(all -> all.get(0));
    }
  }

  private Renaming(Study study, StudyChanges changes) {
    this.study = study;
    this.changes = changes;
    demand = new Ids(study.getDemand());
    sites = new Ids(study.getSites());
    existing = new Ids(study.getExisting());
  }

  /**
   * Refuses new ids that another place of the same list has or gets, as all that goes by such an id
   * would then pass to the wrong place.
   */
  public static void requireFree(Study study, Map<? extends Place, String> ids) {
    for (List<? extends Place> places :
        List.<List<? extends Place>>of(study.getDemand(), study.getSites(), study.getExisting())) {
      Set<String> taken =
          places.stream()
              .filter(place -> !ids.containsKey(place))
              .map(Place::getId)
              .collect(Collectors.toCollection(HashSet::new));
      for (Place place : places) {
        if (ids.containsKey(place) && !taken.add(ids.get(place))) {
          throw new InputException("Two rows cannot both have the id " + ids.get(place) + ".");
        }
      }
    }
  }

  /** Gives some of a study's places new ids, all at once, so that two can swap theirs. */
  public static void apply(Study study, Map<? extends Place, String> ids, StudyChanges changes) {
    List<Scenario> solved =
        study.getScenarios().stream()
            .filter(it -> NewFacilities.results(it).findAny().isPresent())
            .toList();
    List<String> digests = solved.stream().map(Results::digest).toList();
    List<Links> links = solved.stream().map(Links::of).toList();
    new Renaming(study, changes).rename(ids);
    for (int k = 0; k < solved.size(); k++) {
      if (Links.of(solved.get(k)).equals(links.get(k))) {
        restamp(solved.get(k), digests.get(k), changes);
      }
    }
  }

  private static void restamp(Scenario scenario, String before, StudyChanges changes) {
    String after = Results.digest(scenario);
    NewFacilities.results(scenario)
        .filter(result -> result.getInputDigest().equals(before))
        .forEach(result -> changes.set(result, Literals.RESULT__INPUT_DIGEST, after));
  }

  private void rename(Map<? extends Place, String> ids) {
    ids.forEach(
        (place, id) -> {
          Ids list =
              place instanceof DemandPoint ? demand : place instanceof Host ? sites : existing;
          list.only(place.getId()).ifPresent(any -> list.renamed.put(place.getId(), id));
          changes.set(place, Literals.PLACE__ID, id);
        });
    boolean atDemand =
        study.getScenarios().stream().anyMatch(it -> it.getPlacement() == Placement.DEMAND);
    boolean lookedUp = study.getMatrix() != null || study.getNetwork() != null;
    // Twice, as a site may lead to a demand point by way of an existing facility.
    for (int round = 0; round < 2; round++) {
      join(existing, sites, lookedUp);
      if (atDemand || study.getNetwork() != null) {
        join(existing, demand, lookedUp);
        if (lookedUp) {
          join(demand, sites, true);
        }
      }
    }
    renameDistances(atDemand);
    study.getScenarios().forEach(this::renameIn);
  }

  /**
   * Rows of two lists that are one place, by their id and their distances or position, stay one.
   */
  private void join(Ids a, Ids b, boolean lookedUp) {
    follow(a, b, lookedUp);
    follow(b, a, lookedUp);
  }

  private void follow(Ids leader, Ids follower, boolean lookedUp) {
    leader.renamed.forEach(
        (old, id) ->
            follower
                .only(old)
                .filter(
                    twin ->
                        !follower.renamed.containsKey(old)
                            && isFree(id, follower.places.keySet(), follower.renamed))
                .filter(
                    twin ->
                        lookedUp
                            || Objects.equals(
                                Studies.location(twin),
                                Studies.location(leader.only(old).orElseThrow())))
                .ifPresent(
                    twin -> {
                      follower.renamed.put(old, id);
                      changes.set(twin, Literals.PLACE__ID, id);
                    }));
  }

  private void renameDistances(boolean atDemand) {
    Map<String, String> facilities =
        new HashMap<>(atDemand || study.getNetwork() != null ? demand.renamed : Map.of());
    facilities.putAll(existing.renamed);
    facilities.putAll(sites.renamed);
    if (study.getMatrix() != null) {
      List<MatrixRow> rows = study.getMatrix().getRows();
      List<String> ids =
          relabelled(rows.stream().map(MatrixRow::getDemand).toList(), demand.renamed);
      for (int k = 0; k < ids.size(); k++) {
        changes.set(rows.get(k), Literals.MATRIX_ROW__DEMAND, ids.get(k));
      }
      changes.replace(
          study.getMatrix().getColumns(), relabelled(study.getMatrix().getColumns(), facilities));
    }
    if (study.getNetwork() != null) {
      changes.replace(
          study.getNetwork().getNodes(), relabelled(study.getNetwork().getNodes(), facilities));
    }
  }

  /** A place that takes the id of another row, column or node is meant to have that one. */
  private static List<String> relabelled(List<String> labels, Map<String, String> renamed) {
    Set<String> taken = new HashSet<>(labels);
    return labels.stream()
        .map(
            old ->
                renamed.containsKey(old) && isFree(renamed.get(old), taken, renamed)
                    ? renamed.get(old)
                    : old)
        .toList();
  }

  private static boolean isFree(String id, Set<String> taken, Map<String, String> renamed) {
    return !taken.contains(id) || renamed.containsKey(id);
  }

  private void renameIn(Scenario scenario) {
    for (PlaceOverride override : scenario.getOverrides()) {
      Ids list =
          switch (override.getKind()) {
            case ALPHA, STANDARD, DEMAND_STATUS -> demand;
            case SITE_STATUS -> sites;
            case POSITION -> existing;
          };
      renameAll(override.getIds(), list.renamed);
    }
    Map<String, String> closable = new HashMap<>(existing.renamed);
    existing.renamed.forEach(
        (old, id) ->
            closable.putIfAbsent(old + ExistingFacilities.MOVED, id + ExistingFacilities.MOVED));
    NewFacilities.results(scenario).forEach(result -> renameAll(result.getClosed(), closable));
    Map<String, String> hosts =
        switch (scenario.getPlacement()) {
          case DEMAND -> demand.renamed;
          case SITES -> sites.renamed;
          case ANYWHERE, JUNCTIONS -> Map.of();
        };
    Stream.concat(
            scenario.getFixed().stream(),
            NewFacilities.results(scenario).flatMap(result -> result.getFacilities().stream()))
        .filter(facility -> facility.getSite() != null && hosts.containsKey(facility.getSite()))
        .forEach(
            facility ->
                changes.set(facility, Literals.NEW_FACILITY__SITE, hosts.get(facility.getSite())));
  }

  private void renameAll(List<String> ids, Map<String, String> renamed) {
    if (ids.stream().anyMatch(renamed::containsKey)) {
      changes.replace(ids, ids.stream().map(id -> renamed.getOrDefault(id, id)).toList());
    }
  }
}
