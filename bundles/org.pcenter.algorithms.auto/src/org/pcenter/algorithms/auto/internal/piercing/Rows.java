package org.pcenter.algorithms.auto.internal.piercing;

import java.util.Arrays;

/**
 * The points that the search attends to, each with a weight, and the seats that reach them. All
 * others are only counted, until they turn out to be left over.
 */
final class Rows {
  /** For each point, its need less its cover, whether or not it is a row. */
  final int[] deficits;

  /** For each point, its weight; 0 unless it is a row. */
  final int[] weights;

  /** For each seat, the weight of the rows that would fall (further) short without it. */
  final long[] losses;

  final IntList all = new IntList();
  final IntList shortOfCover = new IntList();
  final IntList[] ofSeat;

  private final IntList[] seatsOf;
  private final int[] indexInShort;

  Rows(int points, int seats) {
    deficits = new int[points];
    weights = new int[points];
    seatsOf = new IntList[points];
    indexInShort = new int[points];
    losses = new long[seats];
    ofSeat = new IntList[seats];
    Arrays.setAll(ofSeat, seat -> new IntList());
  }

  /** Makes a point a row, given the seats that reach it. */
  void add(int point, int weight, IntList seats) {
    all.add(point);
    seatsOf[point] = seats;
    for (int k = 0; k < seats.size; k++) {
      ofSeat[seats.items[k]].add(point);
    }
    if (deficits[point] > 0) {
      fallShort(point);
    }
    addWeight(point, weight);
  }

  /** Changes a row's weight. */
  void addWeight(int row, int change) {
    weights[row] += change;
    if (deficits[row] >= 0) {
      addLoss(row, change);
    }
  }

  /** Drops the rows whose weight is 0, which must not be short of cover. */
  void dropWeightless() {
    all.retain(row -> weights[row] > 0);
    for (IntList rows : ofSeat) {
      rows.retain(row -> weights[row] > 0);
    }
  }

  /** Notes that a seat now reaches a point. */
  void enter(int point, int seat) {
    int deficit = deficits[point]--;
    if (weights[point] == 0) {
      return;
    }
    if (deficit == 0) {
      addLoss(point, -weights[point]);
    } else if (deficit > 0) {
      losses[seat] += weights[point];
    }
    seatsOf[point].add(seat);
    ofSeat[seat].add(point);
    if (deficit == 1) {
      int last = shortOfCover.items[--shortOfCover.size];
      shortOfCover.items[indexInShort[point]] = last;
      indexInShort[last] = indexInShort[point];
    }
  }

  /** Notes that a seat no longer reaches a point. */
  void leave(int point, int seat) {
    int deficit = deficits[point]++;
    if (weights[point] == 0) {
      return;
    }
    seatsOf[point].remove(seat);
    ofSeat[seat].remove(point);
    if (deficit >= 0) {
      losses[seat] -= weights[point];
    } else if (deficit == -1) {
      addLoss(point, weights[point]);
    }
    if (deficit == 0) {
      fallShort(point);
    }
  }

  private void fallShort(int row) {
    indexInShort[row] = shortOfCover.size;
    shortOfCover.add(row);
  }

  private void addLoss(int row, int amount) {
    IntList seats = seatsOf[row];
    for (int k = 0; k < seats.size; k++) {
      losses[seats.items[k]] += amount;
    }
  }
}
