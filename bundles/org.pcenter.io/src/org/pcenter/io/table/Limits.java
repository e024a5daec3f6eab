package org.pcenter.io.table;

import org.pcenter.core.InputException;
import org.pcenter.core.Words;

/** The largest inputs that are read. Past these, a file is refused before it fills the memory. */
public final class Limits {
  /** Rows in a table of places. */
  public static final int PLACES = 3_000_000;

  /** Pairs in a matrix, and edges in an edge list. */
  public static final int MATRIX_ENTRIES = 60_000_000;

  /** Characters in one row of a text file. */
  public static final int ROW_LENGTH = 16_000_000;

  /** Bytes in one part of a zip file, unpacked. */
  public static final long UNPACKED_BYTES = 2_000_000_000L;

  /** Levels of nesting in JSON and XML. */
  public static final int DEPTH = 64;

  private Limits() {}

  /** Returns the refusal of a file that has too many of something. */
  public static InputException exceeded(String file, long limit, String noun) {
    return new InputException(
        file + " has more than " + Words.count(limit, noun) + ", which is the limit.");
  }
}
