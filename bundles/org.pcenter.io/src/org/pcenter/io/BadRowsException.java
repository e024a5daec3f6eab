package org.pcenter.io;

import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadRows;

/** Some rows cannot be used. The import can go on without them if the user says so. */
public final class BadRowsException extends InputException {
  private static final long serialVersionUID = 1L;

  BadRowsException(BadRows badRows) {
    super(
        Words.count(badRows.count(), "bad row")
            + ":\n"
            + badRows.describe()
            + "\nMend "
            + (badRows.count() == 1 ? "it, or go on without it" : "them, or go on without them")
            + " (--skip-bad-rows).");
  }
}
