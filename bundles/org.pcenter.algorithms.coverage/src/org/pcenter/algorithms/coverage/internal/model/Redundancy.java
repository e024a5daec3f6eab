package org.pcenter.algorithms.coverage.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pcenter.core.Cancellation;

/** Finds rows that say the same, and columns that another can stand in for. */
final class Redundancy {
  /** Beyond this many entries, the matrix of bits takes too much memory. */
  private static final long MOST_BITS = 1L << 31;

  private final Model model;
  private final RunMatrix matrix;
  private final int words;

  /** For each row in turn, the set of its columns. */
  private final long[] bits;

  Redundancy(Model model) {
    this.model = model;
    matrix = model.matrix;
    words = (model.columns() + 63) / 64;
    bits = new long[(matrix.rows() + 1) * words];
    for (int column = 0; column < model.columns(); column++) {
      for (int at = matrix.starts[column]; at < matrix.starts[column + 1]; at++) {
        bits[matrix.edges[at] * words + column / 64] ^= 1L << column;
      }
    }
    for (int at = words; at < bits.length; at++) {
      bits[at] ^= bits[at - words];
    }
  }

  static boolean suits(Model model) {
    return (long) model.columns() * model.rows.count() < MOST_BITS;
  }

  /** Returns for each row the one that it merges into, which may be itself. */
  int[] equalRows() {
    Rows rows = model.rows;
    int[] first = firstOfEachKind();
    int[] target = first.clone();
    Map<Long, Integer> pairs = new HashMap<>();
    for (int row = 0; row < target.length; row++) {
      int partner = rows.partner[row];
      if (partner > row) {
        pairs.putIfAbsent((long) first[row] << 32 | first[partner], row);
        target[row] = pairs.get((long) first[row] << 32 | first[partner]);
        target[partner] = rows.partner[target[row]];
      }
    }
    return target;
  }

  private int[] firstOfEachKind() {
    int[] first = new int[matrix.rows()];
    int[] table = new int[4 * Integer.highestOneBit(first.length + 1)];
    for (int row = 0; row < first.length; row++) {
      long hash = model.rows.need[row];
      for (int at = row * words; at < (row + 1) * words; at++) {
        hash = (hash + bits[at]) * 0x9E3779B97F4A7C15L;
        hash ^= hash >>> 32;
      }
      int slot = (int) hash & (table.length - 1);
      while (table[slot] > 0 && !same(table[slot] - 1, row)) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        table[slot] = row + 1;
      }
      first[row] = table[slot] - 1;
    }
    return first;
  }

  private boolean same(int a, int b) {
    Rows rows = model.rows;
    return rows.need[a] == rows.need[b]
        && (rows.weight[a] == rows.weight[b] || (rows.isSoft(a) && rows.isSoft(b)))
        && (rows.partner[a] == Rows.ALONE) == (rows.partner[b] == Rows.ALONE)
        && Arrays.equals(bits, a * words, (a + 1) * words, bits, b * words, (b + 1) * words);
  }

  /** Returns for each column the one that replaces it, which may be itself. */
  int[] betterColumns(Cancellation cancellation) {
    int[] target = new int[model.columns()];
    Arrays.setAll(target, column -> column);
    if (model.clashes != null) {
      return target;
    }
    long[] able = unrestrictedColumns();
    long[] common = new long[words];
    int[] live = new int[words];
    for (int column = 0; column < target.length; column++) {
      cancellation.check();
      System.arraycopy(able, 0, common, 0, words);
      common[column / 64] &= ~(1L << column);
      int other = containing(column, common, live);
      if (other >= 0) {
        target[column] = other;
        able[column / 64] &= ~(1L << column);
      }
    }
    for (int column = 0; column < target.length; column++) {
      while (target[target[column]] != target[column]) {
        target[column] = target[target[column]];
      }
    }
    return target;
  }

  /** Returns the columns that are in no limit, and can take all the facilities their rows need. */
  private long[] unrestrictedColumns() {
    long[] able = new long[words];
    int largestNeed = Arrays.stream(model.rows.need).max().orElse(0);
    int[] neediest = new int[1];
    for (int column = 0; column < model.columns(); column++) {
      neediest[0] = 0;
      if (model.most[column] < largestNeed) {
        matrix.forEachRow(column, row -> neediest[0] = Math.max(neediest[0], model.rows.need[row]));
      }
      if (model.most[column] >= neediest[0]) {
        able[column / 64] |= 1L << column;
      }
    }
    for (int row = 0; row < matrix.rows(); row++) {
      for (int word = 0; word < words && model.rows.weight[row] == Rows.LIMIT; word++) {
        able[word] &= ~bits[row * words + word];
      }
    }
    return able;
  }

  /** Returns one of some columns that has every row that a column helps, or -1. */
  private int containing(int column, long[] common, int[] live) {
    Arrays.setAll(live, word -> word);
    int liveCount = words;
    // The first rows of the runs lie far apart, so they rule most columns out.
    for (int at = matrix.starts[column]; at < matrix.starts[column + 1] && liveCount > 0; at += 2) {
      if (model.rows.weight[matrix.edges[at]] != Rows.LIMIT) {
        liveCount = intersect(matrix.edges[at], common, live, liveCount);
      }
    }
    while (liveCount > 0 && common[live[0]] != 0) {
      int other = 64 * live[0] + Long.numberOfTrailingZeros(common[live[0]]);
      int lacking = matrix.findLacking(column, other, row -> model.rows.weight[row] != Rows.LIMIT);
      if (lacking < 0) {
        return other;
      }
      liveCount = intersect(lacking, common, live, liveCount);
    }
    return -1;
  }

  private int intersect(int row, long[] common, int[] live, int liveCount) {
    int left = 0;
    for (int k = 0; k < liveCount; k++) {
      int word = live[k];
      common[word] &= bits[row * words + word];
      live[left] = word;
      left += common[word] == 0 ? 0 : 1;
    }
    return left;
  }
}
