package org.pcenter.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.osm.Extract;
import org.pcenter.osm.OsmText;
import org.pcenter.roads.Travel.Measure;
import org.pcenter.roads.Travel.Mode;

/**
 * A random grid of streets with every road rule, and a plain Dijkstra on it that shares no code
 * with the product. Each street runs from a corner over two inner nodes to the next corner.
 */
final class MadeUpTown {
  static final Map<String, Double> SPEEDS =
      Map.of(
          "primary",
          60.0,
          "residential",
          25.0,
          "footway",
          4.0,
          "service",
          12.0,
          "motorway",
          110.0,
          "ferry",
          18.0,
          "off-road",
          7.0);

  private static final int SIDE = 4;
  private static final int OFF_ROAD_METRES = 8;
  private static final List<String> KINDS =
      List.of(
          "residential",
          "residential",
          "residential",
          "residential",
          "residential",
          "primary",
          "primary",
          "bridge",
          "tunnel",
          "oneway",
          "oneway",
          "against",
          "private",
          "emergency",
          "footway",
          "motorway",
          "ferry",
          "bollard",
          "emergency bollard");

  private final OsmText text = new OsmText();
  private final List<double[]> nodes = new ArrayList<>();
  private final List<Street> streets = new ArrayList<>();
  private final List<Turn> turns = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();

  /** A place at a node, or so many metres beside it. */
  record Place(int node, Point position, double metres) {}

  private record Street(int id, List<Integer> nodes, String kind) {
    List<Integer> from(int corner) {
      List<Integer> inOrder = new ArrayList<>(nodes);
      if (nodes.get(0) != corner) {
        Collections.reverse(inOrder);
      }
      return inOrder;
    }

    boolean isUsedBy(Mode mode) {
      return switch (kind) {
        case "private" -> false;
        case "emergency" -> mode == Mode.EMERGENCY;
        case "footway" -> !mode.isMotorised();
        case "motorway" -> mode.isMotorised();
        default -> true;
      };
    }

    boolean isBlockedFor(Mode mode) {
      return kind.endsWith("bollard")
          && (mode == Mode.CAR || (mode == Mode.EMERGENCY && kind.equals("bollard")));
    }
  }

  /** A restriction at a corner, or over a street if via is not null. */
  private record Turn(
      Street from, int corner, Street via, Street to, boolean only, String except) {}

  private record Step(int to, double cost) {}

  private record Trip(List<Integer> lately, double cost) {}

  MadeUpTown(Random random) {
    int[] lines = random.ints(2 * SIDE, 0, 200).toArray();
    for (int corner = 0; corner < SIDE * SIDE; corner++) {
      nodes.add(
          new double[] {
            corner % SIDE * 400 + lines[corner % SIDE],
            corner / SIDE * 400 + lines[SIDE + corner / SIDE]
          });
      text.node(id(corner), nodes.get(corner)[0], nodes.get(corner)[1]);
      places.add(new Place(corner, OsmText.at(nodes.get(corner)[0], nodes.get(corner)[1]), 0));
    }
    for (int corner = 0; corner < SIDE * SIDE; corner++) {
      if (corner % SIDE > 0) {
        addStreet(corner - 1, corner, KINDS.get(random.nextInt(KINDS.size())));
      }
      if (corner >= SIDE) {
        addStreet(corner, corner - SIDE, KINDS.get(random.nextInt(KINDS.size())));
      }
    }
    for (int k = random.nextInt(14); k > 0; k--) {
      addTurn(random);
    }
    text.shuffled(random);
  }

  /** Editors give new nodes negative ids. */
  private static long id(int node) {
    return node % 2 == 0 ? 5_000_000_000L + node : -node;
  }

