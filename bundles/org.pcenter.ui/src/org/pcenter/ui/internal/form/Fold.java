package org.pcenter.ui.internal.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.model.study.Scenario;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Widgets;

/** Rows that a button shows and hides. */
final class Fold {
  final Composite content;
  private final String title;
  private final Button button;
  private Scenario usedBy;

  Fold(Composite parent, String title, Runnable relayout) {
    this.title = title;
    button =
        Widgets.button(
            parent,
            title,
            () -> {
              toggle();
              relayout.run();
              Background.onUi(this::reveal);
            });
    GridDataFactory.fillDefaults().applyTo(button);
    content = Widgets.wide(Widgets.grid(parent, 1, 0));
    setOpen(false);
  }

  /** Unfolds when a scenario begins to use the rows, so that no setting goes unseen. */
  void follow(Scenario scenario, boolean used) {
    if (used && usedBy != scenario) {
      setOpen(true);
    }
    usedBy = used ? scenario : null;
  }

  /** Scrolls to what has unfolded, but not so far that the button leaves the view. */
  private void reveal() {
    if (button.isDisposed()) {
      return;
    }
    for (Composite outer = button.getParent(); outer != null; outer = outer.getParent()) {
      if (outer instanceof ScrolledComposite form && content.getVisible()) {
        int top = form.getDisplay().map(button, form.getContent(), 0, 0).y;
        int bottom = form.getDisplay().map(content, form.getContent(), 0, content.getSize().y).y;
        form.setOrigin(
            0, Math.max(form.getOrigin().y, Math.min(top, bottom - form.getClientArea().height)));
      }
    }
  }

  private void toggle() {
    setOpen(!content.getVisible());
  }

  private void setOpen(boolean open) {
    Widgets.setShown(content, open);
    button.setText(title + (open ? " ▾" : " ▸"));
  }
}
