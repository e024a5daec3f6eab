package org.pcenter.algorithms.auto.internal.sweep;

import java.util.Arrays;

/**
 * Partial covers in flat arrays. Each has a bit for every row and level of cover that it has met in
 * the window, its number of columns, its waste, and its last step in the {@link Trail}.
 */
final class States {
  /** The {@link #columns} entry of a state whose last column is in the trail already. */
  static final int RECORDED = -1;

  final int stride;
  int size;
  long[] bits;
  long[] waste = new long[16];
  int[] counts = new int[16];
  int[] steps = new int[16];
  int[] columns = new int[16];

  States(int stride) {
    this.stride = stride;
    bits = new long[16 * stride];
  }

  void add(long[] source, int offset, long wasted, int count, int step, int column) {
    if (size == waste.length) {
      int capacity = size + size / 2;
      bits = Arrays.copyOf(bits, Math.multiplyExact(capacity, stride));
      waste = Arrays.copyOf(waste, capacity);
      counts = Arrays.copyOf(counts, capacity);
      steps = Arrays.copyOf(steps, capacity);
      columns = Arrays.copyOf(columns, capacity);
    }
    for (int w = 0; w < stride; w++) {
      bits[size * stride + w] = source[offset + w];
    }
    waste[size] = wasted;
    counts[size] = count;
    steps[size] = step;
    columns[size++] = column;
  }

  /** Adds a copy of another's state, all of whose columns are in the trail up to this step. */
  void addFrom(States other, int state, int step) {
    add(other.bits, state * stride, other.waste[state], other.counts[state], step, RECORDED);
  }

  /** Overwrites one state with another. */
  void move(int from, int to) {
    if (from != to) {
      for (int w = 0; w < stride; w++) {
        bits[to * stride + w] = bits[from * stride + w];
      }
      waste[to] = waste[from];
      counts[to] = counts[from];
      steps[to] = steps[from];
      columns[to] = columns[from];
    }
  }

  /** Returns the states by rising waste, fuller ones first: none is dominated by a later one. */
  int[] byWaste() {
    long[] keys = new long[size];
    for (int state = 0; state < size; state++) {
      int missing = 0;
      for (int w = 0; w < stride; w++) {
        missing += Long.bitCount(~bits[state * stride + w]);
      }
      keys[state] =
          (Math.min(waste[state], (1 << 26) - 1) << 37)
              | ((long) Math.min(missing, 1023) << 27)
              | state;
    }
    Arrays.sort(keys);
    int[] order = new int[size];
    for (int k = 0; k < size; k++) {
      order[k] = (int) (keys[k] & ((1 << 27) - 1));
    }
    return order;
  }

  /** Returns about how much memory this many states take, with room to grow and to sort. */
  long bytesFor(long states) {
    return states * (12L * stride + 42);
  }
}
