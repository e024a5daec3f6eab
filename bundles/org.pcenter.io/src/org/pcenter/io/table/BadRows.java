package org.pcenter.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The rows that could not be used, from all files of an import: the first few and a count. */
public final class BadRows {
  private static final int LISTED = 20;

  private final List<String> first = new ArrayList<>();
  private long count;

  /** Records a row by its place, such as "towns.csv, row 4", and its fault. */
  public void add(String place, String cause) {
    if (count++ < LISTED) {
      first.add(place + ": " + cause);
    }
  }

  public long count() {
    return count;
  }

  /** Returns the first faults, one to a line, and how many more there are. */
  public String describe() {
    String rest =
        count > LISTED ? String.format(Locale.ROOT, "\n  and %,d more", count - LISTED) : "";
    return "  " + String.join("\n  ", first) + rest;
  }
}
