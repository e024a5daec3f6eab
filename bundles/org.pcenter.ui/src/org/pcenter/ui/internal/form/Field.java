package org.pcenter.ui.internal.form;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;
import org.pcenter.ui.internal.widgets.Widgets;

/**
 * A box that writes to the study as the user types, and says at once what is wrong with its text.
 */
final class Field {
  final Text box;
  private final String name;
  private final Label error;
  private final Supplier<String> reader;
  private final Runnable onValidity;
  private boolean updating;
  private String fault;

  /**
   * Makes the box, and a line for errors below its row; the writer throws {@link BadCell} to refuse
   * a text.
   */
  Field(
      Composite row,
      String name,
      String placeholder,
      Supplier<String> reader,
      Consumer<String> writer,
      Runnable onValidity) {
    this.name = name;
    this.reader = reader;
    this.onValidity = onValidity;
    box = Widgets.named(new Text(row, SWT.BORDER), name);
    GridDataFactory.swtDefaults().hint(62, SWT.DEFAULT).applyTo(box);
    box.setMessage(placeholder);
    // After Tab, a 1 is to replace the 0 and not make it 10.
    box.addListener(SWT.FocusIn, event -> box.selectAll());
    error = new Label(row.getParent(), SWT.WRAP);
    error.setForeground(Widgets.ERROR);
    GridDataFactory.fillDefaults().hint(40, SWT.DEFAULT).exclude(true).applyTo(error);
    box.addListener(
        SWT.Modify,
        event -> {
          if (!updating) {
            updating = true;
            try {
              writer.accept(box.getText().strip());
              setFault(null);
            } catch (BadCell bad) {
              setFault(Words.withoutFlags(bad.getMessage()));
            } finally {
              updating = false;
            }
          }
        });
  }

  /** Shows the study's value, unless it is this box that is changing it. */
  void refresh() {
    if (!updating) {
      updating = true;
      if (!box.getText().equals(reader.get())) {
        box.setText(reader.get());
      }
      updating = false;
      setFault(null);
    }
  }

  /** Returns whether the edit that is under way comes from this box. */
  boolean isTyping() {
    return updating;
  }

  Optional<String> typo() {
    return Optional.ofNullable(fault).map(cause -> name + ": " + cause + ".");
  }

  private void setFault(String cause) {
    if (!Objects.equals(cause, fault)) {
      fault = cause;
      error.setText(
          cause == null
              ? ""
              : Widgets.literal(Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + "."));
      error.setVisible(cause != null);
      ((GridData) error.getLayoutData()).exclude = cause == null;
      onValidity.run();
    }
  }
}
