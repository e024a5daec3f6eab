package org.pcenter.algorithms.auto.internal.decision;

import org.pcenter.cover.Reduction;

/** The answer to whether a cover within the budget exists: one that was found, none, or open. */
public final class Verdict {
  /** It is proved that there is no cover. */
  public static final Verdict NONE = new Verdict(null);

  /** Nothing was found and nothing proved. */
  public static final Verdict OPEN = new Verdict(null);

  /** The problem lacks rows that have now been added, so the question has to be put again. */
  public static final Verdict OUTDATED = new Verdict(null);

  private final int[] columns;

  private Verdict(int[] columns) {
    this.columns = columns;
  }

  /** Returns the verdict for a cover, which has an entry for each copy of a column. */
  public static Verdict found(int[] columns) {
    return new Verdict(columns);
  }

  public boolean isFound() {
    return columns != null;
  }

  public boolean isNone() {
    return this == NONE;
  }

  public boolean isOpen() {
    return this == OPEN;
  }

  /** Returns the cover that was found. */
  public int[] columns() {
    return columns;
  }

  /** Returns this verdict on a reduced problem as one on the original. */
  public Verdict restore(Reduction reduction) {
    return isFound() ? found(reduction.originalColumns(columns)) : this;
  }
}
