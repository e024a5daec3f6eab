package org.pcenter.map.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Point;
import org.pcenter.map.projection.PlaceKind;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.projection.Viewport;
import org.pcenter.map.scene.PlanScene;
import org.pcenter.model.study.Place;

/** Paints the markers of sites and facilities, and remembers them for the labels and the legend. */
final class Markers {
  /** With more sites in view they would bury the demand, so each square of a grid shows one. */
  private static final int MOST_SITES = 700;

  private static final int GRID = 26;
  private static final int MOST_RINGS = 40;
  private static final int MOST_SELECTED = 2500;
  private static final int MOST_NAMES = 120;

  /** Facilities within this many pixels would hide each other, and are drawn as a group. */
  private static final int TOGETHER = 6;

  final Set<Symbol> used = EnumSet.noneOf(Symbol.class);

  private final Graphics2D pen;
  private final Viewport view;
  private final ProjectedStudy projected;
  private final Labels labels;
  private final List<Named> names = new ArrayList<>();
  private final List<Spot> sites = new ArrayList<>();
  private boolean thinned;

  private record Spot(int x, int y) {}

  private record Named(String name, Spot spot, int half) {}

  Markers(Graphics2D pen, Viewport view, ProjectedStudy projected, Labels labels) {
    this.pen = pen;
    this.view = view;
    this.projected = projected;
    this.labels = labels;
  }

  /** Returns whether some sites in view have no marker. */
  boolean isThinned() {
    return thinned;
  }

  void paintSites() {
    PlaceKind hosts = projected.hosts();
    if (hosts == PlaceKind.SITES) {
      paintMany(
          Symbol.CANDIDATE,
          IntStream.range(0, projected.positions.get(hosts).length / 2)
              .filter(row -> !projected.forbidden.get(row)));
    }
    paintMany(Symbol.FORBIDDEN, projected.forbidden.stream());
    projected.required.stream().forEach(row -> draw(Symbol.REQUIRED, spot(hosts, row)));
  }

  /** Paints the existing facilities that no plan shows. */
  void paintExisting(boolean hasPlan) {
    projected.formerPositions.forEach(at -> draw(Symbol.FORMER, spot(at)));
    for (int row = 0; row < projected.study.getExisting().size(); row++) {
      Place facility = projected.study.getExisting().get(row);
      boolean closed = projected.scenario.getClosed().contains(facility);
      if (closed || !hasPlan) {
        Optional<Spot> spot = spot(PlaceKind.EXISTING, row);
        draw(closed ? Symbol.FAILED : Symbol.EXISTING, spot);
        spot.ifPresent(at -> name(projected.existingName(facility.getId()), at, Symbol.HALF));
      }
    }
  }

  void paintPlan(PlanScene scene, int active) {
    CheckedPlan plan = scene.plan();
    Symbol worst = plan.problem().objective().isPlainRadius() ? Symbol.WORST : Symbol.WORST_CASE;
    scene.deciding().forEach(point -> draw(Symbol.DECIDING, spot(PlaceKind.DEMAND, point)));
    // Those without any route are all equally worst, and have a mark of their own.
    scene.worst().stream()
        .filter(point -> Double.isFinite(scene.shading().plain(point)))
        .limit(MOST_RINGS)
        .map(point -> spot(PlaceKind.DEMAND, point))
        .forEach(
            spot -> {
              draw(worst, spot);
              spot.ifPresent(at -> labels.spare(at.x, at.y, 8));
            });
    scene
        .other()
        .ifPresent(other -> other.onlyHere(plan).forEach(at -> mark(Symbol.OTHER_PLAN, at, "")));
    Symbol closed =
        projected.scenario.getMoves() == 0
            ? Symbol.CLOSED
            : projected.scenario.getCloseAny() == 0 ? Symbol.MOVED : Symbol.CLOSED_OR_MOVED;
    plan.closed()
        .forEach(
            facility -> mark(closed, facility.location(), projected.existingName(facility.id())));
    groups(plan).forEach((spot, here) -> paintGroup(scene, spot, here, active));
  }

  void paintSelection(PlaceKind kind, BitSet rows) {
    if (kind != PlaceKind.DEMAND || rows.cardinality() <= MOST_RINGS) {
      rows.stream().limit(MOST_SELECTED).forEach(row -> draw(Symbol.SELECTED, spot(kind, row)));
    }
  }

