package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The free units on which the prices are moved. Where each point has hundreds of units in reach, a
 * few of them decide the prices, and others join when the prices would open them.
 */
final class WorkingSet {
  /** With shorter lists than this, choosing costs more than it saves. */
  private static final int LONG_LIST = 60;

  /** How many units may join at once, and how many idle ones stay, for each facility. */
  private static final int JOINING = 4;

  private static final int IDLE = 12;

  int[] units;
  Neighbours lists;

  private Node owner;
  private Neighbours source;

  /** Chooses the units for a node, given their profits. */
  void update(Node node, double[] profits, Rules rules) {
    int[] free = Rules.select(node.state, Rules.FREE);
    long quota = rules.budget + 5L;
    if (node.lists.size < (long) LONG_LIST * node.lists.points.length
        || free.length < 2 * (JOINING + IDLE) * quota) {
      owner = null;
      units = free;
      lists = node.lists;
      return;
    }
    boolean fresh = owner != node;
    boolean[] kept = new boolean[profits.length];
    Arrays.stream(fresh ? new int[0] : units).forEach(unit -> kept[unit] = true);
    int[] order = Order.falling(free, unit -> profits[unit]);
    int[] wanted =
        Arrays.stream(order)
            .filter(unit -> !kept[unit] && (fresh || profits[unit] > node.rowPrices[0]))
            .toArray();
    if (wanted.length == 0 && source == node.lists) {
      units = Arrays.stream(units).filter(unit -> node.state[unit] == Rules.FREE).toArray();
      return;
    }
    int[] staying =
        Arrays.stream(order)
            .filter(unit -> node.shares[unit] == 0 && (kept[unit] || fresh))
            .limit(IDLE * quota)
            .toArray();
    Arrays.fill(kept, false);
    Arrays.stream(staying).forEach(unit -> kept[unit] = true);
    // The most profitable ones stand together, so the choice spreads over the rest as well.
    long joining = Math.min(wanted.length, (fresh ? IDLE : JOINING) * quota);
    for (int k = 0; k < joining; k++) {
      double part = (double) k / joining;
      kept[wanted[k + (int) ((wanted.length - joining) * part * part)]] = true;
    }
    IntStream.range(0, kept.length)
        .forEach(unit -> kept[unit] |= node.shares[unit] > 0 || node.state[unit] == Rules.OPEN);
    owner = node;
    source = node.lists;
    units = Arrays.stream(free).filter(unit -> kept[unit]).toArray();
    lists = source.only(kept, rules.units.cancellation);
  }
}
