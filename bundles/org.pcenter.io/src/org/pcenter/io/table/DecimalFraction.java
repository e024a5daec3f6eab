package org.pcenter.io.table;

import java.util.stream.LongStream;

/**
 * Gives the double nearest to a whole number over a power of ten, just as {@link
 * Double#parseDouble} does for its text, which takes ten times as long.
 */
final class DecimalFraction {
  static final int MOST_DECIMALS = 22;

  private static final int PRECISION = 53;

  /** Doubles hold all of these exactly, and so the powers of ten too. */
  private static final long[] POWERS_OF_FIVE =
      LongStream.iterate(1, power -> 5 * power).limit(MOST_DECIMALS + 1).toArray();

  private DecimalFraction() {}

  /** Takes digits that are not negative, and how many of them follow the decimal mark. */
  static double value(long digits, int decimals) {
    long divisor = POWERS_OF_FIVE[decimals];
    // The quotient of two exact doubles is correctly rounded, and halving it is exact.
    return digits <= 1L << PRECISION
        ? digits / ((double) divisor * (1L << decimals))
        : quotient(digits, divisor) / (1L << decimals);
  }

  /** Long division, to two more bits than a double has. The last says whether anything is left. */
  private static double quotient(long dividend, long divisor) {
    long quotient = dividend / divisor;
    long rest = dividend % divisor;
    int shifted = 0;
    while (quotient < 1L << (PRECISION + 1)) {
      int step = Long.numberOfLeadingZeros(quotient | divisor) - 1;
      quotient = (quotient << step) | ((rest << step) / divisor);
      rest = (rest << step) % divisor;
      shifted += step;
    }
    return Math.scalb((double) (quotient | Long.signum(rest)), -shifted);
  }
}
