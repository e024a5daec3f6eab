package org.pcenter.ui.internal.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.pcenter.core.Point;
import org.pcenter.io.roles.Part;
import org.pcenter.model.Overrides;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Place;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.HandMove;
import org.pcenter.ui.internal.session.PlaceActions;
import org.pcenter.ui.internal.session.PlanActions;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Widgets;

/**
 * Adds, moves, names and deletes on the map, for menus and keys alike. It acts on the ringed new
 * facility, or else on the selected sites or existing facilities.
 */
public final class MapEditing {
  private static final String KEY = MapEditing.class.getName();
  private static final String PLACING = " Click there, or use the arrows and Enter.";

  final ToolPointer pointer;
  private final MapCanvas map;
  private final Session session;
  private final PlaceActions places;

  MapEditing(MapCanvas map, Session session) {
    this.map = map;
    this.session = session;
    places = new PlaceActions(session);
    pointer = new ToolPointer(map);
    map.canvas.setData(KEY, this);
    // What a tool has picked up may be gone after an Undo, or belong to another scenario.
    session.on(Session.Topic.EDITED, pointer::end);
  }

  /** Returns the editing of a map. */
  public static MapEditing of(MapCanvas map) {
    return (MapEditing) map.canvas.getData(KEY);
  }

  /** Asks where a site or an existing facility is to be added. */
  public void add(Part part) {
    pointer.start(
        new PointerTool.Single(
            "Where is the " + part.noun() + "?" + PLACING,
            List.of(),
            at -> places.askToAdd(part, at)),
        null);
  }

  /** Starts to draw forbidden land. */
  public void drawLand() {
    pointer.start(new LandTool(session), null);
  }

  /** Returns whether there is one thing to move or name. */
  public boolean hasTarget() {
    return activeNewFacility().isPresent() || selectedPlace().isPresent();
  }

  /** Asks where it is to go. */
  public void move() {
    activeNewFacility()
        .ifPresentOrElse(
            picked ->
                pickUp(label(picked), picked.origin(), at -> picked.putDown(picked.landing(at))),
            () -> selectedPlace().ifPresent(this::move));
  }

  /** Asks for its name. */
  public void name() {
    activeNewFacility()
        .ifPresentOrElse(
            picked ->
                new PlanActions(session).askName(map.shown().orElseThrow().plan(), picked.number()),
            () -> selectedPlace().ifPresent(places::askName));
  }

  /** Returns whether sites or existing facilities are selected. */
  public boolean canDelete() {
    return !selectedPlaces().isEmpty();
  }

  /** Deletes them. */
  public void delete() {
    if (canDelete()) {
      places.deleteSelected();
    }
  }

  void move(Place place) {
    pickUp(Studies.name(place), location(place), at -> places.move(place, at));
  }

  /** Returns where the scenario has a place, or null. */
  Point location(Place place) {
    return Overrides.of(session.scenario()).location(place);
  }

  /** Returns the ringed facility, if it is a new one that can be moved now. */
  Optional<HandMove> activeNewFacility() {
    int number = map.activeFacility();
    return map.shown()
        .filter(any -> number >= 0 && session.runningTask().isEmpty())
        .map(DisplayedPlan::plan)
        .filter(
            plan ->
                !plan.facilities().get(number).existing()
                    && plan.facilities().get(number).location() != null)
        .map(plan -> new HandMove(session, plan, number));
  }

  Optional<Place> selectedPlace() {
    return Optional.of(selectedPlaces()).filter(all -> all.size() == 1).map(all -> all.get(0));
  }

  /** Adds what can be done at a position to a context menu. */
  void fillMenu(IMenuManager menu, Point here) {
    if (hasTarget()) {
      String target =
          Widgets.literal(
                  activeNewFacility()
                      .map(this::label)
                      .orElseGet(() -> Studies.name(selectedPlace().orElseThrow())))
              .replace('@', ' ');
      menu.add(Widgets.action("&Move " + target, this::move));
      menu.add(Widgets.action("&Name " + target + "…", this::name));
    }
    if (canDelete()) {
      menu.add(Widgets.action("&Delete from the study", this::delete));
    }
    PlanActions plan = new PlanActions(session);
    if (activeNewFacility().isPresent() && plan.hasNewFacilities()) {
      menu.add(Widgets.action("Solve aro&und…", plan::askToSolveAround));
    }
    menu.add(new Separator());
    if (here != null) {
      menu.add(Widgets.action("Add a &site here…", () -> places.askToAdd(Part.SITES, here)));
      menu.add(
          Widgets.action(
              "Add an &existing facility here…", () -> places.askToAdd(Part.EXISTING, here)));
    }
    menu.add(Widgets.action("Draw for&bidden land", this::drawLand));
  }

  private void pickUp(String name, Point from, Consumer<Point> putDown) {
    pointer.start(
        new PointerTool.Single(
            "Where should " + name + " go?" + PLACING, Stream.ofNullable(from).toList(), putDown),
        from);
  }

  private String label(HandMove picked) {
    return label(picked.number());
  }

  /** Returns the name of one of the shown plan's facilities. */
  String label(int facility) {
    DisplayedPlan shown = map.shown().orElseThrow();
    return shown
        .review()
        .map(review -> review.names().name(facility))
        .orElse(shown.plan().facilities().get(facility).id());
  }

  private List<Place> selectedPlaces() {
    return session.selection().part() == Part.DEMAND
        ? List.of()
        : session.selection().places(session.study());
  }
}
