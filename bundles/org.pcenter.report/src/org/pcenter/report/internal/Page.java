package org.pcenter.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;

/** A sheet that is written from the top down, and fits its columns to what it was given. */
public final class Page {
  /** Stands for a distance that is infinite, which Excel has no number for. */
  static final String NOT_SERVED = "not served";

  private static final int MOST_CHARACTERS = 32_767;
  private static final int WIDEST = 48;
  private static final Pattern LIKE_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  final Sheet sheet;
  private final Styles styles;
  private final List<Integer> widths = new ArrayList<>();
  private List<Column> columns = List.of();
  private int next;
  private int filterRow = -1;
  private int filterColumns;
  private int filterEnd = -1;

  Page(Sheet sheet, Styles styles) {
    this.sheet = sheet;
    this.styles = styles;
  }

  /** Returns the index of the row that is written next. */
  int nextRow() {
    return next;
  }

  void skip(int rows) {
    next += rows;
    filterEnd = filterRow >= 0 && filterEnd < 0 ? next - rows - 1 : filterEnd;
  }

  /** Fixes the least widths of the first columns, in characters. */
  void widths(int... characters) {
    for (int column = 0; column < characters.length; column++) {
      widen(column, characters[column]);
    }
  }

  /** Writes text across the first columns, in a row that is high enough for it. */
  void paragraph(String text, CellStyle style, int span) {
    Row row = sheet.createRow(next);
    text(row.createCell(0), text, style);
    if (span > 1) {
      sheet.addMergedRegion(new CellRangeAddress(next, next, 0, span - 1));
    }
    widen(span - 1, 0);
    int points = sheet.getWorkbook().getFontAt(style.getFontIndex()).getFontHeightInPoints();
    row.setHeightInPoints(
        Math.min(
            409,
            lines(
                        text,
                        widths.subList(0, span).stream().mapToInt(Integer::intValue).sum()
                            * Look.TEXT.points
                            / points)
                    * points
                    * 1.36f
                + 3));
    next++;
  }

  /** Writes a name and a value that may run to several lines. */
  void entry(String name, Object value) {
    Row row = sheet.createRow(next++);
    text(row.createCell(0), name, styles.paragraph);
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      Cell cell = row.createCell(1);
      cell.setCellValue(number.doubleValue());
      cell.setCellStyle(styles.leftNumber);
    } else {
      text(row.createCell(1), String.valueOf(value), styles.paragraph);
    }
    row.setHeightInPoints(
        Math.min(
            409,
            15f * Math.max(lines(name, widths.get(0)), lines(String.valueOf(value), widths.get(1)))
                + 1));
  }

  /** Starts a table. A sheet's main one gets a frozen, filtered header that prints on each page. */
  void table(List<Column> tableColumns, boolean main) {
    columns = tableColumns;
    Row row = sheet.createRow(next);
    int lines = 1;
    for (int k = 0; k < columns.size(); k++) {
      String header = columns.get(k).header();
      text(
          row.createCell(k),
          header,
          columns.get(k).format() == null ? styles.textHeader : styles.numberHeader);
      int longestWord =
          Arrays.stream(header.split(" ", -1)).mapToInt(String::length).max().orElse(0);
      widen(k, Math.min(WIDEST, Math.max(longestWord, header.length() / 2) + 5));
      lines = Math.max(lines, lines(header, widths.get(k) - 3));
    }
    row.setHeightInPoints(Math.min(409, 15f * lines + 3));
    if (main) {
      filterRow = next;
      filterColumns = columns.size();
      sheet.createFreezePane(1, next + 1);
      sheet.setRepeatingRows(new CellRangeAddress(next, next, -1, -1));
    }
    next++;
  }

  /** Adds a row of texts, numbers and nulls to the table. NaN is left empty. */
  void row(List<?> values) {
    row(values, null);
  }

  /** Adds a row whose numbers all have one format. */
  void row(List<?> values, String format) {
    Row row = sheet.createRow(next++);
    for (int k = 0; k < values.size(); k++) {
      String numberFormat =
          format != null && columns.get(k).format() != null ? format : columns.get(k).format();
      if (values.get(k) instanceof Number number) {
        number(row, k, number.doubleValue(), numberFormat);
      } else if (values.get(k) instanceof String text) {
        text(
            row.createCell(k),
            text,
            numberFormat == null ? styles.text : styles.number(numberFormat));
        widen(k, Math.min(WIDEST, text.length() + text.length() / 8 + 4));
      }
    }
  }

  /** Keeps some rows free across the first columns, and returns where that is. */
  XSSFClientAnchor reserve(int span, int rows) {
    XSSFClientAnchor anchor = new XSSFClientAnchor(0, 0, 0, 0, 0, next, span, next + rows);
    skip(rows + 1);
    return anchor;
  }

  /** Makes the print area one empty cell. Only hiding a sheet would leave it out more surely. */
  void leaveOutOfPrinting() {
    int beyond = widths.size() + 1;
    sheet
        .getWorkbook()
        .setPrintArea(sheet.getWorkbook().getSheetIndex(sheet), beyond, beyond, 0, 0);
  }

  /** Sets the widths and the filter. */
  void finish() {
    for (int k = 0; k < widths.size(); k++) {
      sheet.setColumnWidth(k, 256 * widths.get(k));
    }
    if (filterRow >= 0) {
      sheet.setAutoFilter(
          new CellRangeAddress(
              filterRow, filterEnd < 0 ? next - 1 : filterEnd, 0, filterColumns - 1));
    }
    sheet.setDisplayGridlines(filterRow >= 0);
    sheet.getPrintSetup().setLandscape(widths.stream().mapToInt(Integer::intValue).sum() > 110);
  }

  private void number(Row row, int column, double value, String format) {
    if (Double.isNaN(value)) {
      return;
    }
    Cell cell = row.createCell(column);
    if (Double.isInfinite(value)) {
      text(cell, NOT_SERVED, styles.number(format));
      widen(column, NOT_SERVED.length() + 3);
      return;
    }
    cell.setCellValue(value);
    cell.setCellStyle(styles.number(format));
    int digits = (int) Math.log10(Math.max(1, Math.abs(value))) + 1;
    widen(
        column,
        Math.min(
            WIDEST,
            digits
                + digits / 3
                + (format.contains(".") ? format.length() - format.indexOf('.') : 0)
                + 5));
  }

  private static void text(Cell cell, String text, CellStyle style) {
    setText(cell, text);
    cell.setCellStyle(style);
  }

  static void setText(Cell cell, String text) {
    // Excel reads _x0041_ as an escape for A, unless its underscore is escaped in turn.
    String escaped = text.indexOf('_') < 0 ? text : LIKE_ESCAPE.matcher(text).replaceAll("_x005F_");
    cell.setCellValue(
        escaped.length() > MOST_CHARACTERS
            ? escaped.substring(0, MOST_CHARACTERS - 1) + "…"
            : escaped);
  }

  private void widen(int column, int characters) {
    while (widths.size() <= column) {
      widths.add(10);
    }
    if (characters > widths.get(column)) {
      widths.set(column, characters);
    }
  }

  /** Counts the lines that text wraps into, word by word. */
  private static int lines(String text, int width) {
    int lines = 0;
    for (String line : text.split("\n", -1)) {
      int used = 0;
      lines++;
      for (String word : line.split(" ", -1)) {
        if (used > 0 && used + word.length() > width) {
          lines++;
          used = 0;
        }
        lines += word.length() / (width + 1);
        used += word.length() % (width + 1) + 1;
      }
    }
    return lines;
  }
}
