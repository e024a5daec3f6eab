package org.pcenter.io.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Cells on the clipboard, with tabs between them, as spreadsheets exchange them. */
public final class PastedCells {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private PastedCells() {}

  /** Returns the rows of cells, with {@link #asText}'s apostrophe taken off again. */
  public static List<List<String>> split(String text) {
    CSVFormat format =
        CSVFormat.TDF
            .builder()
            .setIgnoreEmptyLines(false)
            .setLenientEof(true)
            .setTrailingData(true)
            .setIgnoreSurroundingSpaces(false)
            .get();
    try (CSVParser parser = format.parse(new StringReader(text))) {
      return parser.stream()
          .map(
              record ->
                  record.stream()
                      .map(
                          cell ->
                              cell.strip()
                                  .replaceFirst(
                                      "^'(?=[" + Pattern.quote(FORMULA_STARTS) + "])", ""))
                      .toList())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
  public static String asText(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
