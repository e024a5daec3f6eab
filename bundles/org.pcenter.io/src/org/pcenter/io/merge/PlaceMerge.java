package org.pcenter.io.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Words;
import org.pcenter.io.merge.Change.Kind;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.packed.PackedPlaces;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.SourceFile;
import org.pcenter.model.study.Study;

/**
 * The three-way merge of one part. What one side changed is taken; where both did, the choices
 * decide. Without a record of the earlier file any value in the study may be an edit, so every
 * difference that would lose one is a conflict. Nothing changes until {@link #apply}.
 */
public final class PlaceMerge {
  /** The column of a change to whether an existing facility is switched off. */
  public static final String OPEN_OR_CLOSED = "open or closed";

  private final Study study;
  private final UpdatedFile file;
  private final MergeChoices choices;
  private final boolean recorded;
  private final List<String> columns;
  private final List<Field> fields;
  private final int keyColumn;
  private final Matching matching;
  private final References references;
  private final Set<String> wasClosed;
  private final Map<String, String> users;
  private final List<Change> changes = new ArrayList<>();
  private final List<Runnable> steps = new ArrayList<>();
  private final List<ExistingFacility> closed = new ArrayList<>();

  /**
   * Compares a file with the study. The file's places are used up.
   *
   * @param places those that the study has of the file's part
   */
  public PlaceMerge(
      Study study, List<? extends Place> places, UpdatedFile file, MergeChoices choices) {
    this.study = study;
    this.file = file;
    this.choices = choices;
    Optional<SourceFile> record = SourceRecord.find(study, file.part());
    List<Place> base = SourceRecord.places(study, file.part()).orElse(null);
    recorded = base != null;
    columns =
        Stream.concat(
                SourceRecord.otherColumns(study, file.part()).stream(),
                file.otherColumns().stream())
            .distinct()
            .toList();
    if (!columns.equals(file.otherColumns())) {
      int[] from = columns.stream().mapToInt(file.otherColumns()::indexOf).toArray();
      file.places()
          .forEach(
              place ->
                  place.setCells(
                      OtherColumns.pack(
                          from.length, k -> from[k] < 0 ? "" : OtherColumns.cell(place, from[k]))));
    }
    fields = Field.of(file, columns);
    keyColumn = Matching.keyColumn(file.places(), columns.size());
    matching =
        new Matching(
            base,
            places,
            file,
            record.filter(SourceFile::isNumbered).isPresent(),
            fields,
            keyColumn);
    references = new References(study, file.part());
    wasClosed = Set.copyOf(record.<List<String>>map(SourceFile::getClosed).orElse(List.of()));
    users = references.users(wasClosed);
  }

  /** Returns whether the ids only count rows, so that places were matched without them. */
  public boolean isByRowNumbers() {
    return matching.isByRowNumbers();
  }

  /** Returns whether the file's own ids count its rows. */
  public boolean isCounted() {
    return Matching.isCount(file.places());
  }

  /** Returns whether the study knows which of its values are edits. */
  public boolean isRecorded() {
    return recorded;
  }

  /** Returns the other columns of the merged places: the study's, and then the file's new ones. */
  public List<String> otherColumns() {
    return columns;
  }

  /** Returns the values that the earlier file had and this one has no column for. They stay. */
  public List<String> missingColumns() {
    return fields.stream()
        .filter(field -> !field.given() && !field.name().equals(Field.POSITION))
        .filter(
            field ->
                matching.all().stream()
                    .anyMatch(match -> match.base != null && field.isSet(match.base)))
        .map(Field::name)
        .toList();
  }

  /**
   * Gives the file's places the ids that they have in the study, and new ones unused numbers.
   *
   * @param reserved the ids in the study's distances, which belong to the earlier rows
   */
  public void keepIds(Set<String> reserved) {
    Set<String> taken = new HashSet<>();
    boolean shifted = false;
    for (Match match : matching.all()) {
      Stream.of(match.base, match.mine)
          .filter(Objects::nonNull)
          .forEach(place -> taken.add(place.getId()));
      if (match.theirs != null && match.earlier() != null) {
        shifted |= !match.theirs.getId().equals(match.earlier().getId());
        match.theirs.setId(match.earlier().getId());
      }
    }
    taken.addAll(shifted ? reserved : Set.of());
    String prefix = file.part() == Part.EXISTING ? "E" : "";
    int next = (int) matching.all().stream().filter(match -> match.earlier() != null).count();
    for (Match match : matching.all()) {
      if (match.earlier() == null) {
        String id = match.theirs.getId();
        while (taken.contains(id) || (reserved.contains(id) && !id.equals(match.theirs.getId()))) {
          id = prefix + ++next;
        }
        taken.add(id);
        match.theirs.setId(id);
      }
    }
  }

