package org.pcenter.report.internal;

import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTColor;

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

  static final int WHITE = 0xffffff;
  private static final int AMBER = 0xffe8cc;
  private static final int RULE = 0xd0d5db;

  /** Where it is missing, DejaVu Sans stands in with the same widths, so pages look alike. */
  private static final String FONT = "Verdana";

  private final XSSFWorkbook workbook;
  private final XSSFFont plain;
  private final Map<String, CellStyle> numbers = new HashMap<>();
  private final Map<String, CellStyle> printed = new HashMap<>();
  private final Map<Look, XSSFFont> fonts = new EnumMap<>(Look.class);

  final CellStyle text;
  final CellStyle paragraph;

  final CellStyle heading;

  final CellStyle warning;
  final CellStyle textHeader;
  final CellStyle numberHeader;
  final CellStyle leftNumber;

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
    plain = workbook.getFontAt(0);
    plain.setFontName(FONT);
    plain.setFontHeightInPoints((short) Look.TEXT.points);
    plain.setScheme(FontScheme.NONE);
    text = textStyle(Look.TEXT, false);
    text.setAlignment(HorizontalAlignment.LEFT);
    text.setIndention((short) 1);
    paragraph = textStyle(Look.TEXT, true);
    heading = textStyle(Look.HEADING, false);
    warning = filled(textStyle(Look.WARNING, true), AMBER);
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

  /** Returns a style of the printed pages. A column with a number format stands to the right. */
  CellStyle printed(Look look, String format, boolean number) {
    return printed.computeIfAbsent(
        look + " " + number + " " + format,
        any -> {
          XSSFCellStyle style = textStyle(look, !number);
          style.setAlignment(format == null ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
          style.setVerticalAlignment(VerticalAlignment.CENTER);
          style.setIndention((short) (look == Look.NOTE_CELL ? 1 : 0));
          if (number) {
            style.setDataFormat(workbook.createDataFormat().getFormat(format));
            style.setQuotePrefixed(false);
            style.setShrinkToFit(true);
          }
          if (look.isRuled()) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(opaque(look == Look.SECTION ? INK : RULE));
          }
          return look == Look.HEADER
              ? filled(style, INK)
              : look == Look.WARNING ? filled(style, AMBER) : style;
        });
  }

  static int series(int number) {
    List<Integer> colours = List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, GREY, SKY);
    return colours.get(Math.floorMod(number, colours.size()));
  }

  static byte[] rgb(int colour) {
    return new byte[] {(byte) (colour >> 16), (byte) (colour >> 8), (byte) colour};
  }

  /** A cell's colour has four bytes, where a chart's has three. */
  private static XSSFColor opaque(int colour) {
    return new XSSFColor(ByteBuffer.allocate(Integer.BYTES).putInt(0xff000000 | colour).array());
  }

  private XSSFFont font(Look look) {
    XSSFFont font = workbook.createFont();
    font.setFontName(FONT);
    font.setFontHeightInPoints((short) look.points);
    font.setBold(look.bold);
    // POI's own setter drops the first byte.
    font.getCTFont().setColorArray(new CTColor[] {opaque(look.colour).getCTColor()});
    return font;
  }

  private XSSFCellStyle header(HorizontalAlignment alignment) {
    XSSFCellStyle style = filled(textStyle(Look.HEADER, true), INK);
    style.setAlignment(alignment);
    style.setBorderRight(BorderStyle.THIN);
    style.setRightBorderColor(opaque(WHITE));
    return style;
  }

  /** The quote prefix keeps text that starts with = from becoming a formula when it is edited. */
  private XSSFCellStyle textStyle(Look look, boolean wrapped) {
    XSSFCellStyle style = workbook.createCellStyle();
    style.setFont(fonts.computeIfAbsent(look, this::font));
    style.setWrapText(wrapped);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    style.setQuotePrefixed(true);
    return style;
  }

  private static XSSFCellStyle filled(XSSFCellStyle style, int colour) {
    style.setFillForegroundColor(opaque(colour));
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    return style;
  }
}
