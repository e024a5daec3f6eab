package org.pcenter.algorithms.coverage.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.pcenter.algorithms.coverage.internal.model.PriceBound;
import org.pcenter.algorithms.coverage.internal.model.Relaxation;
import org.pcenter.algorithms.coverage.internal.model.Restriction;
import org.pcenter.algorithms.coverage.internal.model.Subproblem;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Words;
import org.pcenter.core.algorithm.SolveContext;

/**
 * Solves one model: its relaxation first, and then turns of heuristics and of branch and bound.
 * Work is counted in operations, so on one thread a seed always gives the same run.
 */
public final class CoverSearch {
  /** The root's relaxation is solved in stages, between which its shares are rounded. */
  private static final int FIRST_STEPS = 64;

  private static final int LAST_STEPS = 2048;

  /** The root's error, as a part of its gap. The first plans are poor, so that gap is too wide. */
  private static final double ROOT_PRECISION = 0.003;

  /** The same where an allowed loss sets the gap. */
  private static final double DECISION_PRECISION = 0.03;

  private static final int SWAP_ROUNDS = 12;

  /** The tree's work for each operation of the heuristics. */
  private static final double LEAST_PROVING = 0.4;

  private static final double MOST_PROVING = 12;

  /** The operations between two reports of the bound. */
  private static final long REPORT_EVERY = 500_000_000;

  private final Subproblem root;
  private final BestCover best;
  private final double allowed;
  private final SolveContext context;
  private final DoubleConsumer onBound;
  private final List<Heuristics> seekers = new ArrayList<>();
  private PriceBound prices;
  private BranchAndBound tree;
  private int idleTurns;

  /**
   * Prepares a search.
   *
   * @param allowed a loss at which any plan will do, and above which none will; NaN for the least
   * @param onBound hears each loss that no plan is below
   */
  public CoverSearch(
      Subproblem root,
      BestCover best,
      double allowed,
      SolveContext context,
      DoubleConsumer onBound) {
    this.root = root;
    this.best = best;
    this.allowed = allowed;
    this.context = context;
    this.onBound = onBound;
    SplittableRandom random = new SplittableRandom(context.seed());
    Moves moves = new Moves(root.model);
    for (int thread = 0; thread < context.threads(); thread++) {
      seekers.add(new Heuristics(root, moves, best, random.split()));
    }
  }

  /** Improves the subproblem's guess as a plan, and solves the relaxation. */
  public void start() {
    Cancellation cancellation = context.monitor();
    new SwapSearch(root.model, root.shares, cancellation).improve(SWAP_ROUNDS, best);
    Relaxation relaxation = new Relaxation(root);
    double precision = Double.isNaN(allowed) ? ROOT_PRECISION : DECISION_PRECISION;
    for (int steps = FIRST_STEPS; steps <= LAST_STEPS; steps *= 2) {
      prices = relaxation.solve(cutoff(), precision, steps, cancellation);
      onBound.accept(Math.min(prices.value(), cutoff()));
      if (prices.value() > cutoff()) {
        break;
      }
      new SwapSearch(root.model, root.shares, cancellation).improve(SWAP_ROUNDS, best);
    }
    tree =
        new BranchAndBound(
            () -> prices.tighten(new Restriction(root), cutoff()),
            prices.value(),
            best,
            this::cutoff);
  }

  /**
   * Gives each thread about so many operations for heuristics, and then some for the tree. The tree
   * gets more as the heuristics stop finding plans and as it closes the gap.
   */
  public void advance(long work) {
    if (isSettled()) {
      return;
    }
    double before = best.loss();
    double closed =
        (tree.bound() - prices.value()) / Math.max(Double.MIN_NORMAL, cutoff() - prices.value());
    long proving = (long) (work * (LEAST_PROVING + Math.min(idleTurns, MOST_PROVING * closed)));
    Threads.run(
        context.threads(),
        context.monitor(),
        (thread, cancellation) -> {
          seekers.get(thread).run(work, prices, this::isSettled, cancellation);
          for (long left = proving; left > 0 && !isSettled(); left -= REPORT_EVERY) {
            tree.run(Math.min(left, REPORT_EVERY), cancellation);
            onBound.accept(Math.min(tree.bound(), cutoff()));
          }
        });
    idleTurns = best.loss() < before ? 0 : idleTurns + 1;
    context
        .monitor()
        .log(
            Words.count(root.model.columns(), "column")
                + ", "
                + Words.count(root.model.rows.count(), "row")
                + ", "
                + Words.count(tree.nodes(), "node")
                + ": the best plan loses "
                + Words.number(best.loss()));
  }

  /** Returns whether a plan will do, or none is left that would be better or allowed. */
  public boolean isSettled() {
    return Double.isInfinite(tree.bound());
  }

  /** Returns the largest loss that is still sought, which is negative if none is. */
  public double cutoff() {
    if (Double.isNaN(allowed)) {
      return best.cutoff();
    }
    return best.loss() <= allowed ? -1 : allowed;
  }
}
