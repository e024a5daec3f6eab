package org.pcenter.core;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The loads on some facilities, and the one rule for whether a load fits a capacity. The sums carry
 * their rounding errors along, so they do not drift, however often loads come and go.
 */
public final class Loads {
  /**
   * The share by which a load may pass a capacity. It forgives the rounding of decimals to binary,
   * or to a spreadsheet's 15 digits, and tells apart whole numbers of up to 13 digits.
   */
  public static final double LEEWAY = 1e-14;

  private final double[] sums;
  private final double[] errors;

  /** Starts this many facilities with no load. */
  public Loads(int facilities) {
    sums = new double[facilities];
    errors = new double[facilities];
  }

  /** Returns whether a load is within a capacity: 0.1 + 0.2 fits 0.3, and 1e9 + 1 misses 1e9. */
  public static boolean fits(double load, double capacity) {
    return load <= capacity * (1 + LEEWAY);
  }

  /** Returns a load or capacity with enough digits to show why one does not fit the other. */
  public static String inFull(double amount) {
    return Double.isFinite(amount)
        ? BigDecimal.valueOf(amount).round(new MathContext(15)).stripTrailingZeros().toPlainString()
        : Words.number(amount);
  }

  /** Puts a load on a facility, or takes it off if it is negative. */
  public void add(int facility, double load) {
    // Knuth's two-sum gives the rounding error of an addition exactly.
    double before = sums[facility];
    double sum = before + load;
    if (Double.isFinite(sum)) {
      double added = sum - before;
      double error = errors[facility] + ((before - (sum - added)) + (load - added));
      sums[facility] = sum + error;
      errors[facility] = error - (sums[facility] - sum);
    } else {
      sums[facility] = sum;
    }
  }

  /** Returns a facility's load. */
  public double on(int facility) {
    return sums[facility];
  }

  /**
   * Returns a load that a facility can surely still take. Half of the leeway is kept back for the
   * caller's own rounding, so this serves to build plans, and not to prove that there is none.
   */
  public double room(int facility, double capacity) {
    return capacity * (1 + LEEWAY / 2) - Math.max(0, sums[facility]);
  }
}
