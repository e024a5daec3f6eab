package org.pcenter.io.internal.workbook;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.LongFunction;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.pcenter.io.table.Row;

/** Gathers the cells of one row of a workbook. */
public final class Cells {
  /** Columns in a sheet. */
  public static final int MOST_COLUMNS = 16_384;

  private String[] texts = new String[16];
  private double[] numbers = new double[16];
  private int width;

  /** Sets a cell that is stored as text. */
  public void text(int column, String text) {
    put(column, text, Double.NaN);
  }

  /** Keeps the value in full, and as text the zeros that a format such as 000 gives an id. */
  public void number(int column, double value, int formatIndex, String format) {
    if (!Double.isFinite(value)) {
      text(column, "#NUM!");
    } else if (format != null
        && !format.equals("General")
        && DateUtil.isADateFormat(formatIndex, format)
        && DateUtil.isValidExcelDate(value)) {
      date(column, DateUtil.getLocalDateTime(value).toString());
    } else {
      String plain = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
      boolean padded =
          format != null
              && format.startsWith("00")
              && format.matches("0+")
              && plain.matches("\\d+");
      put(
          column,
          padded ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain : plain,
          value);
    }
  }

  /** Spreadsheets turn 1.5 into 1 May in some countries; the day count would be a wrong number. */
  public void date(int column, String date) {
    text(column, "the date or time " + date);
  }

  /** Takes a cell of a loaded workbook; of a formula, its last result. */
  public void copy(Cell cell) {
    int column = cell.getColumnIndex();
    switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC ->
          number(
              column,
              cell.getNumericCellValue(),
              cell.getCellStyle().getDataFormat(),
              cell.getCellStyle().getDataFormatString());
      case STRING -> text(column, cell.getStringCellValue());
      case BOOLEAN -> text(column, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
      case ERROR -> text(column, FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> text(column, null);
    }
  }

  /** Returns the row and starts an empty one. */
  public Row finish(long number) {
    return finishRepeated().apply(number);
  }

  /** Returns the row under any number, and starts an empty one. */
  public LongFunction<Row> finishRepeated() {
    String[] rowTexts = Arrays.copyOf(texts, width);
    double[] rowNumbers = Arrays.copyOf(numbers, width);
    width = 0;
    return number -> new Row(number, rowTexts, rowNumbers, null);
  }

  private void put(int column, String text, double number) {
    if (column >= texts.length) {
      texts = Arrays.copyOf(texts, 2 * column);
      numbers = Arrays.copyOf(numbers, 2 * column);
    }
    for (; width <= column; width++) {
      texts[width] = null;
      numbers[width] = Double.NaN;
    }
    texts[column] = text;
    numbers[column] = number;
  }
}
