package org.pcenter.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pcenter.core.Point;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** Finds the overrides and fixed facilities that a scenario cannot honour. */
final class OverrideCheck {
  private OverrideCheck() {}

  static List<Finding> of(Scenario scenario) {
    Study study = Studies.of(scenario);
    List<Finding> findings = new ArrayList<>();
    for (PlaceOverride override : scenario.getOverrides()) {
      if (Overrides.isForArea(override) && Overrides.area(study, override).isEmpty()) {
        findings.add(
            new Finding(
                scenario,
                "The scenario changes the places whose "
                    + override.getColumn()
                    + " is \""
                    + override.getArea()
                    + "\", but there are none. Reset that change in the workbench, or import the"
                    + " column again."));
      }
      if (!QuestionCheck.isLength(override.getStandard())) {
        findings.add(new Finding(scenario, "A standard that the scenario sets is too large."));
      }
    }
    Overrides overrides = Overrides.of(scenario);
    for (Place moved : overrides.moved()) {
      whyNotAt(scenario, overrides.location(moved))
          .ifPresent(
              why ->
                  findings.add(
                      new Finding(
                          moved,
                          "The scenario moves existing facility "
                              + moved.getId()
                              + ", but "
                              + why)));
    }
    scenario.getFixed().stream()
        .filter(fixed -> !canStand(scenario, fixed))
        .forEach(fixed -> findings.add(new Finding(scenario, SavedFacilities.whyLost(fixed))));
    return findings;
  }

  /** Only the roads can tell whether a junction is there. */
  private static boolean canStand(Scenario scenario, NewFacility fixed) {
    return switch (scenario.getPlacement()) {
      case ANYWHERE -> NewFacilities.location(fixed) != null;
      case JUNCTIONS -> fixed.getSite() != null;
      case DEMAND, SITES ->
          Studies.hosts(scenario).stream().anyMatch(host -> host.getId().equals(fixed.getSite()));
    };
  }

  private static Optional<String> whyNotAt(Scenario scenario, Point at) {
    if (Studies.isLookedUpById(scenario)) {
      return Optional.of(
          "the "
              + scenario.getDistance()
              + " has no distances from its new position. Reset the move, or close the"
              + " facility and require a site in its place.");
    }
    boolean valid =
        Studies.of(scenario).isGeographic()
            ? Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90
            : Math.max(Math.abs(at.x()), Math.abs(at.y())) <= 1e15;
    return valid ? Optional.empty() : Optional.of("its new coordinates are out of range.");
  }
}
