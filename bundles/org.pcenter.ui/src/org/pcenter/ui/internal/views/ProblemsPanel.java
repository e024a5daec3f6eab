package org.pcenter.ui.internal.views;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.tables.PlaceTable;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Panel;

/** What is wrong with a study, each line leading to its row or to the form. */
final class ProblemsPanel implements Panel {
  private final Listing listing;
  private List<Assessment.Issue> problems = List.of();

  ProblemsPanel(Composite parent, Session session) {
    listing = new Listing(parent, "Problems");
    listing.table.addListener(
        SWT.DefaultSelection, event -> goTo(problems.get(listing.table.getSelectionIndex())));
    session.on(Session.Topic.ASSESSMENT, () -> list(problemsOf(session)));
  }

  /** Returns all that the view lists and its tab counts. */
  static List<Assessment.Issue> problemsOf(Session session) {
    return session.assessment().map(Assessment::issues).orElse(List.of());
  }

  @Override
  public Composite control() {
    return listing.table;
  }

  void goToOnlyProblem() {
    if (problems.size() == 1) {
      goTo(problems.get(0));
    }
  }

  private void list(List<Assessment.Issue> found) {
    problems = found;
    listing.show(
        List.of(
            found.isEmpty()
                ? "There are no problems."
                : "Double-click a problem to go to its row."),
        found,
        problem -> List.of(problem.message()));
  }

  private static void goTo(Assessment.Issue problem) {
    if (problem.part() == null) {
      ViewKind.SCENARIO.open();
    } else {
      ViewKind.listing(problem.part())
          .open()
          .panel()
          .map(PlaceTable.class::cast)
          .ifPresent(table -> table.reveal(problem.row()));
    }
  }
}
