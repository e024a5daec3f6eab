package org.pcenter.io.internal.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pcenter.core.InputException;
import org.pcenter.io.internal.text.BoundedReader;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.table.RawRow;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;

/** Text with commas, semicolons, tabs or bars between the cells. */
public final class CsvSource implements RowSource {
  /** On a tie the earlier wins: commas are common inside cells, and the others are not. */
  private static final String SEPARATORS = "\t;|,";

  private static final Pattern DECLARED = Pattern.compile("^\"?sep=([^\"\\r\\n])\"?\\R");

  private static final int LONGEST_PLAIN_LINE = 1 << 17;

  private final TextFile file;
  private final char separator;
  private final boolean declared;
  private final long size;

  /** Finds the separator. */
  public CsvSource(TextFile file) throws IOException {
    this.file = file;
    size = file.size();
    String start = file.start(1 << 16);
    Matcher declaration = DECLARED.matcher(start);
    declared = declaration.find();
    separator = declared ? declaration.group(1).charAt(0) : likeliestSeparator(start);
  }

  @Override
  public void read(Predicate<Row> visitor) throws IOException {
    read(visitor, raw -> false);
  }

  @Override
  public void read(Predicate<Row> visitor, Predicate<RawRow> shortcut) throws IOException {
    read(visitor, shortcut, SEPARATORS.indexOf(separator) < 0 ? 0 : LONGEST_PLAIN_LINE);
  }

  /** Splits plain lines up to a length by itself, and leaves the rest to the library. */
  void read(Predicate<Row> visitor, Predicate<RawRow> shortcut, int longestPlainLine)
      throws IOException {
    try (Reader text = file.open()) {
      PlainLines lines = new PlainLines(text, separator, longestPlainLine);
      Predicate<RawRow> done = raw -> !isRow(raw.number()) || shortcut.test(raw);
      for (RawRow raw = lines.next(done); raw != null; raw = lines.next(done)) {
        if (!visitor.test(raw.toRow())) {
          return;
        }
      }
      parse(lines.rest(), lines.count(), visitor);
    }
  }

  private boolean isRow(long number) {
    return number > 1 || !declared;
  }

  private void parse(Reader text, long rowsBefore, Predicate<Row> visitor) throws IOException {
    long number = rowsBefore;
    try (BoundedReader reader = new BoundedReader(text);
        CSVParser parser = format(separator).parse(reader)) {
      for (CSVRecord record : parser) {
        reader.progress();
        if (isRow(++number) && !visitor.test(new Row(number, record.values(), null, null))) {
          return;
        }
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new InputException(
            file.path()
                + ", row "
                + (number + 1)
                + ": a quotation mark is opened and never closed.",
            e);
      }
      throw e.getCause();
    }
  }

  @Override
  public long mostRows() {
    return size / 2 + 1;
  }

  @Override
  public boolean splitsText() {
    return true;
  }

  @Override
  public boolean suggestsDecimalComma() {
    return separator == ';';
  }

  @Override
  public List<String> notes() {
    return file.notes();
  }

  @Override
  public List<String> warnings() {
    return file.warnings();
  }

  /** Picks the separator that splits most rows into the same number of cells. */
  private static char likeliestSeparator(String start) throws IOException {
    char likeliest = ',';
    long most = 0;
    for (int k = 0; k < SEPARATORS.length(); k++) {
      try (CSVParser parser =
          format(SEPARATORS.charAt(k))
              .builder()
              .setLenientEof(true)
              .get()
              .parse(new StringReader(start))) {
        long agreeing =
            parser.stream()
                .limit(200)
                .filter(record -> record.size() > 1)
                .collect(Collectors.groupingBy(CSVRecord::size, Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(0L);
        if (agreeing > most) {
          most = agreeing;
          likeliest = SEPARATORS.charAt(k);
        }
      }
    }
    return likeliest;
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }
}
