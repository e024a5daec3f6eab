package org.pcenter.ui.internal.form;

import org.eclipse.swt.widgets.Composite;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Panel;
import org.pcenter.ui.internal.widgets.Widgets;

/** The list of scenarios above the form of the chosen one. */
public final class ScenarioPanel implements Panel {
  private final Composite control;
  private final ScenarioForm form;

  /** Makes the panel. */
  public ScenarioPanel(Composite parent, Session session) {
    control = Widgets.grid(parent, 1, 0);
    ScenarioChooser.create(control, session);
    form = new ScenarioForm(control, session);
  }

  @Override
  public Composite control() {
    return control;
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }
}
