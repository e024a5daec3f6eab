package org.pcenter.io.table;

import java.io.Serializable;

/**
 * What mends the cause of some bad rows. Skipping is not offered for rows that have one.
 *
 * @param advice a sentence, with its flag in brackets
 * @param forbidsSkipping whether skipping would lose good data, and is refused even if asked for
 */
public record Cure(String advice, boolean forbidsSkipping) implements Serializable {
  /** Returns a cure that the user may decline. */
  public static Cure of(String advice) {
    return new Cure(advice, false);
  }
}
