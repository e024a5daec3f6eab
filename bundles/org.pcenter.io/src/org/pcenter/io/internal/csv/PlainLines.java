package org.pcenter.io.internal.csv;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.function.Predicate;
import org.pcenter.io.table.RawRow;

/**
 * Splits the lines at the top of a text that need no parser, many times faster than one. It stops
 * for good at a line that is very long, ends in neither LF nor CR LF, or has quotation marks other
 * than one pair around a whole cell.
 */
final class PlainLines {
  /** In place of a position: the line goes on past what the buffer holds. */
  private static final int CUT_OFF = -1;

  /** In place of a position: the line needs a parser. */
  private static final int NOT_PLAIN = -2;

  private final Reader reader;
  private final char separator;
  private final char[] buffer;
  private final RawRow row;
  private long count;
  private int lineStart;
  private int filled;

  /** Takes a separator that is neither a space nor a line end, and the longest line to split. */
  PlainLines(Reader reader, char separator, int longestLine) {
    this.reader = reader;
    this.separator = separator;
    buffer = new char[longestLine];
    row = new RawRow(buffer);
  }

  /**
   * Returns the next line that a shortcut does not take, or null if it is time for {@link #rest}.
   * It overwrites the last.
   */
  RawRow next(Predicate<RawRow> shortcut) throws IOException {
    int nextLine;
    do {
      nextLine = nextInBuffer(shortcut);
    } while (nextLine == CUT_OFF && refill());
    return nextLine < 0 ? null : row;
  }

  /** This loop is apart from decoding and from the general rules, so that it is compiled soon. */
  private int nextInBuffer(Predicate<RawRow> shortcut) {
    while (true) {
      int nextLine = split();
      if (nextLine < 0) {
        return nextLine;
      }
      lineStart = nextLine;
      count++;
      if (!shortcut.test(row)) {
        return nextLine;
      }
    }
  }

  /** Returns how many lines were split. */
  long count() {
    return count;
  }

  /** Returns the text from the first line that was not split. */
  Reader rest() throws IOException {
    PushbackReader rest = new PushbackReader(reader, filled - lineStart + 1);
    rest.unread(buffer, lineStart, filled - lineStart);
    return rest;
  }

  /** Puts a line's cells into the row, and returns where the next line starts. */
  private int split() {
    row.begin(count + 1);
    int at = lineStart;
    while (true) {
      boolean quoted = at < filled && buffer[at] == '"';
      int start = quoted ? at + 1 : at;
      int end = find(start, quoted ? '"' : separator);
      at = quoted ? end + 1 : end;
      if (at >= filled) {
        return CUT_OFF;
      }
      if (quoted && buffer[end] != '"') {
        return NOT_PLAIN;
      }
      row.add(start, end);
      if (buffer[at] != separator) {
        return afterLineEnd(at);
      }
      at++;
    }
  }

  /** Returns where a character, a quotation mark or a line end comes next, or the buffer ends. */
  private int find(int from, char wanted) {
    int at = from;
    while (at < filled) {
      char c = buffer[at];
      if (c == wanted || (c <= '"' && (c == '\n' || c == '\r' || c == '"'))) {
        break;
      }
      at++;
    }
    return at;
  }

  private int afterLineEnd(int at) {
    int feed = buffer[at] == '\r' ? at + 1 : at;
    return feed == filled ? CUT_OFF : buffer[feed] == '\n' ? feed + 1 : NOT_PLAIN;
  }

  private boolean refill() throws IOException {
    filled -= lineStart;
    System.arraycopy(buffer, lineStart, buffer, 0, filled);
    lineStart = 0;
    int read = filled == buffer.length ? 0 : reader.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, read);
    return read > 0;
  }
}
