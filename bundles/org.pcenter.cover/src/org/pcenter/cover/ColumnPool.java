package org.pcenter.cover;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;

/** Candidate columns laid end to end, most of which dominance will drop. */
final class ColumnPool {
  private static final int NO_PIVOT = Integer.MAX_VALUE;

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
    // Whatever stands in for a column has all its rows. So the columns are taken in groups that
    // share a pivot row, each against the few stand-ins with that row.
    int[] order = largestFirst(needs.length);
    int[] pivotOf = choosePivots(order, needs.length);
    int pivots = Arrays.stream(pivotOf).filter(pivot -> pivot != NO_PIVOT).max().orElse(-1) + 1;
    IntStream.Builder[] groups = new IntStream.Builder[pivots];
    IntStream.Builder[] earlier = new IntStream.Builder[pivots];
    Arrays.setAll(groups, pivot -> IntStream.builder());
    Arrays.setAll(earlier, pivot -> IntStream.builder());
    for (int column : order) {
      if (size(column) > 0) {
        groups[firstPivot(column, pivotOf)].add(column);
      }
    }
    StandIns standIns = new StandIns(needs);
    boolean[] kept = new boolean[count];
    for (int pivot = 0; pivot < pivots; pivot++) {
      standIns.clear();
      earlier[pivot].build().forEach(standIns::add);
      for (int column : groups[pivot].build().toArray()) {
        if (column % 256 == 0) {
          cancellation.check();
        }
        kept[column] = !standIns.dominate(column);
        if (kept[column] && mayStandIn.test(column)) {
          standIns.add(column);
          for (int k = starts[column]; k < starts[column + 1]; k++) {
            if (pivotOf[rows[k]] > pivot && pivotOf[rows[k]] != NO_PIVOT) {
              earlier[pivotOf[rows[k]]].add(column);
            }
          }
        }
      }
    }
    return IntStream.range(0, count).filter(column -> kept[column]).toArray();
  }

  /** Numbers some rows so that every column has one. */
  private int[] choosePivots(int[] order, int rowCount) {
    int[] pivotOf = new int[rowCount];
    Arrays.fill(pivotOf, NO_PIVOT);
    int pivots = 0;
    for (int column : order) {
      if (size(column) > 0 && firstPivot(column, pivotOf) == NO_PIVOT) {
        pivotOf[rows[starts[column]]] = pivots++;
      }
    }
    return pivotOf;
  }

  private int firstPivot(int column, int[] pivotOf) {
    int first = NO_PIVOT;
    for (int k = starts[column]; k < starts[column + 1]; k++) {
      first = Math.min(first, pivotOf[rows[k]]);
    }
    return first;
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

  /** Columns that may stand in for others, as a bit for each of them in each of their rows. */
  private final class StandIns {
    private final int[] needs;
    private final long[][] reachedBy;
    private int[] columns = new int[64];
    private int size;

    StandIns(int[] needs) {
      this.needs = needs;
      reachedBy = new long[needs.length][1];
    }

    void add(int column) {
      int word = size / 64;
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        Arrays.setAll(reachedBy, row -> Arrays.copyOf(reachedBy[row], 2 * word));
      }
      for (int k = starts[column]; k < starts[column + 1]; k++) {
        reachedBy[rows[k]][word] |= 1L << size;
      }
      columns[size++] = column;
    }

    void clear() {
      for (int at = 0; at < size; at++) {
        for (int k = starts[columns[at]]; k < starts[columns[at] + 1]; k++) {
          reachedBy[rows[k]][at / 64] = 0;
        }
      }
      size = 0;
    }

    boolean dominate(int column) {
      int start = starts[column];
      int end = starts[column + 1];
      long missing = 0;
      for (int k = start; k < end; k++) {
        missing = Math.max(missing, needs[rows[k]]);
      }
      // The latest stand-ins are the nearest in size, and any twin is among them.
      for (int word = (size + 63) / 64 - 1; word >= 0; word--) {
        long supersets =
            reachedBy[rows[end - 1]][word] & reachedBy[rows[(start + end) >>> 1]][word];
        for (int k = start; k < end && supersets != 0; k++) {
          supersets &= reachedBy[rows[k]][word];
        }
        for (; supersets != 0; supersets &= supersets - 1) {
          missing -= copies[columns[64 * word + Long.numberOfTrailingZeros(supersets)]];
          if (missing <= 0) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
