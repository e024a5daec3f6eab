package org.pcenter.report.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The workbook's looks. Each style is made once, as Excel allows only so many. */
final class Styles {
  // Okabe and Ito's colours, which stay apart for colour-blind readers.
  static final int BLUE = 0x0072b2;
  static final int VERMILION = 0xd55e00;
  static final int GREEN = 0x009e73;
  static final int ORANGE = 0xe69f00;
  static final int PURPLE = 0xcc79a7;
  static final int SKY = 0x56b4e9;
  static final int GREY = 0x777777;
  static final int INK = 0x1f3a56;

  private static final int WHITE = 0xffffff;

  private final XSSFWorkbook workbook;
  private final XSSFFont plain;
  private final Map<String, CellStyle> numbers = new HashMap<>();

  final CellStyle text;
  final CellStyle paragraph;
  final CellStyle title;
  final CellStyle heading;
  final CellStyle answer;
  final CellStyle warning;
  final CellStyle textHeader;
  final CellStyle numberHeader;
  final CellStyle leftNumber;

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
    plain = workbook.createFont();
    text = textStyle(11, false, 0, false);
    text.setAlignment(HorizontalAlignment.LEFT);
    text.setIndention((short) 1);
    paragraph = textStyle(11, false, 0, true);
    title = textStyle(18, true, INK, true);
    heading = textStyle(12, true, INK, false);
    answer = textStyle(14, true, BLUE, true);
    warning = filled(textStyle(11, true, 0x7a3000, true), 0xffe8cc);
    textHeader = header(HorizontalAlignment.LEFT);
    textHeader.setIndention((short) 1);
    numberHeader = header(HorizontalAlignment.CENTER);
    leftNumber = workbook.createCellStyle();
    leftNumber.setFont(plain);
    leftNumber.setAlignment(HorizontalAlignment.LEFT);
    leftNumber.setVerticalAlignment(VerticalAlignment.TOP);
  }

  CellStyle number(String format) {
    return numbers.computeIfAbsent(
        format,
        any -> {
          XSSFCellStyle style = workbook.createCellStyle();
          style.setDataFormat(workbook.createDataFormat().getFormat(format));
          style.setAlignment(HorizontalAlignment.RIGHT);
          style.setVerticalAlignment(VerticalAlignment.TOP);
          style.setIndention((short) 1);
          style.setFont(plain);
          return style;
        });
  }

  static int series(int number) {
    List<Integer> colours = List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, GREY, SKY);
    return colours.get(Math.floorMod(number, colours.size()));
  }

  static byte[] rgb(int colour) {
    return new byte[] {(byte) (colour >> 16), (byte) (colour >> 8), (byte) colour};
  }

  private XSSFCellStyle header(HorizontalAlignment alignment) {
    XSSFCellStyle style = filled(textStyle(11, true, WHITE, true), INK);
    style.setAlignment(alignment);
    style.setBorderRight(BorderStyle.THIN);
    style.setRightBorderColor(new XSSFColor(rgb(WHITE)));
    return style;
  }

  /** The quote prefix keeps text that starts with = from becoming a formula when it is edited. */
  private XSSFCellStyle textStyle(int points, boolean bold, int colour, boolean wrapped) {
    XSSFFont font = workbook.createFont();
    font.setFontHeightInPoints((short) points);
    font.setBold(bold);
    font.setColor(new XSSFColor(rgb(colour)));
    XSSFCellStyle style = workbook.createCellStyle();
    style.setFont(font);
    style.setWrapText(wrapped);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    style.setQuotePrefixed(true);
    return style;
  }

  private static XSSFCellStyle filled(XSSFCellStyle style, int colour) {
    style.setFillForegroundColor(new XSSFColor(rgb(colour)));
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    return style;
  }
}
