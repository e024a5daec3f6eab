package org.pcenter.model;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.pcenter.model.packed.PackedPlaces;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.SourceFile;
import org.pcenter.model.study.Study;

/** A study's record of its places as their file had them. */
public final class ImportedPlaces {
  private ImportedPlaces() {}

  /**
   * Returns new places with the recorded values; nothing if there is no record, or it is damaged.
   */
  public static Optional<List<Place>> restore(SourceFile file, EClass kind) {
    return Optional.ofNullable(file.getPlaces())
        .flatMap(packed -> packed.restore(kind))
        .map(places -> places.stream().map(Place.class::cast).toList())
        .filter(places -> places.stream().allMatch(place -> place.getId() != null));
  }

  /** Takes places that an import leaves out off the record, as the planner has not deleted them. */
  public static void forget(Study study, Collection<Place> places) {
    places.stream()
        .collect(Collectors.groupingBy(Place::eContainingFeature))
        .forEach(
            (list, gone) -> {
              Set<String> ids = gone.stream().map(Place::getId).collect(Collectors.toSet());
              for (SourceFile file : study.getFiles()) {
                if (file.getPart().equalsIgnoreCase(list.getName())) {
                  restore(file, gone.get(0).eClass())
                      .ifPresent(
                          all ->
                              file.setPlaces(
                                  PackedPlaces.of(
                                      all.stream()
                                          .filter(place -> !ids.contains(place.getId()))
                                          .toList())));
                }
              }
            });
  }
}
