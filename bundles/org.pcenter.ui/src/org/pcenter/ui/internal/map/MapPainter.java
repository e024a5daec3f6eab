package org.pcenter.ui.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.OpenFacility;
import org.pcenter.io.roles.Part;
import org.pcenter.map.projection.PlaceKind;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.projection.Viewport;
import org.pcenter.model.Studies;
import org.pcenter.model.study.Placement;
import org.pcenter.model.study.SiteStatus;
import org.pcenter.ui.internal.session.DisplayedPlan;
import org.pcenter.ui.internal.session.PlaceSelection;
import org.pcenter.ui.internal.widgets.Widgets;

/** Paints a study with a plan and a selection, on the screen or into a picture. */
final class MapPainter {
  /** Viridis from near to far, whose lightness alone gives the order. */
  static final int[] SHADES = {0x9bd93c, 0x35b779, 0x26828e, 0x3e4989, 0x440154};

  static final int CLASSES = SHADES.length;
  static final int OUTSIDE = 0xe69f00;
  static final int PLAIN = 0x8793a1;
  private static final int PICKED = 0x00b4ff;
  private static final int MOST_LINES = 3000;
  private static final int MOST_SYMBOLS = 2500;
  private static final int MOST_NAMES = 40;

  /** Long codes, as agencies give them, would bury the map; the tooltip has them. */
  private static final int LONGEST_NAME = 20;

  private static final Color LAND = new Color(243, 244, 240);

  private final GC gc;
  private final ProjectedStudy projected;
  private final Viewport view;
  private final DisplayedPlan shown;
  private final PlaceSelection selection;
  private final NameLayer nameLayer = new NameLayer();
  private boolean hasCircles;
  private final Set<Symbol> used = EnumSet.noneOf(Symbol.class);

  /** Prepares one painting; {@code shown} is null without a plan. */
  MapPainter(
      GC gc,
      ProjectedStudy projected,
      Viewport view,
      DisplayedPlan shown,
      PlaceSelection selection) {
    this.gc = gc;
    this.projected = projected;
    this.view = view;
    this.shown = shown;
    this.selection = selection;
  }

  /** Paints everything; {@code activeFacility} is the one that keys act on, or -1. */
  void paint(boolean circles, boolean lines, int activeFacility) {
    gc.setAntialias(SWT.ON);
    gc.setFont(Widgets.font(-1, false));
    gc.setBackground(Widgets.WHITE);
    gc.fillRectangle(0, 0, view.width(), view.height());
    paintBackdrop();
    paintLand(projected.allowedLand, Symbol.ALLOWED_LAND);
    paintLand(projected.forbiddenLand, Symbol.FORBIDDEN_LAND);
    if (shown != null && circles) {
      paintCircles();
    }
    paintDemand(lines && shown != null && shown.failed().isEmpty());
    paintSites();
    if (shown != null) {
      shown.worst().stream()
          .limit(MOST_NAMES)
          .forEach(
              point ->
                  mark(
                      shown.plan().problem().objective().isPlainRadius()
                          ? Symbol.WORST
                          : Symbol.WORST_CASE,
                      Part.DEMAND,
                      point));
      paintClosed();
      paintFacilities(activeFacility);
      if (shown.plan().facilities().size() <= MOST_NAMES) {
        nameLayer.paint(gc);
      }
    }
    if (selection.part() != Part.DEMAND || selection.rows().cardinality() <= MOST_NAMES) {
      selection.rows().stream()
          .limit(MOST_SYMBOLS)
          .forEach(row -> mark(Symbol.SELECTED, selection.part(), row));
    }
    new Legend(gc, projected, view).paint(shown, used, hasCircles);
  }

