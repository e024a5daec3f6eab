package org.pcenter.io.internal.positions;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Table;

/**
 * An angle written with minutes and seconds, a degree sign or a hemisphere.
 *
 * @param hemisphere N, S, E or W; 0 if the text has none
 */
public record Angle(double degrees, char hemisphere) {
  private static final String NUMBER = "\\d{1,3}(?:[.,]\\d+)?";
  private static final Pattern PARTS =
      Pattern.compile(
          "([+-])? ?("
              + NUMBER
              + ")(?: ?(?:°|deg|d|:|-| ) ?(?:("
              + NUMBER
              + ")(?: ?(?:'|m|:|-| ) ?(?:("
              + NUMBER
              + ") ?(?:\"|''|'|s)?)?)?)?)?");

  /** As in aviation: 512400N and 0071800E. */
  private static final Pattern PACKED = Pattern.compile("()(\\d{2,3})(\\d\\d)(\\d\\d(?:\\.\\d+)?)");

  private static final Pattern HEMISPHERE =
      Pattern.compile("([NSEWO])? ?(.*?) ?([NSEWOnew]|(?<=[^\\d])s)?");
  private static final int LONGEST = 60;

  /**
   * Reads an angle; returns nothing if the text is none.
   *
   * @throws BadCell if it is one, but with a fault
   */
  public static Optional<Angle> parse(String text, int column) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher outer = HEMISPHERE.matcher(tidy(text));
    if (!outer.matches() || (outer.group(1) != null && outer.group(3) != null)) {
      return Optional.empty();
    }
    String letter = outer.group(1) != null ? outer.group(1) : outer.group(3);
    Matcher parts = PARTS.matcher(outer.group(2));
    if (!parts.matches()) {
      parts = PACKED.matcher(outer.group(2));
      if (letter == null || !parts.matches()) {
        return Optional.empty();
      }
    }
    char hemisphere = letter == null ? 0 : Character.toUpperCase(letter.charAt(0));
    boolean minus = "-".equals(parts.group(1));
    String fault = fault(parts, hemisphere, minus);
    if (fault != null) {
      throw new BadCell(column, BadCell.quote(text) + " " + fault);
    }
    double size = value(parts.group(2)) + value(parts.group(3)) / 60 + value(parts.group(4)) / 3600;
    return Optional.of(
        new Angle(minus || hemisphere == 'S' || hemisphere == 'W' ? -size : size, hemisphere));
  }

  /** Returns whether a text is an angle and no plain number. */
  public static boolean isMarked(String text) {
    try {
      return !Table.isNumber(text) && parse(text, -1).isPresent();
    } catch (BadCell faulty) {
      return true;
    }
  }

  /** Returns whether its hemisphere shows it to be a latitude. */
  public boolean isLatitude() {
    return hemisphere == 'N' || hemisphere == 'S';
  }

  /** Returns whether its hemisphere shows it to be a longitude. */
  public boolean isLongitude() {
    return hemisphere == 'E' || hemisphere == 'W';
  }

  /** Brings the many look-alikes of the signs to one form. */
  static String tidy(String text) {
    return text.replaceAll("[º˚°]", "°")
        .replaceAll("[′’‘´`]", "'")
        .replaceAll("[″”“]", "\"")
        .replace('−', '-')
        .replaceAll("[\\s\\u00a0]+", " ")
        .strip();
  }

  private static String fault(Matcher parts, char hemisphere, boolean minus) {
    if (hemisphere == 'O') {
      return "has an O, which is east in German and west in French and Spanish; write E or W";
    }
    if (value(parts.group(3)) >= 60 || value(parts.group(4)) > 60) {
      return "has more than 59 minutes or seconds";
    }
    if ((parts.group(3) != null && value(parts.group(2)) % 1 != 0)
        || (parts.group(4) != null && value(parts.group(3)) % 1 != 0)) {
      return "has a fraction before its last part";
    }
    return minus && (hemisphere == 'N' || hemisphere == 'E')
        ? "has a minus sign and " + hemisphere + ", which contradict each other"
        : null;
  }

  private static double value(String number) {
    return number == null ? 0 : Double.parseDouble(number.replace(',', '.'));
  }
}
