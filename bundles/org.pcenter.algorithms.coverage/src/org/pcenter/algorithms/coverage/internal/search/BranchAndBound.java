package org.pcenter.algorithms.coverage.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.pcenter.algorithms.coverage.internal.model.CoreRelaxation;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.algorithms.coverage.internal.model.PriceBound;
import org.pcenter.algorithms.coverage.internal.model.Relaxation;
import org.pcenter.algorithms.coverage.internal.model.Restriction;
import org.pcenter.algorithms.coverage.internal.model.Subproblem;
import org.pcenter.core.Cancellation;

/**
 * Branch and bound in which every node is a reduced model of its own. Threads take the node with
 * the least bound, or dive where plans matter more than the bound. They can pause and go on later.
 */
final class BranchAndBound {
  /** A node's relaxation ends at this error, as a part of its gap, or after so many steps. */
  private static final double PRECISION = 0.2;

  private static final int MOST_STEPS = 384;

  /** So many splits are tried out, until so many rises are known for a split's place. */
  private static final int CANDIDATES = 6;

  private static final int RELIABLE = 8;
  private static final int TRIAL_STEPS = 96;

  /** In a model with more columns, a trial that short says nothing about a split. */
  private static final int MOST_COLUMNS_FOR_TRIALS = 200;

  /** Waiting nodes may take this part of the heap; beyond it, the search is depth first. */
  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 4;

  private record Node(
      Supplier<Restriction> decisions,
      double bound,
      long bytes,
      Branching.Split split,
      int side,
      double before) {}

  private final BestCover best;
  private final DoubleSupplier cutoff;
  private final Branching branching;
  private final PriorityQueue<Node> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final Deque<Node> deepest = new ArrayDeque<>();
  private final List<Node> active = new ArrayList<>();
  private long bytes;
  private long nodes;

  /** Prepares to search for plans that obey some decisions and lose no more than a cutoff. */
  BranchAndBound(Supplier<Restriction> root, double bound, BestCover best, DoubleSupplier cutoff) {
    this.best = best;
    this.cutoff = cutoff;
    branching = new Branching();
    waiting.add(new Node(root, bound, 0, null, 0, bound));
  }

  /** Returns a loss that no plan within the cutoff is below; infinite once there is none. */
  synchronized double bound() {
    double bound = waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.peek().bound();
    for (Node node : deepest) {
      bound = Math.min(bound, node.bound());
    }
    for (Node node : active) {
      bound = Math.min(bound, node.bound());
    }
    return bound > cutoff.getAsDouble() ? Double.POSITIVE_INFINITY : bound;
  }

  synchronized long nodes() {
    return nodes;
  }

  /** Searches until the tree is done or some work is spent, and returns the work. */
  long run(long allowance, Cancellation cancellation) {
    return search(allowance, false, cancellation);
  }

  /** The same, but it follows each node down to a leaf, which finds plans sooner. */
  long dive(long allowance, Cancellation cancellation) {
    return search(allowance, true, cancellation);
  }

  private long search(long allowance, boolean dives, Cancellation cancellation) {
    long work = 0;
    while (work < allowance) {
      Node node = take(cancellation);
      if (node == null) {
        break;
      }
      while (node != null) {
        List<Node> children = new ArrayList<>();
        work += expand(node, children, cancellation);
        node =
            replace(node, children, work < allowance && (dives || Double.isInfinite(best.loss())));
      }
    }
    return work;
  }

  private synchronized Node take(Cancellation cancellation) {
    while (waiting.isEmpty() && deepest.isEmpty()) {
      if (active.isEmpty()) {
        return null;
      }
      cancellation.check();
      try {
        wait(20);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
    Node node = deepest.isEmpty() ? waiting.poll() : deepest.pop();
    bytes -= node.bytes();
    active.add(node);
    return node;
  }

  /** Replaces a node by its children, and returns the first if the thread dives on. */
  private synchronized Node replace(Node node, List<Node> children, boolean divesOn) {
    active.remove(node);
    nodes++;
    Node next = divesOn && !children.isEmpty() ? children.remove(0) : null;
    if (next != null) {
      active.add(next);
    }
    for (Node child : children) {
      bytes += child.bytes();
      if (bytes > MOST_BYTES || !deepest.isEmpty()) {
        deepest.push(child);
      } else {
        waiting.add(child);
      }
    }
    notifyAll();
    return next;
  }

  private long expand(Node node, List<Node> children, Cancellation cancellation) {
    cancellation.check();
    if (node.bound() > cutoff.getAsDouble()) {
      return 1;
    }
    Subproblem subproblem = node.decisions().get().apply(cancellation).orElse(null);
    if (subproblem == null) {
      return node.bytes();
    }
    Model model = subproblem.model;
    CoreRelaxation relaxation = new CoreRelaxation(subproblem);
    PriceBound prices = relaxation.solve(cutoff.getAsDouble(), PRECISION, MOST_STEPS, cancellation);
    double bound = Math.max(node.bound(), prices.value());
    if (node.split() != null) {
      branching.learn(
          node.split(), node.side(), Math.min(bound, cutoff.getAsDouble()) - node.before());
    }
    long work = relaxation.work();
    if (bound <= cutoff.getAsDouble()) {
      SwapSearch swaps = new SwapSearch(model, subproblem.shares, cancellation).improve(0, best);
      work += swaps.work();
    }
    if (bound <= cutoff.getAsDouble() && model.columns() > 0) {
      work += branch(subproblem, prices, bound, children, cancellation);
    }
    return work;
  }

  /** Adds the children of the best split. Splits of which little is known are tried first. */
  private long branch(
      Subproblem subproblem,
      PriceBound prices,
      double bound,
      List<Node> children,
      Cancellation cancellation) {
    long work = 0;
    double most = -1;
    boolean small = subproblem.model.columns() <= MOST_COLUMNS_FOR_TRIALS;
    for (Branching.Split split : branching.candidates(subproblem, small ? CANDIDATES : 1)) {
      double score = branching.score(split);
      Node[] sides = new Node[2];
      boolean tried = small && branching.experience(split) < RELIABLE;
      for (int side = 0; side < 2; side++) {
        int chosen = side;
        Supplier<Restriction> decisions =
            () ->
                split.decide(
                    prices.tighten(new Restriction(subproblem), cutoff.getAsDouble()), chosen);
        double reached = bound;
        if (tried) {
          Optional<Relaxation> trial = decisions.get().apply(cancellation).map(Relaxation::new);
          reached =
              trial
                  .map(
                      it ->
                          it.solve(cutoff.getAsDouble(), PRECISION, TRIAL_STEPS, cancellation)
                              .value())
                  .orElse(Double.POSITIVE_INFINITY);
          work += trial.map(Relaxation::work).orElse(0L);
          double rise = Math.min(reached, cutoff.getAsDouble()) - bound;
          branching.learn(split, side, rise);
          score = (side == 0 ? 1 : score) * Math.max(rise, 1e-3 * (cutoff.getAsDouble() - bound));
        }
        sides[side] =
            new Node(
                decisions,
                Math.max(bound, reached),
                4 * subproblem.model.matrix.size(),
                split,
                side,
                bound);
      }
      if (score > most || children.isEmpty()) {
        most = score;
        children.clear();
        children.addAll(List.of(sides[1], sides[0]));
      }
    }
    return work;
  }
}
