package org.pcenter.algorithms.auto.internal.seeking;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.decision.Conflicts;
import org.pcenter.algorithms.auto.internal.decision.Verdict;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;

/**
 * Weighted local search for a cover with a fixed number of seats, each of which holds a column. A
 * step takes a random row that is short of cover and makes the best swap that brings in one of its
 * columns; rows that stay short gain weight, which drives the search out of local optima.
 *
 * <p>The relaxation guides it: weights start from the rows' duals and keep falling back to them,
 * and a column is charged its reduced cost.
 */
public final class SwapSearch {
  private static final int EMPTY = -1;
  private static final int SEVERAL = -2;

  /** Rows with more columns than this have a random stretch of them tried at each step. */
  private static final int MOST_CANDIDATES = 256;

  /** The weight of a dual of 1, and the charge for a reduced cost of 1. */
  private static final int GUIDANCE = 100;

  /** Every so many steps, the weight that rows have gained is halved. */
  private static final int MEMORY = 128;

  /**
   * Every so many runs remember for longer, which lets the search leave a whole family of plans.
   */
  private static final int LONG_MEMORY_EVERY = 4;

  private static final int LONG_MEMORY = 4096;

  private final CoverProblem problem;
  private final Conflicts clashes;
  private final SplittableRandom random;

  private final int[] seats;
  private int seated;

  /** For each seat, the weight of the rows that would fall (further) short without it. */
  private final int[] loss;

  private final int[] used;
  private final long[] changedAt;

  private final int[] weights;
  private final int[] startWeights;
  private final int[] charges;

  /** For each row, its need less its cover. */
  private final int[] deficit;

  private final int[][] seatsOfRow;
  private final int[] shortRows;
  private final int[] indexInShort;
  private int shortCount;

  private final SwapScreen screen;
  private final int[] relief;
  private final int[] relieved;
  private int[] nearestMiss;
  private int runs;
  private long step;
  private long work;
  private int tabuSeat = EMPTY;
  private int tabuColumn = EMPTY;

  // The best swap of the current step.
  private long bestGain;
  private long bestAge;
  private int bestSeat;
  private int bestColumn;

