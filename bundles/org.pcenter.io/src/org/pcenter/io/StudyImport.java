package org.pcenter.io;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.internal.formats.Formats;
import org.pcenter.io.internal.guessing.NameColumn;
import org.pcenter.io.internal.guessing.PlaceColumns;
import org.pcenter.io.internal.guessing.PositionAdvice;
import org.pcenter.io.internal.places.Alignment;
import org.pcenter.io.internal.places.ExistingAtSites;
import org.pcenter.io.internal.places.IdMatching;
import org.pcenter.io.internal.places.IdRepair;
import org.pcenter.io.internal.places.Layer;
import org.pcenter.io.internal.places.OtherCells;
import org.pcenter.io.internal.places.PlaceReader;
import org.pcenter.io.merge.Change;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Table;
import org.pcenter.model.LostPlaces;
import org.pcenter.model.Studies;
import org.pcenter.model.StudyChanges;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Site;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.osm.Extract;

/** Reads a planner's files into a study: the one way in, for the command line and the workbench. */
public final class StudyImport {
  private final ImportRequest request;
  private final Study study;
  private final ImportLog log = new ImportLog();
  private final List<String> notes = log.notes();
  private final BadRows badRows = log.badRows();
  private final OpenTables tables;
  private final DistanceImport distances;
  private final ImportRecord record;
  private final StudyUpdate update;
  private List<ExistingFacility> closed = List.of();
  private boolean benchmark;
  private Placement placement;

  /** Prepares to change a study, which may be empty. After a failure it is of no more use. */
  public StudyImport(ImportRequest request, Study study) {
    this.request = request;
    this.study = study;
    tables = new OpenTables(request, log);
    distances = new DistanceImport(request, study, tables, log);
    record = new ImportRecord(request, tables, log);
    update = new StudyUpdate(request, study, tables, log);
  }

  /**
   * Reads the files. A study without a scenario gets one that suits its data.
   *
   * @throws InputException with the place and the cause, if a file cannot be used
   */
  public Study run() {
    SourceFiles.recall(study, request, log);
    readBenchmark();
    request.sources.keySet().stream()
        .filter(part -> part != Part.DEMAND || !benchmark)
        .forEach(tables::open);
    distances.read();
    // Places would be blamed for the rows that the distances have lost.
    if (badRows.count() > 0
        && (!badRows.isSkippable()
            || IdMatching.idsFor(study, Part.DEMAND).isEmpty()
            || (!request.skipBadRows && !badRows.cures().isEmpty()))) {
      throw new BadRowsException(badRows, false);
    }
    placement = request.placement != null ? request.placement : usualPlacement();
    Layer demand = layer(Part.DEMAND, study.getDemand(), List.of());
    Layer sites = layer(Part.SITES, study.getSites(), List.of());
    List<Layer> layers =
        List.of(demand, sites, layer(Part.EXISTING, study.getExisting(), List.of(demand, sites)));
    align(layers);
    match(layers);
    if (badRows.count() > 0) {
      skipBadRows(layers);
    }
    store(layers);
    Part.PLACES.stream()
        .filter(tables::has)
        .forEach(part -> update.recordIn(part, record.file(part), closed));
    record.keepFiles(study);
    completeScenarios();
    if (Studies.isOnRoads(request.distance)) {
      LonLatConversion.apply(study, log);
    }
    LostPlaces.forget(study, StudyChanges.DIRECT).forEach(note -> log.warn(Part.DEMAND, note));
    update.checkAreas();
    record.keepIn(study);
    return study;
  }

  /** Returns what was read and how, a sentence each. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns what merging did to the places or, where they were replaced, the edits that are lost.
   */
  public List<Change> changes() {
    return update.changes();
  }

  /** Returns a part's file with all that was said or recalled about it, or null. */
  public Source source(Part part) {
    return request.sources.get(part);
  }

  /** Returns a part's table, if reading got as far as opening it. */
  public Optional<Table> table(Part part) {
    return Optional.ofNullable(tables.get(part));
  }

  /** Returns the sheets or layers that a part's file offers, as far as reading got. */
  public List<String> sheets(Part part) {
    return tables.sheets(part);
  }

  /** Returns the roles of a part's columns, if reading got as far as settling them. */
  public Optional<Columns> columns(Part part) {
    return Optional.ofNullable(tables.columns(part));
  }

  /** Returns whether the demand file brought its own p, as an OR-Library file does. */
  public boolean broughtP() {
    return benchmark && study.getTsplibType().isEmpty() && study.getNetwork() != null;
  }

