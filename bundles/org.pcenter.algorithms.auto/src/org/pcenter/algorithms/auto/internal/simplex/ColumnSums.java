package org.pcenter.algorithms.auto.internal.simplex;

import java.util.Arrays;
import org.pcenter.cover.CoverProblem;

/**
 * Multiplies by a cover problem's matrix, in both directions. Neighbouring columns differ in a few
 * rows, so each column's sum is taken from that of a similar one. The work is one flat list of
 * additions, which is several times shorter than the matrix and has no branch to mispredict.
 */
final class ColumnSums {
  /** A similar column is sought among at most this many. */
  private static final int MOST_TRIED = 800;

  private final int rows;

  /** For each column, the step that gives its sum. Step 0 is the empty sum. */
  private final int[] stepOf;

  // For each step, the step that it starts from and its term: a row, or beyond the rows one
  // negated.
  private int[] sources;
  private int[] terms;
  private int steps = 1;

  ColumnSums(CoverProblem problem) {
    rows = problem.rowCount();
    stepOf = new int[problem.columnCount()];
    sources = new int[4 * stepOf.length + 1];
    terms = new int[sources.length];
    long[] signatures = signatures(problem);
    int[] marks = new int[rows];
    int[] passed = new int[rows];
    for (int column = 0; column < stepOf.length; column++) {
      int similar = findSimilar(problem, column, signatures, passed);
      stepOf[column] =
          similar < 0
              ? addSteps(0, new int[0], problem.rowsOf(column), marks)
              : addSteps(stepOf[similar], problem.rowsOf(similar), problem.rowsOf(column), marks);
      for (int row : problem.rowsOf(column)) {
        passed[row]++;
      }
    }
    interleave();
  }

  /** Orders the steps by their depth, so that none has to wait for the one before it. */
  private void interleave() {
    int[] depths = new int[steps];
    int[] next = new int[steps + 1];
    for (int step = 0; step < steps; step++) {
      depths[step] = step == 0 ? 0 : depths[sources[step]] + 1;
      next[depths[step] + 1]++;
    }
    Arrays.parallelPrefix(next, Integer::sum);
    int[] moved = new int[steps];
    int[] newSources = new int[steps];
    int[] newTerms = new int[steps];
    for (int step = 0; step < steps; step++) {
      moved[step] = next[depths[step]]++;
      newSources[moved[step]] = moved[sources[step]];
      newTerms[moved[step]] = terms[step];
    }
    sources = newSources;
    terms = newTerms;
    Arrays.setAll(stepOf, column -> moved[stepOf[column]]);
  }

  /** Returns the additions of one multiplication. */
  int steps() {
    return steps;
  }

  /** Returns the room that one thread needs for the multiplications. */
  Scratch scratch() {
    return new Scratch();
  }

  /** Does the multiplications for one thread. */
  final class Scratch {
    private final double[] signed = new double[2 * rows];
    private final double[] partial = new double[steps];

    /** Writes, for each column, the sum of its rows' values. */
    void sumRows(double[] ofRow, double[] ofColumn) {
      for (int row = 0; row < rows; row++) {
        signed[row] = ofRow[row];
        signed[rows + row] = -ofRow[row];
      }
      partial[0] = 0;
      for (int step = 1; step < partial.length; step++) {
        partial[step] = partial[sources[step]] + signed[terms[step]];
      }
      for (int column = 0; column < stepOf.length; column++) {
        ofColumn[column] = partial[stepOf[column]];
      }
    }

    /** Writes, for each row, the sum of its columns' values. */
    void sumColumns(double[] ofColumn, double[] ofRow) {
      Arrays.fill(partial, 0);
      Arrays.fill(signed, 0);
      for (int column = 0; column < stepOf.length; column++) {
        partial[stepOf[column]] += ofColumn[column];
      }
      for (int step = partial.length - 1; step > 0; step--) {
        double sum = partial[step];
        partial[sources[step]] += sum;
        signed[terms[step]] += sum;
      }
      for (int row = 0; row < rows; row++) {
        ofRow[row] = signed[row] - signed[rows + row];
      }
    }
  }

  /** Gives each column two words, in which each of its rows flips a bit. */
  private static long[] signatures(CoverProblem problem) {
    long[] signatures = new long[2 * problem.columnCount()];
    for (int column = 0; column < problem.columnCount(); column++) {
      for (int row : problem.rowsOf(column)) {
        int bit = (row * 0x9E3779B9) >>> 25;
        signatures[2 * column + bit / 64] ^= 1L << bit;
      }
    }
    return signatures;
  }

  /** Returns an earlier column that seems to differ least, or -1 if none saves work. */
  private static int findSimilar(
      CoverProblem problem, int column, long[] signatures, int[] passed) {
    int[] own = problem.rowsOf(column);
    if (own.length == 0) {
      return -1;
    }
    // A row in many columns lies in the middle of this one, and so is in its neighbours too.
    int shared = own[0];
    for (int row : own) {
      shared = passed[row] > passed[shared] ? row : shared;
    }
    int[] others = problem.columnsOf(shared);
    int similar = -1;
    int least = own.length;
    for (int k = passed[shared] - 1; k >= Math.max(0, passed[shared] - MOST_TRIED); k--) {
      int other = others[k];
      int differing =
          Long.bitCount(signatures[2 * column] ^ signatures[2 * other])
              + Long.bitCount(signatures[2 * column + 1] ^ signatures[2 * other + 1]);
      if (differing < least) {
        least = differing;
        similar = other;
      }
    }
    return similar;
  }

  /** Adds the steps from one set of rows to another, and returns the last. The marks stay 0. */
  private int addSteps(int start, int[] from, int[] to, int[] marks) {
    int last = start;
    for (int row : from) {
      marks[row] = 1;
    }
    for (int row : to) {
      last = marks[row] == 0 ? addStep(last, row) : last;
      marks[row] = 0;
    }
    for (int row : from) {
      last = marks[row] == 1 ? addStep(last, rows + row) : last;
      marks[row] = 0;
    }
    return last;
  }

  private int addStep(int source, int term) {
    if (steps == sources.length) {
      sources = Arrays.copyOf(sources, 2 * steps);
      terms = Arrays.copyOf(terms, 2 * steps);
    }
    sources[steps] = source;
    terms[steps] = term;
    return steps++;
  }
}
