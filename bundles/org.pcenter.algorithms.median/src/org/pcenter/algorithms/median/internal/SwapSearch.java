package org.pcenter.algorithms.median.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;

/**
 * Improves a selection by exchanges of one unit, until none helps. One pass over the lists prices
 * them all, and the best ones that concern different points are made together. If a point's
 * alpha-th open unit costs a and its next b, then
 *
 * <pre>
 * opening u gains    the sum of a - c[u] over the points with c[u] &lt; a
 * closing r loses    the sum of b - c[r] over the points that r serves
 * doing both regains the sum of b - max(a, c[u]) over those of them with c[u] &lt; b
 * </pre>
 */
final class SwapSearch {
  /** With fewer good swaps than this, finding those that go together costs more than it saves. */
  private static final int MANY_SWAPS = 10;

  private record Swap(int in, int out, double profit) {}

  private final Bounds bounds;
  private final Cancellation cancellation;
  private final int[] alpha;
  private final double[] last;
  private final double[] spare;
  private final double[] gain;
  private final double[] loss;
  private final double[] regain;
  private final int[] touched;

  // The points that a unit serves, as linked lists.
  private final int[] firstLink;
  private final int[] nextLink;
  private final int[] linkedPoint;

  private Neighbours lists;
  private Selection selection;
  private double penalty;

  /** The best swap so far for the unit in hand. */
  private int bestIn;

  private double bestProfit;

  SwapSearch(Rules rules, Bounds bounds, Cancellation cancellation) {

    this.bounds = bounds;
    this.cancellation = cancellation;
    Units units = rules.units;
    alpha = units.alpha;
    last = new double[units.points];
    spare = new double[units.points];
    gain = new double[units.count];
    loss = new double[units.count];
    regain = new double[units.count];
    touched = new int[units.count];
    firstLink = new int[units.count];
    nextLink = new int[Arrays.stream(alpha).map(each -> Math.min(each, rules.budget)).sum()];
    linkedPoint = new int[nextLink.length];
  }

  /** Changes only a state's free units, and offers the result if it looks the best so far. */
  void improve(Selection start, Neighbours neighbours, byte[] state) {
    selection = start;
    lists = neighbours;
    penalty = 1;
    for (int i : lists.points) {
      double[] costs = lists.costs[i];
      double dearest = costs.length == 0 ? 0 : costs[costs.length - 1];
      penalty += alpha[i] * (Double.isFinite(lists.beyond[i]) ? lists.beyond[i] : dearest);
    }
    int[] free = Rules.select(state, Rules.FREE);
    double total = measure();
    for (int pass = 1; ; pass++) {
      List<Swap> swaps = findSwaps(free, state);
      if (swaps.isEmpty()) {
        break;
      }
      for (Swap swap : independent(swaps)) {
        if (selection.allows(swap.in(), swap.out())) {
          selection.exchange(swap.in(), swap.out());
        }
      }
      double before = total;
      total = measure();
      if (!(total < before)) {
        break;
      }
      // A long descent shows its progress.
      if (pass >= 64 && Integer.bitCount(pass) == 1) {
        offer(total);
      }
    }
    offer(total);
  }

  private void offer(double total) {
    if (bounds.isBetter(total)) {
      bounds.offer(selection.open());
    }
  }

  /** Works out the gains and losses, and returns the total cost. */
  private double measure() {
    Arrays.fill(gain, 0);
    Arrays.fill(loss, 0);
    Arrays.fill(firstLink, -1);
    boolean[] isOpen = selection.isOpen;
    double total = lists.settledCost;
    int links = 0;
    for (int i : lists.points) {
      cancellation.check();
      int[] list = lists.units[i];
      double[] costs = lists.costs[i];
      double a = Math.min(penalty, lists.beyond[i]);
      double b = a;
      int found = 0;
      int end = list.length;
      for (int k = 0; k < list.length; k++) {
        if (isOpen[list[k]]) {
          if (found == alpha[i]) {
            b = costs[k];
            break;
          }
          if (++found == alpha[i]) {
            a = costs[k];
            end = k + 1;
          }
        }
      }
      total += (alpha[i] - found) * a;
      for (int k = 0; k < end; k++) {
        int unit = list[k];
        gain[unit] += a - costs[k];
        if (isOpen[unit]) {
          total += costs[k];
          loss[unit] += b - costs[k];
          linkedPoint[links] = i;
          nextLink[links] = firstLink[unit];
          firstLink[unit] = links++;
        }
      }
      last[i] = a;
      spare[i] = b;
    }
    return total;
  }

