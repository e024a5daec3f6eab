package org.pcenter.ui.internal.tables;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.InputException;
import org.pcenter.io.table.BadCell;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Dialogs;
import org.pcenter.ui.internal.widgets.Widgets;

/** A box over one cell of a table. Enter or leaving it keeps the text, and Escape drops it. */
final class CellEditor {
  private final Table table;
  private final Text box;
  private final TableEditor editor;
  private final String before;
  private final Consumer<String> writer;
  private boolean closing;

  /** Opens the box; the writer throws {@link BadCell} to refuse a text. */
  CellEditor(Table table, int row, int column, Consumer<String> writer) {
    this.table = table;
    this.writer = writer;
    TableItem item = table.getItem(row);
    table.showItem(item);
    before = item.getText(column);
    box = Widgets.named(new Text(table, SWT.NONE), "Cell");
    box.setText(before);
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    editor.setEditor(box, item, column);
    box.selectAll();
    box.setFocus();
    box.addListener(SWT.FocusOut, event -> close(!box.getText().equals(before)));
    box.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            close(event.detail == SWT.TRAVERSE_RETURN);
            table.setFocus();
          }
        });
  }

  private void close(boolean keep) {
    if (closing) {
      return;
    }
    closing = true;
    String text = box.getText();
    editor.dispose();
    // Not at once: the box may be in the middle of handling its own event.
    Background.onUi(
        () -> {
          box.dispose();
          try {
            if (keep && !table.isDisposed()) {
              writer.accept(text);
            }
          } catch (BadCell bad) {
            Dialogs.error(
                "The cell was not changed",
                new InputException(
                    BadCell.quote(text) + " cannot go here: " + bad.getMessage() + ".", bad));
          }
        });
  }
}
