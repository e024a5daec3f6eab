package org.pcenter.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.model.FileFaults;

/** A file of any format as named columns and rows. All imports and previews read through this. */
public final class Table {
  /** The first column of a format with geometries. */
  public static final String GEOMETRY_X = "(geometry x)";

  /** The second column of a format with geometries. */
  public static final String GEOMETRY_Y = "(geometry y)";

  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_CELLS = 200_000;
  private static final int TITLE_ROWS = 30;
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-");

  private final Path file;
  private final RowSource source;
  private final List<String> header;
  private final long headerRow;
  private final List<Row> sample;
  private final Decimals decimals;
  private final List<String> notes = new ArrayList<>();

  /**
   * Reads the top of a file to find its header and its way of writing numbers.
   *
   * @param isColumnName recognises the names that a header is likely to have
   */
  public Table(Path file, RowSource source, TableOptions options, Predicate<String> isColumnName) {
    this.file = file;
    this.source = source;
    List<Row> top = new ArrayList<>();
    long[] cells = {0};
    read(
        row -> {
          if (row.width() > 0
              && (source.header().isPresent() || row.number() >= options.headerRow())) {
            top.add(row);
            cells[0] += row.width();
          }
          return top.size() < SAMPLE_ROWS && (cells[0] < SAMPLE_CELLS || top.size() < 5);
        });
    if (top.isEmpty()) {
      throw new InputException(name() + " has no rows.");
    }
    source.notes().forEach(note -> notes.add(name() + ": " + note));
    int index =
        source.header().isPresent()
            ? -1
            : options.headerRow() > 0 ? 0 : findHeader(top, isColumnName);
    header =
        source
            .header()
            .orElseGet(
                () ->
                    IntStream.range(0, top.get(index).width())
                        .mapToObj(top.get(index)::text)
                        .toList());
    headerRow = index < 0 ? 0 : top.get(index).number();
    if (index > 0) {
      notes.add(
          name()
              + ": the column names are taken from row "
              + headerRow
              + ", and what is above it as a title (--header-row N).");
    }
    sample = List.copyOf(top.subList(index + 1, top.size()));
    if (sample.isEmpty()) {
      throw new InputException(name() + " has column names but no rows below them.");
    }
    decimals = Decimals.detect(sample, source, options.decimalMark());
  }

  /** Returns the file, with the sheet if it has several. */
  public String name() {
    return file + source.sheet().map(sheet -> ", sheet " + sheet).orElse("");
  }

  public List<String> header() {
    return header;
  }

  /** Returns a column's name, or its number if it has none. */
  public String columnName(int column) {
    return column < header.size() && !header.get(column).isEmpty()
        ? header.get(column)
        : "no. " + (column + 1);
  }

  /** Returns the first rows below the header. */
  public List<Row> sample() {
    return sample;
  }

  /** Returns a workbook's sheets; none for other formats. */
  public List<String> sheets() {
    return source.sheets();
  }

  /** Returns the declared coordinate system as an EPSG code or well-known text. */
  public Optional<String> coordinateSystem() {
    return source.coordinateSystem();
  }

  /** Returns what the user should know about how the file is read. */
  public List<String> notes() {
    return notes;
  }

  /** Returns a row's place for a message. */
  public String place(long rowNumber) {
    return name() + ", " + source.rowNoun() + " " + rowNumber;
  }

  /** Refuses a table with too many rows, without keeping any. */
  public void requireAtMost(long rows) {
    long[] count = {0};
    if (source.mostRows() > rows) {
      read(row -> row.number() <= headerRow || row.width() == 0 || ++count[0] <= rows);
    }
    if (count[0] > rows) {
      throw Limits.exceeded(name(), rows, source.rowNoun());
    }
  }

  /** Visits each row that is not empty. One whose visit throws {@link BadCell} is recorded. */
  public void forEach(BadRows badRows, Consumer<Row> visitor) {
    read(
        row -> {
          int width = row.width();
          if (row.number() > headerRow && (width > 0 || source.header().isPresent())) {
            try {
              if (row.fault() != null) {
                throw new BadCell(-1, row.fault());
              }
              if (width > header.size() && source.splitsText()) {
                throw new BadCell(
                    -1,
                    "it has "
                        + width
                        + " cells, but there are "
                        + header.size()
                        + " column names; a separator may stand inside a value");
              }
              visitor.accept(row);
            } catch (BadCell bad) {
              badRows.add(
                  place(row.number())
                      + (bad.column() < 0 ? "" : ", column " + columnName(bad.column())),
                  bad.getMessage());
            }
          }
          return true;
        });
  }

  /** Returns whether a cell is empty or says NA in one of the usual ways. */
  public static boolean isMissing(String text) {
    return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Returns a cell's finite number, or throws {@link BadCell}. */
  public double number(Row row, int column) {
    double value =
        Double.isNaN(row.stored(column))
            ? decimals.parse(row.text(column), column)
            : row.stored(column);
    if (!Double.isFinite(value)) {
      String text = row.text(column);
      throw new BadCell(
          column,
          text.isEmpty() ? "the value is missing" : BadCell.quote(text) + " is not a number");
    }
    return value;
  }

  /** Returns a number that the user typed or pasted, or throws {@link BadCell}. */
  public static double typedNumber(String text) {
    double value = Decimals.UNTOLD.parse(text, -1);
    if (!Double.isFinite(value)) {
      throw new BadCell(
          -1, text.isEmpty() ? "a number is needed" : BadCell.quote(text) + " is not a number");
    }
    return value;
  }

  /** Returns whether most of a column's values in the sample are numbers. */
  public boolean isNumeric(int column) {
    List<String> filled =
        sample.stream().map(row -> row.text(column)).filter(text -> !isMissing(text)).toList();
    return 2
            * filled.stream()
                .filter(text -> text.matches("[-+−]?[\\d.,' ]*\\d[\\d.,]*([eE][-+]?\\d+)?"))
                .count()
        > filled.size();
  }

  private void read(Predicate<Row> visitor) {
    try {
      source.read(visitor);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /** Prefers a row with known names; otherwise the first that is about as full as the table. */
  private static int findHeader(List<Row> top, Predicate<String> isColumnName) {
    int candidates = Math.min(TITLE_ROWS, top.size());
    int[] widths = top.stream().mapToInt(Row::width).sorted().toArray();
    int usual = widths[widths.length / 2];
    int full =
        IntStream.range(0, candidates)
            .filter(k -> top.get(k).width() >= usual && 2 * top.get(k).filled() > usual)
            .findFirst()
            .orElse(0);
    return IntStream.range(0, Math.min(candidates, full + 3))
        .filter(
            k ->
                IntStream.range(0, top.get(k).width())
                        .mapToObj(top.get(k)::text)
                        .filter(isColumnName)
                        .count()
                    >= 2)
        .findFirst()
        .orElse(full);
  }
}
