package org.pcenter.io.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pcenter.io.roles.Part;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** What the scenarios say of the places of one part. Most of it goes by id. */
final class References {
  private final Study study;
  private final Part part;

  References(Study study, Part part) {
    this.study = study;
    this.part = part;
  }

  /** Returns, by id, the first scenario that closes, keeps, overrides or builds on each place. */
  Map<String, String> users(Set<String> closedByFile) {
    Map<String, String> users = new HashMap<>();
    for (Scenario scenario : study.getScenarios()) {
      Consumer<String> use = id -> users.putIfAbsent(id, scenario.getName());
      overrides(scenario)
          .filter(override -> !Overrides.isForArea(override))
          .forEach(override -> override.getIds().forEach(use));
      if (part == Part.EXISTING) {
        Studies.closedIds(scenario).stream().filter(id -> !closedByFile.contains(id)).forEach(use);
        scenario.getKept().forEach(place -> use.accept(place.getId()));
      } else if (hasHosts(scenario)) {
        NewFacilities.byHand(scenario)
            .map(NewFacility::getSite)
            .filter(Objects::nonNull)
            .forEach(use);
      }
    }
    return users;
  }

  /** Follows places to their new ids, and lets go of facilities that are gone. */
  void follow(Map<String, String> newIds, Set<Place> gone) {
    UnaryOperator<List<String>> renamed =
        ids -> ids.stream().map(id -> newIds.getOrDefault(id, id)).toList();
    for (Scenario scenario : study.getScenarios()) {
      scenario.getClosed().removeIf(gone::contains);
      scenario.getKept().removeIf(gone::contains);
      overrides(scenario)
          .forEach(
              override ->
                  StudyChanges.DIRECT.replace(override.getIds(), renamed.apply(override.getIds())));
      if (part == Part.EXISTING) {
        NewFacilities.results(scenario)
            .forEach(
                result ->
                    StudyChanges.DIRECT.replace(
                        result.getClosed(), renamed.apply(result.getClosed())));
      } else if (hasHosts(scenario)) {
        Stream.concat(
                scenario.getFixed().stream(),
                NewFacilities.results(scenario).flatMap(result -> result.getFacilities().stream()))
            .forEach(
                facility ->
                    facility.setSite(newIds.getOrDefault(facility.getSite(), facility.getSite())));
      }
    }
  }

  private boolean hasHosts(Scenario scenario) {
    return scenario.getPlacement() == (part == Part.DEMAND ? Placement.DEMAND : Placement.SITES);
  }

  private Stream<PlaceOverride> overrides(Scenario scenario) {
    return scenario.getOverrides().stream()
        .filter(
            override ->
                part
                    == switch (override.getKind()) {
                      case ALPHA, STANDARD, DEMAND_STATUS -> Part.DEMAND;
                      case SITE_STATUS -> Part.SITES;
                      case POSITION -> Part.EXISTING;
                    });
  }
}
