package org.pcenter.ui.internal.importing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.io.BadRowsException;
import org.pcenter.io.FacilityMerge;
import org.pcenter.io.ImportRequest;
import org.pcenter.io.Source;
import org.pcenter.io.StudyImport;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Table;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.planning.warnings.Warnings;

/** What the user has chosen in the import wizard so far. */
final class ImportChoices {
  final Map<Part, Source> sources = new EnumMap<>(Part.class);
  String coordinateSystem = "";
  String unit = "";
  String noRoute = "";
  String mergeWithin = "";
  boolean directed;
  boolean skipBadRows;

  /**
   * The outcome of reading the files, with nothing changed yet.
   *
   * @param study null if they cannot be used
   * @param report what was read, or why it was not
   * @param hasBadRows whether it failed on rows that may be skipped
   */
  record Trial(StudyImport reading, Study study, String report, boolean hasBadRows, int warnings) {}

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
            .noRoute(
                Pattern.compile(";")
                    .splitAsStream(noRoute)
                    .map(String::strip)
                    .filter(code -> !code.isEmpty())
                    .toList())
            .skipBadRows(skipBadRows);
    Map<Part, Source> chosen = new EnumMap<>(sources);
    chosen.forEach(request::source);
    String chosenUnit = unit;
    String metres = mergeWithin;
    return any -> {
      StudyImport reading = new StudyImport(request, base.get());
      try {
        Study study = reading.run();
        Scenario scenario =
            study.getScenarios().get(Math.min(scenarioIndex, study.getScenarios().size() - 1));
        suit(scenario, chosen.keySet(), chosenUnit);
        List<String> notes = new ArrayList<>(reading.notes());
        if (!metres.isEmpty()) {
          notes.add(0, FacilityMerge.merge(study, distance(metres)));
        }
        List<String> warnings = Warnings.messages(scenario);
        notes.addAll(0, warnings.stream().map(warning -> "Warning: " + warning).toList());
        return new Trial(reading, study, String.join("\n", notes), false, warnings.size());
      } catch (InputException e) {
        return new Trial(
            reading,
            null,
            e.getMessage(),
            e instanceof BadRowsException bad && bad.isSkippable(),
            0);
      }
    };
  }

  private static double distance(String typed) {
    try {
      return Table.typedNumber(typed);
    } catch (BadCell bad) {
      throw new InputException(
          "The distance within which to merge facilities: " + bad.getMessage() + ".", bad);
    }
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
