package org.pcenter.cover;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Loads;
import org.pcenter.core.Problem;
import org.pcenter.core.solver.LinearProgram;

/**
 * One facility's capacity, in rows whose numbers a floating-point solver can tell apart. Loads and
 * capacity become whole numbers, which are compared as in long addition, a row for each digit:
 *
 * <pre>
 * the sum of digit[0][i] x[i] + carry[1]    &lt;=  capacity's digit[0] y
 * the sum of digit[k][i] x[i] + carry[k+1]  &lt;=  capacity's digit[k] + base carry[k]
 * </pre>
 *
 * <p>The first rows alone are the constraint with its loads rounded down. Every plan obeys them, so
 * "infeasible" is true at any stage, and the later rows can wait until an answer overloads.
 */
final class CapacityRows {
  // Longer digits need fewer rows, but one unit must stay well above the solvers' tolerance of
  // 1e-5 for a whole number.
  private static final int FIRST_DIGIT_BITS = 14;
  private static final int DIGIT_BITS = 10;

  /** Lets no whole solution more through, and keeps those that fit exactly off the row's edge. */
  private static final double MARGIN = 0.5;

  private final LinearProgram program;
  private final int[] assigned;
  private final long[] loads;
  private final long capacity;
  private int bitsLeft;
  private int carry;

  /** The points' loads as whole numbers, rounded down at a decimal place to suit a capacity. */
  static final class WholeLoads {
    private static final int DECIMAL_DIGITS = 18;
    private static final BigDecimal MOST = BigDecimal.TEN.pow(DECIMAL_DIGITS);

    private final double[] loads;
    private final Map<Integer, long[]> byPlaces = new HashMap<>();

    WholeLoads(Problem problem) {
      loads = problem.demand().stream().mapToDouble(DemandPoint::load).toArray();
    }

    private long[] at(int places) {
      return byPlaces.computeIfAbsent(
          places, key -> Arrays.stream(loads).mapToLong(load -> whole(load, places)).toArray());
    }

    private static int placesFor(double limit) {
      BigDecimal decimal = BigDecimal.valueOf(limit);
      return DECIMAL_DIGITS - (decimal.precision() - decimal.scale());
    }

    private static long whole(double amount, int places) {
      return BigDecimal.valueOf(amount).scaleByPowerOfTen(places).min(MOST).longValue();
    }
  }

  /**
   * Writes the first row.
   *
   * @param points those that may use the facility; each fits it alone, and some have a load
   * @param assigned their variables
   * @param usable the capacity, or what the points bring if that is less
   * @param open the facility's variable
   */
  CapacityRows(
      LinearProgram program,
      WholeLoads wholeLoads,
      int[] points,
      int[] assigned,
      double usable,
      int open) {
    this.program = program;
    this.assigned = assigned;
    // A little more than the checker allows, for the rounding of its sum and of this product.
    double limit = Math.min(Double.MAX_VALUE, usable * (1 + 1.1 * Loads.LEEWAY));
    int places = WholeLoads.placesFor(limit);
    long[] all = wholeLoads.at(places);
    long unit =
        Math.max(1, Arrays.stream(points).mapToLong(i -> all[i]).reduce(0, CapacityRows::gcd));
    loads = Arrays.stream(points).mapToLong(i -> all[i] / unit).toArray();
    capacity = WholeLoads.whole(limit, places) / unit;
    bitsLeft = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(capacity) - FIRST_DIGIT_BITS);
    double first = (capacity >> bitsLeft) + (capacity >> DIGIT_BITS > 0 ? MARGIN : 0);
    addRow(k -> loads[k] >> bitsLeft, open, first, 0);
  }

  /** Writes the next digit's row; returns false if none is left. */
  boolean refine() {
    if (bitsLeft == 0) {
      return false;
    }
    int bits = Math.min(DIGIT_BITS, bitsLeft);
    int base = 1 << bits;
    bitsLeft -= bits;
    addRow(k -> (loads[k] >> bitsLeft) % base, carry, base, (capacity >> bitsLeft) % base + MARGIN);
    return true;
  }

  /** Bounds the digits and a new carry by a constant plus a multiple of a variable, scaled to 1. */
  private void addRow(IntToLongFunction digit, int variable, double multiple, double constant) {
    IntStream.Builder terms = IntStream.builder();
    DoubleStream.Builder coefficients = DoubleStream.builder();
    for (int k = 0; k < assigned.length; k++) {
      if (digit.applyAsLong(k) > 0) {
        terms.add(assigned[k]);
        coefficients.add(digit.applyAsLong(k) / multiple);
      }
    }
    if (bitsLeft > 0) {
      carry = program.addVariable(0, assigned.length, true);
      terms.add(carry);
      coefficients.add(1 / multiple);
    }
    program.addConstraint(
        terms.add(variable).build().toArray(),
        coefficients.add(-1).build().toArray(),
        Double.NEGATIVE_INFINITY,
        constant / multiple);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