  /** Returns the ids that scenarios use and that the file gives to other places than before. */
  public List<String> shiftedIds() {
    Set<String> inFile = file.places().stream().map(Place::getId).collect(Collectors.toSet());
    return matching.all().stream()
        .filter(
            match ->
                match.mine != null
                    && (match.theirs == null || !match.theirs.getId().equals(match.mine.getId())))
        .map(match -> match.mine.getId())
        .filter(id -> users.containsKey(id) && inFile.contains(id))
        .toList();
  }

  /** Works out what the merge would do, once. */
  public List<Change> plan() {
    for (Match match : matching.all()) {
      if (match.theirs == null) {
        planMissing(match);
      } else if (match.mine == null) {
        planNew(match);
      } else {
        match.merged = match.mine;
        fields.forEach(field -> planValue(match, field));
        planStatus(match);
      }
    }
    return changes;
  }

  /** Carries out the plan, and returns the places that the study is to have, in its order. */
  public List<Place> apply() {
    Map<Match, String> oldIds = new HashMap<>();
    matching.all().stream()
        .filter(match -> match.mine != null)
        .forEach(match -> oldIds.put(match, match.mine.getId()));
    steps.forEach(Runnable::run);
    List<Match> staying = matching.all().stream().filter(match -> match.merged != null).toList();
    staying.forEach(match -> match.merged.setRow(match.theirs == null ? 0 : match.theirs.getRow()));
    separateIds(staying);
    Set<String> ids =
        staying.stream().map(match -> match.merged.getId()).collect(Collectors.toSet());
    Map<String, String> newIds = new HashMap<>();
    Set<Place> gone = new HashSet<>();
    oldIds.forEach(
        (match, id) -> {
          if (match.merged == null) {
            gone.add(match.mine);
          }
          // What was said of a place that is gone must not pass to another that now has its id.
          String now =
              match.merged != null
                  ? match.merged.getId()
                  : ids.contains(id) ? id + " (removed)" : id;
          if (!now.equals(id)) {
            newIds.put(id, now);
          }
        });
    references.follow(newIds, gone);
    return staying.stream().map(match -> match.merged).toList();
  }

  /** Returns the existing facilities that the file has come to call closed. */
  public List<ExistingFacility> newlyClosed() {
    return closed;
  }

  /** Records the file for the next merge, once the study has its places. */
  public void recordIn(SourceFile record) {
    // A place that the study could not take is not one that the planner has deleted.
    List<Match> rows =
        matching.all().stream()
            .filter(
                match ->
                    match.theirs != null
                        && (match.merged == null || match.merged.eContainer() != null))
            .toList();
    record.setPlaces(PackedPlaces.of(rows.stream().map(match -> match.theirs).toList()));
    rows.stream()
        .filter(this::isClosedInFile)
        .forEach(match -> record.getClosed().add(match.theirs.getId()));
  }

  private void planValue(Match match, Field field) {
    if (!field.given() && match.base != null && field.isSet(match.base)) {
      // A file without the column says nothing new.
      field.copy(match.base, match.theirs);
    }
    if (!field.differs(match.mine, match.theirs) || (isBorrowed(match, field) && !field.given())) {
      return;
    }
    boolean edited =
        match.base != null
            ? field.differs(match.base, match.mine)
            : field.isSet(match.mine) && !field.name().equals(Field.ID);
    boolean updated = match.base != null ? field.differs(match.base, match.theirs) : field.given();
    if (note(
        match,
        !updated ? Kind.KEPT : edited ? Kind.CONFLICT : Kind.CHANGED,
        field.name(),
        Change.text(field.of(match.mine)),
        Change.text(field.of(match.theirs)))) {
      steps.add(() -> field.copy(match.theirs, match.mine));
    }
  }

