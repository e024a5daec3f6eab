package org.pcenter.ui.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Facility;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Plan;
import org.pcenter.core.Point;
import org.pcenter.planning.Sites;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.session.StudyActions;
import org.pcenter.ui.internal.widgets.Widgets;

/** What the mouse and the keys do on the map. */
final class MapInput {
  private static final double ZOOM_STEP = 1.3;
  private static final int KEY_STEP = 40;
  private static final int DRAG_THRESHOLD = 4;

  private final MapCanvas map;
  private final Session session;

  // The drag under way.
  private Event pressed;
  private int lastX;
  private int lastY;
  private boolean moved;
  private int dragged = -1;

  private MapInput(MapCanvas map, Session session) {
    this.map = map;
    this.session = session;
  }

  private void listen() {
    listen(SWT.MouseDown, this::press);
    listen(SWT.MouseMove, this::move);
    listen(SWT.MouseUp, this::release);
    listen(
        SWT.MouseHover,
        event ->
            map.canvas.setToolTipText(pressed == null ? map.describe(event.x, event.y) : null));
    listen(
        SWT.MouseVerticalWheel,
        event ->
            map.look(
                view ->
                    view.zoomed(
                        Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y)));
    listen(SWT.KeyDown, this::key);
    map.canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS
                    && event.detail != SWT.TRAVERSE_ESCAPE);
    Widgets.contextMenu(map.canvas, this::fillMenu);
  }

  /** Makes a map answer to the mouse and the keys. */
  static void attach(MapCanvas map, Session session) {
    new MapInput(map, session).listen();
  }

  private void listen(int type, Listener listener) {
    map.canvas.addListener(
        type,
        event -> {
          if (map.isReady()) {
            listener.handleEvent(event);
          }
        });
  }

  private void press(Event event) {
    map.canvas.setFocus();
    List<Integer> here = map.facilitiesAt(event.x, event.y);
    map.activate(here.isEmpty() ? -1 : here.get(here.size() - 1));
    if (event.button == 1) {
      pressed = event;
      lastX = event.x;
      lastY = event.y;
      moved = false;
      dragged = isAreaDrag() || !isMovable(map.activeFacility()) ? -1 : map.activeFacility();
    } else if (!here.isEmpty() || session.selection().rows().cardinality() <= 1) {
      session.select(map.placeAt(event.x, event.y));
    }
  }

  private void move(Event event) {
    moved |=
        pressed != null && Math.hypot(event.x - pressed.x, event.y - pressed.y) >= DRAG_THRESHOLD;
    if (pressed == null || !moved) {
      return;
    }
    if (isAreaDrag()) {
      map.showBand(area(event));
    } else if (dragged >= 0) {
      moveFacility(dragged, event.x, event.y);
    } else {
      map.pan(event.x - lastX, event.y - lastY);
    }
    lastX = event.x;
    lastY = event.y;
  }

  private void release(Event event) {
    // A quick drag can end before any move was reported.
    move(event);
    if (pressed != null && !moved) {
      session.select(map.placeAt(event.x, event.y));
    } else if (pressed != null && isAreaDrag()) {
      session.select(map.demandIn(area(event)));
    }
    pressed = null;
    map.showBand(null);
  }

  private void key(Event event) {
    int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
    int active = map.activeFacility();
    if ((right != 0 || down != 0) && (event.stateMask & SWT.MOD1) != 0 && isMovable(active)) {
      int[] at = map.pixelOf(facility(active).location());
      moveFacility(active, at[0] + right * KEY_STEP / 2, at[1] + down * KEY_STEP / 2);
    } else if (right != 0 || down != 0) {
      map.pan(-right * KEY_STEP, -down * KEY_STEP);
    } else if (event.keyCode == SWT.HOME) {
      map.fit();
    }
    switch (event.character) {
      case '+', '=' -> map.zoom(ZOOM_STEP);
      case '-' -> map.zoom(1 / ZOOM_STEP);
      case 'n' ->
          map.shown()
              .ifPresent(
                  shown ->
                      map.activate(
                          active + 1 < shown.plan().facilities().size() ? active + 1 : -1));
      case 'f' -> toggleFailed(active);
      case 'a' -> session.select(map.demandIn(map.canvas.getClientArea()));
      case SWT.ESC -> {
        session.select(PlaceSelection.none());
        session.showOwn();
      }
      default -> event.doit = true;
    }
  }

  private void fillMenu(IMenuManager menu) {
    int active = map.activeFacility();
    if (active >= 0 && facility(active).location() != null) {
      int[] at = map.pixelOf(facility(active).location());
      for (int f : map.facilitiesAt(at[0], at[1])) {
        String id = Widgets.literal(facility(f).id()).replace('@', ' ');
        menu.add(
            Widgets.action(
                map.shown().orElseThrow().failed().contains(f)
                    ? "Mark " + id + " as working"
                    : "Mark " + id + " as failed",
                () -> toggleFailed(f)));
      }
    }
    new StudyActions(session).fillMenu(menu);
    menu.add(new Separator());
    menu.add(Widgets.action("Show the &whole study", map::fit));
  }

  private void toggleFailed(int facility) {
    map.shown()
        .filter(any -> facility >= 0)
        .ifPresent(
            shown -> {
              List<Integer> lost = new ArrayList<>(shown.failed());
              if (!lost.remove((Integer) facility)) {
                lost.add(facility);
              }
              if (lost.isEmpty()) {
                session.showOwn();
              } else {
                session.show(assessment -> DisplayedPlan.without(assessment, shown, lost));
              }
            });
  }

  private void moveFacility(int number, int x, int y) {
    CheckedPlan plan = map.shown().orElseThrow().plan();
    Point position = map.positionAt(x, y);
    session.show(
        assessment -> {
          List<Facility> facilities = new ArrayList<>(plan.plan().facilities());
          Sites.nearest(plan.problem(), position)
              .ifPresent(
                  facility -> facilities.set(number - plan.problem().existing().size(), facility));
          return DisplayedPlan.byHand(
              assessment, Plan.of(facilities).closing(plan.wholePlan().closed()));
        });
  }

  private boolean isMovable(int number) {
    return number >= 0
        && !facility(number).existing()
        && facility(number).location() != null
        && session.runningTask().isEmpty();
  }

  private OpenFacility facility(int number) {
    return map.shown().orElseThrow().plan().facilities().get(number);
  }

  private boolean isAreaDrag() {
    return map.isOn(MapCanvas.Option.SELECT_AREA) || (pressed.stateMask & SWT.SHIFT) != 0;
  }

  private Rectangle area(Event event) {
    return new Rectangle(
        Math.min(pressed.x, event.x),
        Math.min(pressed.y, event.y),
        Math.abs(event.x - pressed.x),
        Math.abs(event.y - pressed.y));
  }
}
