package org.pcenter.planning;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;

/** Finds what keeps a scenario from being measured on roads. */
final class RoadCheck {
  private static final int MOST_PLACES = 1000;

  private RoadCheck() {}

  /** Returns the faults that show without reading the extract. */
  static List<Finding> ofSettings(Scenario scenario) {
    List<String> faults = new ArrayList<>();
    if (!Studies.isOnRoads(scenario)) {
      if (scenario.getPlacement() == Placement.JUNCTIONS) {
        faults.add(
            "Facilities can go at junctions only where distances are along roads (--roads FILE).");
      }
    } else if (Studies.of(scenario).getRoads() == null) {
      faults.add("The distance is along roads, but the study has none (--roads FILE).");
    } else if (!Studies.of(scenario).isGeographic()) {
      faults.add(
          "Roads need longitude and latitude, but the coordinates are planar. Add the roads again"
              + " (--roads FILE).");
    } else if (!(scenario.getMaxSnap() >= 0)) {
      faults.add(
          "The farthest that a place may be from a road must be 0 or more metres (--max-snap"
              + " METRES).");
    } else {
      try {
        ScenarioRoads.travel(scenario);
      } catch (InputException e) {
        faults.add(e.getMessage());
      }
    }
    return faults.stream().map(fault -> new Finding(scenario, fault)).toList();
  }

  /** Returns the faults that the roads show, for a scenario that has no other. */
  static List<Finding> ofPlaces(Scenario scenario, Cancellation cancellation) {
    try {
      return RoadAccess.of(scenario, cancellation).stream()
          .flatMap(
              access ->
                  access.tooFar().stream()
                      .limit(MOST_PLACES)
                      .map(
                          place ->
                              new Finding(
                                  place.place(),
                                  "The "
                                      + place.noun()
                                      + " "
                                      + place.label()
                                      + " "
                                      + access.fault(place)
                                      + ". Move or delete it, or allow more than "
                                      + RoadAccess.length(scenario.getMaxSnap())
                                      + " (--max-snap METRES).")))
          .toList();
    } catch (InputException e) {
      return List.of(new Finding(scenario, e.getMessage()));
    }
  }
}
