package org.pcenter.ui.internal.views;

import java.util.List;
import java.util.Optional;
import org.pcenter.ui.internal.editor.Editors;
import org.pcenter.ui.internal.session.Session;

/** The list of problems, with their number on its tab. */
public final class ProblemsView extends StudyView {
  /** Lists the problems or, if just one keeps it from being solved, goes to its row. */
  public static void show() {
    ViewKind.PROBLEMS
        .open()
        .panel()
        .map(ProblemsPanel.class::cast)
        .ifPresent(ProblemsPanel::goToOnlyProblem);
  }

  /** Wakes the view behind its tab, if it is open: until then the tab cannot count. */
  public static void startCounting() {
    Editors.page()
        .map(page -> page.findViewReference(ViewKind.PROBLEMS.id()))
        .ifPresent(view -> view.getView(true));
  }

  @Override
  void stateChanged(Optional<Session> session) {
    int count = session.map(ProblemsPanel::problemsOf).map(List::size).orElse(0);
    setPartName(count == 0 ? "Problems" : "Problems (" + count + ")");
  }
}
