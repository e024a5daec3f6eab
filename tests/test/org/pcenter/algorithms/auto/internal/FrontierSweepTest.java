package org.pcenter.algorithms.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pcenter.algorithms.auto.internal.sweep.FrontierSweep;
import org.pcenter.algorithms.auto.internal.sweep.SweepPlan;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.CoverProgram;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Reduction;
import org.pcenter.cover.Surface;
import org.pcenter.cover.glpk.internal.GlpkCoverSolver;

class FrontierSweepTest {
  /** The least cover's size is where the sweep's answer turns, with the LP's duals or with any. */
  @Test
  void agreesWithGlpk() {
    int provedBeyondTheRelaxation = 0;
    try (CoverSolver glpk = new GlpkCoverSolver()) {
      for (int seed = 0; seed < 60; seed++) {
        Random random = new Random(seed);
        int levels = Math.max(1, seed % 6 - 2);
        boolean weighted = seed % 5 == 0;
        int size = levels == 1 ? 150 + random.nextInt(60) : 25 + random.nextInt(20);
        List<DemandPoint> demand =
            IntStream.range(0, size)
                .mapToObj(
                    i ->
                        new DemandPoint(
                            "d" + i,
                            new Point(20 * random.nextDouble(), 8 * random.nextDouble()),
                            1 + random.nextInt(levels),
                            weighted ? 1 + random.nextInt(5) / 4 : 1,
                            1))
                .toList();
        RadiusCover cover =
            new CoverBuilder(new Openings(Problem.builder(demand).anywhere().build()))
                .at(
                    IntStream.range(0, size).toArray(),
                    1.2 + random.nextDouble() / 2,
                    Cancellation.NEVER);
        CoverProblem problem = cover.problem();
        int least =
            CoverProgram.cover(
                    problem,
                    glpk.solve(CoverProgram.of(problem), SearchLimits.NONE, Cancellation.NEVER))
                .length;
        DualBound bound = DualBound.of(problem, glpk, Cancellation.NEVER);
        provedBeyondTheRelaxation += bound.rulesOut(least - 1) ? 0 : 1;
        Point[] locations = demand.stream().map(DemandPoint::location).toArray(Point[]::new);
        double damping = seed % 2 == 0 ? 1 : 0.98;
        IntFunction<Verdict> sweep =
            budget ->
                new FrontierSweep(
                        SweepPlan.of(
                                problem,
                                row -> damping * bound.dual(row),
                                budget,
                                locations,
                                Surface.PLANE,
                                Cancellation.NEVER)
                            .orElseThrow(),
                        Long.MAX_VALUE)
                    .advance(Long.MAX_VALUE, Cancellation.NEVER);
        assertThat(sweep.apply(least - 1).isNone()).as("seed " + seed).isTrue();
        int[] found = sweep.apply(least).columns();
        assertThat(found).as("seed " + seed).hasSize(least);
        assertThat(problem.isCoveredBy(found)).isTrue();
      }
    }
    assertThat(provedBeyondTheRelaxation).isPositive();
  }

  @Test
  void reductionsKeepTheLeastCoverAlsoWithLimitedCopies() {
    try (CoverSolver glpk = new GlpkCoverSolver()) {
      ToDoubleFunction<CoverProblem> least =
          problem ->
              problem.isCoverable()
                  ? CoverProgram.cover(
                          problem,
                          glpk.solve(
                              CoverProgram.of(problem), SearchLimits.NONE, Cancellation.NEVER))
                      .length
                  : -1;
      for (int seed = 0; seed < 300; seed++) {
        Random random = new Random(seed);
        int[][] columns =
            Stream.generate(() -> random.ints(3, 0, 7).distinct().toArray())
                .limit(18)
                .toArray(int[][]::new);
        CoverProblem problem =
            new CoverProblem(
                random.ints(7, 1, 4).toArray(), columns, random.ints(18, 1, 3).toArray());
        assertThat(least.applyAsDouble(Reduction.of(problem, Cancellation.NEVER).problem()))
            .as("seed " + seed)
            .isEqualTo(least.applyAsDouble(problem));
      }
    }
  }
}
