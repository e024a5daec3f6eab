package org.pcenter.planning;

/**
 * Both bounds on the cost, which is usually the radius, at a moment of a solve.
 *
 * @param seconds since the solve began
 * @param lower what is proved
 * @param upper the best plan's cost; infinite before there is one
 */
public record Bounds(double seconds, double lower, double upper) {
  /** Returns the share of the cost that a better plan could still save. */
  public double gap() {
    return upper == 0 ? 0 : Double.isFinite(upper) ? Math.max(0, 1 - lower / upper) : 1;
  }
}
