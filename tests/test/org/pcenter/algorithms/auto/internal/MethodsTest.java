package org.pcenter.algorithms.auto.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pcenter.algorithms.auto.internal.decision.Method;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.scheduling.WorkerThreads;
import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;
import org.pcenter.algorithms.auto.internal.simplex.FirstOrder;
import org.pcenter.algorithms.auto.internal.sweep.FrontierSweep;
import org.pcenter.algorithms.auto.internal.sweep.RegionSweeps;
import org.pcenter.algorithms.auto.internal.sweep.SweepPlan;
import org.pcenter.algorithms.auto.internal.tree.BranchTree;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Status;
import org.pcenter.core.solver.CoverSolver;
import org.pcenter.core.solver.LinearProgram;
import org.pcenter.core.solver.SearchLimits;
import org.pcenter.core.solver.Solution;
import org.pcenter.cover.CoverBuilder;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.CoverProgram;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Openings;
import org.pcenter.cover.RadiusCover;
import org.pcenter.cover.Surface;
import org.pcenter.cover.glpk.internal.GlpkCoverSolver;
import org.pcenter.cover.ortools.internal.OrToolsCoverSolver;

/** The sweep, the tree and the relaxations against both cover solvers, on seeded cover problems. */
class MethodsTest {
  private static final Cancellation NEVER = Cancellation.NEVER;

  private final CoverSolver glpk = new GlpkCoverSolver();
  private final CoverSolver orTools = new OrToolsCoverSolver();

  private record Case(CoverProblem problem, Point[] locations) {
    static Case of(int seed) {
      Random random = new Random(seed);
      int levels = Math.max(1, seed % 4);
      boolean weighted = seed % 5 == 0;
      int size = (levels == 1 ? 190 : 110) + random.nextInt(60);
      List<DemandPoint> demand =
          IntStream.range(0, size)
              .mapToObj(
                  i ->
                      new DemandPoint(
                          "d" + i,
                          new Point(24 * random.nextDouble(), 6 * random.nextDouble()),
                          seed % 3 == 0 ? 1 + random.nextInt(levels) : levels,
                          weighted ? 1 + random.nextInt(5) / 4 : 1,
                          1))
              .toList();
      RadiusCover cover =
          new CoverBuilder(new Openings(Problem.builder(demand).anywhere().build()))
              .at(IntStream.range(0, size).toArray(), 1.0 + random.nextDouble() / 2, NEVER);
      return new Case(
          cover.problem(), demand.stream().map(DemandPoint::location).toArray(Point[]::new));
    }

    Method sweep(DualBound bound, double damping, int budget, long bytes) {
      return new FrontierSweep(plan(bound, damping, budget), bytes);
    }

    Method regions(DualBound bound, int budget, double size) {
      double[] shares =
          IntStream.range(0, problem.columnCount()).mapToDouble(bound::share).toArray();
      return new RegionSweeps(plan(bound, 1, budget), shares, Long.MAX_VALUE, size);
    }

    private SweepPlan plan(DualBound bound, double damping, int budget) {
      return SweepPlan.of(
              problem, row -> damping * bound.dual(row), budget, locations, Surface.PLANE, NEVER)
          .orElseThrow();
    }
  }

  @AfterEach
  void closeSolvers() {
    glpk.close();
    orTools.close();
  }

  private static int least(CoverProblem problem, CoverSolver solver) {
    return CoverProgram.cover(
            problem, solver.solve(CoverProgram.of(problem), SearchLimits.NONE, NEVER))
        .length;
  }

  /** Runs a method in small slices, so that its threads often hand work to each other. */
  private static Verdict run(Method method, int threads) {
    AtomicReference<Verdict> answer = new AtomicReference<>(Verdict.OPEN);
    try (WorkerThreads workers =
        new WorkerThreads(() -> !answer.get().isOpen() || method.hasGivenUp())) {
      Runnable slice =
          () -> answer.compareAndSet(Verdict.OPEN, method.advance(1000, NEVER).verdict());
      while (workers.size() < threads) {
        workers.add(slice);
      }
      while (!workers.isCancelled()) {
        slice.run();
      }
    }
    return answer.get();
  }

