package org.pcenter.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A file format, reduced to rows that can be read again and again. */
public interface RowSource {
  /** Passes rows to the visitor until it returns false. */
  void read(Predicate<Row> visitor) throws IOException;

  /**
   * Passes rows to the visitor, but for those that a shortcut takes by returning true. A format may
   * offer the shortcut any of its rows, or none.
   */
  default void read(Predicate<Row> visitor, Predicate<RawRow> shortcut) throws IOException {
    read(visitor);
  }

  /** Returns the column names if the format has them apart from the rows. */
  default Optional<List<String>> header() {
    return Optional.empty();
  }

  /** Returns a number that the count of rows is not above, without reading them. */
  long mostRows();

  /** Returns what a row is called in messages. */
  default String rowNoun() {
    return "row";
  }

  /** Returns what a sheet is called in messages. */
  default String sheetNoun() {
    return "sheet";
  }

  /** Returns the sheet in use, if the file has several. */
  default Optional<String> sheet() {
    return Optional.empty();
  }

  /** Returns a workbook's sheets. */
  default List<String> sheets() {
    return List.of();
  }

  /** Returns the declared coordinate system as an EPSG code or well-known text. */
  default Optional<String> coordinateSystem() {
    return Optional.empty();
  }

  /** Returns the unit, if the format is a matrix whose rows and columns have no ids. */
  default Optional<String> bareMatrixUnit() {
    return Optional.empty();
  }

  /** Returns whether cells are cut from text, where a stray separator shifts them. */
  default boolean splitsText() {
    return false;
  }

  /** Returns whether the format itself suggests that numbers have decimal commas. */
  default boolean suggestsDecimalComma() {
    return false;
  }

  /** Returns what the user should know about how the file is read. */
  default List<String> notes() {
    return List.of();
  }

  /** Returns what is probably wrong with the file, with the cure. It is asked after reading. */
  default List<String> warnings() {
    return List.of();
  }
}
