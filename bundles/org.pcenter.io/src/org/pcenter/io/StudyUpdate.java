package org.pcenter.io;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.internal.places.IdMatching;
import org.pcenter.io.internal.places.Layer;
import org.pcenter.io.merge.Change;
import org.pcenter.io.merge.Change.Kind;
import org.pcenter.io.merge.MergeChoices;
import org.pcenter.io.merge.PlaceMerge;
import org.pcenter.io.merge.SourceRecord;
import org.pcenter.io.merge.UpdatedFile;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.Overrides;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.packed.PackedPlaces;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.PlaceOverride;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SourceFile;
import org.pcenter.model.study.Study;

/** Merges an import's places with those that the study has, or says what replacing them loses. */
final class StudyUpdate {
  private static final int MOST_EXAMPLES = 5;

  private final ImportRequest request;
  private final Study study;
  private final OpenTables tables;
  private final ImportLog log;
  private final Map<Part, PlaceMerge> merges = new EnumMap<>(Part.class);
  private final List<Change> changes = new ArrayList<>();
  private final List<PlaceOverride> areas;

  StudyUpdate(ImportRequest request, Study study, OpenTables tables, ImportLog log) {
    this.request = request;
    this.study = study;
    this.tables = tables;
    this.log = log;
    areas =
        request.sources.isEmpty()
            ? List.of()
            : study.getScenarios().stream()
                .flatMap(scenario -> scenario.getOverrides().stream())
                .filter(
                    override ->
                        Overrides.isForArea(override) && !Overrides.area(study, override).isEmpty())
                .toList();
  }

  /** Returns whether a part's file is merged with places that the study has. */
  boolean merges(Part part) {
    return request.merge != null
        && request.sources.containsKey(part)
        && !part.places(study).isEmpty();
  }

  /** Returns the study's places that are to be merged, which hold it to its coordinate system. */
  Stream<Layer> earlierLayers() {
    return Part.PLACES.stream()
        .filter(this::merges)
        .map(part -> new Layer(part, study, part.places(study)));
  }

  /** Returns the other columns that a part keeps even if they now take a role. */
  List<String> earlierColumns(Part part) {
    return merges(part) ? SourceRecord.otherColumns(study, part) : List.of();
  }

  List<Change> changes() {
    return changes;
  }

  /**
   * Leaves in a layer what the study is to have.
   *
   * @param closed the facilities that the file calls closed
   * @return those that the scenarios are to switch off
   */
  List<ExistingFacility> update(
      Part part, Layer layer, SourceFile record, List<ExistingFacility> closed) {
    Columns columns = tables.columns(part);
    record.setNumbered(!columns.has(Role.ID));
    if (part.places(study).isEmpty()) {
      return closed;
    }
    String name = tables.get(part).name();
    UpdatedFile file =
        new UpdatedFile(
            part,
            merges(part)
                ? List.copyOf(layer.places())
                : layer.places().stream().map(EcoreUtil::copy).toList(),
            part.roles().stream().filter(columns::has).collect(Collectors.toSet()),
            asSpelledBefore(part, record.getOtherColumns()),
            Set.copyOf(closed),
            !log.badRows().byFile().containsKey(name));
    PlaceMerge merge =
        new PlaceMerge(
            study,
            part.places(study),
            file,
            merges(part) ? request.merge : MergeChoices.KEEP_STUDY);
    if (!merges(part)) {
      tellLosses(part, name, merge);
      return closed;
    }
    Set<String> inDistances = IdMatching.idsFor(study, part);
    // The study's own distances go by the old numbers, and new ones by the file's.
    if (merge.isByRowNumbers()
        && !tables.has(Part.MATRIX)
        && !tables.has(Part.NETWORK)
        && (record.isNumbered() || (!inDistances.isEmpty() && merge.isCounted()))) {
      merge.keepIds(inDistances);
      record.setNumbered(true);
    }
    List<Change> found = merge.plan();
    layer.places().clear();
    layer.places().addAll(merge.apply());
    StudyChanges.DIRECT.replace(record.getOtherColumns(), merge.otherColumns());
    merges.put(part, merge);
    changes.addAll(found);
    tellMerge(part, name, merge, found);
    return merge.newlyClosed();
  }

