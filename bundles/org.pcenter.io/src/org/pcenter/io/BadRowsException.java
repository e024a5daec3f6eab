package org.pcenter.io;

import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadRows;

/** Some rows cannot be used. The message offers their cure, or else to go on without them. */
public final class BadRowsException extends InputException {
  private static final long serialVersionUID = 1L;

  private final boolean skippable;

  /** Words the refusal; skipping is offered only if most rows would be left. */
  BadRowsException(BadRows badRows, boolean mostAreGood) {
    super(
        Words.count(badRows.count(), "bad row")
            + ":\n"
            + badRows.describe()
            + "\n"
            + advice(badRows, mostAreGood));
    skippable = badRows.isSkippable();
  }

  /** Returns whether the import can go on without the rows, if the user says so. */
  public boolean isSkippable() {
    return skippable;
  }

  private static String advice(BadRows badRows, boolean mostAreGood) {
    if (!badRows.cures().isEmpty()) {
      return String.join("\n", badRows.cures())
          + (badRows.hasUncured() && badRows.isSkippable()
              ? "\nThen mend the other rows, or go on without them (--skip-bad-rows)."
              : "");
    }
    return !mostAreGood
        ? "Too little would be left without them. Mend them, or check which column has which role."
        : "Mend "
            + (badRows.count() == 1 ? "it, or go on without it" : "them, or go on without them")
            + " (--skip-bad-rows).";
  }
}