  /** Names the facilities, the new ones first. */
  void writeNames() {
    sites.stream().limit(MOST_SITES).forEach(site -> labels.avoid(site.x, site.y, 5));
    for (int k = names.size() - 1; k >= 0 && names.size() <= MOST_NAMES; k--) {
      Named named = names.get(k);
      labels.beside(named.name, Lettering.FACILITY, named.spot.x, named.spot.y, named.half);
    }
  }

  private void paintMany(Symbol symbol, IntStream rows) {
    double[] at = projected.positions.get(projected.hosts());
    int[] inView =
        rows.filter(row -> view.shows(view.x(at[2 * row]), view.y(at[2 * row + 1]), 4)).toArray();
    Set<Spot> filled = new HashSet<>();
    for (int row : inView) {
      // The grid moves with the map, so that panning does not change which sites are shown.
      if (inView.length <= MOST_SITES
          || filled.add(new Spot(cell(at[2 * row]), cell(at[2 * row + 1])))) {
        Optional<Spot> spot = spot(projected.hosts(), row);
        draw(symbol, spot);
        spot.ifPresent(sites::add);
      } else {
        thinned = true;
      }
    }
  }

  private int cell(double position) {
    return (int) (long) Math.floor(position * view.scale() / GRID);
  }

  private Map<Spot, List<Integer>> groups(CheckedPlan plan) {
    Map<Spot, List<Integer>> groups = new LinkedHashMap<>();
    for (int f = 0; f < plan.facilities().size(); f++) {
      int facility = f;
      spot(projected.project(plan.facilities().get(f).location()))
          .ifPresent(
              own ->
                  groups
                      .computeIfAbsent(
                          groups.keySet().stream()
                              .limit(2L * MOST_NAMES)
                              .filter(
                                  other ->
                                      Math.abs(other.x - own.x) + Math.abs(other.y - own.y)
                                          <= TOGETHER)
                              .findFirst()
                              .orElse(own),
                          any -> new ArrayList<>())
                      .add(facility));
    }
    return groups;
  }

  private void paintGroup(PlanScene scene, Spot spot, List<Integer> here, int active) {
    List<Integer> lost = scene.shading().lost();
    if (scene.byStation()) {
      Pens.fill(pen, Pens.disc(spot.x, spot.y, Symbol.HALF + 3), Pens.WHITE);
      Pens.fill(
          pen,
          Pens.disc(spot.x, spot.y, Symbol.HALF + 2),
          new Color(scene.colouring().keys().get(here.get(0)).colour()));
    }
    here.stream()
        .sorted(Comparator.comparing(f -> !lost.contains(f)))
        .forEach(
            f ->
                draw(
                    lost.contains(f)
                        ? Symbol.FAILED
                        : scene.plan().facilities().get(f).existing()
                            ? Symbol.EXISTING
                            : Symbol.NEW,
                    Optional.of(spot)));
    if (here.size() > 1) {
      draw(Symbol.SHARED, Optional.of(spot));
    }
    if (here.contains(active)) {
      draw(Symbol.SELECTED, Optional.of(spot));
    }
    name(
        scene.names().get(here.get(0)) + (here.size() > 1 ? " + " + (here.size() - 1) : ""),
        spot,
        Symbol.HALF + (here.size() > 1 || scene.byStation() ? 3 : 0));
  }

  private void mark(Symbol symbol, Point position, String name) {
    Optional<Spot> spot = spot(projected.project(position));
    draw(symbol, spot);
    spot.ifPresent(at -> name(name, at, Symbol.HALF));
  }

  private void name(String name, Spot spot, int half) {
    labels.spare(spot.x, spot.y, half);
    names.add(new Named(name, spot, half));
  }

  private void draw(Symbol symbol, Optional<Spot> spot) {
    spot.ifPresent(
        at -> {
          used.add(symbol);
          symbol.draw(pen, at.x, at.y);
        });
  }

  private Optional<Spot> spot(PlaceKind kind, int row) {
    double[] at = projected.positions.get(kind);
    return 2 * row < at.length
        ? spot(new double[] {at[2 * row], at[2 * row + 1]})
        : Optional.empty();
  }

  /** Returns a position's pixel, if a marker there can be seen. */
  private Optional<Spot> spot(double[] at) {
    double x = view.x(at[0]);
    double y = view.y(at[1]);
    return view.shows(x, y, 2 * Symbol.HALF)
        ? Optional.of(new Spot((int) Math.round(x), (int) Math.round(y)))
        : Optional.empty();
  }
}
