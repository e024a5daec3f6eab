package org.pcenter.io.internal.distances;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pcenter.io.table.RawCell;

/** Numbers the ids along one side of a matrix from 0, in the order in which they first appear. */
final class IdNumbers {
  private final List<String> ids = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private int lastFound;

  /** Returns an id's number, and gives it the next if it has none. */
  int add(String id) {
    Integer known = numbers.get(id);
    if (known != null) {
      return known;
    }
    numbers.put(id, ids.size());
    ids.add(id);
    return ids.size() - 1;
  }

  /** Returns the number of the id in a cell, or -1 if it has none. */
  int find(RawCell cell) {
    // In a sorted file an id is the one above it, or the one after that.
    for (int guess = lastFound; guess < Math.min(lastFound + 2, ids.size()); guess++) {
      if (cell.is(ids.get(guess))) {
        lastFound = guess;
        return guess;
      }
    }
    int number = numbers.getOrDefault(cell.toString(), -1);
    lastFound = Math.max(0, number);
    return number;
  }

  int size() {
    return ids.size();
  }

  List<String> toList() {
    return List.copyOf(ids);
  }
}
