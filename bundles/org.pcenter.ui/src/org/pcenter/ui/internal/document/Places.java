package org.pcenter.ui.internal.document;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/** A study's three lists of places. */
public final class Places {
  /** The parts that have places. */
  public static final List<Part> PARTS = Part.PLACES;

  private Places() {}

  /** Returns a study's places of one kind. */
  public static List<? extends Place> of(Study study, Part part) {
    return part.places(study);
  }

  /** Returns the list that one of a study's places is in. */
  public static Part partOf(Place place) {
    return place instanceof DemandPoint
        ? Part.DEMAND
        : place instanceof Host ? Part.SITES : Part.EXISTING;
  }

  /** Returns new places of one kind, with ids that no place of the study has. */
  public static List<Place> create(Study study, Part part, int count) {
    Set<String> taken = Studies.places(study).map(Place::getId).collect(Collectors.toSet());
    String prefix = part.name().substring(0, 1);
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> prefix + number)
        .filter(id -> !taken.contains(id))
        .limit(count)
        .map(
            id -> {
              Place place =
                  part == Part.DEMAND
                      ? StudyFactory.eINSTANCE.createDemandPoint()
                      : part == Part.SITES
                          ? StudyFactory.eINSTANCE.createSite()
                          : StudyFactory.eINSTANCE.createExistingFacility();
              place.setId(id);
              return place;
            })
        .toList();
  }

  /** Has an edit add places of one kind to a study. */
  @SuppressWarnings("unchecked") // The places are of the list's own kind.
  public static Edit add(Edit edit, Study study, Part part, List<Place> places) {
    return places.isEmpty() ? edit : edit.add((List<Place>) of(study, part), places);
  }
}
