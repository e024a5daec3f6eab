package org.pcenter.ui.internal.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A read-only, virtual table of texts. */
public final class Listing {
  /** That of an empty last column: GTK warns of a header that is narrower than its border. */
  public static final int FILLER_WIDTH = 16;

  // A column is as wide as the widest of the longest texts in the first rows.
  private static final int MEASURED_ROWS = 2000;
  private static final int MEASURED_TEXTS = 20;

  public final Table table;
  private IntFunction<List<String>> rows = row -> List.of();
  private int rowCount;

  /** Makes an empty table. */
  public Listing(Composite parent, String name) {
    table = Widgets.named(new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER), name);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that are on their way out.
          if (event.index >= 0 && event.index < rowCount) {
            ((TableItem) event.item).setText(rows.apply(event.index).toArray(String[]::new));
          }
        });
  }

  /** Shows some rows. A header that starts with # is that of a column of numbers. */
  public void show(List<String> headers, int count, IntFunction<List<String>> content) {
    rowCount = 0;
    table.setRedraw(false);
    table.removeAll();
    rows = content;
    rowCount = count;
    while (table.getColumnCount() > headers.size() + 1) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    List<List<String>> measured =
        IntStream.range(0, Math.min(count, MEASURED_ROWS)).mapToObj(content).toList();
    GC measure = new GC(table);
    int total = 0;
    // An empty last column takes the spare width, which would otherwise stretch a real one.
    for (int k = 0; k <= headers.size(); k++) {
      int index = k;
      String header = k < headers.size() ? headers.get(k) : "";
      TableColumn column =
          k < table.getColumnCount() ? table.getColumn(k) : new TableColumn(table, SWT.NONE);
      column.setText(Widgets.literal(header.replaceFirst("^#", "")));
      column.setAlignment(header.startsWith("#") ? SWT.RIGHT : SWT.LEFT);
      int widest =
          measured.stream()
              .filter(row -> index < row.size())
              .map(row -> row.get(index))
              .sorted(Comparator.comparingInt(String::length).reversed())
              .limit(MEASURED_TEXTS)
              .mapToInt(text -> measure.textExtent(text).x)
              .max()
              .orElse(0);
      int width =
          header.isEmpty() && k == headers.size()
              ? FILLER_WIDTH
              : Math.max(widest, measure.textExtent(column.getText()).x * 6 / 5) + 16;
      column.setWidth(width);
      total += width;
    }
    measure.dispose();
    table.setItemCount(count);
    table.setRedraw(true);
    SideBySide.need(table, total);
  }

  /** Shows a row for each item. */
  public <T> void show(List<String> headers, List<T> items, Function<T, List<String>> cells) {
    show(headers, items.size(), row -> cells.apply(items.get(row)));
  }

  /** Tells of the row that the user selects. */
  public void onSelect(IntConsumer listener) {
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            listener.accept(table.getSelectionIndex());
          }
        });
  }
}
