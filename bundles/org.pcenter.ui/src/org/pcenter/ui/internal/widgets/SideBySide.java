package org.pcenter.ui.internal.widgets;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Sash;
import org.eclipse.swt.widgets.Table;

/**
 * Shares a row's width: each table gets what its columns need, and a chart the rest. Where room is
 * short, the others give way to the first, a filled table down to a third of the row. Once the user
 * has moved a divider, the widths are theirs.
 */
public final class SideBySide {
  private static final String NEED = "pcenter.width";
  private static final int TABLE_TRIM = 8;
  private static final int LEAST_TABLE_WIDTH = 120;

  /** A narrower chart cannot be read, and so gives way. */
  private static final int LEAST_CHART_WIDTH = 150;

  private final SashForm row;
  private int[] given;

  private SideBySide(SashForm row) {
    this.row = row;
  }

  /** Returns a row for tables and charts. */
  public static SashForm create(Composite parent) {
    SashForm row = new SashForm(parent, SWT.HORIZONTAL);
    SideBySide sharing = new SideBySide(row);
    row.setData(SideBySide.class.getName(), sharing);
    row.addListener(SWT.Resize, event -> sharing.share());
    return row;
  }

  /** Notes what a table's columns need, which GTK tells only after it has laid them out. */
  static void need(Table table, int width) {
    table.setData(NEED, width);
    if (table.getParent().getData(SideBySide.class.getName()) instanceof SideBySide sharing) {
      sharing.share();
    }
  }

  private void share() {
    Control[] parts =
        Arrays.stream(row.getChildren())
            .filter(part -> !(part instanceof Sash))
            .toArray(Control[]::new);
    if (parts.length < 2
        || row.getSize().x == 0
        || (given != null && !Arrays.equals(given, row.getWeights()))) {
      return;
    }
    int[] widths =
        Arrays.stream(parts)
            .mapToInt(part -> part instanceof Table table ? width(table) : 0)
            .toArray();
    int spare =
        row.getSize().x - Arrays.stream(widths).sum() - (parts.length - 1) * row.getSashWidth();
    for (int k = 1; k < parts.length; k++) {
      if (widths[k] == 0) {
        widths[k] = spare >= LEAST_CHART_WIDTH ? spare : 0;
      } else if (spare < 0 && parts[k] instanceof Table table && table.getItemCount() == 0) {
        widths[k] = 0;
      } else if (spare < 0) {
        widths[k] = Math.max(Math.min(widths[k], row.getSize().x / 3), widths[k] + spare);
      }
    }
    row.setWeights(widths);
    given = row.getWeights();
  }

  private static int width(Table table) {
    int content =
        table.getData(NEED) instanceof Integer need
            ? need
            : table.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    return Math.max(LEAST_TABLE_WIDTH, content + TABLE_TRIM);
  }
}
