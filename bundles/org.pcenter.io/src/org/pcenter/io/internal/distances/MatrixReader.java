package org.pcenter.io.internal.distances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.pcenter.core.InputException;
import org.pcenter.io.internal.places.PlaceReader;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Cure;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.RawRow;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.Table;
import org.pcenter.model.study.Matrix;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.StudyFactory;

/** Reads a matrix: wide, with a row for each demand point, or long, with a row for each pair. */
public final class MatrixReader {
  /** The most pairs that are held before the matrix is known to be within the limit. */
  private static final int PAIRS_ON_TRUST = 10_000_000;

  private final Table table;
  private final Costs costs;
  private final int demandColumn;
  private final int siteColumn;
  private final int costColumn;
  private final IdNumbers demand = new IdNumbers();
  private final IdNumbers sites = new IdNumbers();
  private final List<double[]> values = new ArrayList<>();

  /** Prepares to read a table. */
  public MatrixReader(Table table, Columns columns, Costs costs) {
    this.costs = costs;
    this.table = table;
    demandColumn = columns.of(Role.DEMAND);
    siteColumn = columns.of(Role.SITE);
    costColumn = columns.of(Role.COST);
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

    for (int column : siteColumns) {
      String id = table.hasHeader() ? table.header().get(column) : String.valueOf(sites.size() + 1);
      int before = sites.size();
      if (id.isEmpty() || sites.add(id) < before) {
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
    if (sites.size() == 0) {
      throw new InputException(table.name() + " has no columns of distances.");
    }
    table.requireAtMost(Math.min(Limits.PLACES, Limits.MATRIX_ENTRIES / sites.size()));
    int[] read = siteColumns.stream().mapToInt(Integer::intValue).toArray();
    table.forEach(
        badRows,
        row -> {
          String id =
              demandColumn < 0
                  ? String.valueOf(demand.size() + 1)
                  : PlaceReader.id(row, demandColumn);
          double[] line = new double[sites.size()];
          Arrays.setAll(line, site -> costs.read(table, row, read[site], true));
          int point = demand.add(id);
          if (point < values.size()) {
            throw new BadCell(
                demandColumn,
                "the id " + BadCell.quote(id) + " is repeated",
                Arrays.equals(line, values.get(point))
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
   * Reads a row for each pair. A very large matrix takes two passes, so that one past the limit is
   * refused before it fills the memory.
   */
  public Grid readLong(BadRows badRows) {
    BadRows firstFaults = new BadRows();
    readPairs(firstFaults, PAIRS_ON_TRUST);
    if (firstFaults.count() > 0 || pairs() > PAIRS_ON_TRUST) {
      values.clear();
      readPairs(badRows, Limits.MATRIX_ENTRIES);
    }
    for (int point = 0; point < demand.size(); point++) {
      values.set(point, resized(line(point, 0), sites.size()));
    }
    return grid();
  }

  private void readPairs(BadRows badRows, long mostPairs) {
    table.forEach(badRows, row -> readPair(row, mostPairs), raw -> readUsualPair(raw, mostPairs));
  }

  /** Does the work of {@link #readPair} if a row has known ids, a plain cost and a new pair. */
  private boolean readUsualPair(RawRow row, long mostPairs) {
    int point = demand.find(row.cell(demandColumn));
    int site = sites.find(row.cell(siteColumn));
    if (point < 0 || site < 0) {
      return false;
    }
    if (pairs() > mostPairs) {
      return true;
    }
    double cost = costs.readPlain(table, row.cell(costColumn));
    double[] line = line(point, site);
    if (Double.isNaN(cost) || !Double.isNaN(line[site])) {
      return false;
    }
    line[site] = cost;
    return true;
  }

  /** Notes a row's ids, and its cost too unless the matrix has more than some pairs. */
  private void readPair(Row row, long mostPairs) {
    String pointId = PlaceReader.id(row, demandColumn);
    String siteId = PlaceReader.id(row, siteColumn);
    int point = demand.add(pointId);
    int site = sites.add(siteId);
    if (pairs() > Limits.MATRIX_ENTRIES || demand.size() + sites.size() > 2 * Limits.PLACES) {
      throw Limits.exceeded(table.name(), Limits.MATRIX_ENTRIES, "possible pair");
    }
    if (pairs() > mostPairs) {
      return;
    }
    double cost = costs.read(table, row, costColumn, false);
    double[] line = line(point, site);
    if (!Double.isNaN(line[site]) && line[site] != cost) {
      throw new BadCell(
          -1,
          "the pair "
              + BadCell.quote(pointId)
              + " and "
              + BadCell.quote(siteId)
              + " is repeated with another value",
          Cure.of(
              "Keep one row for each pair: the file may hold several modes or times of day,"
                  + " or the wrong columns may be taken for the ids."));
    }
    line[site] = cost;
  }

  private long pairs() {
    return (long) demand.size() * sites.size();
  }

  /** Returns a demand point's costs, with room for a site. */
  private double[] line(int point, int site) {
    while (values.size() <= point) {
      values.add(resized(new double[0], sites.size()));
    }
    if (site >= values.get(point).length) {
      values.set(point, resized(values.get(point), sites.size() + sites.size() / 2));
    }
    return values.get(point);
  }

  private static double[] resized(double[] line, int length) {
    if (length == line.length) {
      return line;
    }
    double[] resized = Arrays.copyOf(line, length);
    Arrays.fill(resized, Math.min(line.length, length), length, Double.NaN);
    return resized;
  }

  private Grid grid() {
    return new Grid(demand.toList(), sites.toList(), values);
  }
}
