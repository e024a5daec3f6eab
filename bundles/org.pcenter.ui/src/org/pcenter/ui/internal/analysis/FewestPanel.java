package org.pcenter.ui.internal.analysis;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pcenter.core.Words;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Problems;
import org.pcenter.planning.Results;
import org.pcenter.planning.analysis.Fewest;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** The fewest new facilities that meet a target radius. */
public final class FewestPanel extends AnalysisPanel {
  private static final String INVITATION =
      "Give the radius that must be met. The answer's plan shows on the map.";

  private final Text target;
  private final Label answer;
  private final Button adopt;
  private Result found;

  /** Makes the panel. */
  public FewestPanel(Composite parent, Session session) {
    super(parent, session);
    target = Widgets.box(bar, "Target radius", "", 80);
    Label unit = Widgets.label(bar, "");
    runButton("Find the fewest", this::run);
    adopt =
        Widgets.button(
            bar,
            "Use this plan",
            () ->
                session
                    .document()
                    .edit("Use the fewest")
                    .set(session.scenario(), Literals.SCENARIO__P, found.getP())
                    .set(session.scenario(), Literals.SCENARIO__RESULT, found)
                    .run());
    answer = Widgets.named(new Label(content, SWT.WRAP), "Fewest");
    answer.setFont(Widgets.font(1, true));
    session.on(
        Session.Topic.EDITED,
        () -> {
          Widgets.setText(unit, Studies.unit(session.scenario()));
          Widgets.setText(answer, "");
          adopt.setEnabled(false);
        });
    remark(INVITATION);
  }

  private record Answer(Fewest fewest, Result saved, String sentence) {}

  private void run() {
    double radius = Numbers.atLeastZero(target.getText().strip());
    Scenario asked = session.scenario();
    remark(INVITATION);
    session.start(
        "Finding the fewest",
        (scenario, progress) -> {
          try (Planner planner = StudyActions.planner(scenario)) {
            Fewest fewest = Fewest.find(planner, Problems.of(scenario, progress), radius, progress);
            return new Answer(
                fewest,
                Results.toModel(fewest.result(), scenario.getAlpha(), Results.digest(scenario)),
                fewest.describe(Words.rounded(radius) + " " + Studies.unit(scenario)));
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
                                DisplayedPlan.of(
                                    plan,
                                    "The fewest: radius " + assessment.distance(plan.radius()),
                                    result.sentence())));
          }
          StudyActions.warnOfFault(result.fewest().result());
        });
  }
}
