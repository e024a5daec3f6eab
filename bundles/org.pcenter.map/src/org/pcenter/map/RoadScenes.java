package org.pcenter.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.map.projection.ProjectedStudy;
import org.pcenter.map.scene.MapScene;
import org.pcenter.map.scene.PlanScene;
import org.pcenter.map.scene.RoadColouring;
import org.pcenter.map.scene.RoadColours;
import org.pcenter.map.scene.Route;
import org.pcenter.model.Studies;
import org.pcenter.planning.ScenarioRoads;
import org.pcenter.roads.RoadNetwork;

/** The parts of a scene that take searches on the roads. */
public final class RoadScenes {
  private static final int MOST_ROUTES = 5;

  private RoadScenes() {}

  /** Returns the roads in a scene's colours; none off the roads, or without the extract. */
  public static RoadColours colours(MapScene scene, Cancellation cancellation) {
    return scene
        .plan()
        .flatMap(
            plan ->
                ScenarioRoads.network(scene.projected().scenario, cancellation)
                    .map(
                        roads ->
                            RoadColouring.of(
                                scene.projected(),
                                plan,
                                roads,
                                plan.other()
                                    .flatMap(
                                        other ->
                                            ScenarioRoads.network(other.scenario(), cancellation)),
                                cancellation)))
        .orElse(RoadColours.NONE);
  }

  /** Returns the ways from the facilities that serve a point; straight lines without roads. */
  public static List<Route> routes(MapScene scene, int point, Cancellation cancellation) {
    ProjectedStudy projected = scene.projected();
    if (scene.plan().isEmpty() || point >= projected.demandCount()) {
      return List.of();
    }
    PlanScene shown = scene.plan().get();
    CheckedPlan plan = shown.plan();
    Point demand = plan.problem().demand().get(point).location();
    Optional<RoadNetwork> roads = ScenarioRoads.network(projected.scenario, cancellation);
    IntStream serving =
        shown.shading().lost().isEmpty()
            ? IntStream.range(0, plan.assignedCount(point))
                .map(rank -> plan.assignedFacility(point, rank))
            : IntStream.of(shown.shading().serving(point));
    return serving
        .filter(f -> f >= 0 && demand != null && plan.facilities().get(f).location() != null)
        .limit(MOST_ROUTES)
        .mapToObj(
            f -> {
              Point facility = plan.facilities().get(f).location();
              List<Point> road =
                  roads.map(network -> network.route(facility, demand)).orElse(List.of());
              return Route.of(
                  road.isEmpty() ? List.of(facility, demand) : road,
                  door -> !road.isEmpty() && roads.orElseThrow().access(door).road().equals(door),
                  projected.projection,
                  shown.names().get(f)
                      + ": "
                      + Words.rounded(plan.distance(point, f))
                      + " "
                      + Studies.unit(projected.scenario));
            })
        .toList();
  }
}
