package org.pcenter.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The rows that could not be used, from all files of an import: the first few and a count. */
public final class BadRows {
  private static final int LISTED = 20;
  private static final int MOST_CURES = 4;
  private static final Pattern ROW_AND_COLUMN = Pattern.compile("(?s), \\w+ \\d+(, column .*)?$");

  private final List<String> first = new ArrayList<>();
  private final Map<String, InFile> byFile = new LinkedHashMap<>();
  private final Set<String> cures = new LinkedHashSet<>();
  private boolean skippable = true;
  private long count;
  private long cured;

  /** The number of one file's bad rows, and the first one's place and fault. */
  public record InFile(long count, String first) {}

  /** Records a row by its place, such as "towns.csv, row 4", and its fault. */
  public void add(String place, String cause) {
    add(place, cause, null);
  }

  /** Records a row with what would mend it; that may be null. */
  public void add(String place, String cause, Cure cure) {
    if (count++ < LISTED) {
      first.add(place + ": " + cause);
    }
    String file = ROW_AND_COLUMN.matcher(place).replaceFirst("");
    InFile earlier = byFile.get(file);
    byFile.put(
        file,
        earlier == null
            ? new InFile(1, place.substring(file.length()).replaceFirst("^, ", "") + ": " + cause)
            : new InFile(earlier.count() + 1, earlier.first()));
    if (cure != null) {
      advise(cure);
    }
  }

  /** Adds the cure for one row that is recorded apart from it. */
  public void advise(Cure cure) {
    cured++;
    skippable &= !cure.forbidsSkipping();
    if (cures.size() < MOST_CURES) {
      cures.add(cure.advice());
    }
  }

  public long count() {
    return count;
  }

  /** Returns the bad rows by the name of their table. */
  public Map<String, InFile> byFile() {
    return byFile;
  }

  /** Returns the advice that mends the causes; none where only editing or skipping rows can. */
  public List<String> cures() {
    return List.copyOf(cures);
  }

  /** Returns whether some rows have no cure but editing or skipping them. */
  public boolean hasUncured() {
    return cured < count;
  }

  /** Returns whether leaving the rows out would lose nothing but them. */
  public boolean isSkippable() {
    return skippable;
  }

  /** Returns the first faults, one to a line, and how many more there are. */
  public String describe() {
    String rest =
        count > LISTED ? String.format(Locale.ROOT, "\n  and %,d more", count - LISTED) : "";
    return "  " + String.join("\n  ", first) + rest;
  }
}
