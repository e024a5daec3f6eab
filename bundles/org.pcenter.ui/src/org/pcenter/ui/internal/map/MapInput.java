package org.pcenter.ui.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Facility;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.io.roles.Part;
import org.pcenter.model.study.Place;
import org.pcenter.planning.ExistingFacilities;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.HandMove;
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
  private final MapEditing editing;
  private final ToolPointer pointer;

  // The drag under way.
  private Event pressed;
  private int lastX;
  private int lastY;
  private boolean moved;
  private HandMove dragged;
  private Place draggedPlace;

  /** Where the context menu was asked for by the mouse; null after a key. */
  private Point menuPosition;

  // The move by keys under way, which is one step for Undo.
  private HandMove nudged;
  private Point nudgedTo;

  private boolean selecting;

  private MapInput(MapCanvas map, Session session) {
    this.map = map;
    this.session = session;
    editing = new MapEditing(map, session);
    pointer = editing.pointer;
  }

  private void listen() {
    listen(SWT.MouseDown, this::press);
    listen(SWT.MouseMove, this::move);
    listen(SWT.MouseUp, this::release);
    listen(
        SWT.MouseDoubleClick,
        event -> {
          if (pointer.isActive()) {
            pressed = null;
            pointer.finish();
          }
        });
    session.on(
        Session.Topic.SELECTION,
        () -> {
          if (!selecting) {
            map.activate(-1);
          }
        });
    session.on(
        Session.Topic.ASSESSMENT,
        () -> {
          if (nudged != null && nudged.wasLast()) {
            map.activate(nudged.number());
          }
        });
    listen(
        SWT.MouseHover,
        event ->
            map.canvas.setToolTipText(
                pressed == null && !pointer.isActive() ? map.describe(event.x, event.y) : null));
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
                    && event.detail != SWT.TRAVERSE_RETURN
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
    nudged = null;
    menuPosition = pointer.positionAt(event.x, event.y);
    List<Integer> here = map.facilitiesAt(event.x, event.y);
    map.activate(here.isEmpty() || pointer.isActive() ? -1 : here.get(here.size() - 1));
    if (event.button == 1) {
      pressed = event;
      lastX = event.x;
      lastY = event.y;
      moved = false;
      boolean picks = !isAreaDrag() && !pointer.isActive();
      dragged = editing.activeNewFacility().filter(any -> picks).orElse(null);
      // Only what is selected can be dragged, so that panning moves no place by accident.
      draggedPlace =
          editing
              .selectedPlace()
              .filter(
                  any ->
                      picks
                          && dragged == null
                          && session.selection().equals(map.placeAt(event.x, event.y)))
              .orElse(null);
    } else if (!here.isEmpty() || session.selection().rows().cardinality() <= 1) {
      select(map.placeAt(event.x, event.y));
    }
  }

  private void move(Event event) {
    moved |=
        pressed != null && Math.hypot(event.x - pressed.x, event.y - pressed.y) >= DRAG_THRESHOLD;
    if (moved && draggedPlace != null && !pointer.isActive()) {
      editing.move(draggedPlace);
    }
    if (pointer.isActive()) {
      pointer.moveTo(event.x, event.y);
    }
    if (pressed == null || !moved || draggedPlace != null) {
      return;
    }
    if (isAreaDrag()) {
      map.showBand(area(event));
    } else if (dragged != null) {
      dragged.preview(pointer.positionAt(event.x, event.y));
    } else {
      map.pan(event.x - lastX, event.y - lastY);
    }
    lastX = event.x;
    lastY = event.y;
  }

  private void release(Event event) {
    if (pressed == null) {
      return;
    }
    // A quick drag can end before any move was reported.
    move(event);
    if (pointer.isActive() && (!moved || draggedPlace != null)) {
      pointer.take();
    } else if (!moved) {
      select(map.placeAt(event.x, event.y));
    } else if (isAreaDrag()) {
      select(map.demandIn(area(event)));
    } else if (dragged != null) {
      dragged.putDown(dragged.landing(pointer.positionAt(event.x, event.y)));
    }
    endDrag();
  }

  private void endDrag() {
    pressed = null;
    dragged = null;
    draggedPlace = null;
    map.showBand(null);
  }

  private void key(Event event) {
    menuPosition = null;
    int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
    if (right != 0 || down != 0) {
      arrow(right, down, event.stateMask);
    } else if (event.keyCode == SWT.HOME) {
      map.fit();
    } else if (event.character == SWT.ESC && pressed != null) {
      endDrag();
      pointer.end();
      session.showOwn();
    } else if (event.keyCode == SWT.F2) {
      editing.name();
    } else if (!pointer.isActive() || !pointer.key(event.character)) {
      letter(event);
    }
  }

  private void arrow(int right, int down, int modifiers) {
    if (pointer.isActive()) {
      pointer.step(right, down, (modifiers & SWT.SHIFT) != 0);
    } else if ((modifiers & SWT.MOD1) == 0 || !nudge(right, down)) {
      map.pan(-right * KEY_STEP, -down * KEY_STEP);
    }
  }

  private void letter(Event event) {
    switch (event.character) {
      case '+', '=' -> map.zoom(ZOOM_STEP);
      case '-' -> map.zoom(1 / ZOOM_STEP);
      case 'n' -> map.shown().map(DisplayedPlan::plan).ifPresent(this::ringNext);
      case 'f' -> toggleFailed(map.activeFacility());
      case 'a' -> session.select(map.demandIn(map.canvas.getClientArea()));
      case 's' -> editing.add(Part.SITES);
      case 'e' -> editing.add(Part.EXISTING);
      case 'l' -> editing.drawLand();
      case 'm' -> editing.move();
      case SWT.DEL -> editing.delete();
      case SWT.ESC -> {
        session.select(PlaceSelection.none());
        session.showOwn();
      }
      default -> event.doit = true;
    }
  }

  /** An existing facility is selected too, so that the menus act on it. */
  private void ringNext(CheckedPlan plan) {
    int next = map.activeFacility() + 1 < plan.facilities().size() ? map.activeFacility() + 1 : -1;
    nudged = null;
    map.activate(next);
    select(
        PlaceSelection.of(
            Part.EXISTING,
            next < 0 || !facility(next).existing()
                ? IntStream.empty()
                : ExistingFacilities.find(session.scenario(), facility(next).id()).stream()
                    .mapToInt(session.study().getExisting()::indexOf)));
  }

  /** Moves the ringed new facility one step or, among sites, to the next that lies that way. */
  private boolean nudge(int right, int down) {
    if (nudged == null || !nudged.wasLast()) {
      nudged = editing.activeNewFacility().orElse(null);
      if (nudged == null) {
        return false;
      }
      nudgedTo = nudged.origin();
    }
    int[] at = map.pixelOf(nudgedTo);
    int farthest = Math.max(map.canvas.getSize().x, map.canvas.getSize().y);
    for (int step = KEY_STEP / 2; step <= farthest; step += Math.max(KEY_STEP / 2, step / 4)) {
      Facility landing =
          nudged.landing(pointer.positionAt(at[0] + right * step, at[1] + down * step));
      if (!landing.location().equals(nudgedTo)) {
        nudgedTo = landing.location();
        nudged.putDown(landing);
        break;
      }
    }
    return true;
  }

  /** Selects without letting go of the ringed facility. */
  private void select(PlaceSelection selection) {
    selecting = true;
    session.select(selection);
    selecting = false;
  }

  private void fillMenu(IMenuManager menu) {
    int active = map.activeFacility();
    if (active >= 0 && facility(active).location() != null) {
      int[] at = map.pixelOf(facility(active).location());
      for (int f : map.facilitiesAt(at[0], at[1])) {
        String id = Widgets.literal(editing.label(f)).replace('@', ' ');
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
    editing.fillMenu(menu, menuPosition);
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