  /** Returns the best unit to add or else each open unit's best swap, the most profitable first. */
  private List<Swap> findSwaps(int[] free, byte[] state) {
    bestProfit = 0;
    int richest = Selection.NONE;
    for (int unit : free) {
      if (!selection.isOpen[unit]) {
        consider(unit, Selection.NONE, gain[unit], state);
        richest = richest == Selection.NONE || gain[unit] > gain[richest] ? unit : richest;
      }
    }
    if (bestProfit > 0 || richest == Selection.NONE) {
      return bestProfit > 0 ? List.of(new Swap(bestIn, Selection.NONE, bestProfit)) : List.of();
    }
    List<Swap> swaps = new ArrayList<>();
    for (int out : free) {
      if (selection.isOpen[out]) {
        bestProfit = 0;
        int count = sumRegains(out);
        if (selection.allows(richest, out)) {
          consider(richest, out, gain[richest] - loss[out], state);
        } else {
          for (int k = 0; k < free.length && gain[richest] - loss[out] > bestProfit; k++) {
            consider(free[k], out, gain[free[k]] - loss[out], state);
          }
        }
        for (int k = 0; k < count; k++) {
          int in = touched[k];
          consider(in, out, gain[in] + regain[in] - loss[out], state);
          regain[in] = 0;
        }
        if (bestProfit > 0) {
          swaps.add(new Swap(bestIn, out, bestProfit));
        }
      }
    }
    swaps.sort(Comparator.comparingDouble(swap -> -swap.profit()));
    return swaps;
  }

  /** Leaves out each swap that shares a point or a unit with a better one. */
  private List<Swap> independent(List<Swap> swaps) {
    int none = swaps.size();
    if (none < MANY_SWAPS) {
      return swaps.subList(0, 1);
    }
    int[] ranks = new int[gain.length];
    Arrays.fill(ranks, none);
    boolean[] dropped = new boolean[none + 1];
    for (int rank = 0; rank < none; rank++) {
      Swap swap = swaps.get(rank);
      dropped[rank] = ranks[swap.in()] < none;
      if (!dropped[rank]) {
        ranks[swap.in()] = rank;
        ranks[swap.out()] = rank;
      }
    }
    for (int i : lists.points) {
      cancellation.check();
      int first = none;
      for (int k = 0; k < lists.units[i].length && lists.costs[i][k] <= spare[i]; k++) {
        int rank = ranks[lists.units[i][k]];
        if (rank != first) {
          dropped[Math.max(rank, first)] = true;
          first = Math.min(rank, first);
        }
      }
    }
    return IntStream.range(0, none).filter(rank -> !dropped[rank]).mapToObj(swaps::get).toList();
  }

  /** Returns how many units regain something of a unit's loss; {@code touched} has them. */
  private int sumRegains(int out) {
    int count = 0;
    for (int link = firstLink[out]; link >= 0; link = nextLink[link]) {
      cancellation.check();
      int i = linkedPoint[link];
      int[] list = lists.units[i];
      double[] costs = lists.costs[i];
      double a = last[i];
      double b = spare[i];
      for (int k = 0; k < list.length && costs[k] < b && a < b; k++) {
        if (regain[list[k]] == 0) {
          touched[count++] = list[k];
        }
        regain[list[k]] += b - (costs[k] > a ? costs[k] : a);
      }
    }
    return count;
  }

  private void consider(int in, int out, double profit, byte[] state) {
    if (profit > bestProfit
        && state[in] == Rules.FREE
        && !selection.isOpen[in]
        && selection.allows(in, out)) {
      bestProfit = profit;
      bestIn = in;
    }
  }
}
