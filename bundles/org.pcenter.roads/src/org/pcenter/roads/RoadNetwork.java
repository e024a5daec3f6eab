package org.pcenter.roads;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.Point;
import org.pcenter.osm.Extract;
import org.pcenter.roads.Travel.Direction;
import org.pcenter.roads.Travel.Measure;
import org.pcenter.roads.Travel.Mode;
import org.pcenter.roads.internal.graph.RoadGraph;
import org.pcenter.roads.internal.graph.Snapper;
import org.pcenter.roads.internal.graph.Spot;
import org.pcenter.roads.internal.graph.TurnGraph;
import org.pcenter.roads.internal.search.LazyMatrix;
import org.pcenter.roads.internal.search.LineBudget;
import org.pcenter.roads.internal.search.Recent;
import org.pcenter.roads.internal.search.RoadSamples;
import org.pcenter.roads.internal.search.Router;

/**
 * The roads of an extract, as one {@link Travel} sees them. All points are longitude and latitude.
 * Threads may share one, and asking again for a recent one is quick. {@code docs/road-method.md}
 * has the rules.
 */
public final class RoadNetwork {
  private static final Recent<List<Object>, Prepared> PREPARED = new Recent<>(3);
  private static final double CENTIMETRES_A_METRE = 100;

  private final Travel travel;
  private final Prepared prepared;
  private final Routing routing;

  /** How many of the router's costs make a minute or a kilometre. */
  private final double perUnit;

  /** What depends on the extract and the mode alone. */
  private record Prepared(
      RoadGraph graph, TurnGraph turns, Snapper snapper, Recent<List<Object>, Routing> routings) {}

  /** What depends on the measure and the speeds too. */
  private record Routing(Router router, Recent<Boolean, RoadSamples> samples) {}

  private RoadNetwork(Prepared prepared, Travel travel, Cancellation cancellation) {
    this.prepared = prepared;
    this.travel = travel;
    boolean timed = travel.measure() == Measure.TIME;
    perUnit = timed ? 60 * ticksASecond() * travel.speedFactor() : 1000 * CENTIMETRES_A_METRE;
    routing =
        prepared
            .routings()
            .get(
                timed ? List.of(travel.speeds()) : List.of(),
                () -> new Routing(router(timed), new Recent<>(2)),
                cancellation);
  }

  /**
   * Reads the roads, or recalls them.
   *
   * @throws InputException if the file is damaged, or has no road for the mode
   */
  public static RoadNetwork of(Extract extract, Travel travel, Cancellation cancellation) {
    Prepared prepared =
        PREPARED.get(
            List.of(extract.digest(), travel.mode()),
            () -> prepare(extract, travel.mode(), cancellation),
            cancellation);
    return new RoadNetwork(prepared, travel, cancellation);
  }

  private static Prepared prepare(Extract extract, Mode mode, Cancellation cancellation) {
    cancellation.announce("Preparing the roads");
    RoadGraph graph =
        GraphCache.inUserFolder()
            .get(
                extract.digest() + "-" + mode.word(),
                () -> RoadReader.read(extract, mode, cancellation));
    TurnGraph turns = new TurnGraph(graph, cancellation);
    return new Prepared(graph, turns, new Snapper(graph, turns, cancellation), new Recent<>(4));
  }

  /** Slow modes count in coarser ticks, so that a walk across a region fits an int. */
  private double ticksASecond() {
    return travel.mode().isMotorised() ? 1000 : 100;
  }

  private Router router(boolean timed) {
    IntToDoubleFunction kmh = laneSpeeds();
    double ticksAtOneKmh = 3.6 * ticksASecond();
    return new Router(
        prepared.graph(),
        prepared.turns(),
        prepared.snapper(),
        lane -> timed ? ticksAtOneKmh / kmh.applyAsDouble(lane) : CENTIMETRES_A_METRE,
        timed ? ticksAtOneKmh / travel.offRoadSpeed() : CENTIMETRES_A_METRE);
  }

  private IntToDoubleFunction laneSpeeds() {
    RoadGraph graph = prepared.graph();
    Map<String, OptionalDouble> own = new HashMap<>();
    return lane ->
        own.computeIfAbsent(graph.roadClass(lane / 2), travel::ownSpeed).orElse(graph.kmh(lane));
  }

  public Travel travel() {
    return travel;
  }

  /** Returns how a place gets to the roads, however far they are. */
  public Access access(Point place) {
    Snapper snapper = prepared.snapper();
    Spot spot = snapper.snap(place);
    int island = snapper.island(spot.edge());
    return new Access(
        prepared.graph().line(spot.edge(), spot.share(), spot.share()).get(0),
        spot.metres(),
        island,
        island == 0 ? spot.metres() : snapper.onMain(place).metres(),
        snapper.onStray(place, spot.metres()).map(Spot::metres).orElse(Double.POSITIVE_INFINITY));
  }

