package org.pcenter.io;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.internal.crs.CoordinateSystem;
import org.pcenter.io.internal.distances.MatrixReader;
import org.pcenter.io.internal.distances.NetworkReader;
import org.pcenter.io.internal.formats.Formats;
import org.pcenter.io.internal.guessing.MatrixColumns;
import org.pcenter.io.internal.guessing.PlaceColumns;
import org.pcenter.io.internal.places.Alignment;
import org.pcenter.io.internal.places.ExistingAtSites;
import org.pcenter.io.internal.places.IdMatching;
import org.pcenter.io.internal.places.Layer;
import org.pcenter.io.internal.places.PlaceReader;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Table;
import org.pcenter.model.Studies;
import org.pcenter.model.study.DemandPoint;
import org.pcenter.model.study.DistanceKind;
import org.pcenter.model.study.ExistingFacility;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.Site;
import org.pcenter.model.study.Study;
import org.pcenter.model.study.StudyFactory;

/** Reads a planner's files into a study: the one way in, for the command line and the workbench. */
public final class StudyImport {
  private final ImportRequest request;
  private final Study study;
  private final List<String> notes = new ArrayList<>();
  private final BadRows badRows = new BadRows();
  private final Map<Part, Table> tables = new EnumMap<>(Part.class);
  private final Map<Part, Columns> columns = new EnumMap<>(Part.class);
  private List<ExistingFacility> closed = List.of();
  private boolean benchmark;
  private Placement placement;

  /** Prepares to change a study, which may be empty. After a failure it is of no more use. */
  public StudyImport(ImportRequest request, Study study) {
    this.request = request;
    this.study = study;
  }

  /**
   * Reads the files. A study without a scenario gets one that suits its data.
   *
   * @throws InputException with the place and the cause, if a file cannot be used
   */
  public Study run() {
    readBenchmark();
    request.sources.forEach(
        (part, source) -> {
          if (part != Part.DEMAND || !benchmark) {
            tables.put(part, source.open(part));
          }
        });
    readDistances();
    if (badRows.count() > 0 && IdMatching.idsFor(study, Part.DEMAND).isEmpty()) {
      throw new InputException("No row of the distances can be used:\n" + badRows.describe());
    }
    placement = request.placement != null ? request.placement : usualPlacement();
    List<Layer> layers =
        List.of(
            layer(Part.DEMAND, study.getDemand()),
            layer(Part.SITES, study.getSites()),
            layer(Part.EXISTING, study.getExisting()));
    align(layers);
    for (Layer layer : layers) {
      if (layer.isNew() || tables.containsKey(Part.MATRIX) || tables.containsKey(Part.NETWORK)) {
        IdMatching.rejectUnmatched(study, layer, badRows);
      }
    }
    if (badRows.count() > 0) {
      if (!request.skipBadRows) {
        throw new BadRowsException(badRows, true);
      }
      notes.add("Skipped " + Words.count(badRows.count(), "bad row") + ":\n" + badRows.describe());
    }
    store(layers);
    completeScenarios();
    study
        .getSources()
        .addAll(
            notes.stream()
                .map(note -> Words.withoutFlags(note).replaceAll("[\\p{Cntrl}&&[^\\n]]", " "))
                .toList());
    return study;
  }

  /** Returns what was read and how, a sentence each. */
  public List<String> notes() {
    return notes;
  }

  /** Returns a part's table, if reading got as far as opening it. */
  public Optional<Table> table(Part part) {
    return Optional.ofNullable(tables.get(part));
  }

