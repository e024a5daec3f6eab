package org.pcenter.io.table;

import java.util.List;
import java.util.stream.IntStream;

/** One row of a file. A cell is text, and also a number where the format stores it as one. */
public final class Row {
  private final long number;
  private final String[] texts;
  private final double[] stored;
  private final String fault;

  /**
   * Holds a row.
   *
   * @param texts null for an empty cell
   * @param stored NaN for a cell that is not stored as a number; null if none is
   * @param fault why the row cannot be used, or null
   */
  public Row(long number, String[] texts, double[] stored, String fault) {
    this.number = number;
    this.texts = texts;
    this.stored = stored;
    this.fault = fault;
  }

  /** Returns the row's number as a spreadsheet would show it. */
  public long number() {
    return number;
  }

  /** Returns a cell without the spaces around it; empty past the end of the row. */
  public String text(int column) {
    return column < 0 || column >= texts.length || texts[column] == null ? "" : trim(texts[column]);
  }

  /** Returns the position after the last cell that is not empty. */
  public int width() {
    int width = texts.length;
    while (width > 0 && text(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns whether a cell is a number or much like one, as an angle or a pair is. */
  boolean holdsFigures(int column) {
    String text = text(column);
    int start = text.isEmpty() || "+-−.,(".indexOf(text.charAt(0)) < 0 ? 0 : 1;
    if (start >= text.length() || !Character.isDigit(text.charAt(start))) {
      return false;
    }
    for (int k = start + 2; k < text.length(); k++) {
      if (Character.isLetter(text.charAt(k)) && Character.isLetter(text.charAt(k - 1))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the columns in which most of the filled cells of some rows hold figures. */
  static int[] figureColumns(List<Row> rows, int width) {
    List<Row> few = rows.subList(0, Math.min(50, rows.size()));
    return IntStream.range(0, width)
        .filter(
            column ->
                2 * few.stream().filter(row -> row.holdsFigures(column)).count()
                    > few.stream().filter(row -> !Table.isMissing(row.text(column))).count())
        .toArray();
  }

  double stored(int column) {
    return stored == null || column >= stored.length ? Double.NaN : stored[column];
  }

  String fault() {
    return fault;
  }

  int filled() {
    return (int) IntStream.range(0, texts.length).filter(column -> !text(column).isEmpty()).count();
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Also takes the no-break spaces, zero-width spaces and end marks that editors leave behind. */
  static boolean isBlank(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }
}
