package org.pcenter.report.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.pcenter.core.Objective;
import org.pcenter.report.internal.Line.Item;

/**
 * The sheet that is printed, as pages of A4 with their own breaks. It is one sheet because Excel
 * prints only the active one unless it is told otherwise.
 */
final class Printout {
  static final int COLUMNS = 8;

  /** What a page holds, in points, with some to spare for printers that round rows up. */
  static final double PAGE = 715;

  private static final int FIRST_CHARACTERS = 25;
  private static final int OTHER_CHARACTERS = 9;

  /** The width of a digit of the workbook's font, which column widths are counted in. */
  private static final double CHARACTER_POINTS = 5.7;

  private static final double TALLEST_ROW = 400;
  private static final double SECTION_GAP = 18;

  final XSSFSheet sheet;
  private final Styles styles;
  private int next;
  private double used;

  Printout(XSSFSheet sheet, Styles styles) {
    this.sheet = sheet;
    this.styles = styles;
  }

  /** Returns the width of some columns, in points. */
  static double width(int first, int span) {
    return CHARACTER_POINTS
        * (span * OTHER_CHARACTERS + (first == 0 ? FIRST_CHARACTERS - OTHER_CHARACTERS : 0));
  }

  /** Returns the height that is left on this page. */
  double room() {
    return PAGE - used;
  }

  /** Starts a section, on a new page unless this one has room for its title and a height. */
  void section(String title, double height) {
    Line line = Line.text(title, Look.SECTION, 2);
    if (room() < SECTION_GAP + line.height() + height) {
      newPage();
    } else {
      add(Line.gap(SECTION_GAP));
    }
    add(List.of(line, Line.gap(5)));
  }

  void newPage() {
    if (used > 0) {
      sheet.setRowBreak(next - 1);
      used = 0;
    }
  }

  void add(List<Line> lines) {
    lines.forEach(this::add);
  }

  void add(Line line) {
    if (line.height() > room()) {
      newPage();
    }
    Row row = sheet.createRow(next++);
    row.setHeightInPoints((float) line.height());
    row.createCell(0);
    used += line.height();
    int column = 0;
    for (Item item : line.items()) {
      put(row, column, item);
      column += item.span();
    }
  }

  /** Keeps a height free across the page, and returns where that is. */
  XSSFClientAnchor reserve(double height) {
    if (height > room()) {
      newPage();
    }
    int first = next;
    int rows = (int) Math.ceil(height / TALLEST_ROW);
    // Whole points, so that rounding cannot push the last row onto the next page.
    IntStream.range(0, rows).forEach(row -> add(Line.gap(Math.floor(height / rows))));
    return new XSSFClientAnchor(0, 0, 0, 0, 0, first, COLUMNS, next);
  }

  /** Sets the widths and the printing. */
  void finish() {
    for (int k = 0; k < COLUMNS; k++) {
      sheet.setColumnWidth(k, 256 * (k == 0 ? FIRST_CHARACTERS : OTHER_CHARACTERS));
    }
    sheet.setDisplayGridlines(false);
    sheet.setHorizontallyCenter(true);
    sheet.setMargin(PageMargin.LEFT, 0.55);
    sheet.setMargin(PageMargin.RIGHT, 0.55);
    sheet.setMargin(PageMargin.TOP, 0.7);
    sheet.setMargin(PageMargin.BOTTOM, 0.65);
    sheet
        .getWorkbook()
        .setPrintArea(sheet.getWorkbook().getSheetIndex(sheet), 0, COLUMNS - 1, 0, next - 1);
  }

  /** Keeps a share that leaves somebody out from reading as 100%. */
  private static String format(Item item) {
    return item.value() instanceof Double share
            && item.format().equals("0.0%")
            && share >= 0.9995
            && share < 1 - Objective.POPULATION_ROUNDING
        ? "\">99.9%\""
        : item.format();
  }

  private void put(Row row, int column, Item item) {
    for (int k = column; k < column + item.span(); k++) {
      row.createCell(k)
          .setCellStyle(styles.printed(item.look(), format(item), item.value() instanceof Number));
    }
    if (item.span() > 1) {
      sheet.addMergedRegionUnsafe(
          new CellRangeAddress(row.getRowNum(), row.getRowNum(), column, column + item.span() - 1));
    }
    Cell cell = row.getCell(column);
    if (item.value() instanceof String text) {
      Page.setText(cell, text);
    } else if (item.value() instanceof Number number && !Double.isNaN(number.doubleValue())) {
      if (Double.isFinite(number.doubleValue())) {
        cell.setCellValue(number.doubleValue());
      } else {
        Page.setText(cell, Page.NOT_SERVED);
      }
    }
    if (item.link() != null) {
      Hyperlink link =
          sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
      link.setAddress("'" + item.link() + "'!A1");
      cell.setHyperlink(link);
    }
  }
}
