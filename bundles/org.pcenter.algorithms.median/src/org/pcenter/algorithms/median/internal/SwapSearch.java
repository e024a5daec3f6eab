package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import org.pcenter.core.Cancellation;

/**
 * Improves a selection by the best exchange of one unit, until none helps. All exchanges are priced
 * in one pass over the lists. If a point's alpha-th open unit costs a and its next b, then
 *
 * <pre>
 * opening u gains    the sum of a - c[u] over the points with c[u] &lt; a
 * closing r loses    the sum of b - c[r] over the points that r serves
 * doing both regains the sum of b - max(a, c[u]) over those of them with c[u] &lt; b
 * </pre>
 */
final class SwapSearch {
  private final Rules rules;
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
  private double bestProfit;
  private int bestIn;
  private int bestOut;

  SwapSearch(Rules rules, Bounds bounds, Cancellation cancellation) {
    this.rules = rules;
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
    for (int swaps = 1; findSwap(free, state); swaps++) {
      cancellation.check();
      selection.exchange(bestIn, bestOut);
      double before = total;
      total = measure();
      if (!(total < before)) {
        break;
      }
      // A long descent shows its progress.
      if (swaps >= 64 && Integer.bitCount(swaps) == 1) {
        offer(total);
      }
    }
    offer(total);
  }

  private void offer(double total) {
    if (bounds.isBetter(total)) {
      bounds.offer(rules.units.plan(selection.open()));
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

  private boolean findSwap(int[] free, byte[] state) {
    bestProfit = 0;
    int richest = Selection.NONE;
    for (int unit : free) {
      if (!selection.isOpen[unit]) {
        consider(unit, Selection.NONE, gain[unit], state);
        richest = richest == Selection.NONE || gain[unit] > gain[richest] ? unit : richest;
      }
    }
    if (bestProfit > 0 || richest == Selection.NONE) {
      return bestProfit > 0;
    }
    for (int out : free) {
      if (selection.isOpen[out]) {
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
      }
    }
    return bestProfit > 0;
  }

  /** Returns how many units regain something of a unit's loss; {@code touched} has them. */
  private int sumRegains(int out) {
    int count = 0;
    for (int link = firstLink[out]; link >= 0; link = nextLink[link]) {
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
      bestOut = out;
    }
  }
}
