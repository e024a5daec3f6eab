package org.pcenter.io.internal.shapefile;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcenter.io.table.BadCell;

/** The two ways in which a shapefile names the encoding of its text. */
final class CodePages {
  private static final Pattern ISO = Pattern.compile("(?:ISO)?[-_ ]?(?:8859[-_ ]?|2859)(\\d\\d?)");
  private static final Pattern NUMBERED =
      Pattern.compile("(?:ANSI|OEM|CP|WINDOWS|WIN|MS)?[-_ ]*(\\d{3,5})");
  private static final Pattern LANGUAGE = Pattern.compile("LDID/(\\d{1,3})");

  private CodePages() {}

  /** Returns what a .cpg file names; nothing if it leaves that to the machine it was written on. */
  static Optional<Charset> named(String text) throws IOException {
    String name = text.toUpperCase(Locale.ROOT);
    if (name.matches("SYSTEM|ANSI|OEM|0")) {
      return Optional.empty();
    }
    Matcher language = LANGUAGE.matcher(name);
    if (language.matches()) {
      return ofLanguage(Integer.parseInt(language.group(1)));
    }
    Matcher iso = ISO.matcher(name);
    Matcher numbered = NUMBERED.matcher(name);
    try {
      return Optional.of(
          iso.matches()
              ? Charset.forName("ISO-8859-" + iso.group(1))
              : numbered.matches() ? numbered(Integer.parseInt(numbered.group(1))) : spelled(name));
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "its .cpg file names the unknown encoding " + BadCell.quote(text) + " (--encoding NAME)",
          e);
    }
  }

  /**
   * Returns what byte 29 of a .dbf file names. Programs write the Western Windows ones whatever the
   * text is, so those name nothing.
   */
  static Optional<Charset> ofLanguage(int driver) {
    int page =
        switch (driver) {
          case 0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b -> 437;
          case 0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37 -> 850;
          case 0x04 -> 10000;
          case 0x08, 0x17, 0x66 -> 865;
          case 0x13, 0x7b -> 932;
          case 0x1c, 0x6c -> 863;
          case 0x1f, 0x22, 0x23, 0x40, 0x64, 0x87 -> 852;
          case 0x24 -> 860;
          case 0x26, 0x65 -> 866;
          case 0x4d, 0x7a -> 936;
          case 0x4e, 0x79 -> 949;
          case 0x4f, 0x78 -> 950;
          case 0x50, 0x7c -> 874;
          case 0x67 -> 861;
          case 0x6a, 0x86 -> 737;
          case 0x6b, 0x88 -> 857;
          case 0x7d -> 1255;
          case 0x7e -> 1256;
          case 0x96 -> 10007;
          case 0x97 -> 10029;
          case 0x98 -> 10006;
          case 0xc8 -> 1250;
          case 0xc9 -> 1251;
          case 0xca -> 1254;
          case 0xcb -> 1253;
          case 0xcc -> 1257;
          default -> 0;
        };
    return page == 0 ? Optional.empty() : Optional.of(numbered(page));
  }

  /** Windows' Shift JIS, GBK and Korean have more characters than the standards of those names. */
  static Charset spelled(String name) {
    return switch (name.toUpperCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
      case "UTF8", "UTF8BOM", "UTF8SIG" -> numbered(65001);
      case "SJIS", "SHIFTJIS" -> numbered(932);
      case "GB2312" -> numbered(936);
      case "EUCKR" -> numbered(949);
      case "BIG5" -> numbered(950);
      default -> Charset.forName(name);
    };
  }

  /** A number means Windows' code page, while Java's plain "cp932" or "cp949" is IBM's. */
  private static Charset numbered(int page) {
    return Charset.forName(
        switch (page) {
          case 65001 -> "UTF-8";
          case 10000 -> "x-MacRoman";
          case 10006 -> "x-MacGreek";
          case 10007 -> "x-MacCyrillic";
          case 10029 -> "x-MacCentralEurope";
          case 20127 -> "US-ASCII";
          case 20866 -> "KOI8-R";
          case 21866 -> "KOI8-U";
          case 20932, 51932 -> "EUC-JP";
          case 28603 -> "ISO-8859-13";
          case 28605 -> "ISO-8859-15";
          case 51949 -> "ms949";
          case 54936 -> "GB18030";
          case 874, 932, 936, 949, 950 -> "ms" + page;
          default -> "cp" + page;
        });
  }
}