  private static void assertTurnsAt(
      int least, CoverProblem problem, IntFunction<Method> method, int seed) {
    assertThat(run(method.apply(least - 1), 1 + seed % 2).isNone()).as("seed " + seed).isTrue();
    int[] found = run(method.apply(least), 2 - seed % 2).columns();
    assertThat(found).as("seed " + seed).hasSize(least);
    assertThat(problem.isCoveredBy(found)).isTrue();
  }

  /** With the least cover's size as the budget, any waste that is counted twice would show. */
  @Test
  void regionsRuleOutOnlyWhatHasNoCover() {
    int provedBeyondTheRelaxation = 0;
    for (int seed = 0; seed < Integer.getInteger("pcenter.cases", 40); seed++) {
      Case drawn = Case.of(seed);
      int least = least(drawn.problem, orTools);
      DualBound bound = DualBound.of(drawn.problem, glpk, NEVER);
      double size = 3 + seed % 5;
      assertThat(run(drawn.regions(bound, least, size), 1 + seed % 2).isOpen())
          .as("seed " + seed)
          .isTrue();
      if (!bound.rulesOut(least - 1) && run(drawn.regions(bound, least - 1, size), 2).isNone()) {
        provedBeyondTheRelaxation++;
      }
    }
    assertThat(provedBeyondTheRelaxation).isPositive();
  }

  /** The least cover's size is where each answer turns, with the LP's duals or with weaker ones. */
  @Test
  void theSweepAndTheTreeAgreeWithBothSolvers() {
    int provedBeyondTheRelaxation = 0;
    for (int seed = 0; seed < Integer.getInteger("pcenter.cases", 40); seed++) {
      Case drawn = Case.of(seed);
      CoverProblem problem = drawn.problem;
      int least = least(problem, orTools);
      assertThat(least(problem, glpk)).isEqualTo(least);
      DualBound bound = DualBound.of(problem, glpk, NEVER);
      provedBeyondTheRelaxation += bound.rulesOut(least - 1) ? 0 : 1;
      double damping = seed % 7 == 0 ? 0.99 : 1;
      long treeBytes = seed % 3 == 0 ? 0 : Long.MAX_VALUE;
      assertTurnsAt(
          least, problem, budget -> drawn.sweep(bound, damping, budget, Long.MAX_VALUE), seed);
      assertTurnsAt(least, problem, budget -> new BranchTree(problem, budget, treeBytes), seed);
    }
    assertThat(provedBeyondTheRelaxation).isGreaterThan(3);
  }

  @Test
  void theTreeAgreesWithGlpkWhereColumnsAreRivals() {
    int dearer = 0;
    int impossible = 0;
    for (int seed = 0; seed < 4 * Integer.getInteger("pcenter.cases", 40); seed++) {
      CoverProblem any = withoutGeometry(seed);
      int[] columns = IntStream.range(0, any.columnCount()).toArray();
      CoverProblem problem =
          new CoverProblem(
              IntStream.range(0, any.rowCount()).map(any::need).toArray(),
              Arrays.stream(columns).mapToObj(any::rowsOf).toArray(int[][]::new),
              Arrays.stream(columns).map(column -> 1).toArray());
      int width = 1 + seed % 3;
      IntFunction<int[]> rivalsOf =
          own ->
              Arrays.stream(columns)
                  .filter(other -> other != own && Math.abs(other - own) <= width)
                  .toArray();
      LinearProgram program = CoverProgram.of(problem);
      for (int first = 0; first + width < columns.length; first++) {
        program.addSum(
            Arrays.copyOfRange(columns, first, first + width + 1), Double.NEGATIVE_INFINITY, 1);
      }
      Solution solution = glpk.solve(program, SearchLimits.NONE, NEVER);
      long bytes = seed % 5 == 0 ? 0 : Long.MAX_VALUE;
      IntFunction<Method> tree = budget -> new BranchTree(problem, budget, rivalsOf, bytes);
      if (solution.status() == Status.INFEASIBLE) {
        impossible++;
        assertThat(run(tree.apply(columns.length), 1 + seed % 2).isNone())
            .as("seed " + seed)
            .isTrue();
      } else {
        int least = CoverProgram.cover(problem, solution).length;
        dearer += least > least(problem, glpk) ? 1 : 0;
        assertTurnsAt(least, problem, tree, seed);
        int[] found = run(tree.apply(least + 2), 1).columns();
        assertThat(Arrays.stream(found).mapToObj(rivalsOf).flatMapToInt(Arrays::stream).toArray())
            .doesNotContain(found);
      }
    }
    assertThat(dearer).isGreaterThan(10);
    assertThat(impossible).isGreaterThan(10);
  }

