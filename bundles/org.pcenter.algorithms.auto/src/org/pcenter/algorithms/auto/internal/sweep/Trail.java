package org.pcenter.algorithms.auto.internal.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The columns that states have chosen, each step linked to the one before it. */
final class Trail {
  static final int START = -1;

  private int[] previous = new int[64];
  private int[] columns = new int[64];
  private int size;
  private int tidyAt = 1 << 20;

  int add(int after, int column) {
    if (size == columns.length) {
      previous = Arrays.copyOf(previous, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
    }
    previous[size] = after;
    columns[size] = column;
    return size++;
  }

  int[] columnsUpTo(int step) {
    return IntStream.iterate(step, at -> at != START, at -> previous[at])
        .map(at -> columns[at])
        .toArray();
  }

  /** Now and then, forgets the steps that lead to none of these states. */
  void tidy(States live) {
    if (size < tidyAt) {
      return;
    }
    int[] moved = new int[size];
    for (int state = 0; state < live.size; state++) {
      for (int at = live.steps[state]; at != START && moved[at] == 0; at = previous[at]) {
        moved[at] = 1;
      }
    }
    int kept = 0;
    for (int at = 0; at < size; at++) {
      if (moved[at] != 0) {
        previous[kept] = previous[at] == START ? START : moved[previous[at]];
        columns[kept] = columns[at];
        moved[at] = kept++;
      }
    }
    for (int state = 0; state < live.size; state++) {
      live.steps[state] = live.steps[state] == START ? START : moved[live.steps[state]];
    }
    size = kept;
    tidyAt = Math.max(tidyAt, 3 * kept);
  }

  long bytes() {
    return 12L * columns.length;
  }
}
