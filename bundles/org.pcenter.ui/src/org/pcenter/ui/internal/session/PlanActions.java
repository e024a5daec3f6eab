package org.pcenter.ui.internal.session;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.InputException;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.analysis.Review;
import org.pcenter.planning.analysis.SharedSpots;
import org.pcenter.ui.internal.document.Edit;
import org.pcenter.ui.internal.widgets.Dialogs;

/**
 * What the planner can do with the plan that is shown: keep it, solve around it, name its parts.
 */
public final class PlanActions {
  private final Session session;

  /** Acts on a session's plan. */
  public PlanActions(Session session) {
    this.session = session;
  }

  /** Returns whether a plan with new facilities is shown, and nothing is running. */
  public boolean hasNewFacilities() {
    return session.runningTask().isEmpty()
        && plan().filter(plan -> !plan.plan().facilities().isEmpty()).isPresent();
  }

  /** Returns whether a plan that was changed by hand is shown. */
  public boolean canKeep() {
    return hasNewFacilities()
        && session.scenario().getDraft() != null
        && session.review().orElseThrow().result().isByHand();
  }

  /** Asks for a name, and makes the plan that was changed by hand the result of a new scenario. */
  public void askToKeep() {
    Scenario original = session.scenario();
    Review measured = session.review().orElseThrow();
    StudyActions scenarios = new StudyActions(session);
    Dialogs.input(
            "Keep as a scenario",
            "It keeps this plan, which is measured and not proved.\nName:",
            scenarios.freeName(original.getName() + ", by hand"),
            name -> scenarios.checkScenarioName(name, null))
        .ifPresent(
            name -> {
              Result result = measured.toModel();
              NewFacilities.inheritNames(result.getFacilities(), original);
              Scenario kept = EcoreUtil.copy(original);
              kept.setName(name);
              kept.setResult(result);
              kept.setDraft(null);
              kept.getTradeOff().clear();
              session
                  .document()
                  .edit("Keep as a scenario")
                  .add(session.study().getScenarios(), List.of(kept))
                  .set(original, Literals.SCENARIO__DRAFT, null)
                  .run();
              session.choose(kept);
            });
  }

  /**
   * Asks which of the plan's new facilities stay where they are, fixes those, and places the rest.
   */
  public void askToSolveAround() {
    Review review = session.review().orElseThrow();
    Scenario scenario = session.scenario();
    CheckedPlan plan = review.result().plan().orElseThrow();
    List<NewFacility> facilities = NewFacilities.of(plan);
    NewFacilities.inheritNames(facilities, scenario);
    List<NewFacility> fixed = NewFacilities.pair(facilities, scenario.getFixed());
    List<NewFacility> solved =
        NewFacilities.pair(
            facilities,
            scenario.getResult() == null ? facilities : scenario.getResult().getFacilities());

    ListSelectionDialog dialog =
        ListSelectionDialog.of(facilities)
            .title("Solve around")
            .message(
                "Tick the new facilities that stay where they are. The solver places the rest.")
            .labelProvider(
                LabelProvider.createTextProvider(
                    facility ->
                        review
                            .names()
                            .describe(
                                plan.problem().existing().size() + facilities.indexOf(facility))))
            .preselect(
                IntStream.range(0, facilities.size())
                    .filter(k -> fixed.get(k) != null || solved.get(k) == null)
                    .mapToObj(facilities::get)
                    .toArray())
            .okButtonText("Solve")
            .create(Dialogs.shell());
    dialog.setHelpAvailable(false);
    if (dialog.open() == Window.OK) {
      session
          .document()
          .edit("Fix facilities")
          .replace(
              scenario.getFixed(),
              Arrays.stream(dialog.getResult()).map(NewFacility.class::cast).toList())
          .run();
      new StudyActions(session).solve();
    }
  }

  /** Asks for the name of a new facility, given its number among all the plan's. */
  public void askName(CheckedPlan plan, int number) {
    List<NewFacility> facilities = NewFacilities.of(plan);
    int index = number - plan.problem().existing().size();
    List<NewFacility> saved =
        NewFacilities.named(session.scenario())
            .map(list -> NewFacilities.pair(facilities, list).get(index))
            .filter(Objects::nonNull)
            .toList();
    if (saved.isEmpty()) {
      Dialogs.error(
          "It cannot be named yet",
          new InputException("The scenario does not hold this plan. Use the plan first."));
      return;
    }
    String id = plan.facilities().get(number).id();
    Dialogs.input(
            "Name " + id,
            "It keeps the name when a new solve puts a facility here again.\nName:",
            saved.get(0).getName(),
            PlaceActions::checkName)
        .ifPresent(
            name -> {
              Edit edit = session.document().edit("Name " + id);
              saved.forEach(facility -> edit.set(facility, Literals.NEW_FACILITY__NAME, name));
              edit.run();
            });
  }

  /** Takes up the offer that parts facilities on one spot, and solves. */
  public void separate(SharedSpots spots) {
    Edit edit = session.document().edit("Keep facilities apart");
    spots
        .separation()
        .ifPresentOrElse(
            distance -> edit.set(session.scenario(), Literals.SCENARIO__MIN_SEPARATION, distance),
            () -> edit.set(session.scenario(), Literals.SCENARIO__MAX_PER_SITE, 1));
    edit.run();
    new StudyActions(session).solve();
  }

  private Optional<CheckedPlan> plan() {
    return session.review().flatMap(review -> review.result().plan());
  }
}
