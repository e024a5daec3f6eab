package org.pcenter.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pcenter.core.Words;
import org.pcenter.model.study.OverrideKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** Takes what scenarios say about places out with those places. */
public final class LostPlaces {
  private LostPlaces() {}

  /**
   * Drops the overrides, closures and fixed facilities of places that the study no longer has. Call
   * it after any change that may remove a place, as a file that still names one is damaged.
   *
   * @return a sentence for each scenario that lost an override or a fixed facility
   */
  public static List<String> forget(Study study, StudyChanges changes) {
    List<String> notes = new ArrayList<>();
    Function<OverrideKind, Set<String>> known = knownIds(study);
    for (Scenario scenario : study.getScenarios()) {
      changes.removeIf(scenario.getClosed(), facility -> facility.eContainer() != study);
      changes.removeIf(scenario.getKept(), facility -> facility.eContainer() != study);
      Set<String> lost = new LinkedHashSet<>();
      for (PlaceOverride override : scenario.getOverrides()) {
        lost.addAll(
            changes.removeIf(
                override.getIds(), id -> !known.apply(override.getKind()).contains(id)));
      }
      changes.removeIf(
          scenario.getOverrides(),
          override -> !Overrides.isForArea(override) && override.getIds().isEmpty());
      if (!Studies.hosts(scenario).isEmpty()) {
        changes
            .removeIf(
                scenario.getFixed(),
                fixed ->
                    fixed.getSite() != null
                        && !known.apply(OverrideKind.SITE_STATUS).contains(fixed.getSite())
                        && !known.apply(OverrideKind.DEMAND_STATUS).contains(fixed.getSite()))
            .forEach(fixed -> lost.add(fixed.getSite()));
      }
      if (!lost.isEmpty()) {
        notes.add(
            "Scenario "
                + scenario.getName()
                + " loses its changes to "
                + Words.named("place", List.copyOf(lost))
                + ", which the study no longer has.");
      }
    }
    return notes;
  }

  /** Returns the ids that each kind of override may name, and gathers them only when asked. */
  static Function<OverrideKind, Set<String>> knownIds(Study study) {
    Map<OverrideKind, Set<String>> known = new EnumMap<>(OverrideKind.class);
    return kind ->
        known.computeIfAbsent(
            kind,
            any ->
                Overrides.places(study, kind).stream()
                    .map(Place::getId)
                    .collect(Collectors.toSet()));
  }
}