  /** Returns the roles of a part's columns, if reading got as far as settling them. */
  public Optional<Columns> columns(Part part) {
    return Optional.ofNullable(columns.get(part));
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
    Formats.benchmark(
            source.file(), source.options().encoding(), request.distance == DistanceKind.TSPLIB)
        .ifPresent(
            read -> {
              if (!source.columns().isEmpty()) {
                throw new InputException(
                    source.file()
                        + " is a TSPLIB or OR-Library file, and has no columns to choose from.");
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

  private void readDistances() {
    if (tables.containsKey(Part.MATRIX) && tables.containsKey(Part.NETWORK)) {
      throw new InputException("Distances come from a matrix or from a network, not from both.");
    }
    table(Part.MATRIX)
        .ifPresent(
            table -> {
              Set<String> kept =
                  study.getDemand().stream().map(Place::getId).collect(Collectors.toSet());
              columns.put(
                  Part.MATRIX,
                  MatrixColumns.guess(
                      table,
                      choices(Part.MATRIX),
                      values ->
                          table(Part.DEMAND)
                              .map(demand -> IdMatching.shareInTable(demand, values))
                              .orElseGet(
                                  () ->
                                      1.1
                                          * values.stream().filter(kept::contains).count()
                                          / values.size())));
              study.setMatrix(
                  new MatrixReader(table, columns.get(Part.MATRIX)).read(badRows, notes));
              study.setNetwork(null);
            });
    table(Part.NETWORK)
        .ifPresent(
            table -> {
              columns.put(Part.NETWORK, NetworkReader.guess(table, choices(Part.NETWORK)));
              study.setNetwork(
                  NetworkReader.read(
                      table, columns.get(Part.NETWORK), request.directed, badRows, notes));
              study.setMatrix(null);
            });
  }

  private Placement usualPlacement() {
    boolean listed = tables.containsKey(Part.SITES) || !study.getSites().isEmpty();
    return listed || (study.getMatrix() != null && !IdMatching.isAmongDemand(study))
        ? Placement.SITES
        : Placement.DEMAND;
  }

  private Layer layer(Part part, List<? extends Place> kept) {
    Table table = tables.get(part);
    if (table == null) {
      return new Layer(part, study, kept);
    }
    Columns roles =
        PlaceColumns.guess(
            table,
            part,
            choices(part),
            placement == Placement.DEMAND,
            IdMatching.idsFor(study, part));
    columns.put(part, roles);
    boolean located = roles.has(Role.X) || roles.has(Role.LON);
    // An existing facility can stand for a site by its id alone.
    if (!located
        && study.getMatrix() == null
        && study.getNetwork() == null
        && !(part == Part.EXISTING && roles.has(Role.ID))) {
      throw new InputException(
          table.name()
              + ": no columns are recognised as coordinates. "
              + roles.offer()
              + " Choose x and y, or lon and lat, or give a matrix or network "
              + part.hint(Role.X)
              + ".");
    }
    PlaceReader reader = new PlaceReader(table, part, roles);
    Layer layer = reader.read(badRows, notes);
    if (part == Part.EXISTING) {
      closed = reader.closed();
    }
    List<String> unused =
        part == Part.DEMAND
            ? PlaceColumns.unusedSiteColumns(table, roles)
            : roles.has(Role.MAX) && part == Part.EXISTING
                ? List.of(table.columnName(roles.of(Role.MAX)))
                : List.of();
    if (!unused.isEmpty()) {
      notes.add(
          table.name()
              + ": "
              + Words.named("column", unused)
              + " would describe sites, and these rows are not the sites; not used.");
    }
    return layer;
  }

  private void align(List<Layer> layers) {
    CoordinateSystem fallback =
        request.coordinateSystem == null
            ? CoordinateSystem.UNKNOWN
            : CoordinateSystem.named(request.coordinateSystem, "--crs");
    CoordinateSystem system =
        new Alignment(layers, badRows, notes)
            .align(fallback, request.distance == DistanceKind.GREAT_CIRCLE);
    if (!system.equals(CoordinateSystem.of(study))) {
      study.setGeographic(system.equals(CoordinateSystem.LON_LAT));
      study.setCoordinateSystem(study.isGeographic() ? "" : system.definition());
      study.setCoordinateUnit(study.isGeographic() ? "" : system.unit());
      study.getBackdrop().clear();
    }
  }

  private void store(List<Layer> layers) {

    Map<Scenario, Set<String>> switchedOff = new HashMap<>();
    study
        .getScenarios()
        .forEach(
            scenario ->
                switchedOff.put(
                    scenario,
                    scenario.getClosed().stream().map(Place::getId).collect(Collectors.toSet())));
    replace(
        study.getDemand(), layers.get(0).places().stream().map(DemandPoint.class::cast).toList());
    replace(study.getSites(), layers.get(1).places().stream().map(Site.class::cast).toList());
    replace(
        study.getExisting(),
        layers.get(2).places().stream().map(ExistingFacility.class::cast).toList());
    switchedOff.forEach(
        (scenario, ids) ->
            replace(
                scenario.getClosed(),
                study.getExisting().stream()
                    .filter(facility -> ids.contains(facility.getId()))
                    .toList()));
    if (study.getDemand().isEmpty() && tables.containsKey(Part.DEMAND)) {
      throw new InputException(
          tables.get(Part.DEMAND).name() + " has no row that can be used.\n" + badRows.describe());
    }
    if (study.getMatrix() != null && !request.sources.isEmpty()) {
      boolean listed = !study.getSites().isEmpty() || tables.containsKey(Part.SITES);
      if (!listed && placement == Placement.SITES) {
        for (String id : study.getMatrix().getColumns()) {
          Site site = StudyFactory.eINSTANCE.createSite();
          site.setId(id);
          study.getSites().add(site);
        }
      }
      IdMatching.noteUnused(study, listed, notes);
    }
    if (tables.containsKey(Part.EXISTING)) {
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
      notes.add(
          "Switched off by their status: "
              + Words.named("existing facility", closed.stream().map(Place::getId).toList())
              + ".");
    }
  }

  private Map<Role, String> choices(Part part) {
    return request.sources.get(part).columns();
  }

  /** Adds one at a time, as a list's addAll looks for each newcomer among all the others. */
  private static <T> void replace(List<T> list, List<T> content) {
    if (!list.equals(content)) {
      list.clear();
      content.forEach(list::add);
    }
  }
}
