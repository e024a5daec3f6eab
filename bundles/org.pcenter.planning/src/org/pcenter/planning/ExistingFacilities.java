package org.pcenter.planning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Site;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;

/** The existing facilities of a problem: as a scenario has them, or as they are today. */
public final class ExistingFacilities {
  /** Ends the id of a facility that has moved away from the site with its id. */
  public static final String MOVED = " (moved)";

  private ExistingFacilities() {}

  /** Returns the study's facility that has an id in one of a scenario's problems. */
  public static Optional<? extends Place> find(Scenario scenario, String id) {
    List<? extends Place> all = Studies.of(scenario).getExisting();
    return Stream.of("", MOVED)
        .flatMap(ending -> all.stream().filter(place -> id.equals(place.getId() + ending)))
        .findFirst();
  }

  /**
   * Returns those that a scenario leaves open, where it puts them. A site's id would take up one of
   * that site's places, so a facility that has moved away from it gets another.
   */
  static List<ExistingFacility> open(Scenario scenario, List<Site> sites) {
    Overrides overrides = Overrides.of(scenario);
    return Studies.openFacilities(scenario).stream()
        .map(
            place ->
                new ExistingFacility(
                    overrides.isMoved(place)
                            && sites.stream().anyMatch(site -> site.id().equals(place.getId()))
                        ? place.getId() + MOVED
                        : place.getId(),
                    overrides.location(place),
                    Problems.capacity(place, scenario),
                    Problems.delay(place, scenario),
                    scenario.getKept().contains(place)))
        .toList();
  }

  /** Returns all of them, at their own positions. */
  static List<ExistingFacility> today(Scenario scenario) {
    return Studies.of(scenario).getExisting().stream()
        .map(
            place ->
                new ExistingFacility(
                    place.getId(),
                    Studies.location(place),
                    scenario.getClosed().contains(place)
                        ? Double.POSITIVE_INFINITY
                        : Problems.capacity(place, scenario),
                    Problems.delay(place, scenario),
                    scenario.getKept().contains(place)))
        .toList();
  }
}
