package org.pcenter.algorithms.coverage.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.algorithms.coverage.internal.model.PriceBound;
import org.pcenter.algorithms.coverage.internal.model.Restriction;
import org.pcenter.algorithms.coverage.internal.model.Subproblem;
import org.pcenter.core.Cancellation;

/** One thread's ways of finding better plans, which share its work in fixed parts. */
final class Heuristics {
  // The parts of the work.
  private static final double WHOLE = 0.7;
  private static final double COMBINING = 0.05;
  private static final double REGIONS = 0.1;
  private static final double EXACT = 0.15;

  /** The least and the most facilities of a region that is annealed. */
  private static final int LEAST_REGION = 6;

  private static final int MOST_REGION = 24;

  /** The most operations for each facility of a region. */
  private static final long REGION_WORK = 1_000_000;

  /** The work on a region that is solved exactly, in products with the whole matrix. */
  private static final int EXACT_PRODUCTS = 1000;

  /** How many annealed plans are kept for combining. */
  private static final int POOL = 8;

  private final Subproblem root;
  private final Model model;
  private final BestCover best;
  private final Annealing annealing;
  private final SplittableRandom random;
  private final Deque<int[]> pool = new ArrayDeque<>();

  /** The size of a region that is solved exactly. It grows while those searches end early. */
  private double freed = 6;

  private int turns;

  Heuristics(Subproblem root, Moves moves, BestCover best, SplittableRandom random) {
    this.root = root;
    this.best = best;
    this.random = random;
    model = root.model;
    annealing = new Annealing(model, moves, random);
  }

  /** Does about so many operations, unless the best plan is or becomes good enough. */
  void run(long allowance, PriceBound prices, BooleanSupplier done, Cancellation cancellation) {
    if (done.getAsBoolean()) {
      return;
    }
    double[] drawn =
        Arrays.stream(root.shares).map(share -> share + 0.5 - random.nextDouble()).toArray();
    // If the bound allows a plan that loses nothing, small rows matter as much as large ones.
    boolean lossless = prices.value() <= model.lost && ++turns % 2 == 0;
    Layout fresh =
        new SwapSearch(lossless ? model.withoutLoss() : model, drawn, cancellation)
            .improve(3, best)
            .layout();
    annealing.run(
        fresh,
        IntStream.range(0, fresh.size()).toArray(),
        (long) (WHOLE * allowance),
        () -> {
          fresh.offerTo(best);
          return done.getAsBoolean();
        },
        cancellation);
    pool.addFirst(fresh.counts());
    if (pool.size() > POOL) {
      pool.removeLast();
    }
    if (best.places() == null || done.getAsBoolean()) {
      return;
    }
    new BranchAndBound(this::amongPool, prices.value(), best, best::cutoff)
        .dive((long) (COMBINING * allowance), cancellation);
    for (long work = 0; work < REGIONS * allowance && !done.getAsBoolean(); ) {
      work += annealRegion(allowance, cancellation);
    }
    for (long work = 0; work < EXACT * allowance && !done.getAsBoolean(); ) {
      work += solveRegion(prices, cancellation);
    }
  }

  /** Allows only the columns of the best plan and of the last annealed ones. */
  private Restriction amongPool() {
    int[] used = model.counts(best.places());
    for (int[] counts : pool) {
      Arrays.setAll(used, column -> used[column] + counts[column]);
    }
    Restriction restriction = new Restriction(root);
    IntStream.range(0, used.length)
        .filter(column -> used[column] == 0)
        .forEach(column -> restriction.atMost(column, 0));
    return restriction;
  }

