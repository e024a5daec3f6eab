package org.pcenter.io.internal.csv;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Arrays;

/**
 * Splits the lines at the top of a text that need no parser, several times faster than one. It
 * stops for good at a line that has a quotation mark, is very long, or ends in neither LF nor CR
 * LF. Spaces around cells are left for {@code Row} to drop.
 */
final class PlainLines {
  private final Reader reader;
  private final char separator;
  private final char[] buffer;
  private String[] above = {};
  private int lineStart;
  private int filled;
  private int[] cellEnds = new int[16];

  /** Takes a separator that is neither a space nor a line end, and the longest line to split. */
  PlainLines(Reader reader, char separator, int longestLine) {
    this.reader = reader;
    this.separator = separator;
    buffer = new char[longestLine];
  }

  /** Returns the cells of the next line, or null if it is time for {@link #rest}. */
  String[] next() throws IOException {
    do {
      int count = 0;
      for (int at = lineStart; at < filled; at++) {
        char c = buffer[at];
        if (c == separator) {
          endCell(count++, at);
        } else if (c <= '"') {
          if (c == '\n') {
            endCell(count++, at > lineStart && buffer[at - 1] == '\r' ? at - 1 : at);
            return takeLine(count, at + 1);
          }
          if (c == '"' || (c == '\r' && at + 1 < filled && buffer[at + 1] != '\n')) {
            return null;
          }
        }
      }
    } while (refill());
    return null;
  }

  /** Returns the text from the first line that was not split. */
  Reader rest() throws IOException {
    PushbackReader rest = new PushbackReader(reader, filled - lineStart + 1);
    rest.unread(buffer, lineStart, filled - lineStart);
    return rest;
  }

  private void endCell(int cell, int end) {
    if (cell == cellEnds.length) {
      cellEnds = Arrays.copyOf(cellEnds, 2 * cell);
    }
    cellEnds[cell] = end;
  }

  private String[] takeLine(int count, int nextLine) {
    String[] cells = new String[count];
    int start = lineStart;
    for (int cell = 0; cell < count; cell++) {
      int length = cellEnds[cell] - start;
      // A long matrix repeats an id line after line; one string for it is hashed only once.
      cells[cell] =
          cell < above.length && isAt(above[cell], start, length)
              ? above[cell]
              : new String(buffer, start, length);
      start = cellEnds[cell] + 1;
    }
    lineStart = nextLine;
    above = cells;
    return cells;
  }

  private boolean isAt(String text, int start, int length) {
    int k = length - 1;
    if (text.length() != length) {
      return false;
    }
    while (k >= 0 && text.charAt(k) == buffer[start + k]) {
      k--;
    }
    return k < 0;
  }

  private boolean refill() throws IOException {
    filled -= lineStart;
    System.arraycopy(buffer, lineStart, buffer, 0, filled);
    lineStart = 0;
    int count = filled == buffer.length ? 0 : reader.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, count);
    return count > 0;
  }
}
