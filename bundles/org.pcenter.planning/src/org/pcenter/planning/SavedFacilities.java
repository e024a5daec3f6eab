package org.pcenter.planning;

import java.util.Map;
import java.util.Optional;
import org.pcenter.core.Facility;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.Scenario;

/** Finds the new facilities that a study holds in a problem. */
final class SavedFacilities {
  private final Problem problem;
  private final Map<String, Integer> siteIndexes;

  SavedFacilities(Problem problem) {
    this.problem = problem;
    siteIndexes = Sites.indexes(problem);
  }

  /**
   * Returns a problem with its scenario's fixed facilities.
   *
   * @throws InputException if one is at no site, where it has to be at one
   */
  static Problem withFixed(Problem problem, Scenario scenario) {
    if (scenario.getFixed().isEmpty()) {
      return problem;
    }
    SavedFacilities saved = new SavedFacilities(problem);
    return problem.toBuilder()
        .fixed(
            scenario.getFixed().stream()
                .map(
                    fixed ->
                        saved.find(fixed).orElseThrow(() -> new InputException(whyLost(fixed))))
                .toList())
        .build();
  }

  /** Returns why a fixed facility cannot stand, if its site is not among the scenario's. */
  static String whyLost(NewFacility fixed) {
    return "A facility is fixed "
        + new Differences((Scenario) fixed.eContainer(), any -> "").where(fixed)
        + ", where this scenario can no longer put one. Release it, or choose again where"
        + " facilities may go.";
  }

  /** Returns a saved facility, unless its site is gone. */
  Optional<Facility> find(NewFacility saved) {
    Point location = NewFacilities.location(saved);
    return problem.isAnywhere()
        ? Optional.ofNullable(location).map(Facility::at)
        : Optional.ofNullable(siteIndexes.get(saved.getSite()))
            .map(site -> Facility.atSite(problem, site));
  }
}
