package org.pcenter.algorithms.auto.internal.seeking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.Openings;

class PoolSearchTest {
  /** The slices are so short that the search must go through several pools. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void coversFromPoolsHoldForTheWholeProblem(int alpha) {
    int fromPools = 0;
    for (int seed = 0; seed < 16; seed++) {
      CoverProblem problem = scattered(alpha, new Random(seed));
      double[] duals = new double[problem.rowCount()];
      SplittableRandom random = new SplittableRandom(seed);
      int slices = 0;
      for (int budget = 45 * alpha; slices < 200; budget--) {
        SwapSearch whole = new SwapSearch(problem, budget, null, duals, random);
        PoolSearch search = new PoolSearch(problem, budget, duals, whole, random);
        for (slices = 0; slices < 200; slices++) {
          Verdict verdict = search.run(100_000, Cancellation.NEVER);
          if (verdict.isFound()) {
            assertCovers(problem, verdict.columns(), budget);
            fromPools += search.isInPool() ? 1 : 0;
            break;
          }
        }
      }
    }
    assertThat(fromPools).isPositive();
  }

  private static void assertCovers(CoverProblem problem, int[] columns, int budget) {
    assertThat(columns).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(budget);
    int[] cover = new int[problem.rowCount()];
    Arrays.stream(columns)
        .flatMap(column -> Arrays.stream(problem.rowsOf(column)))
        .forEach(row -> cover[row]++);
    assertThat(IntStream.range(0, cover.length)).allMatch(row -> cover[row] >= problem.need(row));
  }

  private static CoverProblem scattered(int alpha, Random random) {
    List<DemandPoint> demand =
        IntStream.range(0, 500)
            .mapToObj(
                k ->
                    new DemandPoint(
                        "d" + k, new Point(random.nextDouble(), random.nextDouble()), alpha, 1, 1))
            .toList();
    List<Site> sites =
        demand.stream()
            .map(point -> new Site(point.id(), point.location(), Site.Status.CANDIDATE, 1))
            .toList();
    Problem problem = Problem.builder(demand).sites(sites).p(45 * alpha).build();
    return new CoverBuilder(new Openings(problem))
        .at(IntStream.range(0, demand.size()).toArray(), 0.11, Cancellation.NEVER)
        .problem();
  }
}
