package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pcenter.report.internal.Line.Item;

/** A table on the printed pages. Its first column takes the width that the others leave. */
final class PrintedTable {
  private static final int MOST_LINES = 3;

  private final Fields fields;
  private IntFunction<String> remark = row -> "";
  private IntPredicate marked = row -> false;

  PrintedTable(Fields fields) {
    this.fields = fields;
  }

  /** Puts a text, where there is one, in small print under each row. */
  PrintedTable withRemarks(IntFunction<String> text) {
    remark = text;
    return this;
  }

  /** Sets the names of some rows in bold. */
  PrintedTable marking(IntPredicate rows) {
    marked = rows;
    return this;
  }

  /** Returns the header and as many rows as fit in a height; the rest are left to a sheet. */
  List<Line> lines(int rows, double height, String sheet) {
    List<Line> lines = new ArrayList<>(List.of(header()));
    lines.addAll(Line.fitting(rows, this::row, height - header().height(), sheet));
    return lines;
  }

  private Line header() {
    return Line.of(items(this::heading, k -> Look.HEADER), MOST_LINES + 2);
  }

  /** A heading that fills its narrow column would run into the one before it. */
  private String heading(int column) {
    String text = fields.columns().get(column).header();
    return column > 0 && text.length() > 8 ? text.replaceFirst(" ", "\n") : text;
  }

  private List<Line> row(int row) {
    String text = remark.apply(row);
    Look plain = text.isEmpty() ? Look.CELL : Look.TEXT;
    Look first = !marked.test(row) ? plain : text.isEmpty() ? Look.STRONG_CELL : Look.STRONG;
    Line line = Line.of(items(fields.values(row)::get, k -> k == 0 ? first : plain), MOST_LINES);
    return text.isEmpty()
        ? List.of(line)
        : List.of(line, Line.text(text, Look.NOTE_CELL, MOST_LINES));
  }

  private List<Item> items(IntFunction<Object> value, IntFunction<Look> look) {
    return IntStream.range(0, fields.size())
        .mapToObj(
            k ->
                new Item(
                    value.apply(k),
                    k == 0 ? Printout.COLUMNS - fields.size() + 1 : 1,
                    look.apply(k),
                    fields.columns().get(k).format(),
                    null))
        .toList();
  }
}