  /** Starts with empty seats; {@code clashes} is null if any columns may be chosen together. */
  public SwapSearch(
      CoverProblem problem,
      int budget,
      Conflicts clashes,
      double[] duals,
      SplittableRandom random) {
    this.problem = problem;
    this.clashes = clashes;
    this.random = random;
    seats = new int[budget];
    Arrays.fill(seats, EMPTY);
    loss = new int[budget];
    relief = new int[budget];
    relieved = new int[budget];
    used = new int[problem.columnCount()];
    changedAt = new long[problem.columnCount()];
    shortCount = problem.rowCount();
    startWeights =
        Arrays.stream(duals)
            .mapToInt(dual -> 1 + (int) Math.round(GUIDANCE * Math.min(2, dual)))
            .toArray();
    weights = startWeights.clone();
    charges = new int[problem.columnCount()];
    for (int column = 0; column < charges.length; column++) {
      double cost = 1;
      for (int row : problem.rowsOf(column)) {
        cost -= duals[row];
      }
      charges[column] = (int) Math.round(GUIDANCE * Math.max(0, cost));
    }
    deficit = IntStream.range(0, shortCount).map(problem::need).toArray();
    seatsOfRow = new int[shortCount][];
    Arrays.setAll(seatsOfRow, row -> new int[problem.need(row) + 2]);
    shortRows = IntStream.range(0, shortCount).toArray();
    indexInShort = shortRows.clone();
    screen = new SwapScreen(problem, budget);
    IntStream.range(0, shortCount).forEach(this::refresh);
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
      startWith(best);
    }
  }

  /** Fills the next seat with a column that may take it. */
  void startWith(int column) {
    seat(seated++, column);
  }

  /** Goes on for about this many operations. The verdict is a cover or open. */
  public Verdict run(long operations, Cancellation cancellation) {
    // A small problem has few states, and circling among them is no use.
    long lastStep = step + operations / 20_000 * Math.min(problem.rowCount(), 40) / 10 + 10;
    int fewestShort = Integer.MAX_VALUE;
    nearestMiss = seats.clone();
    int memory = ++runs % LONG_MEMORY_EVERY == 0 ? LONG_MEMORY : MEMORY;
    for (work = 0;
        shortCount > 0 && work < operations && step < lastStep && seats.length > 0;
        step++) {
      if (step % 16 == 0) {
        cancellation.check();
      }
      if (step % memory == memory - 1) {
        forget();
      }
      swapFor(shortRows[random.nextInt(shortCount)]);
      for (int k = 0; k < shortCount; k++) {
        int row = shortRows[k];
        weights[row]++;
        refresh(row);
        addLoss(row, 1);
      }
      if (shortCount < fewestShort) {
        fewestShort = shortCount;
        System.arraycopy(seats, 0, nearestMiss, 0, seats.length);
      }
      work += 400 + 10L * shortCount + 2L * seats.length;
    }
    return shortCount > 0 ? Verdict.OPEN : Verdict.found(columnsIn(seats));
  }

  /** Returns the columns that left the fewest rows short in the last run. */
  int[] nearestMiss() {
    return columnsIn(nearestMiss);
  }

  private static int[] columnsIn(int[] seats) {
    return Arrays.stream(seats).filter(column -> column != EMPTY).toArray();
  }

  /** Returns the operations of the last run. */
  long work() {
    return work + 1;
  }

  private void forget() {
    Arrays.fill(loss, 0);
    for (int row = 0; row < weights.length; row++) {
      weights[row] = (weights[row] + startWeights[row]) / 2;
      refresh(row);
      if (deficit[row] >= 0) {
        addLoss(row, weights[row]);
      }
    }
  }

  private void swapFor(int row) {
    int cheapest = cheapestSeat();
    bestGain = Long.MIN_VALUE;
    int[] columns = problem.columnsOf(row);
    int first = columns.length > MOST_CANDIDATES ? random.nextInt(columns.length) : 0;
    for (int k = 0; k < Math.min(columns.length, MOST_CANDIDATES); k++) {
      int column = columns[first + k < columns.length ? first + k : first + k - columns.length];
      int[] rows = problem.rowsOf(column);
      work += (rows.length + 4L) * (1 + problem.need(row));
      if (screen.bestGain(rows, screen.offers[cheapest]) - charges[column] >= bestGain
          && column != tabuColumn
          && used[column] < problem.copies(column)) {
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
    work += 7L * (rows.length + 4);
    long gain = -charges[column];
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
    long net = gain + relief[seat] + screen.offers[seat];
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

  /** Prices the emptying of each seat, and returns the one that costs least. */
  private int cheapestSeat() {
    int[] offers = screen.offers;
    int cheapest = 0;
    for (int seat = 0; seat < seats.length; seat++) {
      offers[seat] =
          seat == tabuSeat
              ? SwapScreen.NEVER
              : (seats[seat] == EMPTY ? 0 : charges[seats[seat]]) - loss[seat];
      if (offers[seat] > offers[cheapest]
          || (offers[seat] == offers[cheapest] && seatedAt(seat) < seatedAt(cheapest))) {
        cheapest = seat;
      }
    }
    screen.beginStep();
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
      deficit[row]--;
      refresh(row);
      if (deficit[row] == 0) {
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
      refresh(row);
      if (deficit[row] == 0) {
        addLoss(row, weights[row]);
      } else if (deficit[row] == 1) {
        indexInShort[row] = shortCount;
        shortRows[shortCount++] = row;
      }
    }
  }

  private void refresh(int row) {
    screen.update(row, weights[row], deficit[row], seatsOfRow[row], problem.need(row));
  }

  private void addLoss(int row, int amount) {
    for (int k = problem.need(row) - deficit[row] - 1; k >= 0; k--) {
      loss[seatsOfRow[row][k]] += amount;
    }
  }
}
