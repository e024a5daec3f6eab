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
import java.util.regex.Pattern;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.model.FileFaults;

/** A file of any format as named columns and rows. All imports and previews read through this. */
public final class Table {
  /** The first column of a format with geometries. */
  public static final String GEOMETRY_X = "(geometry x)";

  /** The second column of a format with geometries. */
  public static final String GEOMETRY_Y = "(geometry y)";

  /** The most rows at the top, the header among them, from which anything is guessed. */
  public static final int SAMPLE_ROWS = 1000;

  private static final int SAMPLE_CELLS = 200_000;
  private static final int MOST_FOOTNOTES = 100;
  private static final Pattern NUMBER =
      Pattern.compile("(?=.{1,400}$)[-+−]?[\\d.,' ]*\\d[\\d.,]*([eE][-+]?\\d+)?");

  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-");

  private final Path file;
  private final RowSource source;
  private final List<String> header;
  private final long headerRow;
  private final List<Row> sample;
  private final Character decimalMark;
  private final boolean named;
  private final Footnotes footnotes;
  private List<Row> footnoteRows = List.of();
  private Decimals decimals;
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
    named = source.header().isPresent() || options.headerRow() != TableOptions.NO_HEADER;
    Header found =
        source.header().isPresent()
            ? new Header(source.header().get(), 0, List.of())
            : named ? Header.find(top, options.headerRow() > 0, isColumnName) : Header.none(top);
    header = found.names();
    headerRow = found.rows() == 0 ? 0 : top.get(found.rows() - 1).number();
    notes.addAll(found.notes());
    List<Row> data = top.subList(found.rows(), top.size());
    if (data.isEmpty()) {
      throw new InputException(
          name()
              + " has column names but no rows below them. If its one row is data, say that it has"
              + " no names (--header-row 0).");
    }
    footnotes = source.header().isPresent() ? null : new Footnotes(data, header.size());
    int end = data.size();
    while (footnotes != null
        && end > 1
        && footnotes.isNote(data.get(end - 1), footnotes.isNote(data.get(end - 2), false))) {
      end--;
    }
    sample = List.copyOf(data.subList(0, end));
    decimalMark = options.decimalMark();
    decimals = Decimals.detect(sample, source, decimalMark, -1);
  }

  /** Says that a column holds two coordinates, so that its commas are no decimal marks. */
  public void holdsPairs(int column) {
    decimals = Decimals.detect(sample, source, decimalMark, column);
  }

  /** Returns whether the columns have names, as opposed to a first row of data. */
  public boolean hasHeader() {
    return named;
  }

  /** Returns whether the names were taken from a row, and so could be data. */
  public boolean hasHeaderRow() {
    return headerRow > 0;
  }

  /** Returns the format's own unit, if its rows and columns are a matrix without ids. */
  public Optional<String> bareMatrixUnit() {
    return source.bareMatrixUnit();
  }

  /** Returns the file, with the sheet if it has several. */
  public String name() {
    return file + source.sheet().map(sheet -> ", " + source.sheetNoun() + " " + sheet).orElse("");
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
    List<String> all = new ArrayList<>(source.notes());
    all.addAll(notes);
    if (!footnoteRows.isEmpty()) {
      all.add(
          "not used, as footnotes or sums: "
              + Words.named(
                  "row",
                  footnoteRows.stream()
                      .map(
                          row ->
                              row.number() + " (" + BadCell.quote(Footnotes.firstText(row)) + ")")
                      .toList())
              + ".");
    }
    return all.stream().map(note -> name() + ": " + note).toList();
  }

  /** Returns what is probably wrong with the file, as far as it has been read. */
  public List<String> warnings() {
    return source.warnings().stream().map(warning -> name() + ": " + warning).toList();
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

  /**
   * Visits each row that is neither empty nor a footnote. One whose visit throws {@link BadCell} is
   * recorded.
   */
  public void forEach(BadRows badRows, Consumer<Row> visitor) {
    forEach(badRows, visitor, raw -> false);
  }

  /**
   * Visits the rows, but first offers some that are plainly data to a shortcut.
   *
   * @param shortcut either does just what the visitor would and returns true, or leaves the row to
   *     the visitor, as it must any with a fault
   */
  public void forEach(BadRows badRows, Consumer<Row> visitor, Predicate<RawRow> shortcut) {
    List<Row> held = new ArrayList<>();
    read(
        row -> {
          if (row.number() <= headerRow || (row.width() == 0 && source.header().isEmpty())) {
            return true;
          }
          if (footnotes != null
              && held.size() < MOST_FOOTNOTES
              && row.number() > sample.get(0).number()
              && footnotes.isNote(row, !held.isEmpty())) {
            held.add(row);
            return true;
          }
          // What data follows was no footnote.
          held.forEach(earlier -> visit(earlier, badRows, visitor));
          held.clear();
          visit(row, badRows, visitor);
          return true;
        },
        raw -> held.isEmpty() && isSurelyData(raw) && shortcut.test(raw));
    footnoteRows = held;
  }

  private boolean isSurelyData(RawRow row) {
    return row.number() > headerRow
        && row.width() <= header.size()
        && footnotes != null
        && footnotes.isSurelyData(row);
  }

  private void visit(Row row, BadRows badRows, Consumer<Row> visitor) {
    try {
      if (row.fault() != null) {
        throw new BadCell(-1, row.fault());
      }
      if (row.width() > header.size() && source.splitsText()) {
        throw new BadCell(
            -1,
            "it has "
                + row.width()
                + " cells, but there are "
                + header.size()
                + (named ? " column names" : " columns")
                + "; a separator may stand inside a value");
      }
      visitor.accept(row);
    } catch (BadCell bad) {
      badRows.add(
          place(row.number()) + (bad.column() < 0 ? "" : ", column " + columnName(bad.column())),
          bad.getMessage(),
          bad.cure());
    }
  }

  /** Returns a cell's number, or NaN if it has none or leaves doubt. */
  public double numberOrNaN(Row row, int column) {
    try {
      return number(row, column);
    } catch (BadCell none) {
      return Double.NaN;
    }
  }

  /** Returns whether a text is written like a number. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Returns the cells of a column in the sample that are not missing. */
  public List<String> filled(int column) {
    return sample.stream().map(row -> row.text(column)).filter(text -> !isMissing(text)).toList();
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

  /** Returns a cell's number if it has only digits, a minus and the decimal mark; else NaN. */
  public double plainNumber(RawCell cell) {
    return decimals.plain(cell);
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
    List<String> filled = filled(column);
    return 2 * filled.stream().filter(Table::isNumber).count() > filled.size();
  }

  private void read(Predicate<Row> visitor) {
    read(visitor, raw -> false);
  }

  private void read(Predicate<Row> visitor, Predicate<RawRow> shortcut) {
    try {
      source.read(visitor, shortcut);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }
}
