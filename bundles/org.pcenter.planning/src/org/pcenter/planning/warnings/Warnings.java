package org.pcenter.planning.warnings;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.planning.Finding;
import org.pcenter.planning.RoadAccess;

/** The one list of warnings that the command line, JSON, the window and the report all show. */
public final class Warnings {
  private Warnings() {}

  /** Returns a scenario's warnings. Each names its places and the cure, with a flag in brackets. */
  public static List<Finding> of(Scenario scenario) {
    List<Finding> warnings = new ArrayList<>();
    Studies.of(scenario)
        .getWarnings()
        .forEach(kept -> warnings.add(new Finding(kept, kept.getMessage())));
    new PositionWarnings(scenario, warnings).find();
    new DistanceWarnings(scenario, warnings).find();
    warnings.addAll(RoadAccess.warnings(scenario));
    new AmountWarnings(scenario, warnings).find();
    return warnings;
  }

  /** Returns the messages alone. */
  public static List<String> messages(Scenario scenario) {
    return of(scenario).stream().map(Finding::message).toList();
  }

  /** Returns "A (row 2) and B (row 7)". */
  static String rows(List<? extends Place> places) {
    return Words.list(
        places.stream()
            .map(
                place ->
                    place.getId() + (place.getRow() > 0 ? " (row " + place.getRow() + ")" : ""))
            .toList());
  }
}