  private void addStreet(int from, int to, String kind) {
    Street street =
        new Street(streets.size() + 1, List.of(from, nodes.size(), nodes.size() + 1, to), kind);
    streets.add(street);
    double[] a = nodes.get(from);
    double[] b = nodes.get(to);
    for (double share : new double[] {0.3, 0.8}) {
      double x = a[0] + share * (b[0] - a[0]);
      double y = a[1] + share * (b[1] - a[1]);
      boolean barrier = share < 0.5 && kind.endsWith("bollard");
      text.node(
          id(nodes.size()),
          x,
          y,
          !barrier
              ? new String[0]
              : kind.equals("bollard")
                  ? new String[] {"barrier=bollard"}
                  : new String[] {"barrier=bollard", "emergency=yes"});
      if (!barrier) {
        Point beside =
            a[0] == b[0] ? OsmText.at(x + OFF_ROAD_METRES, y) : OsmText.at(x, y + OFF_ROAD_METRES);
        places.add(new Place(nodes.size(), beside, OFF_ROAD_METRES));
      }
      nodes.add(new double[] {x, y});
    }
    String tags =
        switch (kind) {
          case "primary", "footway", "motorway" -> "highway=" + kind;
          case "bridge", "tunnel", "oneway" -> "highway=residential " + kind + "=yes";
          case "against" -> "highway=residential oneway=-1";
          case "private" -> "highway=residential access=private";
          case "emergency" -> "highway=service access=no emergency=yes";
          case "ferry" -> "route=ferry";
          default -> "highway=residential";
        };
    text.way(
        street.id(),
        street.nodes().stream().map(node -> "" + id(node)).collect(Collectors.joining(" ")),
        tags.split(" "));
  }

  private void addTurn(Random random) {
    Street from = streets.get(random.nextInt(streets.size()));
    int corner = from.nodes().get(3 * random.nextInt(2));
    Street next = other(from, corner, random);
    boolean overStreet = random.nextInt(3) == 0;
    Turn turn =
        new Turn(
            from,
            corner,
            overStreet ? next : null,
            overStreet ? other(next, next.from(corner).get(3), random) : next,
            random.nextInt(3) == 0,
            List.of("psv", "psv", "bicycle", "psv;emergency").get(random.nextInt(4)));
    turns.add(turn);
    text.relation(
        turns.size(),
        "way/"
            + from.id()
            + "/from "
            + (overStreet ? "way/" + next.id() : "node/" + id(corner))
            + "/via way/"
            + turn.to().id()
            + "/to",
        "type=restriction",
        "restriction=" + (turn.only() ? "only" : "no") + "_left_turn",
        "except=" + turn.except());
  }

  private Street other(Street street, int corner, Random random) {
    List<Street> others = at(corner).filter(any -> !any.equals(street)).toList();
    return others.get(random.nextInt(others.size()));
  }

  private Stream<Street> at(int corner) {
    return streets.stream().filter(street -> street.nodes().contains(corner));
  }

  Extract write(Path folder) {
    return Extract.open(
        text.write(folder.resolve("town" + text.toString().hashCode() + ".osm")),
        Cancellation.NEVER);
  }

  /** Returns the places that join the roads where they stand, and not at a farther road. */
  List<Place> placesOn(RoadNetwork network) {
    return places.stream()
        .filter(place -> network.access(place.position()).metres() < place.metres() + 1)
        .toList();
  }

  /** Returns the minutes or km from each place to each other. */
  double[][] distances(List<Place> chosen, Travel travel) {
    Map<Integer, List<Step>> steps = steps(travel);
    Set<List<Integer>> bans = bans(travel.mode());
    Set<List<Integer>> starts = new HashSet<>();
    bans.forEach(
        ban ->
            IntStream.range(2, ban.size()).forEach(length -> starts.add(ban.subList(0, length))));
    double[][] distances = new double[chosen.size()][];
    for (int k = 0; k < chosen.size(); k++) {
      Place from = chosen.get(k);
      Map<Integer, Double> reached = search(from.node(), steps, bans, starts, travel.mode());
      distances[k] =
          chosen.stream()
              .mapToDouble(
                  to ->
                      to.equals(from)
                          ? 0
                          : reached.getOrDefault(to.node(), Double.POSITIVE_INFINITY)
                              + cost(from.metres() + to.metres(), "off-road", travel))
              .toArray();
    }
    return distances;
  }

  private static double cost(double metres, String roadClass, Travel travel) {
    return travel.measure() == Measure.LENGTH
        ? metres / 1000
        : 0.06 * metres / SPEEDS.get(roadClass) / travel.speedFactor();
  }