  /** Without geometry the relaxation is weak, so these trees are deep. */
  @Test
  void theTreeAgreesWithGlpkUnderLimitedCopies() {
    int provedBeyondTheRelaxation = 0;
    for (int seed = 0; seed < 5 * Integer.getInteger("pcenter.cases", 40); seed++) {
      CoverProblem problem = withoutGeometry(seed);
      if (problem.isCoverable()) {
        int least = least(problem, glpk);
        provedBeyondTheRelaxation += DualBound.of(problem, glpk, NEVER).rulesOut(least - 1) ? 0 : 1;
        long bytes = seed % 3 == 0 ? 0 : Long.MAX_VALUE;
        assertTurnsAt(least, problem, budget -> new BranchTree(problem, budget, bytes), seed);
      }
    }
    assertThat(provedBeyondTheRelaxation).isGreaterThan(20);
  }

  private static CoverProblem withoutGeometry(int seed) {
    Random random = new Random(seed);
    int[][] columns =
        Stream.generate(() -> random.ints(7, 0, 40).distinct().toArray())
            .limit(60)
            .toArray(int[][]::new);
    return new CoverProblem(
        random.ints(40, 1, 2 + seed % 3).toArray(), columns, random.ints(60, 1, 3).toArray());
  }

  @Test
  void everyRelaxationReachesTheSameValue() {
    for (int seed = 0; seed < 20; seed++) {
      CoverProblem problem = seed % 2 == 0 ? Case.of(seed / 2).problem : withoutGeometry(seed);
      double value = DualBound.of(problem, glpk, NEVER).value();
      assertThat(DualBound.of(problem, orTools, NEVER).value()).isCloseTo(value, within(1e-5));
      DualSimplex simplex = new DualSimplex(problem);
      assertThat(simplex.solve(Double.POSITIVE_INFINITY, NEVER)).isTrue();
      double[] duals = IntStream.range(0, problem.rowCount()).mapToDouble(simplex::dual).toArray();
      assertThat(DualBound.of(problem, duals, simplex.shares()).value())
          .isCloseTo(value, within(1e-3));
      FirstOrder rough = new FirstOrder(problem, new double[duals.length]);
      assertThat(rough.solve(3000, Integer.MAX_VALUE, NEVER).value())
          .isBetween(0.995 * value, value + 1e-6);
      int tooFew = (int) (0.9 * value);
      FirstOrder early = new FirstOrder(problem, new double[duals.length]);
      assertThat(early.solve(3000, tooFew, NEVER).value())
          .isStrictlyBetween((double) tooFew, value + 1e-6);
      assertThat(early.work()).isLessThan(rough.work());
    }
  }

  @Test
  void aSweepThatRunsOutOfMemoryOnTheWayClaimsNothing() {
    Case drawn = Case.of(7);
    DualBound bound = DualBound.of(drawn.problem, glpk, NEVER);
    Method sweep = drawn.sweep(bound, 1, least(drawn.problem, glpk) + 5, 20_000);
    assertThat(sweep.advance(1, NEVER).work()).isPositive();
    assertThat(sweep.hasGivenUp()).isFalse();
    assertThat(run(sweep, 2).isOpen()).isTrue();
    assertThat(sweep.hasGivenUp()).isTrue();
    assertThat(sweep.advance(Long.MAX_VALUE, NEVER).verdict().isOpen()).isTrue();
  }

  @Test
  void aTreeThatLostANodeToCancellationClaimsNothing() {
    CoverProblem problem =
        IntStream.iterate(0, seed -> seed + 3)
            .mapToObj(MethodsTest::withoutGeometry)
            .filter(
                any ->
                    any.isCoverable()
                        && DualBound.of(any, glpk, NEVER).value() < least(any, glpk) - 1.5)
            .findFirst()
            .orElseThrow();
    Method tree = new BranchTree(problem, least(problem, glpk) - 1, Long.MAX_VALUE);
    tree.advance(1, NEVER);
    assertThatThrownBy(() -> tree.advance(1, () -> true)).isInstanceOf(CancellationException.class);
    for (Method.Slice slice = tree.advance(1, NEVER);
        slice.work() > 0;
        slice = tree.advance(1, NEVER)) {
      assertThat(slice.verdict().isOpen()).isTrue();
    }
  }
}
