package org.pcenter.algorithms.median.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pcenter.core.algorithm.SolveContext;

/** A part of the search: some units decided, and the prices from which to bound the rest. */
final class Node {
  static final Comparator<Node> LOWEST_FIRST =
      Comparator.<Node>comparingDouble(node -> node.bound)
          .thenComparingDouble(node -> node.estimate);

  final byte[] state;

  /** For each point, the price of one facility's service. */
  final double[] prices;

  /** For each unit, how far the relaxation opens it. */
  final double[] shares;

  /** The budget first, then the rules' rows and those that were added for the separation. */
  final List<Row> rows;

  /** Whether no branch has been taken, so that the bound holds for the whole problem. */
  boolean isRoot = true;

  double[] rowPrices;
  Neighbours lists;

  /** How many units were free when the lists were narrowed. */
  int freeInLists = Integer.MAX_VALUE;

  /** No plan here costs less, apart from those that the cutoff has discarded. */
  double bound;

  /** The highest bound before it was rounded up, by which to judge progress. */
  double estimate;

  /** The unit whose decision made this node, until its bound has been raised. */
  int branchedOn = Selection.NONE;

  Node(Rules rules, byte[] state) {
    this.state = state;
    prices = new double[rules.units.points];
    shares = new double[state.length];
    rows = new ArrayList<>(List.of(Row.atMost(Rules.notClosed(state), rules.budget)));
    rows.addAll(rules.rows);
    rowPrices = new double[rows.size()];
  }

  private Node(Node parent) {
    state = parent.state.clone();
    prices = parent.prices.clone();
    shares = parent.shares.clone();
    rows = new ArrayList<>(parent.rows);
    rowPrices = parent.rowPrices.clone();
    lists = parent.lists;
    freeInLists = parent.freeInLists;
    bound = parent.bound;
    estimate = parent.estimate;
    isRoot = parent.isRoot;
  }

  Node copy() {
    return new Node(this);
  }

  Node child(int unit, byte decision) {
    Node child = copy();
    child.state[unit] = decision;
    child.branchedOn = unit;
    child.isRoot = false;
    return child;
  }

  /**
   * Opens a plan's units, and prices each point at its last facility there. Returns what each
   * point's next facility after that costs.
   */
  double[] startFrom(Units units, int[] open, SolveContext context) {
    Arrays.stream(open).forEach(unit -> shares[unit] = 1);
    int longest = Arrays.stream(units.alpha).max().orElseThrow() + 1;
    Neighbours plan =
        NeighbourScan.list(units, open, i -> Double.POSITIVE_INFINITY, longest, context);
    double[] spare = new double[units.points];
    for (int i = 0; i < spare.length; i++) {
      double[] costs = plan.costs[i];
      int alpha = units.alpha[i];
      prices[i] = costs.length < alpha ? 0 : costs[alpha - 1];
      spare[i] = costs.length > alpha ? costs[alpha] : Double.POSITIVE_INFINITY;
    }
    return spare;
  }

  /** Takes a bound that was worked out on the present lists. */
  void raiseBound(double value) {
    estimate = Math.max(estimate, value);
    bound = Math.max(bound, lists.whole ? Math.ceil(value) : value);
  }

  void add(Row row) {
    rows.add(row);
    rowPrices = Arrays.copyOf(rowPrices, rows.size());
  }
}
