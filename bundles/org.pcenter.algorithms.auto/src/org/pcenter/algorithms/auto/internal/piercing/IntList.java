package org.pcenter.algorithms.auto.internal.piercing;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing list of numbers in no particular order, open to the hot loops. */
final class IntList {
  int[] items = new int[4];
  int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Removes an item that it holds. */
  void remove(int item) {
    int at = 0;
    while (items[at] != item) {
      at++;
    }
    items[at] = items[--size];
  }

  void retain(IntPredicate keep) {
    int kept = 0;
    for (int k = 0; k < size; k++) {
      if (keep.test(items[k])) {
        items[kept++] = items[k];
      }
    }
    size = kept;
  }
}
