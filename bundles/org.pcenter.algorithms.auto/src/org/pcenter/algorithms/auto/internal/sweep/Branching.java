package org.pcenter.algorithms.auto.internal.sweep;

import java.util.Arrays;

/** The columns of the row at the sweep line, and the children that they give a state. */
final class Branching {
  /** With this many states to branch, it pays to drop the dominated columns first. */
  private static final int MANY_STATES = 12;

  private final SweepPlan plan;
  private final Window window;
  private final int words;
  private final int stride;
  private final long[] child;
  private final long[] wanting;

  // The columns, by rising waste, each with its rows ahead and its waste if all of them want it.
  private int count;
  private int[] columns = {};
  private long[] masks = {};
  private long[] wastes = {};

  // What each column would add to the state in hand, and the columns that are of use to it.
  private long[] gains = {};
  private int[] useful = {};
  private long[] usefulWaste = {};

  private long work;

  Branching(SweepPlan plan, Window window) {
    this.plan = plan;
    this.window = window;
    words = window.words;
    stride = words * plan.levels;
    child = new long[stride];
    wanting = new long[words];
  }

  /** Returns the work since it was last asked. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /** Takes the columns of the row at the line that waste no more than is allowed. */
  void load(int row, long allowance, int states) {
    int[] all = plan.problem.columnsOf(row);
    if (all.length > columns.length) {
      grow(2 * all.length);
    }
    long[] keys = new long[all.length];
    count = 0;
    for (int column : all) {
      if (window.wastes[column] <= allowance) {
        keys[count++] = window.wastes[column] << 32 | column;
      }
    }
    Arrays.sort(keys, 0, count);
    for (int k = 0; k < count; k++) {
      columns[k] = (int) keys[k];
      wastes[k] = keys[k] >>> 32;
      System.arraycopy(window.masks, columns[k] * words, masks, k * words, words);
    }
    work += 5L * all.length + 40L * count;
    if (states >= MANY_STATES) {
      dropDominated();
    }
  }

  /** Adds a state's children; {@code step} is its last step in the trail. */
  void branch(States parents, int state, int step, long allowance, States children) {
    int offset = state * stride;
    for (int w = 0; w < words; w++) {
      wanting[w] = 0;
      for (int at = w; at < stride; at += words) {
        wanting[w] |= window.needed[at] & ~parents.bits[offset + at];
      }
    }
    int found = findUseful(allowance - parents.waste[state]);
    for (int u = 0; u < found; u++) {
      int k = useful[u];
      for (int w = 0; w < words; w++) {
        long rising = gains[k * words + w];
        for (int at = w; at < stride; at += words) {
          child[at] = parents.bits[offset + at] | rising;
          rising &= parents.bits[offset + at];
        }
      }
      children.add(
          child,
          0,
          parents.waste[state] + usefulWaste[k],
          parents.counts[state] + plan.ranks[columns[k]],
          step,
          columns[k]);
    }
  }

  private int findUseful(long room) {
    int found = 0;
    int k = 0;
    for (; k < count && wastes[k] <= room; k++) {
      long waste = wastes[k];
      for (int w = 0; w < words && waste <= room; w++) {
        gains[k * words + w] = masks[k * words + w] & wanting[w];
        for (long twice = masks[k * words + w] & ~wanting[w]; twice != 0; twice &= twice - 1) {
          waste += window.duals[64 * w + Long.numberOfTrailingZeros(twice)];
        }
      }
      if (waste <= room) {
        usefulWaste[k] = waste;
        found = keepIfMaximal(k, found);
      }
    }
    work += 100 + 25L * k;
    return found;
  }

  private void dropDominated() {
    System.arraycopy(masks, 0, gains, 0, count * words);
    int kept = 0;
    for (int k = 0; k < count; k++) {
      kept = keepIfMaximal(k, kept);
    }
    count = kept;
    for (int k = 0; k < count; k++) {
      columns[k] = columns[useful[k]];
      wastes[k] = wastes[useful[k]];
      System.arraycopy(gains, useful[k] * words, masks, k * words, words);
    }
  }

  /** Adds a gain to the useful ones, of which none has more at no higher cost, and counts them. */
  private int keepIfMaximal(int k, int found) {
    int rank = plan.ranks[columns[k]];
    int kept = 0;
    work += (long) found * words;
    for (int u = 0; u < found; u++) {
      long onlyNew = 0;
      long onlyOld = 0;
      for (int w = 0; w < words; w++) {
        onlyNew |= gains[k * words + w] & ~gains[useful[u] * words + w];
        onlyOld |= gains[useful[u] * words + w] & ~gains[k * words + w];
      }
      int dearer = rank - plan.ranks[columns[useful[u]]];
      if (onlyNew == 0 && dearer >= 0) {
        return found;
      }
      if (onlyOld != 0 || dearer > 0) {
        useful[kept++] = useful[u];
      }
    }
    useful[kept] = k;
    return kept + 1;
  }

  private void grow(int size) {
    columns = new int[size];
    masks = new long[size * words];
    wastes = new long[size];
    gains = new long[size * words];
    useful = new int[size];
    usefulWaste = new long[size];
  }
}
