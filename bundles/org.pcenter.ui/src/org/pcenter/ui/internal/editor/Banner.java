package org.pcenter.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.planning.analysis.Review;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.RunningTask;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Commands;
import org.pcenter.ui.internal.widgets.Widgets;

/** The line above the map that says, in plain words, what is shown and whether it is proved. */
final class Banner {
  private static final Color NEUTRAL = new Color(238, 242, 247);
  private static final Color GOOD = new Color(223, 242, 230);
  private static final Color CAUTION = new Color(255, 240, 214);

  private final Session session;
  private final Composite strip;
  private final Label headline;
  private final Label detail;
  private final Button warnings;
  private final Button button;
  private final Runnable solve;

  private Runnable action;

  Banner(Composite parent, Session session) {
    this.session = session;
    solve = new StudyActions(session)::solve;
    strip = Widgets.wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 4).spacing(10, 1).applyTo(strip);
    headline = Widgets.wide(Widgets.named(new Label(strip, SWT.WRAP), "Headline"));
    headline.setFont(Widgets.font(2, true));
    warnings = Widgets.button(strip, "Warnings", () -> Commands.run("showProblems"));
    GridDataFactory.fillDefaults().span(1, 2).align(SWT.END, SWT.CENTER).applyTo(warnings);
    button = Widgets.button(strip, "Solve", () -> action.run());
    button.setFont(Widgets.font(1, true));
    GridDataFactory.fillDefaults()
        .span(1, 2)
        .align(SWT.END, SWT.CENTER)
        .hint(150, 40)
        .applyTo(button);
    detail = Widgets.wide(Widgets.named(new Label(strip, SWT.WRAP), "Detail"));
    // Room for two lines, so that the map does not jump as the text changes.
    GC measure = new GC(detail);
    ((GridData) detail.getLayoutData()).heightHint = 2 * measure.textExtent("x").y + 2;
    measure.dispose();
    List.of(Session.Topic.DISPLAYED_PLAN, Session.Topic.TASK)
        .forEach(topic -> session.on(topic, this::refresh));
    show(NEUTRAL, "Opening…", "", "Solve", solve);
    countWarnings(0);
  }

  private void refresh() {
    Assessment assessment = session.assessment().orElse(null);
    if (session.runningTask().isPresent()) {
      RunningTask work = session.runningTask().get();
      String bounds =
          work.history().stream()
              .reduce((first, second) -> second)
              .filter(last -> assessment != null && Double.isFinite(last.upper()))
              .map(
                  last ->
                      "The best plan so far has a radius of "
                          + assessment.distance(last.upper())
                          + ", and none is below "
                          + assessment.distance(last.lower())
                          + ". ")
              .orElse("");
      show(NEUTRAL, work.describe(), bounds + "Stop keeps the best plan.", "Stop", work::stop);
    } else if (!session.typos().isEmpty()) {
      show(CAUTION, "A box in the form needs mending", session.typos().get(0), "Solve", solve);
    } else if (session.isShowingOther()) {
      DisplayedPlan shown = session.displayedPlan().orElseThrow();
      show(NEUTRAL, shown.headline(), shown.detail(), "Back to result", session::showOwn);
    } else if (assessment != null && !assessment.issues().isEmpty()) {
      show(
          CAUTION,
          Words.count(assessment.issues().size(), "problem") + " to mend before solving",
          assessment.issues().get(0).message(),
          "Show",
          () -> Commands.run("showProblems"));
    } else if (assessment != null) {
      assessment
          .review()
          .ifPresentOrElse(
              review -> showResult(review, assessment),
              () ->
                  show(
                      assessment.warnings().isEmpty() ? NEUTRAL : CAUTION,
                      "Not solved yet",
                      firstWarning(assessment)
                          + network(assessment)
                          + "Fill in the Scenario view, then press Solve.",
                      "Solve",
                      solve));
    }
    countWarnings(assessment == null ? 0 : assessment.warnings().size());
  }

  private static String network(Assessment assessment) {
    List<String> closed = Studies.closedIds(assessment.scenario());
    String today =
        assessment
            .today()
            .map(
                now ->
                    Double.isFinite(now.radius())
                        ? (closed.isEmpty()
                                ? "The map shows today's network, whose radius is "
                                : "Today the radius is ")
                            + assessment.distance(now.radius())
                            + ". "
                        : "Today's facilities cannot give every point the cover that it needs. ")
            .orElse("");
    return closed.isEmpty()
        ? today
        : today
            + "The map shows the network without "
            + Words.list(closed)
            + assessment
                .remaining()
                .filter(left -> Double.isFinite(left.radius()))
                .map(left -> ", with a radius of " + assessment.distance(left.radius()))
                .orElse("")
            + ". ";
  }

  private static String firstWarning(Assessment assessment) {
    return assessment.warnings().stream()
        .findFirst()
        .map(warning -> "Warning: " + warning.message() + " ")
        .orElse("");
  }

  private void countWarnings(int count) {
    String text = Words.count(count, "warning");
    if (!warnings.getText().equals(text)) {
      warnings.setText(text);
      warnings.setVisible(count > 0);
      // Left out of the grid, it would let the text below slip into its cell.
      ((GridData) warnings.getLayoutData()).widthHint = count > 0 ? SWT.DEFAULT : 0;
      strip.layout();
    }
  }

  /** Green is kept for a proof on data that gives no cause for doubt. */
  private void showResult(Review review, Assessment assessment) {
    if (review.isOutOfDate()) {
      show(
          CAUTION,
          "Out of date: solve again",
          review.proof().replaceFirst("^Out of date: t", "T"),
          "Solve",
          solve);
    } else {
      show(
          review.result().status() == Status.OPTIMAL && assessment.warnings().isEmpty()
              ? GOOD
              : CAUTION,
          review.answer() + review.closures().map(closures -> " " + closures).orElse(""),
          (review.proof() + " " + firstWarning(assessment)).strip(),
          "Solve again",
          solve);
    }
  }

  private void show(Color tone, String title, String text, String buttonText, Runnable onButton) {
    for (Control control : List.of(strip, headline, detail)) {
      control.setBackground(tone);
      control.setForeground(Widgets.INK);
    }
    Widgets.setText(headline, title);
    Widgets.setText(detail, text);
    detail.setToolTipText(text.length() > 150 ? Widgets.literal(text) : null);
    if (!button.getText().equals(buttonText)) {
      button.setText(buttonText);
    }
    action = onButton;
  }
}
