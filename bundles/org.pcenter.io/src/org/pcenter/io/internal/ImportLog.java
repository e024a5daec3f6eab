package org.pcenter.io.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pcenter.io.roles.Part;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Table;

/** What an import has to tell: how it read the files, its doubts, and the rows it cannot use. */
public final class ImportLog {
  private final List<String> notes = new ArrayList<>();
  private final Map<Part, List<String>> warnings = new EnumMap<>(Part.class);
  private final BadRows badRows = new BadRows();

  public List<String> notes() {
    return notes;
  }

  public Map<Part, List<String>> warnings() {
    return warnings;
  }

  public BadRows badRows() {
    return badRows;
  }

  /** Says how something was read. */
  public void note(String note) {
    notes.add(note);
  }

  /** Says that a part is probably not what the user meant, and what would cure that. */
  public void warn(Part part, String warning) {
    warnings.computeIfAbsent(part, any -> new ArrayList<>()).add(warning);
  }

  /** Takes what a table has to tell once it has been read. */
  public void take(Part part, Table table) {
    table.notes().forEach(note -> note(part.aimFlags(note)));
    table.warnings().forEach(warning -> warn(part, part.aimFlags(warning)));
  }
}
