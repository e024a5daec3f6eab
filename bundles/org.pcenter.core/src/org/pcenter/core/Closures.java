package org.pcenter.core;

/**
 * How many existing facilities a plan closes, of those that are not {@link ExistingFacility#kept}.
 *
 * @param moves the most that close and each allow one more new facility beyond p
 * @param cuts how many close besides, with no replacement
 */
public record Closures(int moves, int cuts) {
  /** Every existing facility stays. */
  public static final Closures NONE = new Closures(0, 0);

  /** Refuses numbers that have no meaning. */
  public Closures {
    if (moves < 0 || cuts < 0) {
      throw new IllegalArgumentException("The facilities to move or close must be 0 or more");
    }
  }

  /** Returns whether a plan may close anything. */
  public boolean any() {
    return moves > 0 || cuts > 0;
  }
}
