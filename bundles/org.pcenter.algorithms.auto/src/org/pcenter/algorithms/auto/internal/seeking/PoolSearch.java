package org.pcenter.algorithms.auto.internal.seeking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.simplex.FirstOrder;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Reduction;

/**
 * Seeks a cover on all columns and on a pool of them in turn. The pool holds the columns of the
 * nearest misses, each of which is good in some part of the map. Its own relaxation is much tighter
 * than the whole one, and so guides the {@link SwapSearch} to where those parts fit together.
 */
final class PoolSearch {
  // How many slices each turn has.
  private static final int WHOLE_SLICES = 12;
  private static final int POOL_SLICES = 5;

  /** The pools' sizes in turn, in columns for each facility. */
  private static final double[] POOL_SIZES = {2, 3, 4.5};

  private static final int MISSES_KEPT = 100;

  /** The chance that a miss sits out, so that the pools differ. */
  private static final double SITTING_OUT = 0.3;

  private static final int RELAXATION_STEPS = 800;
  private static final long REDUCTION_WORK_AN_ENTRY = 100;

  private final CoverProblem problem;
  private final int budget;
  private final double[] duals;
  private final SplittableRandom random;

  /** The latest first. */
  private final Deque<Miss> misses = new ArrayDeque<>();

  private SwapSearch search;

  /** Null while the search is on all columns. */
  private Reduction pool;

  private Miss bestInPool;
  private int slicesLeft = WHOLE_SLICES;
  private int pools;
  private long work;

  private record Miss(List<Integer> columns, int shortRows) {}

  /** Goes on with a search on all columns, which these duals guide. */
  PoolSearch(
      CoverProblem problem,
      int budget,
      double[] duals,
      SwapSearch search,
      SplittableRandom random) {
    this.problem = problem;
    this.budget = budget;
    this.duals = duals;
    this.search = search;
    this.random = random;
  }

  /** Goes on for one slice. The verdict is a cover or open. */
  Verdict run(long operations, Cancellation cancellation) {
    Verdict verdict = search.run(operations, cancellation);
    work = search.work();
    if (verdict.isFound()) {
      return isInPool() ? verdict.restore(pool) : verdict;
    }
    if (pool == null) {
      keep(missOf(search.nearestMiss()));
    } else {
      Miss miss = missOf(Arrays.stream(search.nearestMiss()).map(pool::originalColumn).toArray());
      bestInPool = bestInPool == null || miss.shortRows < bestInPool.shortRows ? miss : bestInPool;
    }
    if (--slicesLeft == 0) {
      if (pool == null) {
        enterPool(cancellation);
      } else {
        leavePool();
      }
    }
    return verdict;
  }

  boolean isInPool() {
    return pool != null;
  }

  /** Returns the operations of the last slice. */
  long work() {
    return work;
  }

  private void enterPool(Cancellation cancellation) {
    slicesLeft = WHOLE_SLICES;
    BitSet columns = pooled(POOL_SIZES[pools++ % POOL_SIZES.length] * budget);
    Reduction few = Reduction.none(problem).withColumns(columns::get);
    work += problem.entryCount() + REDUCTION_WORK_AN_ENTRY * few.problem().entryCount();
    if (few.problem().isCoverable()) {
      Reduction small =
          few.withoutImpliedRows(cancellation)
              .withoutDominatedColumns(column -> true, cancellation)
              .withoutImpliedRows(cancellation);
      double[] own = new double[small.problem().rowCount()];
      FirstOrder relaxation = new FirstOrder(small.problem(), own.clone());
      DualBound bound = relaxation.solve(RELAXATION_STEPS, budget, cancellation);
      work += relaxation.work();
      Arrays.setAll(own, bound::dual);
      search = new SwapSearch(small.problem(), budget, null, own, random);
      pool = small;
      slicesLeft = POOL_SLICES;
    }
  }

  private BitSet pooled(double size) {
    List<Miss> nearestFirst = new ArrayList<>(misses);
    nearestFirst.sort(Comparator.comparingInt(Miss::shortRows));
    BitSet columns = new BitSet();
    for (Miss miss : nearestFirst) {
      if (columns.cardinality() <= size && random.nextDouble() >= SITTING_OUT) {
        miss.columns.forEach(columns::set);
      }
    }
    return columns;
  }

  private void leavePool() {
    keep(bestInPool);
    search = new SwapSearch(problem, budget, null, duals, random);
    bestInPool.columns.forEach(search::startWith);
    work += 10 * problem.entryCount();
    bestInPool = null;
    pool = null;
    slicesLeft = WHOLE_SLICES;
  }

  private Miss missOf(int[] columns) {
    int[] cover = new int[problem.rowCount()];
    for (int column : columns) {
      Arrays.stream(problem.rowsOf(column)).forEach(row -> cover[row]++);
    }
    int shortRows = 0;
    for (int row = 0; row < cover.length; row++) {
      shortRows += cover[row] < problem.need(row) ? 1 : 0;
    }
    return new Miss(Arrays.stream(columns).boxed().toList(), shortRows);
  }

  private void keep(Miss miss) {
    misses.addFirst(miss);
    if (misses.size() > MISSES_KEPT) {
      misses.removeLast();
    }
  }
}
