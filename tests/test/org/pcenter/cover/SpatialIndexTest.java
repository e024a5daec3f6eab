package org.pcenter.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;

class SpatialIndexTest {
  /** Clustered, with repeats, and across the date line and up to the pole where that matters. */
  private static List<Point> places(Random random, int count) {
    return Stream.generate(
            () ->
                new Point(
                    (random.nextBoolean() ? 180 : -180)
                        * (1 - random.nextInt(40) * random.nextDouble() / 40),
                    90 - random.nextInt(30) * random.nextInt(4) / 2.0))
        .limit(count)
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void indexedServiceAndColumnsMatchPlainMeasuring(Metric metric) {
    Random random = new Random(metric.name().length());
    List<DemandPoint> demand = new ArrayList<>();
    places(random, 700)
        .forEach(
            at ->
                demand.add(
                    new DemandPoint(
                        "d" + demand.size(), at, 1 + random.nextInt(3), 1 + random.nextInt(2), 1)));
    List<Site> sites = new ArrayList<>();
    places(random, 2100)
        .forEach(at -> sites.add(new Site("s" + sites.size(), at, Site.Status.CANDIDATE, 1)));
    Problem problem = Problem.builder(demand).sites(sites).metric(metric).p(60).build();
    Openings openings = new Openings(problem);
    List<Facility> chosen =
        IntStream.range(0, 60).mapToObj(site -> Facility.atSite(problem, site)).toList();
    Service service =
        new Service(openings, IntStream.range(0, 700).toArray(), Cancellation.NEVER)
            .with(chosen, Cancellation.NEVER);
    for (int point = 0; point < 700; point++) {
      double[] sorted = reaches(problem, point).limit(60).sorted().toArray();
      assertThat(service.reach(point)).isEqualTo(sorted[demand.get(point).alpha() - 1]);
    }
    for (int point = 0; point < 20; point++) {
      double radius = service.reach(point) / 3;
      RadiusCover cover =
          new CoverBuilder(openings).at(new int[] {point}, radius, Cancellation.NEVER);
      assertThat(cover.boundIfUncoverable())
          .isEqualTo(reaches(problem, point).filter(reach -> reach > radius).min().orElseThrow());
      assertThat(cover.problem().columnCount())
          .isEqualTo(
              reaches(problem, point)
                  .filter(reach -> reach <= radius)
                  .limit(demand.get(point).alpha())
                  .count());
    }
  }

  private static DoubleStream reaches(Problem problem, int point) {
    return IntStream.range(0, problem.sites().size())
        .mapToDouble(
            site -> problem.demand().get(point).weight() * problem.distanceToSite(point, site));
  }
}
