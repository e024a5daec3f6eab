package org.pcenter.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pcenter.core.Status;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.Sentences;
import org.pcenter.planning.analysis.SharedSpots;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.BoundsHistory;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.ExtractActions;
import org.pcenter.ui.internal.session.Measure;
import org.pcenter.ui.internal.session.PlanActions;
import org.pcenter.ui.internal.session.RunningTask;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Commands;
import org.pcenter.ui.internal.widgets.Theme;
import org.pcenter.ui.internal.widgets.Widgets;

/** The line above the map that says, in plain words, what is shown and whether it is proved. */
final class Banner {
  static final Color CAUTION = Theme.colour(0xfff0d6, 0x54421c);
  private static final Color NEUTRAL = Theme.colour(0xeef2f7, 0x353d48);
  private static final Color GOOD = Theme.colour(0xdff2e6, 0x224632);
  private static final int MOST_DETAIL_LINES = 3;

  private final Session session;
  private final Composite strip;
  private final Composite texts;
  private final Note extract;
  private final Note pinned;
  private final Label headline;
  private final Label detail;
  private final Button warnings;
  private final Button button;
  private final DraftButtons draftButtons;
  private final Note sharedSpots;
  private final Runnable solve;

  private Runnable action;

  Banner(Composite parent, Session session) {
    this.session = session;
    solve = new StudyActions(session)::solve;
    strip = Widgets.wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 3).spacing(10, 1).applyTo(strip);
    texts = Widgets.wide(new Composite(strip, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(texts);
    headline = Widgets.wide(Widgets.named(new Label(texts, SWT.WRAP), "Headline"));
    headline.setFont(Widgets.font(1, true));
    detail = Widgets.wide(Widgets.named(new Label(texts, SWT.WRAP), "Detail"));
    Composite buttons = Widgets.grid(strip, 1, 0);
    RowLayoutFactory.fillDefaults().spacing(10).center(true).wrap(false).applyTo(buttons);
    warnings = Widgets.button(buttons, "Warnings", () -> Commands.run("showProblems"));
    warnings.setLayoutData(new RowData());
    draftButtons = new DraftButtons(buttons, session);
    button = Widgets.button(buttons, "Solve", () -> action.run());
    button.setFont(Widgets.font(1, true));
    button.setLayoutData(new RowData(150, 32));
    extract = new Note(parent, "Extract", new ExtractActions(session)::askForFile);
    pinned =
        new Note(
            parent,
            "Pinned",
            () -> helpfulShare().ifPresent(new StudyActions(session)::solveForShare));
    sharedSpots =
        new Note(
            parent, "Shared spots", () -> spots().ifPresent(new PlanActions(session)::separate));
    texts.addListener(SWT.Resize, event -> fitDetail());
    List.of(Session.Topic.DISPLAYED_PLAN, Session.Topic.TASK)
        .forEach(topic -> session.on(topic, this::refresh));
    show(NEUTRAL, "Opening…", "", "Solve", solve);
    countWarnings(0);
  }

  private void refresh() {
    Assessment assessment = session.assessment().orElse(null);
    if (session.runningTask().isPresent()) {
      RunningTask work = session.runningTask().get();
      show(
          NEUTRAL,
          work.describe(),
          work.history()
              .flatMap(BoundsHistory::describe)
              .map(bounds -> bounds + " Stop keeps that plan.")
              .orElse("There is no plan yet."),
          "Stop",
          session::stop);
    } else if (session.longStep().isPresent()) {
      show(
          NEUTRAL,
          session.longStep().get() + "…",
          "A large extract takes a while the first time. You can go on editing.",
          "Stop",
          session::stop);
    } else if (!session.typos().isEmpty()) {
      show(CAUTION, "A box in the form needs mending", session.typos().get(0), "Solve", solve);
    } else if (session.isShowingOther()) {
      DisplayedPlan shown = session.displayedPlan().orElseThrow();
      show(NEUTRAL, shown.headline(), shown.detail(), "Back to result", session::back);
    } else if (assessment != null && assessment.wasStopped()) {
      show(
          CAUTION,
          "Stopped",
          assessment.issues().get(0).message(),
          "Try again",
          () -> session.choose(session.scenario()));
    } else if (assessment != null && !assessment.issues().isEmpty()) {
      showProblems(assessment);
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
    draftButtons.refresh();
    // It stays while a facility is dragged, or the map would jump under the mouse.
    showNotes(
        session
            .assessment()
            .filter(any -> session.runningTask().isEmpty())
            .flatMap(Assessment::pinned));
  }

  private void showProblems(Assessment assessment) {
    String first = assessment.issues().get(0).message();
    if (assessment.missingExtract().equals(Optional.of(first))) {
      show(
          CAUTION,
          "This scenario needs the roads",
          "It cannot be measured until the extract is found.",
          "Solve",
          solve);
    } else {
      show(
          CAUTION,
          Words.count(assessment.issues().size(), "problem") + " to mend before solving",
          first,
          "Show",
          () -> Commands.run("showProblems"));
    }
  }

  private Optional<SharedSpots> spots() {
    return session
        .assessment()
        .filter(any -> session.runningTask().isEmpty())
        .flatMap(Assessment::sharedSpots);
  }

  private void showNotes(Optional<String> sentence) {
    extract.show(
        session.assessment().flatMap(Assessment::missingExtract),
        Optional.of("Find the e&xtract…"));
    sharedSpots.show(
        spots().map(SharedSpots::sentence).map(Words::withoutFlags),
        spots().map(any -> "Keep them apart"));
    pinned.show(
        sentence,
        sentence.flatMap(
            any ->
                helpfulShare().stream()
                    .mapToObj(percent -> "Plan for " + percent + "%")
                    .findFirst()));
  }

  /**
   * Gives the second text the lines that it needs. It shrinks only at rest, so that the map does
   * not jump.
   */
  private void fitDetail() {
    GC measure = new GC(detail);
    int line = measure.textExtent("x").y;
    measure.dispose();
    int width = texts.getSize().x;
    int needed = width == 0 ? line : Math.max(line, detail.computeSize(width, SWT.DEFAULT).y);
    GridData cell = (GridData) detail.getLayoutData();
    boolean resting = session.runningTask().isEmpty() && !session.isShowingOther();
    int height =
        Math.min(MOST_DETAIL_LINES * line, resting ? needed : Math.max(needed, cell.heightHint));
    detail.setToolTipText(needed > height ? detail.getText() : null);
    if (height != cell.heightHint) {
      cell.heightHint = height;
      detail.requestLayout();
    }
  }

  private OptionalInt helpfulShare() {
    return session
        .assessment()
        .flatMap(Assessment::solved)
        .map(Review::sentences)
        .map(Sentences::helpfulShare)
        .orElse(OptionalInt.empty());
  }

  private static String network(Assessment assessment) {
    FacilityNames names = FacilityNames.of(assessment.scenario());
    List<String> closed =
        Studies.closedIds(assessment.scenario()).stream().map(names::existing).toList();
    ObjectiveWords words = assessment.measure().map(Measure::words).orElseThrow();
    String today =
        assessment
            .today()
            .map(
                now ->
                    Double.isFinite(now.cost())
                        ? (closed.isEmpty()
                                ? "The map shows today's network, whose "
                                : "Today the ")
                            + words.measure()
                            + " is "
                            + words.value(now.cost())
                            + ". "
                        : "Today's facilities cannot give "
                            + (now.problem().objective().hasShare() ? "that many" : "every point")
                            + " the cover that is needed. ")
            .orElse("");
    return closed.isEmpty()
        ? today
        : today
            + "The map shows the network without "
            + Words.list(closed)
            + assessment
                .remaining()
                .filter(left -> Double.isFinite(left.cost()))
                .map(left -> ", with a " + words.measure() + " of " + words.value(left.cost()))
                .orElse("")
            + ". ";
  }

  private static String firstWarning(Assessment assessment) {
    return assessment.warnings().stream()
        .findFirst()
        // The Problems view has the rest, which would take the map's room for good.
        .map(warning -> "Warning: " + warning.message().split("(?<=\\.) (?=\\p{Lu})", 2)[0] + " ")
        .orElse("");
  }

  private void countWarnings(int count) {
    String text = Words.count(count, "warning");
    if (!warnings.getText().equals(text)) {
      warnings.setText(text);
      Widgets.setShown(warnings, count > 0);
      warnings.requestLayout();
    }
  }

  /** Green is kept for a proof on data that gives no cause for doubt. */
  private void showResult(Review review, Assessment assessment) {
    if (review.isOutOfDate()) {
      show(
          CAUTION,
          "Out of date: solve again",
          review.sentences().proof().replaceFirst("^Out of date: t", "T"),
          "Solve",
          solve);
    } else {
      show(
          review.result().status() == Status.OPTIMAL && assessment.warnings().isEmpty()
              ? GOOD
              : CAUTION,
          review.sentences().answer()
              + review.sentences().closures().map(closures -> " " + closures).orElse(""),
          (Words.withoutFlags(review.sentences().proof())
                  + " "
                  + (review.result().problem().objective().isPlainRadius()
                      ? ""
                      : review.sentences().worstCase() + " ")
                  + firstWarning(assessment))
              .strip(),
          "Solve again",
          solve);
    }
  }

  private void show(Color tone, String title, String text, String buttonText, Runnable onButton) {
    for (Control control : List.of(strip, texts, headline, detail, button.getParent())) {
      control.setBackground(tone);
      control.setForeground(Widgets.INK);
    }
    Widgets.setText(headline, title);
    Widgets.setText(detail, text);
    fitDetail();
    if (!button.getText().equals(buttonText)) {
      button.setText(buttonText);
    }
    action = onButton;
  }
}
