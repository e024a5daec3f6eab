package org.pcenter.io.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads numbers as people write them. Most show their own decimal mark; for those like 1,234 that
 * do not, the rest of the file or the user has to say.
 */
final class Decimals {
  private static final Pattern SPACED =
      Pattern.compile("[+-]?\\d{1,3}([ '’\\u00a0\\u202f]\\d{3})+([.,]\\d*)?");
  private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = notation("\\.", ",");
  private static final Pattern WITH_COMMA = notation(",", "\\.");
  private static final int LONGEST = 400;

  /** Below this, a long has room for another digit. */
  private static final long FULL = Long.MAX_VALUE / 10;

  private static final char UNKNOWN = '?';

  /** For a lone number: 1.234 has a decimal point, and 1,234 is in doubt. */
  static final Decimals UNTOLD = new Decimals(Character.MIN_VALUE);

  private final char mark;

  private Decimals(char mark) {
    this.mark = mark;
  }

  /** Finds the decimal mark; a column of coordinate pairs, or -1, is no evidence of it. */
  static Decimals detect(List<Row> sample, RowSource source, Character chosen, int pairColumn) {
    if (chosen != null) {
      return new Decimals(chosen);
    }
    boolean points = false;
    boolean commas = false;
    for (Row row : sample) {
      for (int column = Math.min(row.width(), 200) - 1; column >= 0; column--) {
        if (column != pairColumn && Double.isNaN(row.stored(column))) {
          char shown = markShownBy(tidy(row.text(column)));
          points |= shown == '.';
          commas |= shown == ',';
        }
      }
    }
    if (points != commas) {
      return new Decimals(points ? '.' : ',');
    }
    return points || source.suggestsDecimalComma() ? new Decimals(UNKNOWN) : UNTOLD;
  }

  /** Returns a cell's number, or NaN if it is none. */
  double parse(String text, int column) {
    double plain = plain(text);
    return Double.isNaN(plain) ? parseAnyNotation(text, column) : plain;
  }

  /** Returns the number in a text of digits, a minus and the file's decimal mark; else NaN. */
  double plain(CharSequence text) {
    int length = text.length();
    boolean negative = length > 0 && text.charAt(0) == '-';
    int markAt = -1;
    int first = negative ? 1 : 0;
    long digits = 0;
    for (int k = first; k < length; k++) {
      char c = text.charAt(k);
      if (c >= '0' && c <= '9') {
        digits = digits < FULL ? 10 * digits + (c - '0') : FULL;
      } else if (markAt < 0 && mark != UNKNOWN && c == (mark == ',' ? ',' : '.')) {
        markAt = k;
      } else {
        return Double.NaN;
      }
    }
    boolean hasDigit = length - first > (markAt < 0 ? 0 : 1);
    if (!hasDigit || (length > LONGEST && (mark == ',' || mark == UNKNOWN))) {
      return Double.NaN;
    }
    int decimals = markAt < 0 ? 0 : length - 1 - markAt;
    if (digits >= FULL || decimals > DecimalFraction.MOST_DECIMALS) {
      return Double.parseDouble(text.toString().replace(',', '.'));
    }
    double value = DecimalFraction.value(digits, decimals);
    return negative ? -value : value;
  }

  /** Does what {@link #parse} does, slowly for a plain number. */
  double parseAnyNotation(String text, int column) {
    String tidy = tidy(text);
    char used = markShownBy(tidy);
    if (DOUBTFUL.matcher(tidy).matches()) {
      used = mark;
      if (used != '.' && used != ',') {
        if (mark == UNKNOWN || tidy.contains(",")) {
          throw new BadCell(
              column,
              BadCell.quote(text) + " may have a decimal mark or a thousands separator",
              Cure.of(
                  "Say which mark is decimal: the point (--decimal point) or the comma (--decimal"
                      + " comma)."));
        }
        used = '.';
      }
    }
    if (used == UNKNOWN) {
      return Double.NaN;
    }
    return Double.parseDouble(
        used == ',' ? tidy.replace(".", "").replace(',', '.') : tidy.replace(",", ""));
  }

  /** Returns the only mark that makes a text a number, 0 if both do, or UNKNOWN if neither does. */
  private static char markShownBy(String text) {
    if (text.length() > LONGEST) {
      return UNKNOWN;
    }
    boolean point = WITH_POINT.matcher(text).matches();
    boolean comma = WITH_COMMA.matcher(text).matches();
    if (point == comma) {
      return point ? Character.MIN_VALUE : UNKNOWN;
    }
    return point ? '.' : ',';
  }

  /** Drops Excel's ways of marking text, and spaces between thousands. */
  private static String tidy(String text) {
    String bare = text.replace('−', '-');
    if (bare.startsWith("=\"") && bare.endsWith("\"") && bare.length() > 3) {
      bare = bare.substring(2, bare.length() - 1);
    } else if (bare.startsWith("'")) {
      bare = bare.substring(1);
    }
    return bare.length() <= LONGEST && SPACED.matcher(bare).matches()
        ? bare.replaceAll("[^-+\\d.,]", "")
        : bare;
  }

  private static Pattern notation(String decimal, String thousands) {
    return Pattern.compile(
        "[+-]?((\\d+|[1-9]\\d{0,2}("
            + thousands
            + "\\d{3})+)("
            + decimal
            + "\\d*)?|"
            + decimal
            + "\\d+)([eE][+-]?\\d+)?");
  }
}
