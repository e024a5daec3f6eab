package org.pcenter.ui.internal.importing;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.io.BadRowsException;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;

/** What the user has chosen in the import wizard so far. */
final class ImportChoices {
  final Map<Part, Source> sources = new EnumMap<>(Part.class);
  String coordinateSystem = "";
  String unit = "";
  boolean directed;
  boolean skipBadRows;

  /**
   * The outcome of reading the files, with nothing changed yet.
   *
   * @param study null if they cannot be used
   * @param report what was read, or why it was not
   */
  record Trial(StudyImport reading, Study study, String report, boolean hasBadRows) {}

  static String title(Part part) {
    return switch (part) {
      case DEMAND -> "Demand points";
      case SITES -> "Candidate sites";
      case EXISTING -> "Existing facilities";
      case MATRIX -> "Travel matrix";
      case NETWORK -> "Road network";
    };
  }

  /** Returns the reading of the files into a fresh study, as work for another thread. */
  Function<Cancellation, Trial> trial(Supplier<Study> base, int scenarioIndex) {
    ImportRequest request =
        new ImportRequest()
            .coordinateSystem(coordinateSystem.isEmpty() ? null : coordinateSystem)
            .directed(directed)
            .skipBadRows(skipBadRows);
    Map<Part, Source> chosen = new EnumMap<>(sources);
    chosen.forEach(request::source);
    String chosenUnit = unit;
    return any -> {
      StudyImport reading = new StudyImport(request, base.get());
      try {
        Study study = reading.run();
        suit(
            study.getScenarios().get(Math.min(scenarioIndex, study.getScenarios().size() - 1)),
            chosen.keySet(),
            chosenUnit);
        return new Trial(reading, study, String.join("\n", reading.notes()), false);
      } catch (InputException e) {
        return new Trial(reading, null, e.getMessage(), e instanceof BadRowsException);
      }
    };
  }

  /** Makes the scenario in hand use what was brought in. */
  private static void suit(Scenario scenario, Set<Part> parts, String unit) {
    Study study = Studies.of(scenario);
    if (parts.contains(Part.MATRIX)
        || parts.contains(Part.NETWORK)
        || parts.contains(Part.DEMAND)) {
      scenario.setDistance(Studies.usualDistance(study));
    }
    if (!study.getSites().isEmpty()
        && (parts.contains(Part.SITES) || parts.contains(Part.MATRIX))) {
      scenario.setPlacement(Placement.SITES);
    }
    if (!unit.isEmpty()) {
      Studies.setUnit(scenario, unit);
    }
  }
}
