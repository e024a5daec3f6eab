package org.pcenter.algorithms.coverage.internal.model;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A matrix of zeros and ones whose columns are runs of consecutive rows. With rows in an order that
 * keeps neighbours together, a product costs two steps a run instead of one an entry.
 */
public final class RunMatrix {
  private final int rows;

  /** Where each column begins in {@link #edges}, and where the last one ends. */
  final int[] starts;

  /** For each run, its first row and the row after its last. */
  final int[] edges;

  private RunMatrix(int rows, int[] starts, int[] edges) {
    this.rows = rows;
    this.starts = starts;
    this.edges = edges;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return starts.length - 1;
  }

  /** Returns about how many operations a product takes. */
  public long size() {
    return edges.length + 4L * rows + 8L * starts.length + 50;
  }

  /** Visits the rows of a column in rising order. */
  public void forEachRow(int column, IntConsumer visitor) {
    for (int at = starts[column]; at < starts[column + 1]; at += 2) {
      for (int row = edges[at]; row < edges[at + 1]; row++) {
        visitor.accept(row);
      }
    }
  }

  /** Returns the rows that one column has and another lacks. */
  public int[] difference(int column, int other) {
    IntStream.Builder found = IntStream.builder();
    findLacking(
        column,
        other,
        row -> {
          found.add(row);
          return false;
        });
    return found.build().toArray();
  }

  /** Returns the first row of a column that another lacks and a test accepts, or -1. */
  int findLacking(int column, int other, IntPredicate test) {
    int next = starts[other];
    int end = starts[other + 1];
    for (int at = starts[column]; at < starts[column + 1]; at += 2) {
      int row = edges[at];
      while (row < edges[at + 1]) {
        while (next < end && edges[next + 1] <= row) {
          next += 2;
        }
        if (next < end && edges[next] <= row) {
          row = edges[next + 1];
        } else if (test.test(row)) {
          return row;
        } else {
          row++;
        }
      }
    }
    return -1;
  }

  /** Returns each column's sum of the values of its rows. */
  public double[] columnSums(double[] byRow) {
    double[] sums = new double[columns()];
    columnSums(byRow, new double[rows + 1], sums);
    return sums;
  }

  /** The same without allocating; the scratch array has one place more than there are rows. */
  public void columnSums(double[] byRow, double[] scratch, double[] sums) {
    double running = 0;
    scratch[0] = 0;
    for (int row = 0; row < rows; row++) {
      running += byRow[row];
      scratch[row + 1] = running;
    }
    int at = 0;
    for (int column = 0; column < sums.length; column++) {
      double sum = 0;
      for (int end = starts[column + 1]; at < end; at += 2) {
        sum += scratch[edges[at + 1]] - scratch[edges[at]];
      }
      sums[column] = sum;
    }
  }

  /** Returns each row's sum of the values of its columns. */
  public double[] rowSums(double[] byColumn) {
    double[] sums = new double[rows];
    rowSums(byColumn, new double[rows + 1], sums);
    return sums;
  }

  /** Returns each row's sum of whole numbers of its columns, which is exact. */
  public double[] rowSums(int[] byColumn) {
    double[] values = new double[byColumn.length];
    Arrays.setAll(values, column -> byColumn[column]);
    return rowSums(values);
  }

  /** The same without allocating; the scratch array has one place more than there are rows. */
  public void rowSums(double[] byColumn, double[] scratch, double[] sums) {
    Arrays.fill(scratch, 0);
    for (int column = 0; column < byColumn.length; column++) {
      double value = byColumn[column];
      if (value != 0) {
        for (int at = starts[column], end = starts[column + 1]; at < end; at += 2) {
          scratch[edges[at]] += value;
          scratch[edges[at + 1]] -= value;
        }
      }
    }
    double running = 0;
    for (int row = 0; row < rows; row++) {
      running += scratch[row];
      sums[row] = running;
    }
  }

  /** Returns, for each column, the rows that it shares with a column over those of either. */
  public double[] likeness(int column) {
    double[] own = new double[rows];
    forEachRow(column, row -> own[row] = 1);
    double[] likeness = columnSums(own);
    double size = likeness[column];
    for (int other = 0; other < likeness.length; other++) {
      if (likeness[other] > 0) {
        double union = size - likeness[other];
        for (int at = starts[other]; at < starts[other + 1]; at += 2) {
          union += edges[at + 1] - edges[at];
        }
        likeness[other] /= union;
      }
    }
    return likeness;
  }

  /**
   * Returns the matrix of some rows and columns.
   *
   * @param keptBefore for each row and for the end, how many rows before it are kept
   */
  RunMatrix select(int[] keptBefore, int[] keptColumns) {
    Builder builder = new Builder(edges.length);
    for (int column : keptColumns) {
      for (int at = starts[column]; at < starts[column + 1]; at += 2) {
        builder.add(keptBefore[edges[at]], keptBefore[edges[at + 1]]);
      }
      builder.endColumn();
    }
    return builder.build(keptBefore[rows]);
  }

  /** Collects a matrix column by column, each from its first row to its last. */
  public static final class Builder {
    private int[] edges;
    private int[] starts = new int[64];
    private int columns;
    private int size;

    /** Starts with room for a number of run ends. */
    public Builder(int room) {
      edges = new int[room + 2];
    }

    /** Adds rows, from the first up to but not including the second, to the current column. */
    public void add(int from, int to) {
      if (size > starts[columns] && edges[size - 1] == from) {
        edges[size - 1] = to;
      } else if (from < to) {
        if (size + 2 > edges.length) {
          edges = Arrays.copyOf(edges, 2 * edges.length);
        }
        edges[size++] = from;
        edges[size++] = to;
      }
    }

    /** Adds a column of another matrix to the current column, with its rows moved down. */
    public void add(RunMatrix other, int column, int offset) {
      for (int at = other.starts[column]; at < other.starts[column + 1]; at += 2) {
        add(offset + other.edges[at], offset + other.edges[at + 1]);
      }
    }

    /** Goes on to the next column. */
    public void endColumn() {
      if (columns + 2 > starts.length) {
        starts = Arrays.copyOf(starts, 2 * starts.length);
      }
      starts[++columns] = size;
    }

    /** Returns the matrix of the columns that were ended. */
    public RunMatrix build(int rows) {
      return new RunMatrix(rows, Arrays.copyOf(starts, columns + 1), Arrays.copyOf(edges, size));
    }
  }
}
