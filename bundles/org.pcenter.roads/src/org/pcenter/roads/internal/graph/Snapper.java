package org.pcenter.roads.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;

/**
 * Joins places to roads. The component with the most streets is the main network. Another is an
 * island, with routes of its own, if it has many streets or has some and lies well apart. The rest
 * is stray: driveways behind a gate, scraps at the extract's edge and one-way traps. No place joins
 * those.
 */
public final class Snapper {
  /** A component with this many metres of streets is an island. */
  private static final double ISLAND_METRES = 2000;

  /** So is one with this share of the main network's streets, which matters in small files. */
  private static final double ISLAND_SHARE = 0.2;

  /** So is one with any street that comes no nearer than this to a larger network. */
  private static final double APART_METRES = 300;

  private static final int MOST_REMEMBERED = 1_000_000;
  private static final Pattern STREET =
      Pattern.compile(
          "(trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|road");

  private final RoadGraph graph;
  private final int[] components;
  private final int main;

  /** For each component, its number as an island from 1; else 0. */
  private final int[] islands;

  private final boolean usesAll;
  private final EdgeIndex mainRoads;
  private final EdgeIndex islandRoads;
  private final EdgeIndex strayRoads;
  private final Map<Point, Spot> known = new ConcurrentHashMap<>();

  public Snapper(RoadGraph graph, TurnGraph turns, Cancellation cancellation) {
    this.graph = graph;
    components = Components.ofEdges(graph, turns, cancellation);
    double[] metres = new double[turns.stateCount()];
    double[] streetMetres = new double[metres.length];
    Map<String, Boolean> isStreet = new HashMap<>();
    double trapped = 0;
    for (int edge = 0; edge < components.length; edge++) {
      cancellation.check();
      double length = graph.isJoinable(edge) ? graph.metres(edge) : 0;
      int component = components[edge];
      if (component == Components.NONE) {
        trapped += length;
      } else {
        metres[component] += length;
        if (isStreet.computeIfAbsent(
            graph.roadClass(edge), name -> STREET.matcher(name).matches())) {
          streetMetres[component] += length;
        }
      }
    }
    double[] sizes = Arrays.stream(streetMetres).sum() > 0 ? streetMetres : metres;
    main = IntStream.range(0, sizes.length).reduce(0, (a, b) -> sizes[b] > sizes[a] ? b : a);
    // A few one-way streets alone have no network that a place could be moved to.
    usesAll = trapped > Arrays.stream(metres).sum();
    islands = new int[metres.length];
    mainRoads = new EdgeIndex(graph, this::isMain, cancellation);
    if (!usesAll) {
      findIslands(streetMetres, cancellation);
    }
    islandRoads = new EdgeIndex(graph, edge -> island(edge) > 0, cancellation);
    strayRoads = new EdgeIndex(graph, this::isStray, cancellation);
  }

  private void findIslands(double[] streetMetres, Cancellation cancellation) {
    double enough = Math.min(ISLAND_METRES, ISLAND_SHARE * streetMetres[main]);
    IntPredicate isLarge =
        part ->
            part != Components.NONE
                && part != main
                && streetMetres[part] > 0
                && streetMetres[part] >= enough;
    EdgeIndex large = new EdgeIndex(graph, edge -> isLarge.test(components[edge]), cancellation);
    BitSet near = new BitSet();
    for (int edge = 0; edge < components.length; edge++) {
      cancellation.check();
      int part = components[edge];
      if (part != Components.NONE && part != main && streetMetres[part] > 0 && !near.get(part)) {
        near.set(
            part,
            Stream.of(graph.start(2 * edge), graph.start(2 * edge + 1))
                .anyMatch(
                    end ->
                        mainRoads.nearest(end, APART_METRES).isPresent()
                            || large.nearest(end, APART_METRES).isPresent()));
      }
    }
    int count = 0;
    for (int part = 0; part < islands.length; part++) {
      if (isLarge.test(part) || (part != main && streetMetres[part] > 0 && !near.get(part))) {
        islands[part] = ++count;
      }
    }
  }

  private boolean isMain(int edge) {
    return usesAll || components[edge] == main;
  }

  /** Returns the number of an edge's island from 1, or 0 if it is on none. */
  public int island(int edge) {
    return components[edge] == Components.NONE ? 0 : islands[components[edge]];
  }

  /** Returns whether an edge is neither in the main network nor on an island. */
  public boolean isStray(int edge) {
    return !isMain(edge) && island(edge) == 0;
  }

  /** Returns where a place joins the roads. */
  public Spot snap(Point place) {
    Spot spot = known.get(place);
    if (spot == null) {
      spot = onMain(place);
      spot = islandRoads.nearest(place, spot.metres()).orElse(spot);
      if (known.size() >= MOST_REMEMBERED) {
        known.clear();
      }
      known.put(place, spot);
    }
    return spot;
  }

  /** Returns the nearest spot of the main network. */
  public Spot onMain(Point place) {
    return mainRoads.nearest(place, Double.POSITIVE_INFINITY).orElseThrow();
  }

  /** Returns the nearest spot on a stray road, unless none is nearer than so many metres. */
  public Optional<Spot> onStray(Point place, double metres) {
    return strayRoads.nearest(place, metres);
  }
}
