package org.pcenter.ui.internal.importing;

import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pcenter.ui.internal.widgets.Widgets;

/** A page of the wizard. It scrolls where the screen is too small, and follows the focus there. */
abstract class ImportPage extends WizardPage {
  final ImportChoices choices;
  private ScrolledComposite scroller;

  ImportPage(String title, ImportChoices choices) {
    super(title, title, Widgets.icon("wizard"));
    this.choices = choices;
    setPageComplete(false);
  }

  /** Makes the page's controls in a grid of one column. */
  abstract void fill(Composite page);

  /** Brings the page up to date as it is turned to, and returns what takes the focus. */
  abstract Control enter();

  /** Drops any work under way. */
  void leave() {}

  @Override
  public final void createControl(Composite parent) {
    scroller =
        new ScrolledComposite(parent, SWT.V_SCROLL) {
          // The dialog would grow to hold all of it, past the screen's edge.
          @Override
          public org.eclipse.swt.graphics.Point computeSize(
              int width, int height, boolean changed) {
            return new org.eclipse.swt.graphics.Point(1, 1);
          }
        };
    Composite page = Widgets.grid(scroller, 1, 6);
    fill(page);
    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> refit());
    setControl(scroller);
  }

  @Override
  public final void setVisible(boolean visible) {
    Control first = visible ? enter() : null;
    super.setVisible(visible);
    if (visible) {
      refit();
      first.forceFocus();
    } else {
      leave();
    }
  }

  private void refit() {
    scroller.setMinHeight(
        scroller
            .getContent()
            .computeSize(Math.max(1, scroller.getClientArea().width), SWT.DEFAULT)
            .y);
  }
}
