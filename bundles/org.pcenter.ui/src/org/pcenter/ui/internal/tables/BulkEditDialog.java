package org.pcenter.ui.internal.tables;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Widgets;

/** Asks for a column and the value that all selected rows are to get. */
final class BulkEditDialog extends Dialog {
  private final List<PlaceColumn> columns;
  private final int initial;
  private final int rows;
  private final BiConsumer<PlaceColumn, String> writer;
  private Combo column;
  private Text value;
  private Label error;

  BulkEditDialog(
      Shell parent,
      List<PlaceColumn> columns,
      int initial,
      int rows,
      BiConsumer<PlaceColumn, String> writer) {
    super(parent);
    this.columns = columns;
    this.initial = initial;
    this.rows = rows;
    this.writer = writer;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Edit " + Words.count(rows, "row"));
    Composite area = Widgets.grid(parent, 2, 12);
    GridDataFactory.fillDefaults().hint(420, SWT.DEFAULT).applyTo(area);
    Widgets.label(area, "&Column");
    column =
        Widgets.wide(
            Widgets.choice(area, "Column", columns.stream().map(PlaceColumn::title).toList()));
    column.select(initial);
    Widgets.label(area, "&Value");
    value = Widgets.wide(Widgets.named(new Text(area, SWT.BORDER), "Value"));
    error = new Label(area, SWT.WRAP);
    error.setForeground(Widgets.ERROR);
    GridDataFactory.fillDefaults().span(2, 1).hint(40, 40).applyTo(error);
    value.setFocus();
    return area;
  }

  @Override
  protected void okPressed() {
    try {
      writer.accept(columns.get(column.getSelectionIndex()), value.getText());
      super.okPressed();
    } catch (BadCell bad) {
      Widgets.setText(error, "That cannot go here: " + Dialogs.explain(bad) + ".");
    }
  }
}
