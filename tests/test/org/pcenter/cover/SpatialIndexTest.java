package org.pcenter.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.pcenter.cover.SiteColumns.Candidates;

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
    Problem problem = scattered(random, metric);
    List<DemandPoint> demand = problem.demand();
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

  @ParameterizedTest
  @EnumSource(Metric.class)
  void blocksAndListsGiveTheSameColumns(Metric metric) {
    Random random = new Random(metric.name().length());
    Problem problem = scattered(random, metric);
    Openings openings = new Openings(problem);
    int[] points = IntStream.range(0, 150).toArray();
    for (int rank : new int[] {0, 40, 700, 2099}) {
      double radius = reaches(problem, 0).sorted().skip(rank).findFirst().orElseThrow();
      long enough = rank == 40 ? Long.MAX_VALUE : 3;
      Candidates blocked =
          new BlockedSites(openings).find(points, radius, enough, Cancellation.NEVER);
      Candidates listed =
          new ListedSites(openings).find(points, radius, enough, Cancellation.NEVER);
      assertThat(blocked.firstBeyond()).isEqualTo(listed.firstBeyond());
      assertThat(columns(blocked, enough)).isEqualTo(columns(listed, enough));
    }
  }

  /** Returns the rows of each column that is left after dominance, in an order of their own. */
  private static List<String> columns(Candidates found, long enough) {
    int[] needs = IntStream.range(0, 150).map(row -> 3).toArray();
    int[] kept = found.pool().undominated(needs, column -> enough == 3, Cancellation.NEVER);
    CoverProblem cover = found.pool().toProblem(needs, kept);
    return IntStream.range(0, kept.length)
        .mapToObj(column -> Arrays.toString(Arrays.stream(cover.rowsOf(column)).sorted().toArray()))
        .sorted()
        .toList();
  }

  private static Problem scattered(Random random, Metric metric) {
    List<DemandPoint> demand = new ArrayList<>();
    for (Point at : places(random, 700)) {
      demand.add(
          new DemandPoint(
              "d" + demand.size(), at, 1 + random.nextInt(3), 1 + random.nextInt(2), 1));
    }
    List<Site> sites = new ArrayList<>();
    for (Point at : places(random, 2100)) {
      sites.add(new Site("s" + sites.size(), at, Site.Status.CANDIDATE, 1));
    }
    return Problem.builder(demand).sites(sites).metric(metric).p(60).build();
  }

  private static DoubleStream reaches(Problem problem, int point) {
    return IntStream.range(0, problem.sites().size())
        .mapToDouble(
            site -> problem.demand().get(point).weight() * problem.distanceToSite(point, site));
  }
}
