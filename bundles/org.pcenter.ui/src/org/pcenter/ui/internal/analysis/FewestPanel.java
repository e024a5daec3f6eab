package org.pcenter.ui.internal.analysis;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.Problem;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.ObjectiveKind;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Problems;
import org.pcenter.planning.analysis.Fewest;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.planning.analysis.Review;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** The fewest new facilities that meet a target: a radius, a mean, or a standard for a share. */
public final class FewestPanel extends AnalysisPanel {
  private static final String INVITATION =
      "Give the target that must be met. The answer's plan shows on the map.";

  private final Text target;
  private final Label answer;
  private final Button adopt;
  private Result found;

  /** Makes the panel. */
  public FewestPanel(Composite parent, Session session) {
    super(parent, session);
    target = Widgets.box(bar, "Target", "", 80);
    Label title = (Label) bar.getChildren()[0];
    Label unit = Widgets.label(bar, "");
    runButton("Find the fewest", this::run);
    adopt =
        Widgets.button(
            bar,
            "&Use this plan",
            () ->
                session
                    .document()
                    .edit("Use the fewest")
                    .set(session.scenario(), Literals.SCENARIO__P, found.getP())
                    .adopt(session.scenario(), found)
                    .run());
    answer = Widgets.named(new Label(content, SWT.WRAP), "Fewest");
    answer.setFont(Widgets.font(1, true));
    session.on(
        Session.Topic.EDITED,
        () -> {
          Scenario scenario = session.scenario();
          String before = title.getText();
          Widgets.setText(title, title(scenario));
          Widgets.setText(unit, isCoverage(scenario) ? "% of people" : Studies.unit(scenario));
          // A number that was typed for one kind of target means nothing for another.
          if (!before.equals(title.getText())) {
            target.setText(isCoverage(scenario) ? "90" : "");
          }
          Widgets.setText(answer, "");
          adopt.setEnabled(false);
        });
    remark(INVITATION);
  }

  private record Answer(Fewest fewest, Result saved, String sentence) {}

  private void run() {
    Scenario asked = session.scenario();
    boolean coverage = isCoverage(asked);
    String typed = target.getText().strip();
    double wanted = coverage ? Numbers.percentage(typed) : Numbers.atLeastZero(typed);
    remark(INVITATION);
    session.start(
        "Finding the fewest",
        (scenario, progress) -> {
          try (Planner planner = StudyActions.planner(scenario)) {
            Problem problem = Problems.of(scenario, progress);
            Fewest fewest =
                Fewest.find(
                    planner,
                    problem,
                    coverage ? Fewest.targetFor(problem, wanted) : wanted,
                    progress);
            return new Answer(
                fewest,
                new Review(scenario, fewest.result()).toModel(),
                Words.withoutFlags(
                    fewest.describe(
                        coverage
                            ? Words.number(wanted) + "%"
                            : Words.rounded(wanted) + " " + Studies.unit(scenario))));
          }
        },
        result -> {
          session.showOwn();
          if (asked == session.scenario()) {
            found = result.saved();
            Widgets.setText(answer, result.sentence());
            adopt.setEnabled(result.fewest().p().isPresent());
            result
                .fewest()
                .result()
                .plan()
                .ifPresent(
                    plan ->
                        session.show(
                            assessment ->
                                DisplayedPlan.titled(
                                    assessment,
                                    new Review(assessment.scenario(), result.fewest().result()),
                                    "The fewest",
                                    result.sentence())));
          }
          StudyActions.warnOfFault(result.fewest().result());
        });
  }

  private static boolean isCoverage(Scenario scenario) {
    return scenario.getObjective() == ObjectiveKind.COVERAGE;
  }

  private static String title(Scenario scenario) {
    return switch (scenario.getObjective()) {
      case RADIUS ->
          scenario.getShare() == null
              ? "Target radius"
              : "Serve " + Words.number(scenario.getShare()) + "% of people within";
      case COVERAGE -> "Meet the standard for";
      case MEAN -> "Target mean " + ObjectiveWords.quantity(Studies.unit(scenario));
    };
  }
}