  private void paintBackdrop() {
    gc.setLineWidth(1);
    gc.setBackground(LAND);
    gc.setForeground(new Color(165, 170, 165));
    for (int k = 0; k < projected.outlines.size(); k++) {
      if (projected.study.getBackdrop().get(k).isClosed()) {
        gc.fillPolygon(view.pixels(projected.outlines.get(k)));
      }
    }
    projected.outlines.forEach(outline -> gc.drawPolyline(view.pixels(outline)));
  }

  private void paintLand(List<List<double[]>> areas, Symbol symbol) {
    for (List<double[]> rings : areas) {
      used.add(symbol);
      symbol.drawArea(gc, rings.stream().map(view::pixels).toList());
    }
  }

  private void paintCircles() {
    gc.setLineWidth(1);
    List<OpenFacility> facilities = shown.plan().facilities();
    for (int f = 0; f < Math.min(facilities.size(), MOST_SYMBOLS / 5); f++) {
      OptionalDouble reach = shown.shading().reach(f);
      if (facilities.get(f).location() != null
          && !shown.failed().contains(f)
          && reach.isPresent()) {
        double[] outline =
            projected.reachOutline(facilities.get(f).location(), reach.getAsDouble());
        hasCircles |= outline.length > 0;
        gc.setForeground(facilities.get(f).existing() ? Widgets.MUTED : Widgets.VERMILION);
        gc.setAlpha(140);
        gc.drawPolygon(view.pixels(outline));
      }
    }
    gc.setAlpha(255);
  }

  private void paintDemand(boolean lines) {
    double[] at = projected.positions.get(PlaceKind.DEMAND);
    int count = at.length / 2;
    DotLayer layer = new DotLayer(view.width(), view.height());
    double span =
        Math.max(
                projected.eastings.getMax() - projected.eastings.getMin(),
                projected.northings.getMax() - projected.northings.getMin())
            * view.scale();
    double radius = Math.max(0.8, Math.min(4, 0.25 * Math.max(span, 100) / Math.sqrt(count)));
    int[][] stamps = {
      DotLayer.stamp(radius, false),
      DotLayer.stamp(radius + 0.3, true),
      DotLayer.stamp(radius + 1, false),
      DotLayer.plus(radius)
    };
    int[][] facilities =
        lines
            ? shown.plan().facilities().stream()
                .map(
                    facility ->
                        facility.location() == null
                            ? null
                            : view.pixels(projected.project(facility.location())))
                .toArray(int[][]::new)
            : null;
    int lineEvery = count / MOST_LINES + 1;
    for (int i = 0; i < count; i++) {
      int x = view.x(at[2 * i]);
      int y = view.y(at[2 * i + 1]);
      if (layer.isNear(x, y) && !Double.isNaN(at[2 * i])) {
        for (int rank = 0;
            lines && i % lineEvery == 0 && rank < shown.plan().assignedCount(i);
            rank++) {
          int[] to = facilities[shown.plan().assignedFacility(i, rank)];
          if (to != null) {
            layer.line(x, y, to[0], to[1], PLAIN);
          }
        }
        boolean picked = selection.part() == Part.DEMAND && selection.rows().get(i);
        boolean outside = shown != null && shown.shading().isOutside(i);
        layer.dot(
            x,
            y,
            stamps[picked ? 2 : outside ? 3 : projected.needsBackup[i] ? 1 : 0],
            picked ? PICKED : outside ? OUTSIDE : shade(i));
      }
    }
    layer.paint(gc);
  }

  private int shade(int point) {
    return shown == null
        ? PLAIN
        : SHADES[(int) Math.min(CLASSES - 1, CLASSES * shown.shading().part(point))];
  }

  private void paintClosed() {
    Symbol symbol =
        projected.scenario.getMoves() == 0
            ? Symbol.CLOSED
            : projected.scenario.getCloseAny() == 0 ? Symbol.MOVED : Symbol.CLOSED_OR_MOVED;
    for (ExistingFacility closed : shown.plan().closed()) {
      double[] at = projected.project(closed.location());
      if (!Double.isNaN(at[0])) {
        draw(symbol, view.x(at[0]), view.y(at[1]));
        nameLayer.add(
            closed.id().length() <= LONGEST_NAME ? closed.id() : "", view.x(at[0]), view.y(at[1]));
      }
    }
  }