  /** Anneals a region of the best plan; half the time two, after a jump from one to the other. */
  private long annealRegion(long allowance, Cancellation cancellation) {
    Layout layout = bestLayout(cancellation);
    int size = random.nextInt(LEAST_REGION, MOST_REGION + 1);
    int[] slots = {};
    if (layout.size() > 0 && random.nextBoolean()) {
      slots = region(layout, layout.column(random.nextInt(layout.size())), size, cancellation);
    } else if (layout.size() > 0) {
      int[] ends = jump(layout);
      slots =
          Arrays.stream(ends)
              .flatMap(end -> Arrays.stream(region(layout, end, size / 2 + 2, cancellation)))
              .distinct()
              .toArray();
    }
    long work = slots.length * Math.min(REGION_WORK, allowance / 100);
    annealing.run(layout, slots, work, () -> false, cancellation);
    layout.offerTo(best);
    return work + 40 * model.matrix.size();
  }

  /** Moves a facility that is little missed to a column that gains much; returns both columns. */
  private int[] jump(Layout layout) {
    double[] costs = model.matrix.columnSums(layout.cost);
    double[] gains = model.matrix.columnSums(layout.gain);
    int slot =
        random
            .ints(1 + layout.size() / 10, 0, layout.size())
            .boxed()
            .min(Comparator.comparingDouble(k -> costs[layout.column(k)]))
            .orElseThrow();
    int from = layout.column(slot);
    int to =
        random
            .ints(50, 0, gains.length)
            .filter(column -> layout.admits(column, slot))
            .boxed()
            .max(Comparator.comparingDouble(column -> gains[column]))
            .orElse(from);
    layout.remove(slot);
    layout.add(to);
    return new int[] {from, to};
  }

  /** Frees a region of the best plan, and places its facilities by a short branch and bound. */
  private long solveRegion(PriceBound prices, Cancellation cancellation) {
    Layout layout = bestLayout(cancellation);
    int[] staying = layout.counts();
    int size = (int) Math.min(freed, 0.7 * model.budget + 1);
    for (int slot : region(layout, random.nextInt(staying.length), size, cancellation)) {
      staying[layout.column(slot)]--;
    }
    Restriction around = new Restriction(root);
    for (int column = 0; column < staying.length; column++) {
      around.atLeast(column, staying[column]);
      if (prices.value() + prices.reducedCost(column) > best.cutoff()) {
        around.atMost(column, staying[column]);
      }
    }
    BranchAndBound tree = new BranchAndBound(() -> around, prices.value(), best, best::cutoff);
    long work = tree.dive(EXACT_PRODUCTS * model.matrix.size(), cancellation);
    freed =
        Math.max(2, Math.min(model.budget, freed * (Double.isInfinite(tree.bound()) ? 1.05 : 0.9)));
    return work + 60 * model.matrix.size();
  }

  private Layout bestLayout(Cancellation cancellation) {
    double[] counts = Arrays.stream(model.counts(best.places())).asDoubleStream().toArray();
    return new SwapSearch(model, counts, cancellation).layout();
  }

  /** Returns the slots of the facilities nearest to a column, as heat spreads through the rows. */
  private int[] region(Layout layout, int centre, int size, Cancellation cancellation) {
    double[] heat = new double[model.columns()];
    heat[centre] = 1;
    for (int hop = 0; hop < 2 + Math.sqrt(size); hop++) {
      cancellation.check();
      heat = model.matrix.columnSums(model.matrix.rowSums(heat));
      double hottest = Math.max(Double.MIN_NORMAL, Arrays.stream(heat).max().orElseThrow());
      // The root keeps dense places from drawing the heat away.
      heat =
          Arrays.stream(heat)
              .map(value -> value < 1e-9 * hottest ? 0 : Math.sqrt(value / hottest))
              .toArray();
    }
    double[] warmth = heat;
    double[] keys =
        IntStream.range(0, layout.size())
            .mapToDouble(slot -> (warmth[layout.column(slot)] + 1e-9) * random.nextDouble(0.5, 1))
            .toArray();
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(slot -> -keys[slot]))
        .limit(size)
        .mapToInt(slot -> slot)
        .toArray();
  }
}
