package org.pcenter.io;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.internal.distances.Costs;
import org.pcenter.io.internal.distances.Grid;
import org.pcenter.io.internal.distances.MatrixReader;
import org.pcenter.io.internal.distances.NetworkReader;
import org.pcenter.io.internal.distances.Omissions;
import org.pcenter.io.internal.distances.Spellings;
import org.pcenter.io.internal.guessing.KnownPlaces;
import org.pcenter.io.internal.guessing.MatrixColumns;
import org.pcenter.io.internal.guessing.NetworkColumns;
import org.pcenter.io.internal.guessing.SiteColumns;
import org.pcenter.io.internal.places.IdRepair;
import org.pcenter.io.internal.places.Layer;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Cure;
import org.pcenter.io.table.Table;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Study;

/** Reads an import's matrix or network into the study. The places show how it is to be read. */
final class DistanceImport {
  private final ImportRequest request;
  private final Study study;
  private final OpenTables tables;
  private final ImportLog log;
  private Costs costs;
  private Grid grid;

  DistanceImport(ImportRequest request, Study study, OpenTables tables, ImportLog log) {
    this.request = request;
    this.study = study;
    this.tables = tables;
    this.log = log;
  }

  void read() {
    costs = new Costs(request.noRoute);
    if (tables.has(Part.MATRIX) && tables.has(Part.NETWORK)) {
      throw new InputException("Distances come from a matrix or from a network, not from both.");
    }
    if (tables.has(Part.MATRIX)) {
      readMatrix();
      study.setNetwork(null);
    } else if (tables.has(Part.NETWORK)) {
      Columns columns =
          tables.settle(Part.NETWORK, NetworkColumns::guess, MatrixColumns::headerIsData);
      Table table = tables.get(Part.NETWORK);
      study.setNetwork(new NetworkReader(table, columns, costs).read(request.directed, log));
      study.setMatrix(null);
      NetworkColumns.warnOfUnused(table, columns, request.directed, log);
    } else if (!request.noRoute.isEmpty()) {
      if (study.getMatrix() == null && study.getNetwork() == null) {
        throw new InputException(
            "A value for no route applies to a matrix or network, but there is none.");
      }
      log.note(
          "In the study's distances, "
              + Words.count(costs.applyTo(study), "entry")
              + " with "
              + Words.list(request.noRoute)
              + " now stand for no route.");
    }
  }

  /** Returns the columns of a table of places that hold distances, as it is the matrix too. */
  Set<String> columnsIn(Table table) {
    return grid != null && tables.get(Part.MATRIX).name().equals(table.name())
        ? Set.copyOf(Stream.concat(grid.columns().stream(), grid.rows().stream()).toList())
        : Set.of();
  }

  /** Returns whether the new matrix's rows have no ids. */
  boolean lacksRowIds() {
    return grid != null && !tables.columns(Part.MATRIX).has(Role.DEMAND);
  }

  /** Returns whether the new matrix's columns have no ids. */
  boolean lacksColumnIds() {
    return lacksRowIds()
        || (grid != null
            && !tables.get(Part.MATRIX).hasHeader()
            && !tables.columns(Part.MATRIX).has(Role.COST));
  }

  /** Gives a matrix without ids those of the places. No row may be missing from either then. */
  void matchByOrder(List<Layer> layers) {
    if (log.badRows().count() > 0) {
      log.badRows()
          .advise(
              new Cure(
                  "The matrix has no ids and is matched by order, so every row has to be mended.",
                  true));
      throw new BadRowsException(log.badRows(), true);
    }
    int points = layers.get(0).places().size();
    if (lacksRowIds() && grid.rows().size() != points && grid.columns().size() == points) {
      turn();
      store();
    }
    IdRepair.matchByOrder(study, layers, lacksRowIds(), tables.get(Part.MATRIX).name(), log);
  }

  private void readMatrix() {
    KnownPlaces demand = known(Map.of(Part.DEMAND, study.getDemand()));
    KnownPlaces sites =
        known(Map.of(Part.SITES, study.getSites(), Part.EXISTING, study.getExisting()));
    Columns columns =
        tables.settle(
            Part.MATRIX,
            (table, choices) -> MatrixColumns.guess(table, choices, demand, sites),
            MatrixColumns::headerIsData);
    Table table = tables.get(Part.MATRIX);
    MatrixReader reader = new MatrixReader(table, columns, costs);
    if (columns.has(Role.COST)) {
      grid = reader.readLong(log.badRows());
      MatrixColumns.warnOfOtherCosts(table, columns, log);
      Spellings.warn(grid, table.name(), log);
    } else {
      grid =
          reader.readWide(
              SiteColumns.of(table, columns, demand, sites, costs::isNoRoute, log), log.badRows());
    }
    log.take(Part.MATRIX, table);
    if (!lacksColumnIds()) {
      grid = Omissions.complete(grid, table.name(), log);
      // Routes often run from the stations, which are then the rows.
      if (log.badRows().count() == 0
          && !columns.isChosen(Role.DEMAND)
          && !columns.isChosen(Role.SITE)
          && !demand.areCoveredBy(Set.copyOf(grid.rows()))
          && demand.arePlainlyCoveredBy(Set.copyOf(grid.columns()))) {
        turn();
      }
    }
    store();
    describe(table, columns);
  }

  private void turn() {
    grid = grid.turned();
    log.note(
        tables.get(Part.MATRIX).name()
            + ": its origins are the sites and its destinations the demand points, so it is read"
            + " the other way round.");
  }

  private void store() {
    study.setMatrix(grid.toMatrix());
    study.getMatrix().setUnit(tables.get(Part.MATRIX).bareMatrixUnit().orElse(""));
  }

  private void describe(Table table, Columns columns) {
    log.note(
        table.name()
            + ": a "
            + (columns.has(Role.COST) ? "long" : "wide")
            + " matrix of "
            + Words.count(grid.rows().size(), "demand point")
            + " by "
            + Words.count(grid.columns().size(), "site")
            + (columns.describe().isEmpty() ? "." : "; " + columns.describe() + "."));
    long unreachable = grid.countUnreachable();
    if (unreachable > 0) {
      log.note(
          table.name()
              + ": no value is given for "
              + Words.count(unreachable, "pair")
              + "; those are unreachable.");
    }
  }

  private KnownPlaces known(Map<Part, List<? extends Place>> parts) {
    return new KnownPlaces(
        parts.keySet().stream().filter(tables::has).map(tables::get).toList(),
        parts.keySet().stream()
            .filter(part -> !tables.has(part))
            .flatMap(part -> parts.get(part).stream())
            .map(Place::getId)
            .collect(Collectors.toSet()));
  }
}
