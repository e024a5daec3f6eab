package org.pcenter.cover;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;

/** A smaller cover problem whose covers are covers of the original one. */
public final class Reduction {
  private static final int PROBES = 8;

  /** Below this size a round costs little, and many small gains add up. */
  private static final long FEW_ENTRIES = 100_000;

  /** A larger problem gets another round after one that left less than this share of the rows. */
  private static final double LEAST_SHRINKING = 0.9;

  private final CoverProblem problem;
  private final int[] originalRows;
  private final int[] originalColumns;

  private Reduction(CoverProblem problem, int[] originalRows, int[] originalColumns) {
    this.problem = problem;
    this.originalRows = originalRows;
    this.originalColumns = originalColumns;
  }

  /** Returns the reduction that leaves a problem as it is. */
  public static Reduction none(CoverProblem problem) {
    return new Reduction(problem, upTo(problem.rowCount()), upTo(problem.columnCount()));
  }

  /**
   * Drops implied rows and dominated columns until none is left. The least cover keeps its size.
   */
  public static Reduction of(CoverProblem problem, Cancellation cancellation) {
    return repeat(problem, Reduction::dropsColumns, cancellation);
  }

  /** Like {@link #of}, but a large problem is left after a round that drops few rows. */
  public static Reduction quick(CoverProblem problem, Cancellation cancellation) {
    return repeat(
        problem,
        (before, after) ->
            after.entryCount() < FEW_ENTRIES
                ? dropsColumns(before, after)
                : after.rowCount() < LEAST_SHRINKING * before.rowCount(),
        cancellation);
  }

  private static boolean dropsColumns(CoverProblem before, CoverProblem after) {
    return after.columnCount() < before.columnCount();
  }

  private static Reduction repeat(
      CoverProblem problem,
      BiPredicate<CoverProblem, CoverProblem> paid,
      Cancellation cancellation) {
    Reduction reduced = none(problem);
    CoverProblem before;
    do {
      before = reduced.problem;
      reduced =
          reduced
              .withoutImpliedRows(cancellation)
              .withoutDominatedColumns(column -> true, cancellation);
    } while (paid.test(before, reduced.problem));
    return reduced;
  }

  public CoverProblem problem() {
    return problem;
  }

  /** Returns which row of the original problem a row is. */
  public int originalRow(int row) {
    return originalRows[row];
  }

  /** Returns which column of the original problem a column is. */
  public int originalColumn(int column) {
    return originalColumns[column];
  }

  /** Returns a cover of the reduced problem as one of the original. */
  public int[] originalColumns(int[] columns) {
    return pick(originalColumns, columns);
  }

  /** Keeps the rows that pass a test, which is given their index in {@link #problem}. */
  public Reduction withRows(IntPredicate keep) {
    return select(
        IntStream.range(0, problem.rowCount()).filter(keep).toArray(), upTo(problem.columnCount()));
  }

  /** Keeps the columns that pass a test, which is given their index in {@link #problem}. */
  public Reduction withColumns(IntPredicate keep) {
    return select(
        upTo(problem.rowCount()), IntStream.range(0, problem.columnCount()).filter(keep).toArray());
  }

  /**
   * Drops each column that others can stand in for.
   *
   * @param mayStandIn passes the original columns that no rule outside the cover problem restricts
   */
  public Reduction withoutDominatedColumns(IntPredicate mayStandIn, Cancellation cancellation) {
    ColumnPool pool = new ColumnPool();
    for (int column = 0; column < problem.columnCount(); column++) {
      pool.add(problem.rowsOf(column), problem.rowsOf(column).length, problem.copies(column));
    }
    int[] needs = IntStream.range(0, problem.rowCount()).map(problem::need).toArray();
    int[] kept =
        pool.undominated(needs, column -> mayStandIn.test(originalColumns[column]), cancellation);
    return select(upTo(problem.rowCount()), kept);
  }

  /** Drops each row that is in all the columns of another row with at least its need. */
  public Reduction withoutImpliedRows(Cancellation cancellation) {
    int rowCount = problem.rowCount();
    boolean[] implied = new boolean[rowCount];
    for (int row = 0; row < rowCount; row++) {
      int[] columns = problem.columnsOf(row);
      if (implied[row] || columns.length == 0) {
        continue;
      }
      cancellation.check();
      for (int other : problem.rowsOf(columns[columns.length - 1])) {
        if (other != row && problem.need(other) <= problem.need(row) && !implied[other]) {
          implied[other] = isSubset(columns, problem.columnsOf(other));
        }
      }
    }
    return select(
        IntStream.range(0, rowCount).filter(row -> !implied[row]).toArray(),
        upTo(problem.columnCount()));
  }

  /** Takes sorted arrays. A few probes turn most pairs away. */
  private static boolean isSubset(int[] part, int[] whole) {
    if (part.length > whole.length) {
      return false;
    }
    for (int k = 0; k < part.length; k += 1 + part.length / PROBES) {
      if (Arrays.binarySearch(whole, part[k]) < 0) {
        return false;
      }
    }
    int found = 0;
    for (int k = 0; k < whole.length && found < part.length && whole[k] <= part[found]; k++) {
      found += whole[k] == part[found] ? 1 : 0;
    }
    return found == part.length;
  }

  private Reduction select(int[] rows, int[] columns) {
    if (rows.length == problem.rowCount() && columns.length == problem.columnCount()) {
      return this;
    }
    int[] renumbered = new int[problem.rowCount()];
    Arrays.fill(renumbered, -1);
    for (int k = 0; k < rows.length; k++) {
      renumbered[rows[k]] = k;
    }
    int[][] rowsOfColumn = new int[columns.length][];
    int[] buffer = new int[rows.length];
    for (int k = 0; k < columns.length; k++) {
      int size = 0;
      for (int row : problem.rowsOf(columns[k])) {
        if (renumbered[row] >= 0) {
          buffer[size++] = renumbered[row];
        }
      }
      rowsOfColumn[k] = Arrays.copyOf(buffer, size);
    }
    CoverProblem smaller =
        new CoverProblem(
            Arrays.stream(rows).map(problem::need).toArray(),
            rowsOfColumn,
            Arrays.stream(columns).map(problem::copies).toArray());
    return new Reduction(smaller, pick(originalRows, rows), pick(originalColumns, columns));
  }

  private static int[] pick(int[] values, int[] indexes) {
    return Arrays.stream(indexes).map(k -> values[k]).toArray();
  }

  private static int[] upTo(int count) {
    return IntStream.range(0, count).toArray();
  }
}
