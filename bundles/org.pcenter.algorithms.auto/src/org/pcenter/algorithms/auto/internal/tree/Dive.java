package org.pcenter.algorithms.auto.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.DualBound;

/** A depth-first search of some subtrees, by one thread at a time. */
final class Dive {
  private final CoverProblem problem;
  private final int budget;
  private final double cutoff;
  private final Gains gains;
  private final NodeBound bound;
  private final Splitter splitter;
  private final Deque<Node> nodes = new ArrayDeque<>();
  private final Deque<DualSimplex> spare = new ArrayDeque<>();
  private final List<DualSimplex> all = new ArrayList<>();
  private boolean stuck;

  /** A branch that is yet to be solved, from the basis of its parent or of the root. */
  private record Node(Branch branch, DualSimplex simplex, boolean fromParent) {}

  Dive(CoverProblem problem, int budget, IntFunction<int[]> rivalsOf, Gains gains) {
    this.problem = problem;
    this.budget = budget;
    this.gains = gains;
    cutoff = budget + 100 * DualBound.MARGIN;
    bound = new NodeBound(problem, budget);
    splitter = new Splitter(gains, rivalsOf, borrow(), cutoff);
  }

  /** Takes on a subtree, which is the whole tree for null. */
  void begin(Branch branch, DualSimplex root) {
    DualSimplex simplex = borrow();
    simplex.copyFrom(root);
    for (Branch step = branch; step != null; step = step.parent()) {
      step.apply(simplex);
    }
    nodes.addLast(new Node(branch, simplex, false));
  }

  int openCount() {
    return nodes.size();
  }

  /** Hands over the largest subtree that it has not begun. */
  Branch giveAway() {
    Node node = nodes.removeFirst();
    spare.push(node.simplex);
    return node.branch;
  }

  /** Returns whether it met a node that it could neither rule out nor split. */
  boolean isStuck() {
    return stuck;
  }

  long work() {
    return all.stream().mapToLong(DualSimplex::work).sum();
  }

  /** Solves the deepest node. The verdict is a cover or open. */
  Verdict step(Cancellation cancellation) {
    Node node = nodes.removeLast();
    DualSimplex simplex = node.simplex;
    double before = simplex.objective();
    boolean optimal = simplex.solve(cutoff, cancellation);
    if (node.fromParent) {
      gains.note(node.branch, Math.min(cutoff, simplex.objective()) - before);
    }
    boolean ruledOut = bound.rulesOut(simplex);
    if (!optimal && !ruledOut) {
      simplex.restart();
      optimal = simplex.solve(cutoff + 1, cancellation);
      ruledOut = bound.rulesOut(simplex);
    }
    if (ruledOut) {
      spare.push(simplex);
      return Verdict.OPEN;
    }
    if (!optimal) {
      stuck = true;
      return Verdict.OPEN;
    }
    bound.fixColumns(simplex);
    Branch first = splitter.choose(simplex, node.branch, cancellation);
    if (first == null) {
      return round(simplex.shares());
    }
    DualSimplex other = borrow();
    other.copyFrom(simplex);
    push(first.opposite(), other);
    push(first, simplex);
    return Verdict.OPEN;
  }

  private void push(Branch branch, DualSimplex simplex) {
    branch.apply(simplex);
    nodes.addLast(new Node(branch, simplex, true));
  }

  private Verdict round(double[] shares) {
    int[] cover =
        IntStream.range(0, shares.length)
            .flatMap(column -> IntStream.generate(() -> column).limit(Math.round(shares[column])))
            .toArray();
    stuck = cover.length > budget || !problem.isCoveredBy(cover);
    return stuck ? Verdict.OPEN : Verdict.found(cover);
  }

  private DualSimplex borrow() {
    if (spare.isEmpty()) {
      all.add(new DualSimplex(problem));
      return all.get(all.size() - 1);
    }
    return spare.pop();
  }
}
