package org.pcenter.ui.internal.importing;

import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.pcenter.ui.internal.widgets.Widgets;

/** A page of the wizard. */
abstract class ImportPage extends WizardPage {
  final ImportChoices choices;
  private Scroller scroller;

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
    scroller = new Scroller(parent, 6);
    fill(scroller.grid);
    setControl(scroller);
  }

  @Override
  public final void setVisible(boolean visible) {
    Control first = visible ? enter() : null;
    super.setVisible(visible);
    if (visible) {
      scroller.refit();
      first.forceFocus();
    } else {
      leave();
    }
  }
}
