package org.pcenter.io.internal.ods;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.pcenter.core.Words;
import org.pcenter.io.internal.workbook.Cells;
import org.pcenter.io.internal.workbook.Sheets;
import org.pcenter.io.internal.xml.XmlReader;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.Row;

/** Reads the rows of one sheet, in which equal rows and cells are written once with a count. */
final class OdsRows {
  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final Pattern ERROR = Pattern.compile("#[A-Z].*|Err:\\d+");
  private static final Pattern PADDED = Pattern.compile("0\\d+");
  private static final Pattern COUNT = Pattern.compile("[1-9]\\d{0,8}");

  /** A run of spaces is written as a count, which must not fill the memory. */
  private static final int MOST_SPACES = 100;

  private final XmlReader xml;
  private final Sheets.Visitor visitor;
  private final Cells cells = new Cells();
  private long number = 1;

  OdsRows(XmlReader xml, Sheets.Visitor visitor) {
    this.xml = xml;
    this.visitor = visitor;
  }

  /** Reads the rows in the current element; returns false if the visitor has had enough. */
  boolean read() throws IOException {
    while (xml.nextChild()) {
      boolean goOn = true;
      switch (xml.name()) {
        case "table-row" -> goOn = readRow();
        case "table-header-rows", "table-row-group", "table-rows" -> goOn = read();
        default -> xml.skip();
      }
      if (!goOn) {
        return false;
      }
      xml.progress();
    }
    return true;
  }

  private boolean readRow() throws IOException {
    long end = number + count("number-rows-repeated");
    boolean hidden = List.of("collapse", "filter").contains(xml.attribute("visibility"));
    for (long column = 0; xml.nextChild(); ) {
      int repeats = count("number-columns-repeated");
      if (xml.name().equals("table-cell")) {
        IntConsumer cell = readCell();
        if (cell != null && column + repeats > Cells.MOST_COLUMNS) {
          throw tooLarge(Cells.MOST_COLUMNS, "column");
        }
        for (int k = 0; cell != null && k < repeats; k++) {
          cell.accept((int) column + k);
        }
      } else {
        // What a merged cell covers is not shown, and counts as empty.
        repeats = xml.name().equals("covered-table-cell") ? repeats : 0;
        xml.skip();
      }
      column += repeats;
    }
    LongFunction<Row> row = cells.finishRepeated();
    if (row.apply(number).width() == 0) {
      number = end;
    } else if (end - 1 > Sheets.MOST_ROWS) {
      throw tooLarge(Sheets.MOST_ROWS, "row");
    }
    while (number < end) {
      if (!visitor.visit(row.apply(number++), hidden)) {
        return false;
      }
    }
    return true;
  }

  /** Returns what puts the cell into a column, or null if it is empty. */
  private IntConsumer readCell() throws IOException {
    String type = xml.attribute(OFFICE, "value-type");
    boolean numeric = List.of("float", "percentage", "currency").contains(type);
    String value = xml.attribute(OFFICE, numeric ? "value" : type + "-value");
    boolean formula = !xml.attribute("formula").isEmpty();
    String shown = paragraphs();
    if (formula && ERROR.matcher(shown).matches()) {
      return column -> cells.text(column, shown);
    }
    if (numeric && !value.isEmpty()) {
      double stored = parse(value);
      String format = PADDED.matcher(shown).matches() ? "0".repeat(shown.length()) : null;
      return column -> cells.number(column, stored, 0, format);
    }
    if (type.equals("date") || type.equals("time")) {
      return column -> cells.date(column, value);
    }
    String text =
        switch (type) {
          case "boolean" -> value.equals("true") || value.equals("1") ? "TRUE" : "FALSE";
          case "string" -> value.isEmpty() ? shown : value;
          default -> shown;
        };
    return text.isEmpty() ? null : column -> cells.text(column, text);
  }

  /** Comments and drawings have paragraphs too, but further down. */
  private String paragraphs() throws IOException {
    List<String> paragraphs = new ArrayList<>();
    while (xml.nextChild()) {
      if (xml.name().equals("p") || xml.name().equals("h")) {
        StringBuilder text = new StringBuilder();
        addText(text);
        paragraphs.add(text.toString());
      } else {
        xml.skip();
      }
    }
    return String.join("\n", paragraphs);
  }

  private void addText(StringBuilder text) throws IOException {
    while (xml.nextChild(text)) {
      switch (xml.name()) {
        case "s" -> text.append(" ".repeat(Math.min(MOST_SPACES, count("c"))));
        case "tab" -> text.append('\t');
        case "line-break" -> text.append('\n');
        default -> {}
      }
      if (text.length() > Limits.ROW_LENGTH) {
        throw tooLarge(Limits.ROW_LENGTH, "character");
      }
      if (xml.name().equals("annotation") || xml.name().equals("ruby-text")) {
        xml.skip();
      } else {
        addText(text);
      }
    }
  }

  private int count(String attribute) throws IOException {
    String count = xml.attribute(attribute);
    if (!count.isEmpty() && !COUNT.matcher(count).matches()) {
      throw damaged(count);
    }
    return count.isEmpty() ? 1 : Integer.parseInt(count);
  }

  private double parse(String value) throws IOException {
    try {
      return Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw damaged(value);
    }
  }

  private IOException damaged(String text) {
    return new IOException(
        "row " + number + " is damaged (" + BadCell.quote(text) + " stands for a number)");
  }

  private IOException tooLarge(int limit, String noun) {
    return new IOException("row " + number + " goes past the limit of " + Words.count(limit, noun));
  }
}