  /** A facility's status belongs to each scenario, so only a change in the file touches it. */
  private void planStatus(Match match) {
    if (file.part() != Part.EXISTING || !file.roles().contains(Role.STATUS)) {
      return;
    }
    ExistingFacility facility = (ExistingFacility) match.mine;
    List<Scenario> scenarios = study.getScenarios();
    boolean closedBefore = match.base != null && wasClosed.contains(match.base.getId());
    if (isClosedInFile(match)
        && !closedBefore
        && !scenarios.stream().allMatch(it -> it.getClosed().contains(facility))) {
      boolean kept = scenarios.stream().anyMatch(it -> it.getKept().contains(facility));
      if (note(
          match,
          kept || !recorded ? Kind.CONFLICT : Kind.CHANGED,
          OPEN_OR_CLOSED,
          kept ? "kept" : "open",
          "closed")) {
        closed.add(facility);
        steps.add(() -> scenarios.forEach(it -> it.getKept().remove(facility)));
      }
    } else if (closedBefore && !isClosedInFile(match)) {
      note(match, Kind.CHANGED, OPEN_OR_CLOSED, "closed", "open");
      steps.add(() -> scenarios.forEach(it -> it.getClosed().remove(facility)));
    }
  }

  private void planMissing(Match match) {
    if (match.mine == null) {
      return;
    }
    String doubt = doubt(match);
    Kind kind =
        recorded && match.base == null
            ? Kind.KEPT
            : doubt.isEmpty() && file.complete() ? Kind.REMOVED : Kind.CONFLICT;
    if (!note(
        match,
        kind,
        "",
        kind == Kind.KEPT ? "added by hand" : doubt.isEmpty() ? "present" : doubt,
        file.complete() || kind == Kind.KEPT ? "missing" : "missing or a bad row")) {
      match.merged = match.mine;
    }
  }

  /** Returns why a place that the file lacks is not simply removed; empty if it is. */
  private String doubt(Match match) {
    if (users.containsKey(match.mine.getId())) {
      return "used by " + users.get(match.mine.getId());
    }
    if (match.base == null) {
      return "perhaps added by hand";
    }
    List<String> edited =
        fields.stream()
            .filter(field -> field.differs(match.base, match.mine) && !isBorrowed(match, field))
            .map(Field::name)
            .toList();
    return edited.isEmpty() ? "" : Words.list(edited) + " edited";
  }

  private void planNew(Match match) {
    boolean updated =
        match.base != null
            && fields.stream()
                .anyMatch(
                    field ->
                        field.given()
                            && !field.name().equals(Field.ID)
                            && field.differs(match.base, match.theirs));
    boolean taken =
        match.base == null
            ? note(match, Kind.ADDED, "", "missing", "new")
            : note(
                match,
                updated ? Kind.CONFLICT : Kind.KEPT,
                "",
                "deleted",
                updated ? "changed" : "present");
    if (taken) {
      match.merged = match.theirs;
      if (isClosedInFile(match)) {
        closed.add((ExistingFacility) match.theirs);
      }
    }
  }

  /** Lists a change, and returns whether the file has its way. */
  private boolean note(Match match, Kind kind, String column, String inStudy, String inFile) {
    Place place = match.known();
    String name =
        Stream.of(
                place.getName(),
                match.theirs == null ? "" : match.theirs.getName(),
                keyColumn < 0 ? "" : OtherColumns.cell(place, keyColumn))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    Function<Boolean, Change> change =
        wins -> new Change(file.part(), kind, place.getId(), name, column, inStudy, inFile, wins);
    boolean fileWins =
        kind == Kind.CONFLICT ? choices.givesToFile(change.apply(false)) : kind != Kind.KEPT;
    changes.add(change.apply(fileWins));
    return fileWins;
  }

  /** Where a place has the planner's id and the file gives that to another, it gets a new one. */
  private void separateIds(List<Match> staying) {
    Set<String> ofFile = file.places().stream().map(Place::getId).collect(Collectors.toSet());
    Set<String> ids =
        staying.stream()
            .map(match -> match.merged.getId())
            .collect(Collectors.toCollection(HashSet::new));
    ids.addAll(ofFile);
    for (Match match : staying) {
      String id = match.merged.getId();
      if (ofFile.contains(id) && (match.theirs == null || !match.theirs.getId().equals(id))) {
        String free =
            IntStream.iterate(2, k -> k + 1)
                .mapToObj(k -> id + " (" + k + ")")
                .filter(ids::add)
                .findFirst()
                .orElseThrow();
        note(match, Kind.CHANGED, Field.ID, id, free);
        match.merged.setId(free);
      }
    }
  }

  private boolean isClosedInFile(Match match) {
    return file.roles().contains(Role.STATUS)
        ? file.closed().contains(match.theirs)
        : match.base != null && wasClosed.contains(match.base.getId());
  }

  /** A facility that is listed by a site's id has that site's position, which is no edit. */
  private boolean isBorrowed(Match match, Field field) {
    return file.part() == Part.EXISTING
        && field.name().equals(Field.POSITION)
        && (match.base == null || !field.isSet(match.base));
  }
}
