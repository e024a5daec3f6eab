package org.pcenter.io.table;

import java.util.Objects;

/** A cell of a {@link RawRow}, without the spaces around it. The next row overwrites it. */
public final class RawCell implements CharSequence {
  private final char[] buffer;
  private int start;
  private int length;

  RawCell(char[] buffer) {
    this.buffer = buffer;
  }

  void moveTo(int from, int to) {
    int first = from;
    int end = to;
    while (first < end && Row.isBlank(buffer[first])) {
      first++;
    }
    while (end > first && Row.isBlank(buffer[end - 1])) {
      end--;
    }
    start = first;
    length = end - first;
  }

  /** Returns whether the cell holds this text. */
  public boolean is(String text) {
    if (text.length() != length) {
      return false;
    }
    // Ids that follow each other differ at their ends.
    int k = length - 1;
    while (k >= 0 && text.charAt(k) == buffer[start + k]) {
      k--;
    }
    return k < 0;
  }

  /** Returns true only where {@link Row#holdsFigures} does: for a digit and then no word. */
  boolean surelyHoldsFigures() {
    if (length == 0 || buffer[start] < '0' || buffer[start] > '9') {
      return false;
    }
    for (int at = start + 2; at < start + length; at++) {
      if (buffer[at] >= 'A' && buffer[at - 1] >= 'A') {
        return false;
      }
    }
    return true;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    return buffer[start + Objects.checkIndex(index, length)];
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return toString().substring(from, to);
  }

  @Override
  public String toString() {
    return new String(buffer, start, length);
  }
}
