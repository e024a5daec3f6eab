package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.pcenter.core.Cancellation;
import org.pcenter.core.InputException;
import org.pcenter.core.Point;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.study.Place;
import org.pcenter.planning.analysis.Review;

/** A table's columns, each with the way to get its value for a row's number. */
final class Fields {
  /** Excel's, less two for the empty print area. */
  private static final int MOST_COLUMNS = 16_382;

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

  /** Adds the columns of the places' files that took no role. A row's place may be null. */
  void addOtherColumns(List<OtherColumns> files, IntFunction<Place> place) {
    Set<String> taken = columns.stream().map(Column::header).collect(Collectors.toSet());
    Map<EClass, List<String>> names = new HashMap<>();
    for (String name : files.stream().flatMap(file -> file.names().stream()).distinct().toList()) {
      add(
          Column.text(taken.contains(name) ? name + " in the file" : name),
          row -> {
            Place own = place.apply(row);
            int index =
                own == null
                    ? -1
                    : names
                        .computeIfAbsent(own.eClass(), any -> OtherColumns.of(own).names())
                        .indexOf(name);
            String value = index < 0 ? "" : OtherColumns.cell(own, index);
            return value.isEmpty() ? null : value;
          });
    }
  }

  List<Column> columns() {
    return columns;
  }

  /** Returns a row's texts, numbers and nulls. */
  List<Object> values(int row) {
    return values.stream().<Object>map(value -> value.apply(row)).toList();
  }

  int size() {
    return columns.size();
  }

  /** Writes a page's main table. */
  void write(Page page, int from, int to) {
    write(page, from, to, true, Cancellation.NEVER);
  }

  void write(Page page, int from, int to, boolean main, Cancellation cancellation) {
    if (size() > MOST_COLUMNS) {
      throw new InputException(
          "The sheet "
              + page.sheet.getSheetName()
              + " needs more columns than a workbook has; export the plan as CSV.");
    }
    page.table(columns, main);
    for (int row = from; row < to; row++) {
      cancellation.check();
      page.row(values(row));
    }
  }
}
