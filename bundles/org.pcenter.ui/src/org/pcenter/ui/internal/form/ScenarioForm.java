package org.pcenter.ui.internal.form;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pcenter.core.Words;
import org.pcenter.model.Lands;
import org.pcenter.model.Studies;
import org.pcenter.model.study.ObjectiveKind;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.Scenario;
import org.pcenter.model.study.StudyPackage.Literals;
import org.pcenter.planning.analysis.FacilityNames;
import org.pcenter.planning.analysis.ObjectiveWords;
import org.pcenter.ui.internal.document.LandKind;
import org.pcenter.ui.internal.session.LandActions;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Numbers;
import org.pcenter.ui.internal.widgets.Widgets;

/** The scenario's question, rules and method, in a planner's words. */
public final class ScenarioForm {

  private final Session session;
  private final ScrolledComposite scroller;
  private final Composite body;
  private final FormRows rows;

  /** Makes the form. */
  public ScenarioForm(Composite parent, Session session) {
    this.session = session;
    scroller = Widgets.filling(new ScrolledComposite(parent, SWT.V_SCROLL));
    body = Widgets.grid(scroller, 1, 8);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> relayout());
    rows = new FormRows(body, session, this::validityChanged);
    addQuestion();
    new RoadRows(rows).add();
    addClosures();
    addRules();
    addLand();
    new MethodRows(rows).add();
    List.of(Session.Topic.EDITED, Session.Topic.ALGORITHMS)
        .forEach(topic -> session.on(topic, this::refresh));
  }

  /** Puts the cursor in the first box in view, so that a click into the form never scrolls it. */
  public void setFocus() {
    Control focus = body.getDisplay().getFocusControl();
    for (Control inside = focus; inside != null; inside = inside.getParent()) {
      // Alt and a letter has put it there already.
      if (inside == body) {
        return;
      }
    }
    rows.fields().stream()
        .map(field -> field.box)
        .filter(box -> box.isVisible() && box.isEnabled())
        .filter(box -> box.getDisplay().map(box, scroller, 0, 0).y >= 0)
        .findFirst()
        .ifPresentOrElse(Control::setFocus, scroller::forceFocus);
  }

  private void addQuestion() {
    AimRows aim = new AimRows(rows);
    rows.field("&New facilities", "", Literals.SCENARIO__P, text -> Numbers.whole(text, 0));
    rows.hint(
        scenario ->
            scenario.getMoves() > 0
                ? "How many to place, besides any that move."
                : scenario.getCloseAny() > 0
                    ? "How many to place. With 0, facilities only close."
                    : "How many to place. With 0, the existing facilities are measured.");
    rows.field(
        "Facilities &per point", "", Literals.SCENARIO__ALPHA, text -> Numbers.whole(text, 1));
    rows.hint("With 2, a point is still served if one fails. A point can have its own.");
    aim.addAim();
    DistanceRows.addTo(rows);
    rows.length("Turnout delay", Literals.SCENARIO__DELAY, ScenarioForm::orZero, Studies::unit);
    rows.hint(
        scenario ->
            "Added to every "
                + ObjectiveWords.quantity(Studies.unit(scenario))
                + ", unless a facility has its own.");
    aim.addStandards();
  }

  private void addClosures() {
    rows.when(
        scenario ->
            !session.study().getExisting().isEmpty()
                || scenario.getMoves() != 0
                || scenario.getCloseAny() != 0,
        () -> {
          rows.heading("Existing facilities");
          rows.field("M&ove up to", "", Literals.SCENARIO__MOVES, ScenarioForm::count);
          rows.field(
              "Close those least missed", "", Literals.SCENARIO__CLOSE_ANY, ScenarioForm::count);
          Widgets.named(rows.hint(ScenarioForm::fates), "Fates");
        });
  }

  private static String fates(Scenario scenario) {
    FacilityNames names = FacilityNames.of(scenario);
    List<String> kept = scenario.getKept().stream().map(Place::getId).map(names::existing).toList();
    List<String> closed = Studies.closedIds(scenario).stream().map(names::existing).toList();
    return "The solver chooses which. "
        + (kept.isEmpty()
            ? "To keep one, see the Existing table."
            : "Kept: " + Words.list(kept) + ".")
        + (closed.isEmpty() ? "" : " Closed: " + Words.list(closed) + ".");
  }

  private void addRules() {
    rows.heading("Rules for sites");
    Field most =
        rows.field(
            "Most per site", "", Literals.SCENARIO__MAX_PER_SITE, text -> Numbers.limit(text, 1));
    rows.onRefresh(
        scenario ->
            most.box.setMessage(scenario.getPlacement() == Placement.ANYWHERE ? "unlimited" : "1"));
    rows.length(
        "Minimum separation",
        Literals.SCENARIO__MIN_SEPARATION,
        ScenarioForm::orZero,
        Studies::separationUnit);
    rows.hint("So that one flood or fire cannot take out two facilities.");
    rows.when(
        scenario ->
            scenario.getCapacity() != null
                || (scenario.getPlacement() != Placement.ANYWHERE
                    && scenario.getShare() == null
                    && scenario.getObjective() != ObjectiveKind.COVERAGE),
        () -> {
          rows.field("Capacity", "none", Literals.SCENARIO__CAPACITY, Numbers::optional);
          rows.hint("The most load on one facility, unless it has its own.");
        });
  }

  private void addLand() {
    LandActions actions = new LandActions(session);
    rows.when(
        scenario ->
            Lands.any(scenario)
                || Studies.places(session.study()).anyMatch(place -> place.getX() != null),
        () -> {
          for (LandKind kind : List.of(LandKind.FORBIDDEN, LandKind.ALLOWED)) {
            Composite row = Widgets.wide(Widgets.grid(rows.parent(), 3, 0));
            Widgets.wide(new Label(row, SWT.WRAP)).setText(kind.title());
            Widgets.button(row, "Add…", () -> actions.askToAdd(kind));
            Button clear =
                Widgets.named(
                    Widgets.button(row, "Clear", () -> actions.clear(kind)),
                    "Clear " + kind.noun());
            rows.onRefresh(scenario -> clear.setEnabled(!kind.of(scenario).isEmpty()));
            rows.when(
                scenario -> !kind.of(scenario).isEmpty(),
                () ->
                    Widgets.named(
                        rows.hint(scenario -> Lands.describe(kind.of(scenario))), kind.title()));
          }
          rows.hint(
              "Polygons in which no new facility may stand, or the only ones in which it may.");
        });
  }

  private void refresh() {
    rows.refresh();
    validityChanged();
  }

  private void validityChanged() {
    session.setTypos(rows.fields().stream().flatMap(field -> field.typo().stream()).toList());
    relayout();
  }

  private void relayout() {
    body.layout(true, true);
    scroller.setMinHeight(
        body.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
  }

  private static double orZero(String text) {
    return text.isEmpty() ? 0 : Numbers.atLeastZero(text);
  }

  private static int count(String text) {
    return text.isEmpty() ? 0 : Numbers.whole(text, 0);
  }
}
