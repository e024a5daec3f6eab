package org.pcenter.map.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.map.base.BaseMap;
import org.pcenter.map.projection.Figure;
import org.pcenter.map.projection.PlaceKind;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.projection.Viewport;
import org.pcenter.map.scene.Circles;
import org.pcenter.map.scene.MapScene;
import org.pcenter.map.scene.PlaceLabels;
import org.pcenter.map.scene.PlanScene;
import org.pcenter.map.scene.Route;

/** Paints a scene over its ground, with the legend in a strip of its own to the right. */
public final class MapPainter {
  /** The width of that strip. */
  public static final int LEGEND_WIDTH = 212;

  /** Labels that nobody asked for wait until no more places of their kind are in view. */
  private static final int FEW_PLACES = 16;

  private static final int MOST_LABELS = 250;
  private static final int MOST_TOWNS = 45;

  /** A town whose name would show this much farther out is better named to one side than not. */
  private static final int PROMINENT = 4;

  private final BufferedImage picture;
  private final double density;
  private final Viewport view;
  private final MapScene scene;
  private final ProjectedStudy projected;
  private final Marks marks;
  private final Graphics2D pen;
  private final Crowding crowding;
  private final Labels labels;

  private MapPainter(
      BufferedImage picture, double density, Viewport view, MapScene scene, Marks marks) {
    this.picture = picture;
    this.density = density;
    this.view = view;
    this.scene = scene;
    this.marks = marks;
    projected = scene.projected();
    pen = Pens.on(picture, density);
    crowding = new Crowding(view);
    labels = new Labels(pen, view, crowding);
  }

  /**
   * Paints on a picture that already has the ground.
   *
   * @param density the picture's pixels for each of the view's
   * @param view the picture without the legend's strip
   */
  public static Painting paint(
      BufferedImage picture,
      double density,
      Viewport view,
      MapScene scene,
      Ground ground,
      Marks marks) {
    return new MapPainter(picture, density, view, scene, marks).paint(ground);
  }

  private Painting paint(Ground ground) {
    Markers markers = new Markers(pen, view, projected, labels);
    paintBackdrop(ground.isEmpty());
    paintLand(projected.allowedLand, Symbol.ALLOWED_LAND, markers);
    paintLand(projected.forbiddenLand, Symbol.FORBIDDEN_LAND, markers);
    DotLayer dots = new DotLayer(picture, density, view, projected, crowding);
    scene
        .plan()
        .filter(plan -> marks.lines() && plan.shading().lost().isEmpty())
        .ifPresent(plan -> dots.paintLines(plan.plan()));
    dots.paintPoints(scene.plan(), marks.kind() == PlaceKind.DEMAND ? marks.rows() : new BitSet());
    List<Circles> circles =
        scene.plan().filter(any -> marks.circles()).map(PlanScene::circles).orElse(List.of());
    for (int kind = 0; kind < circles.size(); kind++) {
      for (Circles.Circle circle : circles.get(kind).circles()) {
        if (circle.outline().touches(view)) {
          Legend.drawCircle(pen, circle.outline().area(view), kind);
        }
      }
    }
    markers.paintSites();
    for (Route route : marks.routes()) {
      Legend.drawRoute(pen, Figure.lines(route.straight(), view), false);
      Legend.drawRoute(pen, Figure.lines(route.road(), view), true);
    }
    markers.paintExisting(scene.plan().isPresent());
    scene.plan().ifPresent(plan -> markers.paintPlan(plan, marks.activeFacility()));
    markers.paintSelection(marks.kind(), marks.rows());
    markers.writeNames();
    writeTowns(ground.base());
    writePlaces();
    Legend legend = new Legend(scene, marks, view);
    legend.addPlan(circles);
    legend.addSymbols(markers.used);
    legend.addNotes(ground, markers.isThinned());
    List<String> entries = legend.paint(pen, ground.base());
    pen.dispose();
    return new Painting(labels.written(), entries);
  }

  private void paintBackdrop(boolean filled) {
    IntPredicate closed = k -> projected.study.getBackdrop().get(k).isClosed();
    IntStream.range(0, projected.outlines.size())
        .filter(k -> filled && closed.test(k))
        .mapToObj(projected.outlines::get)
        .filter(outline -> outline.touches(view))
        .forEach(outline -> Pens.fill(pen, outline.area(view), new Color(0xf3f4f0)));
    Pens.draw(pen, Figure.lines(projected.outlines, view), new Color(0xa5aaa5), 1);
  }

  private void paintLand(List<Figure> areas, Symbol symbol, Markers markers) {
    areas.stream()
        .filter(area -> area.touches(view))
        .forEach(
            area -> {
              markers.used.add(symbol);
              symbol.drawArea(pen, area.area(view));
            });
  }

  private void writeTowns(BaseMap base) {
    base.placeNames().stream()
        .filter(town -> view.scale() >= town.fromScale() && shows(town.east(), town.north()))
        .limit(MOST_TOWNS)
        .forEach(
            town ->
                Stream.of(town.name(), town.english())
                    .filter(Lettering.TOWN::canWrite)
                    .findFirst()
                    .ifPresent(
                        name ->
                            labels.at(
                                name,
                                Lettering.TOWN,
                                (int) Math.round(view.x(town.east())),
                                (int) Math.round(view.y(town.north())),
                                Symbol.HALF + 2,
                                town.fromScale() < view.scale() / PROMINENT)));
  }

  private void writePlaces() {
    List<PlaceKind> kinds =
        Stream.of(PlaceKind.SITES, PlaceKind.DEMAND)
            .filter(kind -> scene.labels().asked() || areFew(kind))
            .toList();
    List<PlaceLabels.Label> inView =
        scene.labels().labels().stream()
            .filter(label -> kinds.contains(label.kind()) && shows(label.east(), label.north()))
            .limit(MOST_LABELS)
            .toList();
    List<int[]> spots =
        inView.stream()
            .map(label -> view.pixels(new double[] {label.east(), label.north()}))
            .toList();
    spots.forEach(spot -> labels.spare(spot[0], spot[1], 3));
    for (int k = 0; k < spots.size(); k++) {
      labels.beside(inView.get(k).text(), Lettering.PLACE, spots.get(k)[0], spots.get(k)[1], 6);
    }
  }

  private boolean areFew(PlaceKind kind) {
    double[] at = projected.positions.get(kind);
    return IntStream.range(0, at.length / 2)
        .filter(row -> shows(at[2 * row], at[2 * row + 1]))
        .skip(FEW_PLACES)
        .findAny()
        .isEmpty();
  }

  private boolean shows(double east, double north) {
    return view.shows(view.x(east), view.y(north), 0);
  }
}
