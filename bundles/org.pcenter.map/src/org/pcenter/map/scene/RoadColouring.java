package org.pcenter.map.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Problem;
import org.pcenter.map.projection.Figure;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.projection.Projection;
import org.pcenter.planning.Sites;
import org.pcenter.roads.RoadNetwork;
import org.pcenter.roads.RoadPiece;

/** Gives roads the colours that a demand point on them would have. */
public final class RoadColouring {

  /** A piece whose ends have different colours is coloured in this many parts. */
  private static final int PARTS = 8;

  private static final int UNCOLOURED = -1;

  private final Projection projection;
  private final List<Integer> palette;

  /** By rank, and then by the number of the key. */
  private final Map<RoadColours.Rank, Map<Integer, List<Figure>>> lines =
      new EnumMap<>(RoadColours.Rank.class);

  private RoadColouring(Projection projection, PlanScene scene) {
    this.projection = projection;
    palette = scene.colouring().keys().stream().map(Colouring.Key::colour).toList();
  }

  /**
   * Colours the roads as a scene colours its points.
   *
   * @param otherRoads those of the plan that the scene is compared with, if it is on any
   */
  public static RoadColours of(
      ProjectedStudy projected,
      PlanScene scene,
      RoadNetwork roads,
      Optional<RoadNetwork> otherRoads,
      Cancellation cancellation) {
    boolean toNearest =
        scene.byStation()
            || scene
                .other()
                .map(other -> other.isToNearest(scene.shading()))
                .orElse(scene.shading().isToNearest());
    int alpha = toNearest ? 1 : projected.scenario.getAlpha();
    int[] working = working(scene.shading());
    // Only one way of travel has the same pieces of road.
    if (working.length == 0
        || (scene.other().isPresent()
            && otherRoads
                .filter(other -> other.travel().mode() == roads.travel().mode())
                .isEmpty())) {
      return RoadColours.NONE;
    }
    List<RoadPiece> pieces = reach(roads, scene.shading(), alpha, cancellation);
    Optional<List<RoadPiece>> before =
        scene
            .other()
            .map(other -> reach(otherRoads.orElseThrow(), other.shading(), alpha, cancellation));
    Bands steps = scene.bands().ofChange();
    RoadColouring colouring = new RoadColouring(projected.projection, scene);
    for (int k = 0; k < pieces.size(); k++) {
      cancellation.check();
      RoadPiece piece = pieces.get(k);
      if (scene.byStation()) {
        colouring.add(
            piece, along -> piece.facility() < 0 ? UNCOLOURED : working[piece.facility()]);
      } else if (before.isPresent()) {
        RoadPiece was = before.get().get(k);
        colouring.add(piece, along -> changeKey(steps, cost(piece, along) - cost(was, along)));
      } else {
        colouring.add(
            piece,
            along ->
                Double.isFinite(cost(piece, along))
                    ? scene.bands().of(cost(piece, along))
                    : UNCOLOURED);
      }
    }
    return new RoadColours(colouring.stretches(), notes(scene, alpha, toNearest));
  }

  private static List<String> notes(PlanScene scene, int alpha, boolean toNearest) {
    Problem problem = scene.plan().problem();
    boolean mixed =
        !toNearest && problem.demand().stream().anyMatch(point -> point.alpha() != alpha);
    boolean assigned = problem.hasCapacities() && scene.shading().lost().isEmpty();
    List<String> notes = new ArrayList<>();
    if (mixed || assigned) {
      notes.add(
          "Roads are coloured for "
              + (alpha == 1 ? "the nearest facility" : "the nearest " + alpha + " facilities")
              + (assigned ? ", full or not." : "."));
    }
    if (IntStream.range(0, problem.demand().size()).anyMatch(i -> scene.shading().serving(i) < 0)) {
      notes.add("Points that are not served may have a route beyond the extract's edge.");
    }
    return notes;
  }

  private static int[] working(Shading shading) {
    return IntStream.range(0, shading.plan().facilities().size())
        .filter(f -> !shading.lost().contains(f))
        .toArray();
  }

  private static List<RoadPiece> reach(
      RoadNetwork roads, Shading shading, int alpha, Cancellation cancellation) {
    int[] working = working(shading);
    return roads.reach(
        Arrays.stream(working)
            .mapToObj(f -> shading.plan().facilities().get(f).location())
            .toList(),
        Arrays.stream(working).mapToDouble(f -> Sites.delay(shading.plan(), f)).toArray(),
        alpha,
        cancellation);
  }

  /** A road that has not changed keeps the base map's grey. */
  private static int changeKey(Bands steps, double change) {
    return Double.isNaN(change) || steps.of(change) == steps.of(0) ? UNCOLOURED : steps.of(change);
  }

  /** Returns the cost at a part of a piece's length. A one-way street may have one end alone. */
  private static double cost(RoadPiece piece, double along) {
    return Double.isFinite(piece.startCost() + piece.endCost())
        ? piece.startCost() + along * (piece.endCost() - piece.startCost())
        : Math.min(piece.startCost(), piece.endCost());
  }

  private void add(RoadPiece piece, DoubleToIntFunction keyAt) {
    int parts = keyAt.applyAsInt(0) == keyAt.applyAsInt(1) ? 1 : PARTS;
    double[] line = projection.project(piece.line().stream());
    for (int part = 0; part < parts; part++) {
      int key = keyAt.applyAsInt((part + 0.5) / parts);
      if (key != UNCOLOURED) {
        lines
            .computeIfAbsent(RoadColours.Rank.of(piece.roadClass()), any -> new TreeMap<>())
            .computeIfAbsent(key, any -> new ArrayList<>())
            .add(
                Figure.of(
                    parts == 1 ? line : cut(line, (double) part / parts, (part + 1.0) / parts)));
      }
    }
  }

  private List<RoadColours.Stretches> stretches() {
    List<RoadColours.Stretches> all = new ArrayList<>();
    lines.forEach(
        (rank, byKey) ->
            byKey.forEach(
                (key, roads) -> all.add(new RoadColours.Stretches(palette.get(key), rank, roads))));
    return all;
  }

  /** Returns what lies between two parts of a line's length. */
  private static double[] cut(double[] line, double from, double to) {
    double[] lengths = new double[line.length / 2];
    for (int k = 1; k < lengths.length; k++) {
      lengths[k] =
          lengths[k - 1]
              + Math.hypot(line[2 * k] - line[2 * k - 2], line[2 * k + 1] - line[2 * k - 1]);
    }
    double whole = lengths[lengths.length - 1];
    DoubleStream.Builder kept = DoubleStream.builder();
    for (int k = 1; k < lengths.length; k++) {
      double start = Math.max(lengths[k - 1], from * whole);
      double end = Math.min(lengths[k], to * whole);
      for (double at : start < end ? new double[] {start, end} : new double[0]) {
        double along = (at - lengths[k - 1]) / (lengths[k] - lengths[k - 1]);
        kept.add(line[2 * k - 2] + along * (line[2 * k] - line[2 * k - 2]))
            .add(line[2 * k - 1] + along * (line[2 * k + 1] - line[2 * k - 1]));
      }
    }
    return whole == 0 ? line : kept.build().toArray();
  }
}
