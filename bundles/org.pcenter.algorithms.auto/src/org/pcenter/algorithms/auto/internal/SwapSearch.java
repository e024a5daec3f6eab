package org.pcenter.algorithms.auto.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;

/**
 * Weighted local search for a cover with a fixed number of seats, each of which holds a column. A
 * step takes a random row that is short of cover and makes the best swap that brings in one of its
 * columns; rows that stay short gain weight, which drives the search out of local optima.
 */
final class SwapSearch {
  private static final int EMPTY = -1;
  private static final int SEVERAL = -2;

  /** Rows with more columns than this have a random stretch of them tried at each step. */
  private static final int MOST_CANDIDATES = 256;

  private final CoverProblem problem;
  private final Clashes clashes;
  private final SplittableRandom random;

  private final int[] seats;
  private int seated;

  /** For each seat, the weight of the rows that would fall (further) short without it. */
  private final long[] loss;

  private final int[] used;
  private final long[] changedAt;

  private final long[] weights;

  /** For each row, its need less its cover. */
  private final int[] deficit;

  private final int[][] seatsOfRow;
  private final int[] shortRows;
  private final int[] indexInShort;
  private int shortCount;

  private final long[] relief;
  private final int[] relieved;
  private long step;
  private long work;
  private int tabuSeat = EMPTY;
  private int tabuColumn = EMPTY;

  // The best swap of the current step.
  private long bestGain;
  private long bestAge;
  private int bestSeat;
  private int bestColumn;

  /** Starts with empty seats; {@code clashes} is null without a minimum separation. */
  SwapSearch(CoverProblem problem, int budget, Clashes clashes, SplittableRandom random) {
    this.problem = problem;
    this.clashes = clashes;
    this.random = random;
    seats = new int[budget];
    Arrays.fill(seats, EMPTY);
    loss = new long[budget];
    relief = new long[budget];
    relieved = new int[budget];
    used = new int[problem.columnCount()];
    changedAt = new long[problem.columnCount()];
    shortCount = problem.rowCount();
    weights = new long[shortCount];
    Arrays.fill(weights, 1);
    deficit = IntStream.range(0, shortCount).map(problem::need).toArray();
    seatsOfRow = new int[shortCount][];
    Arrays.setAll(seatsOfRow, row -> new int[problem.need(row) + 2]);
    shortRows = IntStream.range(0, shortCount).toArray();
    indexInShort = shortRows.clone();
  }

  /** Fills the next seat with the column that has most of these rows. */
  void startNear(int[] rows) {
    int[] shared = new int[problem.columnCount()];
    int best = EMPTY;
    for (int row : rows) {
      for (int column : problem.columnsOf(row)) {
        shared[column]++;
        if ((best == EMPTY || shared[column] > shared[best])
            && used[column] < problem.copies(column)
            && clashingSeat(column) == EMPTY) {
          best = column;
        }
      }
    }
    if (best != EMPTY && seated < seats.length) {
      seat(seated++, best);
    }
  }

  /** Goes on for about this many operations. The verdict is a cover or open. */
  Verdict run(long operations, Cancellation cancellation) {
    // A small problem has few states, and circling among them is no use.
    long lastStep = step + operations / 2000 * Math.min(problem.rowCount(), 40) / 10 + 10;
    for (work = 0;
        shortCount > 0 && work < operations && step < lastStep && seats.length > 0;
        step++) {
      if (step % 16 == 0) {
        cancellation.check();
      }
      swapFor(shortRows[random.nextInt(shortCount)]);
      for (int k = 0; k < shortCount; k++) {
        int row = shortRows[k];
        weights[row]++;
        addLoss(row, 1);
      }
      work += shortCount + seats.length;
    }
    return shortCount > 0
        ? Verdict.OPEN
        : Verdict.found(Arrays.stream(seats).filter(column -> column != EMPTY).toArray());
  }

  private void swapFor(int row) {
    int cheapest = cheapestSeat();
    bestGain = Long.MIN_VALUE;
    int[] columns = problem.columnsOf(row);
    int first = columns.length > MOST_CANDIDATES ? random.nextInt(columns.length) : 0;
    for (int k = 0; k < Math.min(columns.length, MOST_CANDIDATES); k++) {
      int column = columns[first + k < columns.length ? first + k : first + k - columns.length];
      if (column != tabuColumn && used[column] < problem.copies(column)) {
        weigh(column, cheapest);
      }
    }
    tabuSeat = EMPTY;
    tabuColumn = EMPTY;
    if (bestGain == Long.MIN_VALUE) {
      if (clashes != null) {
        // Every way in is blocked by two neighbours, so make room.
        unseat(random.nextInt(seats.length));
      }
      return;
    }
    tabuColumn = seats[bestSeat];
    tabuSeat = seats.length > 1 ? bestSeat : EMPTY;
    unseat(bestSeat);
    seat(bestSeat, bestColumn);
  }

