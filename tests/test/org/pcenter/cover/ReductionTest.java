package org.pcenter.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pcenter.core.Cancellation;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.cover.glpk.internal.GlpkCoverSolver;

class ReductionTest {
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
