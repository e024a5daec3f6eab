package org.pcenter.ui.internal.editor;

import java.util.List;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.ui.internal.session.PlanActions;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Widgets;

/** The banner's buttons for a plan that was changed by hand. */
final class DraftButtons {
  private final Session session;
  private final List<Button> buttons;

  DraftButtons(Composite row, Session session) {
    this.session = session;
    PlanActions actions = new PlanActions(session);
    buttons =
        List.of(
            Widgets.button(row, "Keep…", actions::askToKeep),
            Widgets.button(row, "Solve around…", actions::askToSolveAround));
    buttons.get(0).setToolTipText("Keep this plan as a scenario of its own");
    buttons.get(1).setToolTipText("Keep some of its facilities where they are, and place the rest");
    buttons.forEach(button -> button.setLayoutData(new RowData()));
    refresh();
  }

  void refresh() {
    boolean shown = new PlanActions(session).canKeep();
    buttons.forEach(button -> Widgets.setShown(button, shown));
  }
}
