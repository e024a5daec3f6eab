package org.pcenter.ui.internal.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.pcenter.ui.internal.widgets.Widgets;

/**
 * A short message over the window's corner. Unlike a status line, it takes no room while there is
 * none.
 */
final class StatusBubble {
  private static final int LEAST_MILLIS = 6000;
  private static final int MILLIS_A_LETTER = 60;
  private static final int MARGIN = 6;

  private final Composite frame;
  private final Label label;
  private final Runnable hide = this::hide;

  StatusBubble(Composite owner) {
    Shell shell = owner.getShell();
    frame = new Composite(shell, SWT.NO_FOCUS);
    FillLayout layout = new FillLayout();
    layout.marginWidth = 2 * MARGIN;
    layout.marginHeight = MARGIN;
    frame.setLayout(layout);
    frame.setBackground(Widgets.INK);
    frame.setVisible(false);
    label = Widgets.named(new Label(frame, SWT.WRAP), "Status");
    label.setBackground(Widgets.INK);
    label.setForeground(Widgets.PAPER);
    label.addListener(SWT.MouseDown, event -> hide());
    owner.addListener(SWT.Dispose, event -> frame.dispose());
  }

  /** Shows a message for as long as it takes to read; null or an empty one hides the last. */
  void show(String message) {
    if (message == null || message.isEmpty()) {
      hide();
      return;
    }
    label.setText(Widgets.literal(message));
    Rectangle window = frame.getShell().getClientArea();
    Point size = frame.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    if (size.x > window.width / 2) {
      size = frame.computeSize(window.width / 2, SWT.DEFAULT);
    }
    frame.setBounds(
        window.width - size.x - MARGIN, window.height - size.y - MARGIN, size.x, size.y);
    frame.moveAbove(null);
    frame.setVisible(true);
    frame.getDisplay().timerExec(LEAST_MILLIS + MILLIS_A_LETTER * message.length(), hide);
  }

  private void hide() {
    if (!frame.isDisposed()) {
      frame.setVisible(false);
    }
  }
}
