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
    // One block for every 64 stand-ins; in a block, each row has a word of those that reach it.
    List<long[]> blocks = new ArrayList<>();
    int[] standInCopies = new int[count];
    int standIns = 0;
    boolean[] kept = new boolean[count];
    int seen = 0;
    for (int column : largestFirst(needs.length)) {
      if (++seen % 1024 == 0) {
        cancellation.check();
      }
      if (size(column) == 0 || isDominated(column, needs, blocks, standInCopies)) {
        continue;
      }
      kept[column] = true;
      if (mayStandIn.test(column)) {
        if (standIns % 64 == 0) {
          blocks.add(new long[needs.length]);
        }
        long[] block = blocks.get(standIns / 64);
        for (int k = starts[column]; k < starts[column + 1]; k++) {
          block[rows[k]] |= 1L << standIns;
        }
        standInCopies[standIns++] = copies[column];
      }
    }
    return IntStream.range(0, count).filter(column -> kept[column]).toArray();
  }

  private boolean isDominated(int column, int[] needs, List<long[]> blocks, int[] standInCopies) {
    int start = starts[column];
    int end = starts[column + 1];
    long missing = 0;
    for (int k = start; k < end; k++) {
      missing = Math.max(missing, needs[rows[k]]);
    }
    for (int b = 0; b < blocks.size(); b++) {
      long[] block = blocks.get(b);
      long supersets = block[rows[end - 1]] & block[rows[(start + end) >>> 1]];
      for (int k = start; k < end && supersets != 0; k++) {
        supersets &= block[rows[k]];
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
