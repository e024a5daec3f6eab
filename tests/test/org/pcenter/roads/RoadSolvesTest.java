package org.pcenter.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcenter.contract.ExhaustiveSearch;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.DistanceTable;
import org.pcenter.core.ExistingFacility;
import org.pcenter.core.Objective;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.core.Status;
import org.pcenter.planning.Planner;
import org.pcenter.planning.Plugins;
import org.pcenter.planning.Progress;
import org.pcenter.planning.Settings;
import org.pcenter.planning.SolveResult;
import org.pcenter.roads.MadeUpTown.Place;
import org.pcenter.roads.Travel.Direction;
import org.pcenter.roads.Travel.Measure;
import org.pcenter.roads.Travel.Mode;
import org.pcenter.testing.Checkout;

class RoadSolvesTest {
  private static final int SITES = 7;
  private static final List<Objective> OBJECTIVES =
      List.of(
          Objective.RADIUS,
          Objective.radiusFor(0.8),
          Objective.COVERAGE,
          Objective.MEAN,
          Objective.RADIUS);

  @Test
  void solvesEqualExhaustiveSearchOnAPlainDijkstra(@TempDir Path folder) {
    Settings settings =
        new Settings(Plugins.DEFAULT_ALGORITHM, "", Map.of(), Double.POSITIVE_INFINITY, 1, 0);
    int proved = 0;
    try (Planner planner = new Planner(Checkout.PLUGINS, settings)) {
      for (int seed = 0; seed < 20; seed++) {
        Random random = new Random(seed);
        MadeUpTown town = new MadeUpTown(random);
        Travel travel =
            new Travel(
                Mode.values()[seed % 4],
                Measure.TIME,
                Direction.values()[seed / 10],
                MadeUpTown.SPEEDS,
                1);
        RoadNetwork network = RoadNetwork.of(town.write(folder), travel, Cancellation.NEVER);
        List<Place> places = new ArrayList<>(town.placesOn(network));
        Collections.shuffle(places, random);
        List<Place> chosen = places.subList(0, Math.min(20, places.size()));
        List<Point> points = chosen.stream().map(Place::position).toList();
        Problem.Builder problem = problem(points, random).objective(OBJECTIVES.get(seed % 5));

        DistanceTable roads =
            network.table(
                points,
                points.subList(0, SITES),
                points.subList(SITES, SITES + 1),
                Cancellation.NEVER);
        SolveResult result = planner.solve(problem.table(roads).build(), Progress.NONE);
        double optimum =
            ExhaustiveSearch.optimum(
                problem.table(table(town.distances(chosen, travel), travel)).build());
        assertThat(result.status())
            .as("seed " + seed)
            .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(result.cost()).as("seed " + seed).isCloseTo(optimum, within(0.004));
        proved += Double.isFinite(optimum) ? 1 : 0;
      }
    }
    assertThat(proved).isGreaterThan(15);
  }

  private static Problem.Builder problem(List<Point> points, Random random) {
    return Problem.builder(
            IntStream.range(0, points.size())
                .mapToObj(
                    k ->
                        new DemandPoint(
                            "P" + k,
                            points.get(k),
                            1 + random.nextInt(2),
                            1,
                            1,
                            1 + random.nextInt(9),
                            1.5))
                .toList())
        .sites(
            IntStream.range(0, SITES)
                .mapToObj(k -> new Site("S" + k, points.get(k), Site.Status.CANDIDATE, 1))
                .toList())
        .existing(List.of(new ExistingFacility("E", points.get(SITES))))
        .p(2);
  }

  private static DistanceTable table(double[][] fromTo, Travel travel) {
    return new DistanceTable() {
      @Override
      public double toSite(int point, int site) {
        return travel.direction() == Direction.FROM_FACILITY
            ? fromTo[site][point]
            : fromTo[point][site];
      }

      @Override
      public double toExisting(int point, int existing) {
        return toSite(point, SITES);
      }
    };
  }
}
