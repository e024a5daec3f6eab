package org.pcenter.cover;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A multiple cover problem: choose columns, each up to its number of copies, so that every row is
 * in as many chosen columns as it needs. It shares its arrays for speed; nobody may change them.
 */
public final class CoverProblem {
  private final int[] needs;
  private final int[][] rowsOfColumn;
  private final int[] copies;
  private final int[][] columnsOfRow;
  private final long entryCount;

  /**
   * Holds a cover problem.
   *
   * @param needs for each row, at least 1
   * @param rowsOfColumn for each column, its distinct rows
   * @param copies for each column, how often it may be chosen
   */
  public CoverProblem(int[] needs, int[][] rowsOfColumn, int[] copies) {
    this.needs = needs;
    this.rowsOfColumn = rowsOfColumn;
    this.copies = copies;
    int[] sizes = new int[needs.length];
    for (int[] rows : rowsOfColumn) {
      for (int row : rows) {
        sizes[row]++;
      }
    }
    entryCount = Arrays.stream(sizes).asLongStream().sum();
    columnsOfRow = new int[needs.length][];
    Arrays.setAll(columnsOfRow, row -> new int[sizes[row]]);
    for (int column = rowsOfColumn.length - 1; column >= 0; column--) {
      for (int row : rowsOfColumn[column]) {
        columnsOfRow[row][--sizes[row]] = column;
      }
    }
  }

  public int rowCount() {
    return needs.length;
  }

  public int columnCount() {
    return copies.length;
  }

  /** Returns how many pairs of a column and a row that it reaches there are. */
  public long entryCount() {
    return entryCount;
  }

  /** Returns how many chosen columns a row must be in. */
  public int need(int row) {
    return needs[row];
  }

  /** Returns how often a column may be chosen. */
  public int copies(int column) {
    return copies[column];
  }

  /** Returns the rows that a column reaches. */
  public int[] rowsOf(int column) {
    return rowsOfColumn[column];
  }

  /** Returns the columns that reach a row, in ascending order. */
  public int[] columnsOf(int row) {
    return columnsOfRow[row];
  }

  /** Returns whether a cover could have a use for more copies of a column than are allowed. */
  public boolean isLimited(int column) {
    for (int row : rowsOfColumn[column]) {
      if (needs[row] > copies[column]) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether choosing every copy of every column would be a cover. */
  public boolean isCoverable() {
    for (int row = 0; row < needs.length; row++) {
      long offered = 0;
      for (int k = 0; k < columnsOfRow[row].length && offered < needs[row]; k++) {
        offered += copies[columnsOfRow[row][k]];
      }
      if (offered < needs[row]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether these columns, with an entry for each copy, are a cover. */
  public boolean isCoveredBy(int[] chosen) {
    int[] used = new int[copies.length];
    int[] covered = new int[needs.length];
    for (int column : chosen) {
      if (++used[column] > copies[column]) {
        return false;
      }
      for (int row : rowsOfColumn[column]) {
        covered[row]++;
      }
    }
    return IntStream.range(0, needs.length).allMatch(row -> covered[row] >= needs[row]);
  }
}
