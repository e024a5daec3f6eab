package org.pcenter.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;

/** Candidate columns laid end to end, most of which dominance will drop. */
final class ColumnPool {
  private int[] rows = new int[1024];
  private int[] starts = new int[257];
  private int[] copies = new int[256];
  private int count;

  /** Adds the first {@code size} of the given rows as a column. */
  void add(int[] columnRows, int size, int allowedCopies) {
    if (count == copies.length) {
      copies = Arrays.copyOf(copies, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count + 1);
    }
    int end = Math.addExact(starts[count], size);
    if (end > rows.length) {
      rows = Arrays.copyOf(rows, Math.max(end, rows.length + rows.length / 2));
    }
    System.arraycopy(columnRows, 0, rows, starts[count], size);
    copies[count++] = allowedCopies;
    starts[count] = end;
  }

  int count() {
    return count;
  }

  CoverProblem toProblem(int[] needs, int[] columns) {
    int[][] rowsOfColumn = new int[columns.length][];
    Arrays.setAll(
        rowsOfColumn, k -> Arrays.copyOfRange(rows, starts[columns[k]], starts[columns[k] + 1]));
    return new CoverProblem(
        needs, rowsOfColumn, Arrays.stream(columns).map(c -> copies[c]).toArray());
  }

  /**
   * Returns the columns to keep, in ascending order. A column goes if kept supersets of it offer as
   * many copies as any of its rows needs: a cover that uses it can then move to a free copy, or has
   * taken them all and can do without it.
   */
  int[] undominated(int[] needs, IntPredicate mayStandIn, Cancellation cancellation) {
    // For each row, a bit for each stand-in that reaches it.
    long[][] reachedBy = new long[needs.length][1];
    int[] standInCopies = new int[count];
    int standIns = 0;
    boolean[] kept = new boolean[count];
    int seen = 0;
    for (int column : largestFirst(needs.length)) {
      if (++seen % 1024 == 0) {
        cancellation.check();
      }
      if (size(column) == 0 || isDominated(column, needs, reachedBy, standIns, standInCopies)) {
        continue;
      }
      kept[column] = true;
      if (mayStandIn.test(column)) {
        int word = standIns / 64;
        if (word == reachedBy[0].length) {
          Arrays.setAll(reachedBy, row -> Arrays.copyOf(reachedBy[row], word + word / 2 + 1));
        }
        for (int k = starts[column]; k < starts[column + 1]; k++) {
          reachedBy[rows[k]][word] |= 1L << standIns;
        }
        standInCopies[standIns++] = copies[column];
      }
    }
    return IntStream.range(0, count).filter(column -> kept[column]).toArray();
  }

  private boolean isDominated(int column, int[] needs, long[][] reachedBy, int standIns, int[] standInCopies) {
    int start = starts[column];
    int end = starts[column + 1];
    long missing = 0;
    for (int k = start; k < end; k++) {
      missing = Math.max(missing, needs[rows[k]]);
    }
    long[] first = reachedBy[rows[start]];
    long[] middle = reachedBy[rows[(start + end) >>> 1]];
    long[] last = reachedBy[rows[end - 1]];
    // The latest stand-ins are the nearest in size, and a twin is among them.
    for (int b = (standIns + 63) / 64 - 1; b >= 0; b--) {
      long supersets = first[b] & middle[b] & last[b];
      for (int k = start + 1; k < end && supersets != 0; k++) {
        supersets &= reachedBy[rows[k]][b];
      }
      for (; supersets != 0; supersets &= supersets - 1) {
        missing -= standInCopies[64 * b + Long.numberOfTrailingZeros(supersets)];
        if (missing <= 0) {
          return true;
        }
      }
    }
    return false;
  }

  private int[] largestFirst(int rowCount) {
    int[] next = new int[rowCount + 2];
    for (int column = 0; column < count; column++) {
      next[rowCount - size(column) + 1]++;
    }
    for (int k = 1; k < next.length; k++) {
      next[k] += next[k - 1];
    }
    int[] order = new int[count];
    for (int column = 0; column < count; column++) {
      order[next[rowCount - size(column)]++] = column;
    }
    return order;
  }

  private int size(int column) {
    return starts[column + 1] - starts[column];
  }
}
