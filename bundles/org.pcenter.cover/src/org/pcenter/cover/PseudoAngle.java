package org.pcenter.cover;

/**
 * Orders directions anticlockwise from east as an angle would, without trigonometry. A whole turn
 * is four quarters, and fits 41 bits when it is counted in steps.
 */
public final class PseudoAngle {
  private static final double STEPS_PER_QUARTER = 0x1p38;

  private PseudoAngle() {}

  /** Returns the direction of an offset in steps, rounded down. */
  public static long steps(double east, double north) {
    double share = east / (Math.abs(east) + Math.abs(north));
    return (long) ((north >= 0 ? 1 - share : 3 + share) * STEPS_PER_QUARTER);
  }

  /** Returns steps as quarters of a turn. */
  public static double quarters(long steps) {
    return steps / STEPS_PER_QUARTER;
  }

  /** Returns how far east an offset in a direction goes, if its two parts add up to 1. */
  public static double east(double quarters) {
    return quarters <= 2 ? 1 - quarters : quarters - 3;
  }

  /** Returns how far north that offset goes. */
  public static double north(double quarters) {
    return (quarters <= 2 ? 1 : -1) * (1 - Math.abs(east(quarters)));
  }
}
