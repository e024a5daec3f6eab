package org.pcenter.ui.internal.widgets;

import java.math.BigDecimal;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.Studies;

/**
 * Numbers as users type them into boxes and cells. Each method throws {@link BadCell} with the
 * cause.
 */
public final class Numbers {
  private Numbers() {}

  public static double any(String text) {
    return org.pcenter.io.table.Table.typedNumber(text);
  }

  public static double atLeastZero(String text) {
    double value = any(text);
    if (value < 0) {
      throw new BadCell(-1, "it cannot be negative");
    }
    return value;
  }

  public static double aboveZero(String text) {
    double value = any(text);
    if (!(value > 0)) {
      throw new BadCell(-1, "it must be above 0");
    }
    return value;
  }

  /** Reads a number of at least 0; null for an empty text. */
  public static Double optional(String text) {
    return text.isEmpty() ? null : atLeastZero(text);
  }

  /** Reads a percentage from 0 to 100, with or without its sign. */
  public static double percentage(String text) {
    String number = text.replaceFirst("\\s*%$", "");
    double value = number.isEmpty() ? Double.NaN : any(number);
    if (!(value >= 0 && value <= 100)) {
      throw new BadCell(-1, "it must be a percentage from 0 to 100");
    }
    return value;
  }

  public static int whole(String text, int least) {
    double value = any(text);
    if (value != Math.rint(value) || value < least || value > Integer.MAX_VALUE) {
      throw new BadCell(-1, "it must be a whole number of at least " + least);
    }
    return (int) value;
  }

  /** Reads a number of facilities per site; null for an empty text. */
  public static Integer limit(String text, int least) {
    return text.isEmpty()
        ? null
        : text.equalsIgnoreCase("unlimited") ? Studies.UNLIMITED : whole(text, least);
  }

  /** Returns a value as it would be typed, with all its digits; empty for null. */
  public static String show(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : "unlimited";
    }
    return value == null ? "" : value.equals(Studies.UNLIMITED) ? "unlimited" : value.toString();
  }

  /** Returns a result for a table: rounded, and a dash where there is none. */
  public static String figure(double value) {
    return Double.isNaN(value) ? "" : Double.isInfinite(value) ? "–" : Words.rounded(value);
  }
}
