package org.pcenter.ui.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.pcenter.model.DistanceChange;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Roads;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.TravelMode;
import org.pcenter.osm.Extract;
import org.pcenter.planning.RoadAccess;
import org.pcenter.planning.RoadImport;
import org.pcenter.planning.ScenarioRoads;
import org.pcenter.planning.warnings.Warnings;
import org.pcenter.ui.internal.widgets.Numbers;

/** Reads the files, as they were chosen at one moment, into a fresh study on another thread. */
final class TrialImport implements Function<Cancellation, Trial> {
  private final Supplier<Study> base;
  private final int scenarioIndex;
  private final ImportRequest request;
  private final Map<Part, Source> sources;
  private final Path extract;
  private final DistanceKind distance;
  private final Placement placement;
  private final TravelMode travel;
  private final String maxSnap;
  private final String unit;
  private final String mergeWithin;
  private final boolean skipBadRows;
  private final boolean merge;

  TrialImport(ImportChoices choices, Supplier<Study> base, int scenarioIndex) {
    this.base = base;
    this.scenarioIndex = scenarioIndex;
    sources = choices.allSources();
    extract = choices.extract().orElse(null);
    distance = extract == null ? null : choices.distance;
    placement = extract == null ? null : choices.placement;
    travel = choices.travel;
    maxSnap = choices.maxSnap;
    unit = choices.unit;
    mergeWithin = choices.mergeWithin;
    skipBadRows = choices.skipBadRows;
    merge = choices.merge;
    request =
        new ImportRequest()
            .distance(distance)
            .placement(placement)
            .coordinateSystem(choices.coordinateSystem.isEmpty() ? null : choices.coordinateSystem)
            .directed(choices.directed)
            .noRoute(
                Pattern.compile(";")
                    .splitAsStream(choices.noRoute)
                    .map(String::strip)
                    .filter(code -> !code.isEmpty())
                    .toList())
            .skipBadRows(skipBadRows);
    sources.forEach(request::source);
    if (merge) {
      request.merge(choices.conflicts, true);
      choices.untouched.stream().filter(choices::hasOwnFile).forEach(request::recall);
    }
  }

  @Override
  public Trial apply(Cancellation cancellation) {
    Study study = base.get();
    StudyImport reading = new StudyImport(request.cancellation(cancellation), study);
    List<RoadAccess.Doubt> doubts = List.of();
    try {
      // First, so that a wrong file is refused before the others are read.
      Roads link =
          extract == null
              ? null
              : ScenarioRoads.link(Extract.open(extract, cancellation).verified(cancellation));
      List<Object> kindBefore = kindOfData(study);
      boolean hadSites = !study.getSites().isEmpty();
      List<String> warnings = new ArrayList<>();
      reading.run();
      Scenario scenario = study.getScenarios().get(scenarioIndex);
      suit(scenario, !kindBefore.equals(kindOfData(study)), hadSites, warnings);
      if (link != null) {
        study.setRoads(link);
        putOnRoads(scenario, warnings);
      }
      if (!unit.isEmpty() && !Studies.isOnRoads(scenario)) {
        Studies.setUnit(scenario, unit);
      }
      doubts = RoadAccess.doubts(scenario, cancellation);
      RoadImport.leaveOutFarPlaces(
          scenario,
          new RoadImport.PlaceFiles(file(Part.DEMAND), file(Part.SITES), file(Part.EXISTING)),
          skipBadRows,
          cancellation);
      List<String> notes = new ArrayList<>(reading.notes());
      if (!mergeWithin.isEmpty()) {
        notes.add(
            0,
            FacilityMerge.merge(
                study, metres("The distance within which to merge facilities", mergeWithin)));
      }

      warnings.addAll(Warnings.messages(scenario));
      notes.addAll(0, warnings.stream().map(warning -> "Warning: " + warning).toList());
      return new Trial(reading, study, String.join("\n", notes), false, warnings.size(), doubts);
    } catch (InputException e) {
      boolean skippable =
          e instanceof RoadImport.FarRowsException
              || (e instanceof BadRowsException bad && bad.isSkippable());
      return new Trial(reading, null, e.getMessage(), skippable, 0, doubts);
    }
  }

  /** Returns what decides which distances suit a study. */
  private static List<Object> kindOfData(Study study) {
    return List.of(
        study.isGeographic(),
        study.getTsplibType(),
        study.getMatrix() == null,
        study.getNetwork() == null);
  }

  /** Makes the scenario in hand use what is new. A mere update leaves its choices alone. */
  private void suit(Scenario scenario, boolean otherKind, boolean hadSites, List<String> warnings) {
    Study study = Studies.of(scenario);
    if (sources.containsKey(Part.MATRIX)
        || sources.containsKey(Part.NETWORK)
        || (sources.containsKey(Part.DEMAND) && otherKind)) {
      DistanceChange.apply(scenario, Studies.usualDistance(study), StudyChanges.DIRECT)
          .ifPresent(warnings::add);
    }
    if (!study.getSites().isEmpty()
        && !(merge && hadSites)
        && (sources.containsKey(Part.SITES) || sources.containsKey(Part.MATRIX))) {
      scenario.setPlacement(Placement.SITES);
    }
  }

  private void putOnRoads(Scenario scenario, List<String> warnings) {
    Optional.ofNullable(placement).ifPresent(scenario::setPlacement);
    if (distance != null) {
      DistanceChange.apply(scenario, distance, StudyChanges.DIRECT).ifPresent(warnings::add);
      scenario.setTravel(travel);
      scenario.setMaxSnap(metres("The farthest that a place may be from a road", maxSnap));
    }
  }

  private Path file(Part part) {
    return sources.containsKey(part) ? sources.get(part).file() : null;
  }

  private static double metres(String what, String typed) {
    try {
      return Numbers.atLeastZero(typed);
    } catch (BadCell bad) {
      throw new InputException(what + ": " + bad.getMessage() + ".", bad);
    }
  }
}