  /** Records a part's places for the next merge, once the study has them. */
  void recordIn(Part part, SourceFile record, List<ExistingFacility> closed) {
    if (merges.containsKey(part)) {
      merges.get(part).recordIn(record);
    } else {
      record.setPlaces(PackedPlaces.of(part.places(study)));
      closed.stream()
          .filter(any -> part == Part.EXISTING)
          .forEach(facility -> record.getClosed().add(facility.getId()));
    }
  }

  /** Warns of each override for an area that no place is in any more. */
  void checkAreas() {
    areas.stream()
        .filter(
            override -> override.eContainer() != null && Overrides.area(study, override).isEmpty())
        .forEach(
            override ->
                log.warn(
                    Part.DEMAND,
                    "Scenario "
                        + ((Scenario) override.eContainer()).getName()
                        + " has its own "
                        + override.getKind().getLiteral().replace('-', ' ')
                        + " where "
                        + override.getColumn()
                        + " is "
                        + BadCell.quote(override.getArea())
                        + ", but no place is there any more. Set it again for the new area."));
  }

  /** A column stays the same when only the letter case or the spaces of its name change. */
  private List<String> asSpelledBefore(Part part, List<String> names) {
    List<String> before = SourceRecord.otherColumns(study, part);
    List<String> gone = new ArrayList<>(before);
    gone.removeAll(names);
    List<String> spelled = new ArrayList<>();
    for (String name : names) {
      Optional<String> earlier =
          gone.stream()
              .filter(
                  old -> !before.contains(name) && Role.simplify(old).equals(Role.simplify(name)))
              .findFirst();
      earlier.ifPresent(gone::remove);
      spelled.add(earlier.orElse(name));
    }
    return spelled;
  }

  private void tellMerge(Part part, String name, PlaceMerge merge, List<Change> found) {
    log.note(name + ", merged: " + Change.summary(found));
    if (merge.isByRowNumbers()) {
      log.note(
          name
              + ": the ids were only row numbers, so places are matched by their "
              + (tables.columns(part).hasPosition()
                  ? "position, or a name or code of their own."
                  : "values, or else their order."));
    }
    List<String> missing = merge.missingColumns();
    if (!missing.isEmpty()) {
      log.warn(
          part,
          name
              + " has no column for "
              + Words.list(missing)
              + ", so the study keeps its values, and new places have none. If a column was"
              + " renamed, give it its role.");
    }
    List<Change> conflicts =
        found.stream().filter(change -> change.kind() == Kind.CONFLICT).toList();
    if (!conflicts.isEmpty() && !request.conflictsShown) {
      log.warn(
          part,
          name
              + ": "
              + (request.merge.fileWins() ? "the file has won " : "the study has won ")
              + Words.count(conflicts.size(), "conflict")
              + (merge.isRecorded()
                  ? ", where both had changed: "
                  : ", as it does not record which of its values are edits: ")
              + examples(conflicts)
              + (request.merge.fileWins()
                  ? "."
                  : ". To take the file's, merge it into the earlier study again (--on-conflict"
                      + " file)."));
    }
  }

  private void tellLosses(Part part, String name, PlaceMerge merge) {
    List<String> shifted = merge.shiftedIds();
    List<Change> lost =
        merge.plan().stream()
            .filter(
                change -> !change.fileWins() && !change.column().equals(PlaceMerge.OPEN_OR_CLOSED))
            .toList();
    changes.addAll(lost);
    if (!lost.isEmpty()) {
      String replaces =
          name + " replaces the study's " + Words.count(part.places(study).size(), part.noun());
      String cure = examples(lost) + ". Merge the file to keep them (--merge).";
      if (merge.isRecorded()) {
        log.warn(
            part, replaces + ", which loses " + Words.count(lost.size(), "edit") + ": " + cure);
      } else {
        log.note(
            replaces + ", which loses " + Words.count(lost.size(), "possible edit") + ": " + cure);
      }
    }
    if (!shifted.isEmpty()) {
      log.warn(
          part,
          name
              + " gives "
              + Words.named("id", shifted)
              + " to other places than before, so what the scenarios say of those now holds for the"
              + " others. Merge the file to prevent that (--merge).");
    }
  }

  private static String examples(List<Change> changes) {
    return changes.stream()
            .limit(MOST_EXAMPLES)
            .map(Change::describe)
            .collect(Collectors.joining("; "))
        + (changes.size() > MOST_EXAMPLES
            ? String.format(Locale.ROOT, "; and %,d more", changes.size() - MOST_EXAMPLES)
            : "");
  }
}
