package org.pcenter.ui.internal.map;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.OpenFacility;
import org.pcenter.core.Point;
import org.pcenter.io.roles.Part;
import org.pcenter.map.MapChoices;
import org.pcenter.map.MapImage;
import org.pcenter.map.paint.Ground;
import org.pcenter.map.paint.Lettering;
import org.pcenter.map.paint.MapPainter;
import org.pcenter.map.paint.Marks;
import org.pcenter.map.paint.Painting;
import org.pcenter.map.paint.Pens;
import org.pcenter.map.projection.PlaceKind;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.projection.Viewport;
import org.pcenter.map.scene.MapScene;
import org.pcenter.model.AtomicFile;
import org.pcenter.model.Overrides;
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
    /** The roads, water and names behind the study. */
    BASE_MAP,
    /** A drag selects demand points, rather than moving the map. */
    SELECT_AREA
  }

  public final Canvas canvas;
  private final Set<Option> options = EnumSet.noneOf(Option.class);
  private final Session session;
  private final MapLayers layers;
  private final Frame frame = new Frame();
  private ProjectedStudy projected;
  private Viewport view;
  private boolean fitted = true;

  private int activeFacility = -1;
  private Rectangle band;
  private Painting painting;
  private final List<Consumer<GC>> overlays = new ArrayList<>();

  /** Makes the map of a session's study. */
  public MapCanvas(Composite parent, Session session) {
    this.session = session;
    canvas = Widgets.named(new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED), "Map");
    layers = new MapLayers(session, canvas);
    set(Option.BASE_MAP, true);
    set(Option.CIRCLES, Preferences.showsCircles());
    set(Option.LINES, Preferences.showsLines());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> refit());
    session.on(
        Session.Topic.ASSESSMENT,
        () -> {
          ProjectedStudy before = projected;
          projected = session.assessment().orElseThrow().projected();
          follow(before);
          activeFacility = -1;
          refit();
        });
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
    if (option == Option.BASE_MAP) {
      layers.showBase(on);
    }
    canvas.setCursor(
        isOn(Option.SELECT_AREA) ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
    canvas.redraw();
  }

  /** Returns where a position is drawn, as x and y. */
  public int[] pixelOf(Point position) {
    return view.pixels(projected.project(position));
  }

  public MapChoices choices() {
    return layers.choices();
  }

  /** Changes what the colours and the labels stand for. */
  public void choose(MapChoices choices) {
    layers.choose(choices);
  }

  /** Returns whether every layer has been worked out. */
  public boolean isIdle() {
    return layers.isIdle();
  }

  /** Returns what the last frame said in its labels and its legend. */
  public Optional<Painting> painting() {
    return Optional.ofNullable(painting);
  }

  /** Writes what the map shows as a PNG picture. */
  public void exportPng(Path file) {
    Function<Cancellation, Map.Entry<MapScene, Ground>> work = layers.finished();
    Viewport seen = view;
    Marks marks = marks(caption());
    double density = Frame.density();
    Background.await(
            "Writing " + file.getFileName(),
            "The map was not exported",
            cancellation -> {
              Map.Entry<MapScene, Ground> whole = work.apply(cancellation);
              MapImage image =
                  MapImage.of(
                      Pens.picture(seen.width() + MapPainter.LEGEND_WIDTH, seen.height(), density),
                      density,
                      seen,
                      whole.getKey(),
                      whole.getValue(),
                      marks);
              AtomicFile.write(file, out -> out.write(image.png()));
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
        .filter(shown -> projected != null && shown.distances().length == projected.demandCount());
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
                    view.shows(view.x(at[2 * row]), view.y(at[2 * row + 1]), 0)
                        && area.contains(
                            (int) view.x(at[2 * row]), (int) view.y(at[2 * row + 1]))));
  }

  /** Returns the tooltip for a pixel, or null. */
  String describe(int x, int y) {
    Assessment assessment = session.assessment().orElseThrow();
    List<String> parts = new ArrayList<>();
    for (int f : facilitiesAt(x, y)) {
      OpenFacility facility = shown().orElseThrow().plan().facilities().get(f);
      parts.add(
          (facility.existing() ? "Existing facility " : "New facility ")
              + facilityName(f)
              + (facility.site() == null ? "" : " at " + facility.site().id())
              + (facility.existing() ? "" : "; drag it to try another place"));
    }
    PlaceSelection under = parts.isEmpty() ? placeAt(x, y) : PlaceSelection.none();
    for (Place place : under.places(projected.study)) {
      Overrides overrides = Overrides.of(projected.scenario);
      parts.add(
          (place.getName().isBlank() ? "" : place.getName() + ", ")
              + place.getId()
              + " ("
              + under.part().noun()
              + (place instanceof Host host && overrides.status(host) != SiteStatus.CANDIDATE
                  ? ", " + overrides.status(host)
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
                                      + facilityName(plan.assignedFacility(point, rank)))));
      shown()
          .filter(plan -> under.part() == Part.DEMAND && plan.shading().isOutside(point))
          .ifPresent(any -> parts.add("It is left outside."));
    }
    return parts.isEmpty() ? null : Widgets.literal(String.join("\n", parts));
  }

  /** Nothing is near a pixel of the legend. */
  private double pixelsFrom(double[] at, int row, int x, int y) {
    if (x > view.width()) {
      return Double.POSITIVE_INFINITY;
    }
    double across = (at[2 * row] - view.eastAt(x)) * view.scale();
    double up = (at[2 * row + 1] - view.northAt(y)) * view.scale();
    return Math.sqrt(across * across + up * up);
  }

  /** Keeps the user's view through an edit, but not when other data has taken the study's place. */
  private void follow(ProjectedStudy before) {
    if (view == null || before.study.isGeographic() != projected.study.isGeographic()) {
      fitted = true;
      return;
    }
    double[] wasMiddle = projected.project(before.middle());
    double[] middle = projected.project(projected.middle());
    double moved =
        Math.hypot(middle[0] - wasMiddle[0], middle[1] - wasMiddle[1])
            + Math.abs(projected.span() - before.span());
    fitted |= !(moved <= Math.min(projected.span(), before.span()));
    if (!before.projection.equals(projected.projection)) {
      double[] centre = projected.project(before.unproject(view.east(), view.north()));
      view = view.centred(centre[0], centre[1]);
    }
  }

  private void refit() {
    Rectangle area = canvas.getClientArea();
    if (projected == null || !projected.hasCoordinates() || area.isEmpty()) {
      view = null;
    } else {
      int width = Math.max(1, area.width - MapPainter.LEGEND_WIDTH);
      view =
          fitted || view == null
              ? Viewport.fit(projected, width, area.height)
              : view.resized(width, area.height);
    }
    canvas.redraw();
  }

  private void paint(GC gc) {
    if (!isReady()) {
      gc.setBackground(Widgets.WHITE);
      gc.fillRectangle(canvas.getClientArea());
      return;
    }
    BufferedImage picture = frame.picture(view.width() + MapPainter.LEGEND_WIDTH, view.height());
    layers.paintGround(picture, Frame.density(), view);
    painting =
        MapPainter.paint(
            picture, Frame.density(), view, layers.scene(), layers.ground(), marks(List.of()));
    frame.show(gc);
    if (!Lettering.works()) {
      gc.drawText(Lettering.NO_FONT.replace(". ", ".\n"), NEAR, NEAR);
    }
    if (band != null) {
      gc.setForeground(Widgets.BLUE);
      gc.drawRectangle(band);
    }
    overlays.forEach(painter -> painter.accept(gc));
  }

  private Marks marks(List<String> caption) {
    PlaceSelection selection = session.selection();
    return new Marks(
        PlaceKind.valueOf(selection.part().name()),
        selection.rows(),
        activeFacility,
        layers.routes(),
        isOn(Option.CIRCLES),
        isOn(Option.LINES),
        caption);
  }

  private List<String> caption() {
    Optional<DisplayedPlan> plan = shown();
    return plan.filter(any -> any.headline().isEmpty())
        .flatMap(DisplayedPlan::review)
        .map(MapImage::caption)
        .orElseGet(
            () ->
                List.of(
                    projected.scenario.getName(),
                    plan.map(
                            any ->
                                any.headline().isEmpty()
                                    ? "The existing facilities alone."
                                    : any.headline())
                        .orElse("")));
  }

  private String facilityName(int facility) {
    CheckedPlan plan = shown().orElseThrow().plan();
    return layers
        .scene()
        .plan()
        .filter(scene -> scene.plan() == plan)
        .map(scene -> scene.names().get(facility))
        .orElse(plan.facilities().get(facility).id());
  }
}
