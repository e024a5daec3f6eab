package org.pcenter.ui.internal.importing;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.ui.internal.widgets.Widgets;

/** A grid of one column that scrolls where the screen is too small, and follows the focus. */
final class Scroller extends ScrolledComposite {
  final Composite grid;

  Scroller(Composite parent, int margin) {
    super(parent, SWT.V_SCROLL);
    grid = Widgets.grid(this, 1, margin);
    setContent(grid);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    addListener(SWT.Resize, event -> refit());
  }

  /** Measures the content again. */
  void refit() {
    setMinHeight(grid.computeSize(Math.max(1, getClientArea().width), SWT.DEFAULT).y);
  }

  /** Asks for no room, or the dialog would grow past the screen's edge to hold all of it. */
  @Override
  public Point computeSize(int width, int height, boolean changed) {
    return new Point(1, 1);
  }
}