  private void paintSites() {
    Part part = projected.scenario.getPlacement() == Placement.SITES ? Part.SITES : Part.DEMAND;

    if (part == Part.SITES) {
      int count = projected.study.getSites().size();
      IntStream.range(0, count)
          .filter(
              row ->
                  row % (count / MOST_SYMBOLS + 1) == 0
                      && projected.study.getSites().get(row).getStatus() == SiteStatus.CANDIDATE)
          .forEach(
              row ->
                  mark(
                      projected.barredSites.get(row) ? Symbol.FORBIDDEN : Symbol.CANDIDATE,
                      part,
                      row));
    }
    Arrays.stream(projected.ruledHosts)
        .limit(MOST_SYMBOLS)
        .forEach(
            row ->
                mark(Symbol.of(Studies.hosts(projected.scenario).get(row).getStatus()), part, row));
    for (int row = 0; row < projected.study.getExisting().size(); row++) {
      boolean closed =
          projected.scenario.getClosed().contains(projected.study.getExisting().get(row));
      if (closed || shown == null) {
        mark(closed ? Symbol.FAILED : Symbol.EXISTING, Part.EXISTING, row);
      }
    }
  }

  private void paintFacilities(int active) {
    List<OpenFacility> facilities = shown.plan().facilities();
    Map<List<Integer>, List<Integer>> atPixel = new LinkedHashMap<>();
    for (int f = 0; f < facilities.size(); f++) {
      double[] at = projected.project(facilities.get(f).location());
      if (!Double.isNaN(at[0])) {
        List<Integer> own = List.of(view.x(at[0]), view.y(at[1]));
        // One marker would hide another, so those that overlap are drawn as a group.
        List<Integer> group =
            atPixel.keySet().stream()
                .limit(MOST_NAMES * 5L)
                .filter(
                    other ->
                        Math.abs(other.get(0) - own.get(0)) + Math.abs(other.get(1) - own.get(1))
                            <= 6)
                .findFirst()
                .orElse(own);
        atPixel.computeIfAbsent(group, any -> new ArrayList<>()).add(f);
      }
    }
    atPixel.forEach(
        (pixel, here) -> {
          here.stream()
              .sorted(Comparator.comparing(f -> !shown.failed().contains(f)))
              .forEach(
                  f ->
                      draw(
                          shown.failed().contains(f)
                              ? Symbol.FAILED
                              : facilities.get(f).existing() ? Symbol.EXISTING : Symbol.NEW,
                          pixel.get(0),
                          pixel.get(1)));
          if (here.size() > 1) {
            draw(Symbol.SHARED, pixel.get(0), pixel.get(1));
          }
          if (here.contains(active)) {
            draw(Symbol.SELECTED, pixel.get(0), pixel.get(1));
          }

          String names =
              here.stream()
                  .map(f -> facilities.get(f).id())
                  .filter(id -> id.length() <= LONGEST_NAME)
                  .collect(Collectors.joining(", "));
          names = names.isEmpty() && here.size() > 1 ? "×" + here.size() : names;
          nameLayer.add(names, pixel.get(0), pixel.get(1));
        });
  }

  private void mark(Symbol symbol, Part part, int row) {
    double[] at = projected.positions.get(PlaceKind.valueOf(part.name()));
    if (2 * row < at.length && !Double.isNaN(at[2 * row])) {
      draw(symbol, view.x(at[2 * row]), view.y(at[2 * row + 1]));
    }
  }

  private void draw(Symbol symbol, int x, int y) {
    used.add(symbol);
    if (x > -20 && y > -20 && x < view.width() + 20 && y < view.height() + 20) {
      symbol.draw(gc, x, y);
    }
  }
}
