package org.pcenter.io.internal.excel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;

/** What the two workbook formats share: the choice of a sheet. */
abstract class Sheets implements RowSource {
  private List<String> names;
  private int index;
  private boolean chosenByUser;

  /** Reads one sheet. */
  abstract void read(int sheet, Predicate<Row> visitor) throws IOException;

  /** Takes the user's sheet, or else the first that looks like a table. */
  final void choose(Path file, List<String> sheetNames, String wanted) throws IOException {
    names = List.copyOf(sheetNames);
    if (names.isEmpty()) {
      throw new IOException("it has no sheets");
    }
    chosenByUser = wanted != null;
    if (chosenByUser) {
      index =
          IntStream.range(0, names.size())
              .filter(k -> names.get(k).strip().equalsIgnoreCase(wanted.strip()))
              .findFirst()
              .orElse(wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) - 1 : -1);
      if (index < 0 || index >= names.size()) {
        throw new InputException(
            file
                + " has no sheet "
                + BadCell.quote(wanted)
                + ". It has "
                + Words.list(names)
                + ".");
      }
      return;
    }
    for (int sheet = 0; sheet < names.size() && names.size() > 1; sheet++) {
      int[] wideRows = {0};
      read(sheet, row -> (row.width() < 2 || ++wideRows[0] < 2) && row.number() < 100);
      if (wideRows[0] >= 2) {
        index = sheet;
        return;
      }
    }
  }

  @Override
  public final void read(Predicate<Row> visitor) throws IOException {
    read(index, visitor);
  }

  @Override
  public final Optional<String> sheet() {
    return names.size() > 1 ? Optional.of(names.get(index)) : Optional.empty();
  }

  @Override
  public final List<String> sheets() {
    return names;
  }

  @Override
  public final long mostRows() {
    return 1 << 20;
  }

  @Override
  public final List<String> notes() {
    return chosenByUser || names.size() == 1
        ? List.of()
        : List.of(
            "this is the first sheet with a table, of " + Words.list(names) + " (--sheet NAME).");
  }
}
