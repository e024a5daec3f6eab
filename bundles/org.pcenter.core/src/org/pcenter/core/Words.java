package org.pcenter.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as they appear in messages for users. */
public final class Words {
  private static final int MOST_NAMES = 8;
  private static final MathContext DIGITS = new MathContext(7);

  private Words() {}

  /** Returns a number with up to seven significant digits, or all of its whole part. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return value > 0 ? "infinite" : String.valueOf(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) >= 1e7 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(DIGITS);
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** Returns a number for a sentence: to four significant digits, with thousands marked. */
  public static String rounded(double value) {
    return String.format(Locale.ROOT, "%,." + decimalsFor(value) + "f", value)
        .replaceFirst("(\\.\\d*?)0*$", "$1")
        .replaceFirst("\\.$", "");
  }

  /** Returns how many decimals show a number of this size to four significant digits. */
  public static int decimalsFor(double value) {
    return value == 0 || !Double.isFinite(value)
        ? 0
        : Math.max(0, Math.min(15, 3 - (int) Math.floor(Math.log10(Math.abs(value)))));
  }

  /** Returns a share as a percentage; a small one never reads as 0. */
  public static String percent(double share) {
    return (Math.abs(share) < 0.001
            ? BigDecimal.valueOf(100 * share)
                .round(new MathContext(1, RoundingMode.UP))
                .stripTrailingZeros()
                .toPlainString()
            : String.format(Locale.ROOT, "%.1f", 100 * share))
        + "%";
  }

  /** Returns "1 site", "2 sites" or "2 facilities". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? noun : plural(noun));
  }

  /** Returns "site A" or "sites A, B and C", cut short with a count if there are many. */
  public static String named(String noun, List<String> names) {
    return (names.size() == 1 ? noun : plural(noun)) + " " + list(names);
  }

  /** Returns "A, B and C", cut short with a count if there are many. */
  public static String list(List<String> names) {
    if (names.size() <= 1) {
      return String.join("", names);
    }
    int shown = Math.min(MOST_NAMES, names.size() - 1);
    int rest = names.size() - shown;
    String last = rest == 1 ? names.get(shown) : String.format(Locale.ROOT, "%,d more", rest);
    return String.join(", ", names.subList(0, shown)) + " and " + last;
  }

  /** Returns "A, B and C", however many there are. */
  public static String all(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** Returns a message without its bracketed hints at flags, for where there is no command line. */
  public static String withoutFlags(String message) {
    return message.replaceAll(" \\(--(?:[^()]++|\\([^()]*+\\))*+\\)", "");
  }

  private static String plural(String noun) {
    return noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
  }
}
