package org.pcenter.io.internal.excel;

import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.pcenter.io.table.Row;

/** Gathers the cells of one row of a workbook. */
final class Cells {
  private String[] texts = new String[16];
  private double[] numbers = new double[16];
  private int width;

  void text(int column, String text) {
    put(column, text, Double.NaN);
  }

  /** Keeps the value in full, and as text the zeros that a format such as 000 gives an id. */
  void number(int column, double value, int formatIndex, String format) {
    if (!Double.isFinite(value)) {
      text(column, "#NUM!");
    } else if (format != null
        && !format.equals("General")
        && DateUtil.isADateFormat(formatIndex, format)
        && DateUtil.isValidExcelDate(value)) {
      // Excel turns 1.5 into 1 May in some countries; the day count would be a wrong number.
      text(column, "the date or time " + DateUtil.getLocalDateTime(value));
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

  /** Takes a cell of a loaded workbook; of a formula, its last result. */
  void copy(Cell cell) {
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
  Row finish(long number) {
    Row row = new Row(number, Arrays.copyOf(texts, width), Arrays.copyOf(numbers, width), null);
    width = 0;
    return row;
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