  private Map<Integer, List<Step>> steps(Travel travel) {
    Map<Integer, List<Step>> steps = new HashMap<>();
    IntStream.range(0, nodes.size()).forEach(node -> steps.put(node, new ArrayList<>()));
    for (Street street : streets) {
      String kind = street.kind();
      boolean walks = travel.mode() == Mode.FOOT;
      for (int k = 0; k < 3 && street.isUsedBy(travel.mode()); k++) {
        int a = street.nodes().get(k);
        int b = street.nodes().get(k + 1);
        double cost =
            cost(
                Math.hypot(nodes.get(a)[0] - nodes.get(b)[0], nodes.get(a)[1] - nodes.get(b)[1]),
                kind.equals("emergency")
                    ? "service"
                    : SPEEDS.containsKey(kind) ? kind : "residential",
                travel);
        if (walks || !kind.equals("against")) {
          steps.get(a).add(new Step(b, cost));
        }
        if (walks || !(kind.equals("oneway") || kind.equals("motorway"))) {
          steps.get(b).add(new Step(a, cost));
        }
      }
    }
    return steps;
  }

  /** Returns the forbidden sequences of nodes. */
  private Set<List<Integer>> bans(Mode mode) {
    Set<List<Integer>> bans = new HashSet<>();
    for (Turn turn : turns) {
      boolean exempt =
          mode == Mode.FOOT || turn.except().contains(mode == Mode.BIKE ? "bicycle" : mode.word());
      if (exempt
          || !Stream.of(turn.from(), turn.via(), turn.to())
              .allMatch(street -> street == null || street.isUsedBy(mode))
          || (turn.via() != null && turn.via().isBlockedFor(mode))) {
        continue;
      }
      List<Integer> way =
          new ArrayList<>(List.of(turn.from().from(turn.corner()).get(1), turn.corner()));
      for (Street next : turn.via() == null ? List.of(turn.to()) : List.of(turn.via(), turn.to())) {
        int corner = way.get(way.size() - 1);
        at(corner)
            .filter(
                street ->
                    street.isUsedBy(mode)
                        && (turn.only()
                            ? !street.equals(next)
                            : street.equals(next) && next.equals(turn.to())))
            .map(street -> street.from(corner).get(1))
            .filter(node -> !node.equals(way.get(way.size() - 2)))
            .forEach(node -> bans.add(with(way, node)));
        way.addAll(next.from(corner).subList(1, 4));
      }
    }
    return bans;
  }

  private static List<Integer> with(List<Integer> way, int node) {
    List<Integer> longer = new ArrayList<>(way);
    longer.add(node);
    return longer;
  }

  private static boolean endsIn(List<Integer> way, Set<List<Integer>> ends) {
    return IntStream.range(0, way.size())
        .anyMatch(first -> ends.contains(way.subList(first, way.size())));
  }

  private Map<Integer, Double> search(
      int source,
      Map<Integer, List<Step>> steps,
      Set<List<Integer>> bans,
      Set<List<Integer>> starts,
      Mode mode) {
    Set<Integer> barriers =
        streets.stream()
            .filter(street -> street.isBlockedFor(mode))
            .map(street -> street.nodes().get(1))
            .collect(Collectors.toSet());
    Map<Integer, Double> reached = new HashMap<>();
    Set<List<Integer>> settled = new HashSet<>();
    PriorityQueue<Trip> queue = new PriorityQueue<>(Comparator.comparingDouble(Trip::cost));
    queue.add(new Trip(List.of(source), 0));
    while (!queue.isEmpty()) {
      Trip trip = queue.remove();
      List<Integer> way = trip.lately();
      while (way.size() > 2 && !starts.contains(way)) {
        way = way.subList(1, way.size());
      }
      if (!settled.add(way)) {
        continue;
      }
      int here = way.get(way.size() - 1);
      int before = way.size() > 1 ? way.get(way.size() - 2) : -1;
      reached.putIfAbsent(here, trip.cost());
      List<Step> allowed =
          steps.get(here).stream()
              .filter(step -> !endsIn(with(trip.lately(), step.to()), bans))
              .toList();
      boolean isStuck =
          barriers.contains(here) || allowed.stream().allMatch(step -> step.to() == before);
      boolean mayTurn =
          isStuck
              || (at(here).filter(street -> street.isUsedBy(mode)).count() >= 3
                  && !starts.contains(way));
      for (Step step : allowed) {
        if (step.to() == before ? mayTurn : !barriers.contains(here)) {
          queue.add(new Trip(with(way, step.to()), trip.cost() + step.cost()));
        }
      }
    }
    return reached;
  }
}
