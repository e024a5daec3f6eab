package org.pcenter.io.internal.distances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.internal.guessing.MatrixColumns;
import org.pcenter.io.internal.places.PlaceReader;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.Table;
import org.pcenter.model.study.Matrix;
import org.pcenter.model.study.MatrixRow;
import org.pcenter.model.study.StudyFactory;

/** Reads a matrix: wide, with a row for each demand point, or long, with a row for each pair. */
public final class MatrixReader {
  private static final Pattern NO_ROUTE = Pattern.compile("(?i)\\+?(inf|infinity|∞)|unreachable");

  private final Table table;
  private final Columns columns;
  private final Map<String, Integer> demand = new LinkedHashMap<>();
  private final Map<String, Integer> sites = new LinkedHashMap<>();
  private final List<double[]> values = new ArrayList<>();

  /** Prepares to read a table; it is long if the cost role has a column. */
  public MatrixReader(Table table, Columns columns) {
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

  /** Reads the matrix, and notes what became of the file. */
  public Matrix read(BadRows badRows, List<String> notes) {
    if (columns.has(Role.COST)) {
      readLong(badRows);
    } else {
      readWide(badRows, notes);
    }
    notes.addAll(table.notes());
    notes.add(
        table.name()
            + ": a "
            + (columns.has(Role.COST) ? "long" : "wide")
            + " matrix of "
            + Words.count(demand.size(), "demand point")
            + " by "
            + Words.count(sites.size(), "site")
            + "; "
            + columns.describe()
            + ".");
    long unreachable =
        values.stream().flatMapToDouble(Arrays::stream).filter(Double::isInfinite).count();
    if (unreachable > 0) {
      notes.add(
          table.name()
              + ": no value is given for "
              + Words.count(unreachable, "pair")
              + "; those are unreachable.");
    }
    return matrix(demand.keySet(), sites.keySet(), values);
  }

  private void readWide(BadRows badRows, List<String> notes) {
    int idColumn = columns.of(Role.DEMAND);
    Map<Boolean, List<Integer>> byContent =
        IntStream.range(MatrixColumns.hasRowNumbers(table) ? 1 : 0, table.header().size())
            .filter(column -> column != idColumn)
            .boxed()
            .collect(Collectors.partitioningBy(this::holdsWords));
    if (!byContent.get(true).isEmpty()) {
      notes.add(
          table.name()
              + ": not used, as it holds words and no distance: "
              + Words.named("column", byContent.get(true).stream().map(table::columnName).toList())
              + ".");
    }
    int[] siteColumns = byContent.get(false).stream().mapToInt(Integer::intValue).toArray();
    for (int column : siteColumns) {
      String id = table.header().get(column);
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
    table.forEach(
        badRows,
        row -> {
          String id = PlaceReader.id(row, idColumn);
          double[] costs = new double[sites.size()];
          Arrays.setAll(costs, site -> cost(table, row, siteColumns[site]));
          if (demand.putIfAbsent(id, demand.size()) != null) {
            throw new BadCell(idColumn, "the id " + BadCell.quote(id) + " is repeated");
          }
          values.add(costs);
        });
  }

  /**
   * Returns whether a column is a label, such as a name: it has text, and no cell starts like a
   * number.
   */
  private boolean holdsWords(int column) {
    List<String> texts =
        table.sample().stream()
            .map(row -> row.text(column))
            .filter(text -> !Table.isMissing(text) && !NO_ROUTE.matcher(text).matches())
            .toList();
    return texts.size() > 1 && texts.stream().allMatch(text -> Character.isLetter(text.charAt(0)));
  }

  /** Two passes, so that a matrix past the limit is refused before any of it is held. */
  private void readLong(BadRows badRows) {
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
          double cost = cost(table, row, columns.of(Role.COST));
          double[] costs = values.get(demand.get(point));
          double earlier = costs[sites.get(site)];
          if (!Double.isNaN(earlier) && earlier != cost) {
            throw new BadCell(
                -1,
                "the pair "
                    + BadCell.quote(point)
                    + " and "
                    + BadCell.quote(site)
                    + " is repeated with another value");
          }
          costs[sites.get(site)] = cost;
        });
    values.forEach(
        costs ->
            Arrays.setAll(
                costs, site -> Double.isNaN(costs[site]) ? Double.POSITIVE_INFINITY : costs[site]));
  }

  /** Returns a cell as a distance, which is infinite if the cell says that there is no route. */
  static double cost(Table table, Row row, int column) {
    String text = row.text(column);
    if ((text.isEmpty() || !Character.isDigit(text.charAt(0)))
        && (Table.isMissing(text) || NO_ROUTE.matcher(text).matches())) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = table.number(row, column);
    if (cost < 0 || cost > 1e100) {
      throw new BadCell(
          column, "a distance cannot be " + text + "; leave the cell empty if there is no route");
    }
    return cost + 0.0;
  }
}
