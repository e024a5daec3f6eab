package org.pcenter.ui.internal.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pcenter.ui.internal.importing.ImportWarnings;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.tables.PlaceTable;
import org.pcenter.ui.internal.widgets.Listing;
import org.pcenter.ui.internal.widgets.Panel;
import org.pcenter.ui.internal.widgets.Widgets;

/** What is wrong with a study or probably is, each line leading to its row or to the form. */
final class ProblemsPanel implements Panel {
  private final Composite control;
  private final Listing listing;
  private final Text whole;
  private final Button dismiss;
  private final Session session;
  private int errors;
  private List<Assessment.Issue> problems = List.of();

  ProblemsPanel(Composite parent, Session session) {
    this.session = session;
    control = Widgets.grid(parent, 2, 0);
    listing = new Listing(control, "Problems");
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(40, 40).applyTo(listing.table);
    // A warning ends with its cure, which a table's one line would cut off.
    whole =
        Widgets.named(
            new Text(control, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL),
            "Problem in full");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(40, 3 * whole.getLineHeight())
        .applyTo(whole);
    dismiss =
        Widgets.button(
            control, "Dismiss warning", () -> ImportWarnings.dismiss(session, whole.getText()));
    dismiss.setToolTipText(
        "For a warning on how a file was read. Others go when the data is mended.");
    dismiss.setEnabled(false);
    listing.onSelect(row -> explain(problems.get(row).message()));
    listing.table.addListener(
        SWT.DefaultSelection, event -> goTo(problems.get(listing.table.getSelectionIndex())));
    session.on(
        Session.Topic.ASSESSMENT,
        () -> {
          errors = session.assessment().orElseThrow().issues().size();
          list(problemsOf(session));
        });
  }

  /** Returns all that the view lists and its tab counts. */
  static List<Assessment.Issue> problemsOf(Session session) {
    return session
        .assessment()
        .map(found -> Stream.concat(found.issues().stream(), found.warnings().stream()).toList())
        .orElse(List.of());
  }

  @Override
  public Composite control() {
    return control;
  }

  void goToOnlyProblem() {
    if (errors == 1) {
      goTo(problems.get(0));
    }
  }

  private void list(List<Assessment.Issue> found) {
    problems = found;
    listing.show(
        List.of(
            found.isEmpty()
                ? "There are no problems."
                : "Enter or a double-click leads to a problem's row."),
        found.size(),
        row -> List.of((row < errors ? "" : "Warning: ") + found.get(row).message()));
    explain(found.isEmpty() ? "" : found.get(0).message());
  }

  private void explain(String message) {
    whole.setText(message);
    dismiss.setEnabled(ImportWarnings.canDismiss(session.study(), message));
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
