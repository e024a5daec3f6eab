package org.pcenter.algorithms.median.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pcenter.core.Cancellation;

/** The minimum separation as rows: of units that all clash with each other, one may open. */
final class Cliques {
  /** By how much the shares must break a row for it to be worth its upkeep. */
  private static final double LEAST_EXCESS = 0.02;

  private Cliques() {}

  /** Adds rows that a node's shares break. */
  static void addBroken(Rules rules, Node node) {
    int[] order = Order.falling(Rules.select(node.state, Rules.FREE), unit -> node.shares[unit]);
    BitSet done = new BitSet();
    for (int k = 0; k < order.length && node.shares[order[k]] > LEAST_EXCESS; k++) {
      int first = order[k];
      double near = rules.clashes(first).stream().mapToDouble(unit -> node.shares[unit]).sum();
      if (!done.get(first) && node.shares[first] + near > 1 + LEAST_EXCESS) {
        int[] clique = grow(rules, order, first);
        if (Arrays.stream(clique).mapToDouble(unit -> node.shares[unit]).sum() > 1 + LEAST_EXCESS
            && node.rows.stream().skip(1).noneMatch(row -> Arrays.equals(row.units, clique))) {
          node.add(Row.atMost(clique, 1));
          Arrays.stream(clique).forEach(done::set);
        }
      }
    }
  }

  /** Returns rows that keep every clashing pair among some units apart. */
  static List<Row> covering(Rules rules, int[] among, Cancellation cancellation) {
    List<Row> rows = new ArrayList<>();
    BitSet[] together = new BitSet[rules.units.count];
    Arrays.setAll(together, unit -> new BitSet());
    for (int first : among) {
      for (int second : among) {
        if (rules.clashes(first).get(second) && !together[first].get(second)) {
          cancellation.check();
          int[] clique = grow(rules, among, first, second);
          BitSet members = new BitSet();
          Arrays.stream(clique).forEach(members::set);
          Arrays.stream(clique).forEach(unit -> together[unit].or(members));
          rows.add(Row.atMost(clique, 1));
        }
      }
    }
    return rows;
  }

  private static int[] grow(Rules rules, int[] order, int... seeds) {
    BitSet clique = new BitSet();
    BitSet joinable = new BitSet();
    joinable.set(0, rules.units.count);
    for (int[] units : List.of(seeds, order)) {
      for (int unit : units) {
        if (joinable.get(unit)) {
          clique.set(unit);
          joinable.and(rules.clashes(unit));
        }
      }
    }
    return clique.stream().toArray();
  }
}
