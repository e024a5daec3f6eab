package org.pcenter.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Facility;
import org.pcenter.core.InputException;
import org.pcenter.core.Plan;
import org.pcenter.core.Point;
import org.pcenter.model.NewFacilities;
import org.pcenter.model.study.NewFacility;
import org.pcenter.model.study.Result;
import org.pcenter.model.study.ResultDoubt;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyFactory;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.Problems;
import org.pcenter.planning.ScenarioRoads;
import org.pcenter.planning.Sites;
import org.pcenter.ui.internal.widgets.Dialogs;

/** One of a plan's new facilities, picked up to be put elsewhere. */
public final class HandMove {
  private final Session session;
  private final CheckedPlan plan;
  private final int number;

  /** Picks up a facility, given its number among all the plan's. */
  public HandMove(Session session, CheckedPlan plan, int number) {
    this.session = session;
    this.plan = plan;
    this.number = number;
  }

  public int number() {
    return number;
  }

  /** Returns whether putting it down was the study's last edit. */
  public boolean wasLast() {
    return session.document().wasLast(this);
  }

  /** Returns where it was picked up. */
  public Point origin() {
    return plan.facilities().get(number).location();
  }

  /** Returns where it would come to stand: at a position, or at the site nearest to that. */
  public Facility landing(Point position) {
    return Sites.nearest(plan.problem(), position).orElseThrow();
  }

  /** Shows the plan with the facility at a position, and leaves the study alone. */
  public void preview(Point position) {
    if (Problems.lacksRoads(session.scenario())) {
      return;
    }
    session.show(
        assessment -> {
          List<Facility> facilities = new ArrayList<>(plan.plan().facilities());
          facilities.set(index(), landing(position));
          return DisplayedPlan.byHand(
              assessment, Plan.of(facilities).closing(plan.wholePlan().closed()));
        });
  }

  /** Makes that plan the scenario's draft. Putting it down again replaces that step for Undo. */
  public void putDown(Facility landing) {
    Scenario scenario = session.scenario();
    if (Problems.lacksRoads(scenario)) {
      Dialogs.error(
          "It cannot be moved",
          new InputException(ScenarioRoads.missing(session.study()).orElseThrow()));
      return;
    }
    if (landing.equals(plan.plan().facilities().get(index())) && !wasLast()) {
      session.showOwn();
      return;
    }
    Result draft = StudyFactory.eINSTANCE.createResult();
    draft.setDoubt(ResultDoubt.BY_HAND);
    plan.closed().forEach(closed -> draft.getClosed().add(closed.id()));
    draft.getFacilities().addAll(NewFacilities.of(plan));
    String label = "Move " + plan.facilities().get(number).id();
    session
        .document()
        .edit(label)
        .then(
            changes -> {
              // Only now is an earlier step of this move undone, and the names are where they were.
              NewFacilities.inheritNames(draft.getFacilities(), scenario);
              NewFacility moved = draft.getFacilities().get(index());
              moved.setSite(
                  plan.problem().isAnywhere()
                      ? null
                      : plan.problem().sites().get(landing.site()).id());
              moved.setX(landing.location().x());
              moved.setY(landing.location().y());
              changes.set(scenario, Literals.SCENARIO__DRAFT, draft);
            })
        .run(this);
  }

  private int index() {
    return number - plan.problem().existing().size();
  }
}
