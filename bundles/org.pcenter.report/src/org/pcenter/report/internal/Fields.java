package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.planning.analysis.Review;

/** A table's columns, each with the way to get its value for a row's number. */
final class Fields {
  private final List<Column> columns = new ArrayList<>();
  private final List<IntFunction<?>> values = new ArrayList<>();

  private int rowsWithValues = Integer.MAX_VALUE;

  /** Leaves the columns that are added from now on empty, from a row downwards. */
  void endRowsAt(int row) {
    rowsWithValues = row;
  }

  void add(Column column, IntFunction<?> value) {
    columns.add(column);
    int end = rowsWithValues;
    values.add(row -> row < end ? value.apply(row) : null);
  }

  void addIf(boolean wanted, Column column, IntFunction<?> value) {
    if (wanted) {
      add(column, value);
    }
  }

  /** Adds x and y, unless no row has them. */
  void addPosition(Review review, int rows, IntFunction<Point> location) {
    boolean any = IntStream.range(0, rows).anyMatch(row -> location.apply(row) != null);
    addIf(
        any,
        Column.position(review).get(0),
        row -> location.apply(row) == null ? null : location.apply(row).x());
    addIf(
        any,
        Column.position(review).get(1),
        row -> location.apply(row) == null ? null : location.apply(row).y());
  }

  /** Returns the same columns for some of the rows, in their order. */
  Fields only(List<Integer> rows) {
    Fields some = new Fields();
    for (int k = 0; k < size(); k++) {
      IntFunction<?> value = values.get(k);
      some.add(columns.get(k), row -> value.apply(rows.get(row)));
    }
    return some;
  }

  int size() {
    return columns.size();
  }

  /** Writes a page's main table. */
  void write(Page page, int from, int to) {
    write(page, from, to, true, Cancellation.NEVER);
  }

  void write(Page page, int from, int to, boolean main, Cancellation cancellation) {
    page.table(columns, main);
    Object[] cells = new Object[values.size()];
    for (int row = from; row < to; row++) {
      cancellation.check();
      for (int k = 0; k < cells.length; k++) {
        cells[k] = values.get(k).apply(row);
      }
      page.row(Arrays.asList(cells));
    }
  }
}