  private void readBenchmark() {
    Source source = request.sources.get(Part.DEMAND);
    if (source == null) {
      return;
    }
    if (study.getName().isEmpty()) {
      study.setName(String.valueOf(source.file().getFileName()).replaceFirst("\\.[^.]*$", ""));
    }
    if (Extract.isExtract(source.file())) {
      study.setName(study.getName().replaceFirst("\\.osm$", ""));
      return;
    }
    Formats.benchmark(
            source.file(), source.options().encoding(), request.distance == DistanceKind.TSPLIB)
        .ifPresent(
            read -> {
              if (!source.columns().isEmpty()) {
                throw new InputException(
                    source.file()
                        + " is a TSPLIB or OR-Library file, and has no columns to choose from.");
              }
              if (update.merges(Part.DEMAND)) {
                throw new InputException(
                    source.file()
                        + " is a TSPLIB or OR-Library file, which can only replace the study's"
                        + " places.");
              }
              benchmark = true;
              replace(study.getDemand(), List.copyOf(read.getDemand()));
              study.setTsplibType(read.getTsplibType());
              study.setGeographic(false);
              study.setCoordinateSystem("");
              study.setMatrix(read.getMatrix());
              study.setNetwork(read.getNetwork());
              if (study.getScenarios().isEmpty() && !read.getScenarios().isEmpty()) {
                study.getScenarios().add(read.getScenarios().get(0));
              }
              notes.add(
                  source.file()
                      + ": "
                      + Words.count(study.getDemand().size(), "demand point")
                      + (read.getTsplibType().isEmpty()
                          ? "."
                          : " of type " + read.getTsplibType() + "."));
            });
  }

  private void match(List<Layer> layers) {
    if (distances.lacksColumnIds()) {
      distances.matchByOrder(layers);
    }
    List<Layer> open =
        layers.stream()
            .filter(layer -> layer.isNew() || tables.has(Part.MATRIX) || tables.has(Part.NETWORK))
            .toList();
    if (!open.isEmpty()) {
      IdRepair.reconcile(study, layers, log);
    }
    for (Part part : Part.PLACES.stream().filter(tables::has).toList()) {
      List<ExistingFacility> off =
          update.update(part, layers.get(Part.PLACES.indexOf(part)), record.file(part), closed);
      closed = part == Part.EXISTING ? off : closed;
    }
    open.forEach(layer -> IdMatching.rejectUnmatched(study, layer, badRows));
  }

  private void skipBadRows(List<Layer> layers) {
    if (!request.skipBadRows || !badRows.isSkippable()) {
      long good = layers.stream().mapToLong(layer -> layer.places().size()).sum();
      throw new BadRowsException(
          badRows,
          good > 0
              && (good >= badRows.count() || tables.has(Part.MATRIX) || tables.has(Part.NETWORK)));
    }
    record.skipped();
  }

  private Placement usualPlacement() {
    boolean listed = tables.has(Part.SITES) || !study.getSites().isEmpty();
    return listed || (study.getMatrix() != null && !IdMatching.isAmongDemand(study))
        ? Placement.SITES
        : Placement.DEMAND;
  }

  /** Reads a part, or wraps what the study has. An existing facility may be one of the hosts. */
  private Layer layer(Part part, List<? extends Place> kept, List<Layer> hosts) {
    if (!tables.has(part)) {
      return new Layer(part, study, kept);
    }
    boolean lookedUp = study.getMatrix() != null || study.getNetwork() != null;
    boolean byOrder = part == Part.DEMAND ? distances.lacksRowIds() : distances.lacksColumnIds();
    Set<String> knownIds = byOrder ? Set.of() : IdMatching.idsFor(study, part);
    Set<String> hostIds =
        hosts.stream()
            .flatMap(layer -> layer.places().stream())
            .map(Place::getId)
            .collect(Collectors.toSet());
    Columns roles =
        tables.settle(
            part,
            (table, choices) ->
                PlaceColumns.guess(
                    table,
                    part,
                    choices,
                    placement == Placement.DEMAND,
                    knownIds,
                    named ->
                        !lookedUp
                            && !(named.has(Role.ID)
                                && !hostIds.isEmpty()
                                && hostIds.containsAll(table.filled(named.of(Role.ID))))),
            (table, named) ->
                PlaceColumns.headerIsData(table, named, lookedUp ? knownIds : hostIds));
    Table table = tables.get(part);
    // An existing facility can stand for a site by its id alone.
    if (!roles.hasPosition()
        && !lookedUp
        && !(part == Part.EXISTING
            && roles.has(Role.ID)
            && table.filled(roles.of(Role.ID)).stream().anyMatch(hostIds::contains))) {
      throw PositionAdvice.refusal(table, part, roles);
    }
    NameColumn.guess(table, roles);
    OtherCells others =
        new OtherCells(table, roles, distances.columnsIn(table), update.earlierColumns(part));
    record.file(part).getOtherColumns().addAll(others.names());
    PlaceReader reader = new PlaceReader(table, part, roles, others);
    Layer layer = reader.read(knownIds, log);
    if (part == Part.EXISTING) {
      closed = reader.closed();
    }
    PlaceColumns.noteUnused(table, part, roles, placement == Placement.DEMAND, log);
    return layer;
  }

