package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses the unit whose two branches raise the bound most. A unit is tried both ways when it first
 * comes up, and is later judged by what it gained before (pseudo-costs). Any thread may call it.
 */
final class Branching {
  /** A share this near to 0 or 1 is not worth a branch while there are others. */
  private static final double NEARLY_WHOLE = 0.02;

  /** More and longer trials make a smaller tree of dearer nodes. */
  private static final int MOST_TRIALS = 8;

  private static final int TRIAL_ROUNDS = 4;

  /** The part of the gap that a branch is taken to gain at the least. */
  private static final double LEAST_GAIN = 0.005;

  /** How much of a unit's gain for each change of share its latest branch replaces. */
  private static final double FORGETTING = 0.4;

  // By decision and unit, the gain for each change of share; NaN before the first.
  private final double[][] rates;

  Branching(int units) {
    rates = new double[2][units];
    Arrays.stream(rates).forEach(each -> Arrays.fill(each, Double.NaN));
  }

  /** Returns the parts of a node that may hold a better plan, the most promising first. */
  List<Node> split(Node node, NodeSolver solver) {
    int[] free = Rules.select(node.state, Rules.FREE);
    int[] order = Order.falling(free, unit -> node.shares[unit] * (1.001 - node.shares[unit]));
    double gap = solver.cutoff(node) - node.estimate;
    int best = order[0];
    double bestScore = -1;
    int trials = 0;
    for (int unit : order) {
      double share = node.shares[unit];
      if (Math.min(share, 1 - share) < NEARLY_WHOLE) {
        break;
      }
      if (Double.isNaN(score(unit, share, gap)) && trials++ < MOST_TRIALS) {
        List<Node> parts =
            children(node, unit).filter(child -> bound(child, solver, TRIAL_ROUNDS)).toList();
        if (parts.size() < 2) {
          return parts;
        }
      }
      double score = score(unit, share, gap);
      if (score > bestScore) {
        best = unit;
        bestScore = score;
      }
    }
    return children(node, best).toList();
  }

  /** Tightens a node and learns from that; returns false if no better plan is left in it. */
  boolean bound(Node node, NodeSolver solver, int mostRounds) {
    int unit = node.branchedOn;
    double before = node.estimate;
    double share = unit < 0 ? 0 : node.shares[unit];
    boolean alive = solver.tighten(node, NodeSolver.PATIENCE, mostRounds);
    if (unit >= 0) {
      boolean opened = node.state[unit] == Rules.OPEN;
      double gain = Math.max(node.estimate, alive ? before : solver.cutoff(node)) - before;
      learn(rates[opened ? 1 : 0], unit, gain / Math.max(NEARLY_WHOLE, opened ? 1 - share : share));
      node.branchedOn = Selection.NONE;
    }
    return alive;
  }

  private static Stream<Node> children(Node node, int unit) {
    return Stream.of(node.child(unit, Rules.OPEN), node.child(unit, Rules.CLOSED));
  }

  private synchronized void learn(double[] known, int unit, double rate) {
    known[unit] =
        Double.isNaN(known[unit]) ? rate : known[unit] + FORGETTING * (rate - known[unit]);
  }

  private synchronized double score(int unit, double share, double gap) {
    return Math.max(LEAST_GAIN * gap, Math.min(gap, rates[0][unit] * share))
        * Math.max(LEAST_GAIN * gap, Math.min(gap, rates[1][unit] * (1 - share)));
  }
}
