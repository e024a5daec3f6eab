package org.pcenter.ui.internal.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.io.roles.Part;
import org.pcenter.map.projection.PlaceKind;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.projection.Viewport;
import org.pcenter.model.AtomicFile;
import org.pcenter.model.study.Host;
import org.pcenter.model.study.Place;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.ui.internal.preferences.Preferences;
import org.pcenter.ui.internal.session.Assessment;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.session.Session;
import org.pcenter.ui.internal.widgets.Background;
import org.pcenter.ui.internal.widgets.Widgets;

/** The map: what it shows, and where it looks. */
public final class MapCanvas {
  private static final int NEAR = 9;

  /** What the user can switch on and off. */
  public enum Option {
    /** Outlines of what each facility reaches. */
    CIRCLES,
    /** Lines from demand points to their facilities. */
    LINES,
    /** A drag selects demand points, rather than moving the map. */
    SELECT_AREA
  }

  public final Canvas canvas;
  private final Set<Option> options = EnumSet.noneOf(Option.class);
  private final Session session;
  private ProjectedStudy projected;
  private Viewport view;
  private boolean fitted = true;

  private int activeFacility = -1;
  private Rectangle band;
  private final List<Consumer<GC>> overlays = new ArrayList<>();

  /** Makes the map of a session's study. */
  public MapCanvas(Composite parent, Session session) {
    this.session = session;
    canvas = Widgets.named(new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED), "Map");
    set(Option.CIRCLES, Preferences.showsCircles());
    set(Option.LINES, Preferences.showsLines());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> refit());
    session.on(
        Session.Topic.ASSESSMENT,
        () -> {
          ProjectedStudy before = projected;
          projected = session.assessment().orElseThrow().projected();
          fitted |=
              before == null
                  || before.eastings.getCount() != projected.eastings.getCount()
                  || before.study.isGeographic() != projected.study.isGeographic();
          activeFacility = -1;
          refit();
        });
    session.on(Session.Topic.DISPLAYED_PLAN, canvas::redraw);
    session.on(Session.Topic.SELECTION, canvas::redraw);
  }

  /** Shows the whole study. */
  public void fit() {
    fitted = true;
    refit();
  }

  /** Zooms about the middle. */
  public void zoom(double factor) {
    look(any -> any.zoomed(factor, any.width() / 2.0, any.height() / 2.0));
  }

  /** Moves the map by some pixels. */
  public void pan(int right, int down) {
    look(any -> any.panned(right, down));
  }

  public boolean isOn(Option option) {
    return options.contains(option);
  }

  /** Switches an option on or off. */
  public void set(Option option, boolean on) {
    if (on) {
      options.add(option);
    } else {
      options.remove(option);
    }
    canvas.setCursor(
        isOn(Option.SELECT_AREA) ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
    canvas.redraw();
  }

  /** Returns where a position is drawn, as x and y. */
  public int[] pixelOf(Point position) {
    return view.pixels(projected.project(position));
  }

  /** Writes what the map shows as a PNG picture. */
  public void exportPng(Path file) {
    Image image =
        new Image(
            canvas.getDisplay(), Math.max(1, canvas.getSize().x), Math.max(1, canvas.getSize().y));
    GC gc = new GC(image);
    paint(gc);
    gc.dispose();
    ImageLoader picture = new ImageLoader();
    picture.data = new ImageData[] {image.getImageData()};
    image.dispose();
    Background.await(
            "Writing " + file.getFileName(),
            "The map was not exported",
            any -> {
              AtomicFile.write(file, out -> picture.save(out, SWT.IMAGE_PNG));
              return file;
            })
        .ifPresent(written -> session.say("Wrote " + written));
  }

  boolean isReady() {
    return view != null;
  }

  void look(UnaryOperator<Viewport> change) {
    if (isReady()) {
      view = change.apply(view);
      fitted = false;
      canvas.redraw();
    }
  }

  int activeFacility() {
    return activeFacility < shown().map(shown -> shown.plan().facilities().size()).orElse(0)
        ? activeFacility
        : -1;
  }

  void activate(int facility) {
    activeFacility = facility;
    canvas.redraw();
  }

  /** Adds a painter that draws over the map, in the canvas's pixels. Exports leave it out. */
  void addOverlay(Consumer<GC> painter) {
    overlays.add(painter);
  }

  void showBand(Rectangle area) {
    band = area;
    canvas.redraw();
  }

  Point positionAt(int x, int y) {
    return projected.unproject(view.eastAt(x), view.northAt(y));
  }

  /**
   * Returns the plan, unless it belongs to a solve that began before rows were added or deleted.
   */
  Optional<DisplayedPlan> shown() {
    return session
        .displayedPlan()
        .filter(
            shown -> projected != null && shown.distances().length == projected.needsBackup.length);
  }

  /** Returns the facilities under a pixel. */
  List<Integer> facilitiesAt(int x, int y) {
    List<OpenFacility> facilities =
        shown().map(shown -> shown.plan().facilities()).orElse(List.of());
    return IntStream.range(0, facilities.size())
        .filter(
            f -> pixelsFrom(projected.project(facilities.get(f).location()), 0, x, y) <= NEAR + 2)
        .boxed()
        .toList();
  }

  /** Returns the place under a pixel; a facility or site before a demand point. */
  PlaceSelection placeAt(int x, int y) {
    for (Part part :
        projected.scenario.getPlacement() == Placement.SITES
            ? List.of(Part.EXISTING, Part.SITES, Part.DEMAND)
            : List.of(Part.EXISTING, Part.DEMAND)) {
      double[] at = projected.positions.get(PlaceKind.valueOf(part.name()));
      Optional<Integer> nearest =
          IntStream.range(0, at.length / 2)
              .filter(row -> pixelsFrom(at, row, x, y) <= NEAR)
              .boxed()
              .min(Comparator.comparingDouble(row -> pixelsFrom(at, row, x, y)));
      if (nearest.isPresent()) {
        return PlaceSelection.of(part, IntStream.of(nearest.get()));
      }
    }
    return PlaceSelection.none();
  }

  PlaceSelection demandIn(Rectangle area) {
    double[] at = projected.positions.get(PlaceKind.DEMAND);
    return PlaceSelection.of(
        Part.DEMAND,
        IntStream.range(0, at.length / 2)
            .filter(
                row ->
                    !Double.isNaN(at[2 * row])
                        && area.contains(view.x(at[2 * row]), view.y(at[2 * row + 1]))));
  }

  /** Returns the tooltip for a pixel, or null. */
  String describe(int x, int y) {
    Assessment assessment = session.assessment().orElseThrow();
    List<String> parts = new ArrayList<>();
    for (int f : facilitiesAt(x, y)) {
      OpenFacility facility = shown().orElseThrow().plan().facilities().get(f);
      parts.add(
          (facility.existing() ? "Existing facility " : "New facility ")
              + facility.id()
              + (facility.site() == null ? "" : " at " + facility.site().id())
              + (facility.existing() ? "" : "; drag it to try another place"));
    }
    PlaceSelection under = parts.isEmpty() ? placeAt(x, y) : PlaceSelection.none();
    for (Place place : under.places(projected.study)) {
      parts.add(
          place.getId()
              + " ("
              + under.part().noun()
              + (place instanceof Host host && host.getStatus() != SiteStatus.CANDIDATE
                  ? ", " + host.getStatus()
                  : "")
              + ")");
      int point = under.rows().nextSetBit(0);
      shown()
          .filter(any -> under.part() == Part.DEMAND)
          .map(DisplayedPlan::plan)
          .ifPresent(
              plan ->
                  IntStream.range(0, plan.assignedCount(point))
                      .forEach(
                          rank ->
                              parts.add(
                                  assessment.distance(plan.assignedDistance(point, rank))
                                      + " to "
                                      + plan.facilities()
                                          .get(plan.assignedFacility(point, rank))
                                          .id())));
      shown()
          .filter(plan -> under.part() == Part.DEMAND && plan.shading().isOutside(point))
          .ifPresent(any -> parts.add("It is left outside."));
    }
    return parts.isEmpty() ? null : Widgets.literal(String.join("\n", parts));
  }

  private double pixelsFrom(double[] at, int row, int x, int y) {
    double across = (at[2 * row] - view.eastAt(x)) * view.scale();
    double up = (at[2 * row + 1] - view.northAt(y)) * view.scale();
    return Math.sqrt(across * across + up * up);
  }

  private void refit() {
    Rectangle area = canvas.getClientArea();
    if (projected == null || !projected.hasCoordinates() || area.isEmpty()) {
      view = null;
    } else {
      view =
          fitted || view == null
              ? Viewport.fit(projected, area.width, area.height, Legend.WIDTH)
              : view.resized(area.width, area.height);
    }
    canvas.redraw();
  }

  private void paint(GC gc) {
    if (!isReady()) {
      gc.setBackground(Widgets.WHITE);
      gc.fillRectangle(canvas.getClientArea());
      return;
    }
    new MapPainter(gc, projected, view, shown().orElse(null), session.selection())
        .paint(isOn(Option.CIRCLES), isOn(Option.LINES), activeFacility);
    if (band != null) {
      gc.setForeground(Widgets.BLUE);
      gc.drawRectangle(band);
    }
    overlays.forEach(painter -> painter.accept(gc));
  }
}
