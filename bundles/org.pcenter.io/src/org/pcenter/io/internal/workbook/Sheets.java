package org.pcenter.io.internal.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.content.Choices;
import org.pcenter.io.table.ChoiceNeededException;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;

/** What the workbook formats share: the choice of a sheet, and what is hidden from the user. */
public abstract class Sheets implements RowSource {
  /** Rows in a sheet. */
  public static final int MOST_ROWS = 1 << 20;

  /** Rows that are searched for the start of a table. */
  private static final int TOP_ROWS = 100;

  private final BitSet hiddenRows = new BitSet();
  private final List<String> notes = new ArrayList<>();
  private List<String> passedOver = List.of();
  private Choices choices;
  private int index;

  /** A sheet as the workbook lists it. */
  public record Tab(String name, boolean hidden) {}

  /** Takes the rows of a sheet. */
  public interface Visitor {
    /** Returns false to stop the reading. */
    boolean visit(Row row, boolean hidden);
  }

  /** Reads one sheet. */
  protected abstract void read(int sheet, Visitor visitor) throws IOException;

  /** Takes the user's sheet, or else the first visible one that looks like a table. */
  protected final void choose(Path file, List<Tab> tabs, String wanted) throws IOException {
    if (tabs.isEmpty()) {
      throw new IOException("it has no sheets");
    }
    choices = new Choices(file, "sheet", tabs.stream().map(Tab::name).toList());
    if (wanted != null) {
      index = choices.find(wanted);
      return;
    }
    if (tabs.size() == 1) {
      return;
    }
    List<Integer> visible = positions(tabs, false);
    List<Integer> hidden = positions(tabs, true);
    List<Integer> tables = tables(visible);
    if (tables.isEmpty() && (visible.isEmpty() || !tables(hidden).isEmpty())) {
      throw new ChoiceNeededException(
          file
              + " has no table on a visible sheet. To read the hidden "
              + Words.named("sheet", names(hidden))
              + ", name it"
              + choices.hint(),
          sheets());
    }
    index = (tables.isEmpty() ? visible : tables).get(0);
    if (tables.size() > 1) {
      passedOver = choices.passedOver(names(tables.subList(1, tables.size())));
    } else if (visible.size() > 1) {
      notes.add(
          "this is the first sheet with a table, of "
              + Words.list(names(visible))
              + choices.hint());
    }
    if (!hidden.isEmpty()) {
      notes.add(
          "it is read rather than the hidden "
              + Words.named("sheet", names(hidden))
              + choices.hint());
    }
  }

  @Override
  public final void read(Predicate<Row> visitor) throws IOException {
    read(
        index,
        (row, hidden) -> {
          if (hidden && row.width() > 0) {
            hiddenRows.set((int) row.number());
          }
          return visitor.test(row);
        });
  }

  @Override
  public final Optional<String> sheet() {
    return sheets().size() > 1 ? Optional.of(sheets().get(index)) : Optional.empty();
  }

  @Override
  public final List<String> sheets() {
    return choices.names();
  }

  @Override
  public final long mostRows() {
    return MOST_ROWS;
  }

  @Override
  public final List<String> notes() {
    return notes;
  }

  @Override
  public final List<String> warnings() {
    List<String> warnings = new ArrayList<>(passedOver);
    if (!hiddenRows.isEmpty()) {
      warnings.add(
          "what is hidden or filtered out is read too: "
              + Words.named("row", hiddenRows.stream().mapToObj(String::valueOf).toList())
              + ". To leave rows out, delete them, or copy the visible ones to a new sheet.");
    }
    return warnings;
  }

  private List<Integer> tables(List<Integer> sheets) throws IOException {
    List<Integer> tables = new ArrayList<>();
    for (int sheet : sheets) {
      int[] wideRows = {0};
      try {
        read(
            sheet,
            (row, hidden) -> (row.width() < 2 || ++wideRows[0] < 2) && row.number() < TOP_ROWS);
      } catch (IOException e) {
        // A damaged sheet after the one that is read does no harm.
        if (tables.isEmpty()) {
          throw e;
        }
      }
      if (wideRows[0] >= 2) {
        tables.add(sheet);
      }
    }
    return tables;
  }

  private List<String> names(List<Integer> sheets) {
    return sheets.stream().map(sheets()::get).toList();
  }

  private static List<Integer> positions(List<Tab> tabs, boolean hidden) {
    return IntStream.range(0, tabs.size())
        .filter(k -> tabs.get(k).hidden() == hidden)
        .boxed()
        .toList();
  }
}
