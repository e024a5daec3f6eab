package org.pcenter.io.table;

import java.util.Arrays;

/**
 * A row whose cells still lie in the buffer of a text's reader. One instance stands for each row in
 * turn, so that millions can be read without making an object for any.
 */
public final class RawRow {
  private final char[] buffer;
  private final RawCell empty;
  private RawCell[] cells = {};
  private int count;
  private long number;
  private String[] lastTexts = {};

  /** Takes the buffer that the cells will lie in. */
  public RawRow(char[] buffer) {
    this.buffer = buffer;
    empty = new RawCell(buffer);
  }

  /** Starts a row, as yet without cells. */
  public void begin(long rowNumber) {
    number = rowNumber;
    count = 0;
  }

  /** Adds the cell that lies in a range of the buffer. */
  public void add(int from, int to) {
    if (count == cells.length) {
      cells = Arrays.copyOf(cells, 2 * count + 1);
      Arrays.setAll(cells, k -> k < count ? cells[k] : new RawCell(buffer));
    }
    cells[count++].moveTo(from, to);
  }

  /** Returns the row's number as a spreadsheet would show it. */
  public long number() {
    return number;
  }

  /** Returns a cell; it is empty past the end of the row. */
  public RawCell cell(int column) {
    return column < 0 || column >= count ? empty : cells[column];
  }

  /** Returns the position after the last cell that is not empty. */
  int width() {
    int width = count;
    while (width > 0 && cells[width - 1].length() == 0) {
      width--;
    }
    return width;
  }

  /** Returns a copy that can be kept. */
  public Row toRow() {
    String[] texts = new String[count];
    for (int k = 0; k < count; k++) {
      // A value that is repeated row after row is stored and hashed only once.
      texts[k] =
          k < lastTexts.length && cells[k].is(lastTexts[k]) ? lastTexts[k] : cells[k].toString();
    }
    lastTexts = texts;
    return new Row(number, texts, null, null);
  }
}
