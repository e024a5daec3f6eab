package org.pcenter.algorithms.median.internal;

import org.pcenter.core.Cancellation;

/** Bounds nodes, decides what their bounds allow, and looks for plans in them. One a thread. */
final class NodeSolver {
  /** The rounds over which progress is judged below the root. */
  static final int PATIENCE = 3;

  /** A round ends in a bound, which costs as much as a few sweeps. */
  private static final int SWEEPS_A_ROUND = 10;

  /**
   * The stiffness as a share of the cost for each facility. A high one moves the prices fast, and a
   * low one the shares.
   */
  private static final double STIFFNESS = 0.3;

  /** The share of the gap that some rounds must close for the ascent to go on. */
  static final double LEAST_PROGRESS = 0.05;

  /** How exactly the shares must add up, as a multiple of the relative gap. */
  private static final double PRECISION = 0.5;

  /** The lists are narrowed when no more than this share of their free units is left. */
  private static final double NARROW_AT = 0.8;

  private final Rules rules;
  private final Bounds bounds;
  private final Cancellation cancellation;
  private final LagrangianBound bound;
  private final PriceAscent ascent;
  private final SwapSearch swaps;
  private final WorkingSet working = new WorkingSet();

  NodeSolver(Rules rules, Bounds bounds, Cancellation cancellation) {
    this.rules = rules;
    this.bounds = bounds;
    this.cancellation = cancellation;
    bound = new LagrangianBound(rules);
    ascent = new PriceAscent(rules.units);
    swaps = new SwapSearch(rules, bounds, cancellation);
  }

  /**
   * Raises a node's bound until it stalls; returns false if no better plan is left in the node.
   *
   * @param patience the rounds over which progress is judged
   * @param mostRounds when to stop in any case
   */
  boolean tighten(Node node, int patience, int mostRounds) {
    if (!rules.propagate(node.state)) {
      return false;
    }
    double best = Double.NEGATIVE_INFINITY;
    double earlier = best;
    for (int round = 0; ; round++) {
      cancellation.check();
      if (!evaluate(node)) {
        return false;
      }
      best = round > 0 ? Math.max(best, bound.value) : best;
      if (round % patience == 0 && round > 0) {
        if (best - earlier < LEAST_PROGRESS * (cutoff(node) - best)) {
          return true;
        }
        earlier = best;
      }
      if (round == mostRounds) {
        return true;
      }
      double stiffness = STIFFNESS * bounds.upper() / Math.max(1, rules.budget);
      working.update(node, bound.profits, rules);
      double precision =
          Math.max(
              1e-10, Math.min(1e-3, PRECISION * (cutoff(node) - node.estimate) / bounds.upper()));
      ascent.run(node, working, bound.profits, stiffness, precision, SWEEPS_A_ROUND);

      if (rules.hasSeparation()) {
        Cliques.addBroken(rules, node);
      }
    }
  }

  /** Rounds a node's shares to a plan, and improves that. */
  void round(Node node) {
    Selection.greedy(rules, node.state, unit -> node.shares[unit])
        .ifPresent(selection -> swaps.improve(selection, node.lists, node.state));
  }

  /** Returns how far the cutoff is above the bound at the node's present prices. */
  double slack(Node node) {
    bound.evaluate(node);
    return cutoff(node) - bound.value;
  }

  double cutoff(Node node) {
    return bounds.cutoff(node.lists.whole);
  }

  private boolean evaluate(Node node) {
    bound.evaluate(node);
    double cutoff = cutoff(node);
    node.raiseBound(bound.value);
    if (node.isRoot) {
      bounds.prove(node.bound);
    }
    if (bound.value > cutoff || bounds.rulesOut(node.bound) || bounds.isSettled()) {
      return false;
    }
    if (bound.fix(node.state, cutoff) && !rules.propagate(node.state)) {
      return false;
    }
    int free = 0;
    for (byte state : node.state) {
      free += state == Rules.FREE ? 1 : 0;
    }
    if (free == 0) {
      bounds.offer(Rules.select(node.state, Rules.OPEN));
      return false;
    }
    if (free <= NARROW_AT * node.freeInLists) {
      double slack = cutoff - bound.value;
      node.lists = node.lists.narrowed(node.state, rules.units, i -> node.prices[i] + slack);
      node.freeInLists = free;
      bound.evaluate(node);
    }
    return bound.value <= cutoff;
  }
}
