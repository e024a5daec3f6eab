package org.pcenter.io.internal.places;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.internal.geometry.FeatureRow;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.Table;
import org.pcenter.model.OtherColumns;
import org.pcenter.model.study.Place;

/** Gives places their names, and their values in the columns that have no role. */
public final class OtherCells {
  private static final int MOST_COLUMNS = 500;

  /** Longer cells are outlines or web pages, which would swell the study. */
  private static final int MOST_CHARACTERS = 1000;

  /** Places share equal texts. Where there are more different ones than this, few repeat. */
  private static final int MOST_SHARED = 50_000;

  private final Table table;
  private final int nameColumn;
  private final List<String> headings;
  private final int[] kept;
  private final int leftOut;
  private final Map<String, String> shared = new HashMap<>();
  private final Set<String> cut = new TreeSet<>();

  /**
   * Prepares to keep the columns of a table, but for those that hold distances.
   *
   * @param wanted columns that are kept even if they have a role
   */
  public OtherCells(
      Table table, Columns columns, Set<String> distanceColumns, List<String> wanted) {
    this.table = table;
    nameColumn = columns.of(Role.NAME);
    headings = headings(table);
    int[] free =
        IntStream.range(0, headings.size())
            .filter(
                column ->
                    wanted.contains(headings.get(column))
                        || (column != nameColumn && !columns.isTaken(column)))
            .filter(column -> !distanceColumns.contains(table.header().get(column)))
            .filter(column -> !FeatureRow.POSITION.contains(table.header().get(column)))
            .filter(
                column -> !table.header().get(column).isEmpty() || !table.filled(column).isEmpty())
            .toArray();
    kept = Arrays.copyOf(free, Math.min(free.length, MOST_COLUMNS));
    leftOut = free.length - kept.length;
  }

  /** Returns a name for each column that a study can hold and that no other column has. */
  public static List<String> headings(Table table) {
    Set<String> names = new LinkedHashSet<>();
    for (int column = 0; column < table.header().size(); column++) {
      String name = OtherColumns.storable(table.columnName(column));
      while (name.isEmpty() || !names.add(name)) {
        name = (name + " (no. " + (column + 1) + ")").strip();
      }
    }
    return List.copyOf(names);
  }

  /** Returns the names of the columns that are kept. */
  public List<String> names() {
    return Arrays.stream(kept).mapToObj(headings::get).toList();
  }

  void fill(Place place, Row row) {
    if (nameColumn >= 0 && !Table.isMissing(row.text(nameColumn))) {
      place.setName(share(OtherColumns.storable(text(row, nameColumn))));
    }
    if (kept.length > 0) {
      place.setCells(share(OtherColumns.pack(kept.length, k -> text(row, kept[k]))));
    }
  }

  void noteLosses(ImportLog log) {
    if (leftOut > 0) {
      log.note(
          table.name()
              + ": of the columns without a role, the first "
              + MOST_COLUMNS
              + " are kept, and "
              + leftOut
              + " are not.");
    }
    if (!cut.isEmpty()) {
      log.note(
          table.name()
              + ": in "
              + Words.named("column", List.copyOf(cut))
              + ", only the first "
              + MOST_CHARACTERS
              + " characters of a cell are kept.");
    }
  }

  private String text(Row row, int column) {
    String text = row.text(column);
    if (text.length() <= MOST_CHARACTERS) {
      return text;
    }
    cut.add(headings.get(column));
    return text.substring(0, MOST_CHARACTERS) + "…";
  }

  private String share(String text) {
    return shared.size() < MOST_SHARED
        ? shared.computeIfAbsent(text, first -> first)
        : shared.getOrDefault(text, text);
  }
}