  /**
   * Offers the swaps that bring a column in: for the cheapest seat, or for one that it overlaps.
   */
  private void weigh(int column, int cheapest) {
    int forced = clashingSeat(column);
    if (forced == SEVERAL) {
      return;
    }
    int[] rows = problem.rowsOf(column);
    work += rows.length + 4;
    long gain = 0;
    int count = 0;
    for (int row : rows) {
      int missing = deficit[row];
      if (missing > 0) {
        gain += weights[row];
      } else if (missing == 0) {
        int[] covering = seatsOfRow[row];
        for (int k = problem.need(row) - 1; k >= 0; k--) {
          if (relief[covering[k]] == 0) {
            relieved[count++] = covering[k];
          }
          relief[covering[k]] += weights[row];
        }
      }
    }
    offer(column, forced == EMPTY ? cheapest : forced, gain);
    for (int k = 0; k < count; k++) {
      if (forced == EMPTY) {
        offer(column, relieved[k], gain);
      }
      relief[relieved[k]] = 0;
    }
  }

  private void offer(int column, int seat, long gain) {
    long net = gain + relief[seat] - loss[seat];
    if (net >= bestGain && seat != tabuSeat && seats[seat] != column) {
      long age = changedAt[column] + seatedAt(seat);
      if (net > bestGain || age < bestAge) {
        bestGain = net;
        bestAge = age;
        bestSeat = seat;
        bestColumn = column;
      }
    }
  }

  private int cheapestSeat() {
    int cheapest = tabuSeat == 0 ? 1 : 0;
    for (int seat = cheapest + 1; seat < seats.length; seat++) {
      if (loss[seat] <= loss[cheapest]
          && seat != tabuSeat
          && (loss[seat] < loss[cheapest] || seatedAt(seat) < seatedAt(cheapest))) {
        cheapest = seat;
      }
    }
    return cheapest;
  }

  private long seatedAt(int seat) {
    return seats[seat] == EMPTY ? -1 : changedAt[seats[seat]];
  }

  private int clashingSeat(int column) {
    int clashing = EMPTY;
    if (clashes != null) {
      work += seats.length;
      for (int seat = 0; seat < seats.length; seat++) {
        if (seats[seat] != EMPTY && clashes.between(column, seats[seat])) {
          if (clashing != EMPTY) {
            return SEVERAL;
          }
          clashing = seat;
        }
      }
    }
    return clashing;
  }

  private void seat(int seat, int column) {
    seats[seat] = column;
    used[column]++;
    changedAt[column] = step;
    for (int row : problem.rowsOf(column)) {
      if (deficit[row] == 0) {
        addLoss(row, -weights[row]);
      } else if (deficit[row] > 0) {
        loss[seat] += weights[row];
      }
      int cover = problem.need(row) - deficit[row];
      if (cover == seatsOfRow[row].length) {
        seatsOfRow[row] = Arrays.copyOf(seatsOfRow[row], 2 * cover);
      }
      seatsOfRow[row][cover] = seat;
      if (--deficit[row] == 0) {
        int last = shortRows[--shortCount];
        shortRows[indexInShort[row]] = last;
        indexInShort[last] = indexInShort[row];
      }
    }
  }

  private void unseat(int seat) {
    int column = seats[seat];
    if (column == EMPTY) {
      return;
    }
    seats[seat] = EMPTY;
    used[column]--;
    changedAt[column] = step;
    loss[seat] = 0;
    for (int row : problem.rowsOf(column)) {
      int[] covering = seatsOfRow[row];
      int at = 0;
      while (covering[at] != seat) {
        at++;
      }
      covering[at] = covering[problem.need(row) - ++deficit[row]];
      if (deficit[row] == 0) {
        addLoss(row, weights[row]);
      } else if (deficit[row] == 1) {
        indexInShort[row] = shortCount;
        shortRows[shortCount++] = row;
      }
    }
  }

  private void addLoss(int row, long amount) {
    for (int k = problem.need(row) - deficit[row] - 1; k >= 0; k--) {
      loss[seatsOfRow[row][k]] += amount;
    }
  }
}
