package org.pcenter.io.internal.distances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pcenter.core.InputException;
import org.pcenter.io.internal.places.PlaceReader;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Cure;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.Table;
import org.pcenter.model.study.Matrix;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.StudyFactory;

/** Reads a matrix: wide, with a row for each demand point, or long, with a row for each pair. */
public final class MatrixReader {
  private final Table table;
  private final Costs costs;
  private final Columns columns;
  private final Map<String, Integer> demand = new LinkedHashMap<>();
  private final Map<String, Integer> sites = new LinkedHashMap<>();
  private final List<double[]> values = new ArrayList<>();

  /** Prepares to read a table. */
  public MatrixReader(Table table, Columns columns, Costs costs) {
    this.costs = costs;
    this.table = table;
    this.columns = columns;
  }

  /** Returns a matrix of these rows. */
  public static Matrix matrix(
      Collection<String> rowIds, Collection<String> columnIds, List<double[]> values) {
    Matrix matrix = StudyFactory.eINSTANCE.createMatrix();
    matrix.getColumns().addAll(columnIds);
    for (String id : rowIds) {
      MatrixRow row = StudyFactory.eINSTANCE.createMatrixRow();
      row.setDemand(id);
      row.setValues(values.get(matrix.getRows().size()));
      matrix.getRows().add(row);
    }
    return matrix;
  }

  /** Reads a row for each demand point. Rows and columns without ids are numbered from 1. */
  public Grid readWide(List<Integer> siteColumns, BadRows badRows) {
    int idColumn = columns.of(Role.DEMAND);
    for (int column : siteColumns) {
      String id = table.hasHeader() ? table.header().get(column) : String.valueOf(sites.size() + 1);
      if (id.isEmpty() || sites.putIfAbsent(id, sites.size()) != null) {
        throw new InputException(
            table.name()
                + ", column no. "
                + (column + 1)
                + ": "
                + (id.isEmpty()
                    ? "the site's id is missing."
                    : "the site id " + BadCell.quote(id) + " is repeated."));
      }
    }
    if (sites.isEmpty()) {
      throw new InputException(table.name() + " has no columns of distances.");
    }
    table.requireAtMost(Math.min(Limits.PLACES, Limits.MATRIX_ENTRIES / sites.size()));
    int[] read = siteColumns.stream().mapToInt(Integer::intValue).toArray();
    table.forEach(
        badRows,
        row -> {
          String id =
              idColumn < 0 ? String.valueOf(demand.size() + 1) : PlaceReader.id(row, idColumn);
          double[] line = new double[sites.size()];
          Arrays.setAll(line, site -> costs.read(table, row, read[site], true));
          if (demand.putIfAbsent(id, demand.size()) != null) {
            throw new BadCell(
                idColumn,
                "the id " + BadCell.quote(id) + " is repeated",
                Arrays.equals(line, values.get(demand.get(id)))
                    ? null
                    : new Cure(
                        "Give each row its own id. If each row is one pair of places, choose the"
                            + " columns of the site and the cost ("
                            + Part.MATRIX.flag(Role.SITE, "NAME")
                            + " "
                            + Part.MATRIX.flag(Role.COST, "NAME")
                            + ").",
                        true));
          }
          values.add(line);
        });
    return grid();
  }

  /**
   * Reads a row for each pair. It takes two passes, so that a matrix past the limit is refused
   * before any of it is held.
   */
  public Grid readLong(BadRows badRows) {
    table.forEach(
        new BadRows(),
        row -> {
          String point = PlaceReader.id(row, columns.of(Role.DEMAND));
          sites.putIfAbsent(PlaceReader.id(row, columns.of(Role.SITE)), sites.size());
          demand.putIfAbsent(point, demand.size());
          if ((long) demand.size() * sites.size() > Limits.MATRIX_ENTRIES
              || demand.size() + sites.size() > 2 * Limits.PLACES) {
            throw Limits.exceeded(table.name(), Limits.MATRIX_ENTRIES, "possible pair");
          }
        });
    for (int k = 0; k < demand.size(); k++) {
      values.add(new double[sites.size()]);
      Arrays.fill(values.get(k), Double.NaN);
    }
    table.forEach(
        badRows,
        row -> {
          String point = PlaceReader.id(row, columns.of(Role.DEMAND));
          String site = PlaceReader.id(row, columns.of(Role.SITE));
          double cost = costs.read(table, row, columns.of(Role.COST), false);
          double[] line = values.get(demand.get(point));
          double earlier = line[sites.get(site)];
          if (!Double.isNaN(earlier) && earlier != cost) {
            throw new BadCell(
                -1,
                "the pair "
                    + BadCell.quote(point)
                    + " and "
                    + BadCell.quote(site)
                    + " is repeated with another value",
                Cure.of(
                    "Keep one row for each pair: the file may hold several modes or times of day,"
                        + " or the wrong columns may be taken for the ids."));
          }
          line[sites.get(site)] = cost;
        });
    return grid();
  }

  private Grid grid() {
    return new Grid(List.copyOf(demand.keySet()), List.copyOf(sites.keySet()), values);
  }
}
