package org.pcenter.ui.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pcenter.model.study.Place;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Widgets;

/**
 * The columns of a table on the screen: their titles and widths, the one that the keys work on and
 * the one that it is sorted by. The places' own columns are followed by the remark and a filler.
 */
final class TableHeader {
  private static final String CURRENT = "▸ ";

  /** The remark stands after the id and the name, where a small screen still shows it. */
  private static final int REMARK_POSITION = 2;

  private static final int PADDING = 18;

  /** A text that is wider still is read in its cell's editor, and leaves room for the others. */
  private static final int MOST_WIDTH = 700;

  private final Table table;
  private String remark = "";
  private final Runnable onSort;
  private List<PlaceColumn> columns = List.of();
  private int[] longest = {};
  private int[] needed = {};
  private int current;
  private int sorted = -1;
  private boolean descending;

  TableHeader(Table table, Runnable onSort) {
    this.table = table;

    this.onSort = onSort;
    table.setHeaderVisible(true);
    table.addListener(SWT.MouseDown, this::findColumn);
  }

  List<PlaceColumn> columns() {
    return columns;
  }

  /** Returns the index of the column that is edited or pasted into. */
  int current() {
    return current;
  }

  /**
   * Shows some columns, and one for remarks. If they are others than before, that empties the
   * table.
   */
  void show(List<PlaceColumn> wanted, String remarkTitle) {
    List<String> before = titles();
    columns = wanted;
    remark = remarkTitle;
    if (before.equals(titles())) {
      return;
    }
    sorted = sorted < 0 ? -1 : titles().indexOf(before.get(sorted));
    table.removeAll();
    table.setSortColumn(null);
    int count = columns.size() + 2;
    while (table.getColumnCount() > count) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    for (int k = table.getColumnCount(); k < count; k++) {
      int index = k;
      new TableColumn(table, SWT.LEFT).addListener(SWT.Selection, event -> sortBy(index));
    }
    longest = new int[count];
    needed = new int[count];
    GC measure = new GC(table);
    measure.setFont(Widgets.font(0, true));
    List<String> titles = titles();
    for (int k = 0; k < count; k++) {
      boolean own = k < columns.size();
      TableColumn column = table.getColumn(k);
      column.setAlignment(own && columns.get(k).isNumeric() ? SWT.RIGHT : SWT.LEFT);
      column.setToolTipText(own ? columns.get(k).tip() : null);
      needed[k] =
          k < titles.size()
              ? measure.textExtent(CURRENT + titles.get(k)).x + PADDING
              : Listing.FILLER_WIDTH;
      column.setWidth(needed[k]);
    }
    measure.dispose();
    table.setColumnOrder(
        IntStream.range(0, count)
            .map(
                at ->
                    at < REMARK_POSITION || at == count - 1
                        ? at
                        : at == REMARK_POSITION ? columns.size() : at - 1)
            .toArray());
    mark();
  }

  /** Widens the columns that would clip a row's texts. */
  void makeRoom(List<String> texts) {
    for (int k = 0; k < texts.size(); k++) {
      // A much shorter text cannot be the widest.
      if (3 * texts.get(k).length() > 2 * longest[k]) {
        longest[k] = Math.max(longest[k], texts.get(k).length());
        widen(k, texts.get(k));
      }
    }
  }

  /** Makes a neighbour the current column, and scrolls to it. */
  void step(int by) {
    current += by;
    mark();
    showCurrent();
  }

  /** Scrolls to the current column. */
  void showCurrent() {
    table.showColumn(table.getColumn(current));
    // GTK does not scroll a virtual table for that.
    ScrollBar bar = table.getHorizontalBar();
    if (bar != null && SWT.getPlatform().equals("gtk")) {
      int left =
          Arrays.stream(table.getColumnOrder())
              .takeWhile(k -> k != current)
              .map(k -> table.getColumn(k).getWidth())
              .sum();
      int right = left + table.getColumn(current).getWidth();
      bar.setSelection(
          Math.min(left, Math.max(bar.getSelection(), right - table.getClientArea().width)));
    }
  }

  /** Sorts by a column, the other way round if it is sorted by that already. */
  void sortBy(int column) {
    if (column <= columns.size()) {
      sortBy(column, column == sorted && !descending);
    }
  }

  void sortBy(int column, boolean down) {
    sorted = column;
    descending = down;
    mark();
    onSort.run();
  }

  /** Returns the order that was asked for; the distances, if any, sort the remarks. */
  RowOrder order(List<? extends Place> places, double[] distances) {
    if (sorted >= 0 && sorted < columns.size()) {
      return RowOrder.byColumn(columns.get(sorted), places, descending);
    }
    return RowOrder.byNumber(
        index -> sorted >= 0 && distances != null ? distances[index] : index,
        sorted >= 0 && descending);
  }

  private void widen(int index, String text) {
    GC measure = new GC(table);
    int width = Math.min(MOST_WIDTH, measure.textExtent(text).x + PADDING);
    measure.dispose();
    if (width > needed[index]) {
      needed[index] = width;
      TableColumn column = table.getColumn(index);
      // Not at once: the toolkit may be in the middle of drawing the row.
      Background.onUi(
          () -> {
            if (!column.isDisposed() && column.getWidth() < width) {
              column.setWidth(width);
            }
          });
    }
  }

  private List<String> titles() {
    return Stream.concat(columns.stream().map(PlaceColumn::title), Stream.of(remark)).toList();
  }

  private void findColumn(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    current =
        IntStream.range(0, columns.size())
            .filter(k -> item != null && item.getBounds(k).contains(event.x, event.y))
            .findFirst()
            .orElse(current);
    mark();
  }

  private void mark() {
    if (columns.isEmpty()) {
      return;
    }
    current = Math.max(0, Math.min(columns.size() - 1, current));
    List<String> titles = titles();
    for (int k = 0; k < table.getColumnCount(); k++) {
      table
          .getColumn(k)
          .setText(
              k < titles.size()
                  ? (k == current ? CURRENT : "") + Widgets.literal(titles.get(k))
                  : "");
    }
    table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
    table.setSortDirection(sorted < 0 ? SWT.NONE : descending ? SWT.DOWN : SWT.UP);
  }
}
