package org.pcenter.algorithms.auto.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntFunction;
import org.pcenter.algorithms.auto.internal.decision.Method;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Words;
import org.pcenter.cover.CoverProblem;

/**
 * Decides a cover problem by branch and bound. Each thread dives on its own, and a subtree is kept
 * waiting for the next thread that has nothing to do.
 */
public final class BranchTree implements Method {
  private static final int[] NO_RIVALS = {};

  private final CoverProblem problem;
  private final int budget;
  private final IntFunction<int[]> rivalsOf;
  private final Gains gains;
  private final DualSimplex root;

  /** The most nodes for which a dive may keep a basis. */
  private final long mostKept;

  private final Deque<Branch> waiting = new ArrayDeque<>();
  private final Deque<Dive> resting = new ArrayDeque<>();
  private int running;
  private long nodes;
  private boolean givenUp;

  /** Prepares a search in which each thread keeps its bases within about this much memory. */
  public BranchTree(CoverProblem problem, int budget, long bytesAThread) {
    this(problem, budget, column -> NO_RIVALS, bytesAThread);
  }

  /**
   * Prepares a search for a cover in which no two columns are rivals.
   *
   * @param rivalsOf for each column, the others that cannot be chosen with it; symmetric
   */
  public BranchTree(
      CoverProblem problem, int budget, IntFunction<int[]> rivalsOf, long bytesAThread) {
    this.rivalsOf = rivalsOf;
    this.problem = problem;
    this.budget = budget;
    gains = new Gains(problem.columnCount());
    root = new DualSimplex(problem);
    mostKept = Math.max(2, bytesAThread / DualSimplex.bytesFor(problem));
  }

  @Override
  public Slice advance(long work, Cancellation cancellation) {
    Dive dive = claim();
    if (dive == null) {
      return Slice.IDLE;
    }
    long before = dive.work();
    long rootWork = 0;
    if (isAtRoot()) {
      root.solve(budget + 1, cancellation);
      rootWork = root.work();
      dive.begin(null, root);
    }
    Verdict verdict;
    do {
      verdict = dive.step(cancellation);
    } while (verdict.isOpen() && exchange(dive) && dive.work() - before < work);
    long done = dive.work() - before + rootWork + 1;
    // A dive that threw or found a cover stays counted as running, so the tree is never exhausted.
    return new Slice(verdict.isOpen() && release(dive) ? Verdict.NONE : verdict, done);
  }

  @Override
  public synchronized boolean hasGivenUp() {
    return givenUp;
  }

  @Override
  public synchronized String toString() {
    return "Tree: " + (givenUp ? "gave up after " : "") + Words.count(nodes, "node");
  }

  private synchronized boolean isAtRoot() {
    return nodes == 0;
  }

  /** Returns a dive with something to do, or null. */
  private synchronized Dive claim() {
    boolean hasNodes = !resting.isEmpty() && resting.peekFirst().openCount() > 0;
    if (givenUp || (!hasNodes && waiting.isEmpty() && (nodes > 0 || running > 0))) {
      return null;
    }
    Dive dive =
        resting.isEmpty() ? new Dive(problem, budget, rivalsOf, gains) : resting.removeFirst();
    if (!hasNodes && nodes > 0) {
      dive.begin(waiting.removeLast(), root);
    }
    running++;
    return dive;
  }

  /** Gives away or takes on a subtree, and returns whether the dive can go on. */
  private synchronized boolean exchange(Dive dive) {
    nodes++;
    givenUp |= dive.isStuck();
    if (dive.openCount() > (waiting.isEmpty() ? 1 : mostKept)) {
      waiting.addLast(dive.giveAway());
    } else if (dive.openCount() == 0 && !waiting.isEmpty()) {
      dive.begin(waiting.removeLast(), root);
    }
    return !givenUp && dive.openCount() > 0;
  }

  /** Returns whether every node has now been ruled out. */
  private synchronized boolean release(Dive dive) {
    running--;
    if (dive.openCount() > 0) {
      resting.addFirst(dive);
    } else {
      resting.addLast(dive);
    }
    return !givenUp && running == 0 && waiting.isEmpty() && resting.peekFirst().openCount() == 0;
  }
}