  private void align(List<Layer> layers) {
    CoordinateSystem fallback =
        request.coordinateSystem == null
            ? CoordinateSystem.UNKNOWN
            : CoordinateSystem.named(request.coordinateSystem, "--crs");
    CoordinateSystem system =
        new Alignment(Stream.concat(layers.stream(), update.earlierLayers()).toList(), log)
            .align(
                fallback,
                request.distance == DistanceKind.GREAT_CIRCLE
                    || (Studies.isOnRoads(request.distance) && layers.get(0).isNew()));
    if (!system.equals(CoordinateSystem.of(study))) {
      CoordinateSystem before = CoordinateSystem.of(study);
      CoordinateSystem from = before.equals(CoordinateSystem.UNKNOWN) ? fallback : before;
      LandImport.follow(study, from, system, warning -> log.warn(Part.DEMAND, warning));
      PlacedByHand.follow(study, from, system, warning -> log.warn(Part.DEMAND, warning));
      system.storeIn(study);
      study.getBackdrop().clear();
      study.getScenarios().stream()
          .filter(
              scenario ->
                  request.sources.isEmpty()
                      && study.isGeographic()
                      && scenario.getDistance() == DistanceKind.EUCLIDEAN)
          .forEach(scenario -> scenario.setDistance(DistanceKind.GREAT_CIRCLE));
    }
  }

  private void store(List<Layer> layers) {

    IdentityHashMap<List<ExistingFacility>, Set<String>> chosen = new IdentityHashMap<>();
    study.getScenarios().stream()
        .flatMap(scenario -> Stream.of(scenario.getClosed(), scenario.getKept()))
        .forEach(
            list -> chosen.put(list, list.stream().map(Place::getId).collect(Collectors.toSet())));
    replace(
        study.getDemand(), layers.get(0).places().stream().map(DemandPoint.class::cast).toList());
    replace(study.getSites(), layers.get(1).places().stream().map(Site.class::cast).toList());
    replace(
        study.getExisting(),
        layers.get(2).places().stream().map(ExistingFacility.class::cast).toList());
    chosen.forEach(
        (list, ids) ->
            replace(
                list,
                study.getExisting().stream()
                    .filter(facility -> ids.contains(facility.getId()))
                    .toList()));
    if (study.getDemand().isEmpty() && tables.has(Part.DEMAND)) {
      throw new InputException(
          tables.get(Part.DEMAND).name() + " has no row that can be used.\n" + badRows.describe());
    }
    if (study.getMatrix() != null && !request.sources.isEmpty()) {
      boolean listed = !study.getSites().isEmpty() || tables.has(Part.SITES);
      if (!listed && placement == Placement.SITES) {
        for (String id : study.getMatrix().getColumns()) {
          Site site = StudyFactory.eINSTANCE.createSite();
          site.setId(id);
          study.getSites().add(site);
        }
      }
      IdMatching.noteUnused(study, listed, notes);
    }
    if (tables.has(Part.EXISTING)) {
      ExistingAtSites.link(study, placement, tables.get(Part.EXISTING).name(), notes);
    }
  }

  private void completeScenarios() {
    if (study.getScenarios().isEmpty()) {
      study.getScenarios().add(StudyFactory.eINSTANCE.createScenario());
    }
    for (Scenario scenario : study.getScenarios()) {
      if (scenario.getName().isEmpty()) {
        scenario.setName("Scenario 1");
        scenario.setPlacement(placement);
        scenario.setDistance(Studies.usualDistance(study));
      }
      scenario
          .getClosed()
          .addAll(closed.stream().filter(facility -> facility.eContainer() != null).toList());
    }
    if (!closed.isEmpty()) {
      log.warn(
          Part.EXISTING,
          "Switched off by their status: "
              + Words.named("existing facility", closed.stream().map(Place::getId).toList())
              + ". The plan closes them, and today still counts them. If they are closed already,"
              + " delete their rows.");
    }
  }

  /** Adds one at a time, as a list's addAll looks for each newcomer among all the others. */
  private static <T> void replace(List<T> list, List<T> content) {
    if (!list.equals(content)) {
      list.clear();
      content.forEach(list::add);
    }
  }
}
