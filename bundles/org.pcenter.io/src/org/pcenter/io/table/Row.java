package org.pcenter.io.table;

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
  private static boolean isBlank(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }
}