  /**
   * Returns distances in minutes or km, which are computed when they are asked for. They include
   * the way to the road at both ends, except between equal points, where they are 0.
   */
  public DistanceTable table(
      List<Point> demand, List<Point> sites, List<Point> existing, Cancellation cancellation) {
    LazyMatrix toSites = matrix(demand, sites, LineBudget.SHARED, cancellation);
    LazyMatrix toExisting = matrix(demand, existing, LineBudget.SHARED, cancellation);
    return new DistanceTable() {
      @Override
      public double toSite(int point, int site) {
        return toSites.get(point, site);
      }

      @Override
      public double toExisting(int point, int facility) {
        return toExisting.get(point, facility);
      }
    };
  }

  LazyMatrix matrix(
      List<Point> demand, List<Point> facilities, LineBudget budget, Cancellation cancellation) {
    return new LazyMatrix(
        routing.router().places(demand, startsAtFacility(), cancellation),
        routing.router().places(facilities, !startsAtFacility(), cancellation),
        perUnit,
        budget);
  }

  private boolean startsAtFacility() {
    return travel.direction() == Direction.FROM_FACILITY;
  }

  /**
   * Returns the junctions at which a place can join the roads, in the order of their nodes' ids.
   */
  public List<Junction> junctions() {
    RoadGraph graph = prepared.graph();
    return IntStream.range(0, graph.nodeCount())
        .filter(node -> graph.degree(node) >= 3)
        .filter(
            node ->
                edgesAt(node)
                    .anyMatch(edge -> graph.isJoinable(edge) && !prepared.snapper().isStray(edge)))
        .filter(node -> edgesAt(node).noneMatch(edge -> graph.roadClass(edge).equals("motorway")))
        .boxed()
        .sorted(Comparator.comparingLong(graph::osmId))
        .map(
            node ->
                new Junction(
                    "node/" + graph.osmId(node),
                    graph.start(graph.exit(node, 0)),
                    edgesAt(node)
                        .mapToObj(graph::name)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList()))
        .toList();
  }

  private IntStream edgesAt(int node) {
    return IntStream.range(0, prepared.graph().degree(node))
        .map(k -> prepared.graph().exit(node, k) / 2);
  }

  /** Returns the best route from door to door, in the order of travel; empty if there is none. */
  public List<Point> route(Point facility, Point demand) {
    return startsAtFacility()
        ? routing.router().route(facility, demand)
        : routing.router().route(demand, facility);
  }

  /**
   * Returns all roads in pieces of up to 100 m (more in a large region), each with the cost of its
   * alpha-th nearest facility. The list makes a piece when it is asked for one.
   *
   * @param delays for each facility, what is added to its costs
   */
  public List<RoadPiece> reach(
      List<Point> facilities, double[] delays, int alpha, Cancellation cancellation) {
    RoadSamples samples =
        routing
            .samples()
            .get(
                startsAtFacility(),
                () -> new RoadSamples(routing.router(), startsAtFacility(), cancellation),
                cancellation);
    RoadSamples.Served served = samples.serve(facilities, delays, alpha, perUnit, cancellation);
    return new AbstractList<>() {
      @Override
      public int size() {
        return samples.pieceCount();
      }

      @Override
      public RoadPiece get(int piece) {
        int start = samples.start(piece);
        return new RoadPiece(
            samples.line(start),
            served.cost(start),
            served.cost(start + 1),
            served.nearest(start),
            samples.roadClass(start));
      }
    };
  }

  /**
   * Returns the mean km/h over the roads of each class that the mode finds here, from the largest
   * down, with the planner's speeds and factor.
   */
  public Map<String, Double> speeds() {
    RoadGraph graph = prepared.graph();
    IntToDoubleFunction kmh = laneSpeeds();
    Map<String, double[]> metresAndTimes = new HashMap<>();
    for (int lane = 0; lane < 2 * graph.edgeCount(); lane++) {
      if (graph.isOpen(lane)) {
        double[] sums =
            metresAndTimes.computeIfAbsent(graph.roadClass(lane / 2), any -> new double[2]);
        sums[0] += graph.metres(lane / 2);
        sums[1] += graph.metres(lane / 2) / kmh.applyAsDouble(lane);
      }
    }
    Map<String, Double> speeds = new LinkedHashMap<>();
    for (String roadClass : Travel.classes()) {
      double[] sums = metresAndTimes.get(roadClass);
      if (sums != null) {
        speeds.put(
            roadClass, travel.speedFactor() * travel.ownSpeed(roadClass).orElse(sums[0] / sums[1]));
      }
    }
    return speeds;
  }

  /** Returns the km/h on the straight way between a place and its road, with the factor. */
  public double offRoadSpeed() {
    return travel.speedFactor() * travel.offRoadSpeed();
  }
}
