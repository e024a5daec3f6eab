package org.pcenter.algorithms.median.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A set of open units that changes one unit at a time, and knows which changes the rules allow. */
final class Selection {
  static final int NONE = -1;

  final boolean[] isOpen;
  private final Rules rules;
  private final int[] rowSums;
  private final int[] blockers;

  /** For each unit that is in a row, its coefficient by the row's number. */
  private final Map<Integer, Map<Integer, Integer>> columns = new HashMap<>();

  private int size;

  Selection(Rules rules, int[] open) {
    this.rules = rules;
    isOpen = new boolean[rules.units.count];
    blockers = new int[isOpen.length];
    rowSums = new int[rules.rows.size()];
    for (int r = 0; r < rowSums.length; r++) {
      Row row = rules.rows.get(r);
      for (int k = 0; k < row.units.length; k++) {
        columns.computeIfAbsent(row.units[k], unit -> new HashMap<>()).put(r, row.coefficients[k]);
      }
    }
    Arrays.stream(open).forEach(unit -> exchange(unit, NONE));
  }

  /** Opens a state's free units, the preferred first; returns nothing if that leads to no plan. */
  static Optional<Selection> greedy(Rules rules, byte[] state, IntToDoubleFunction preference) {
    Selection selection = new Selection(rules, Rules.select(state, Rules.OPEN));
    int[] order = Order.falling(Rules.select(state, Rules.FREE), preference);
    long staying = Arrays.stream(selection.open()).filter(rules.units::isExisting).count();
    for (int k = 0; k < order.length && staying < rules.leastExisting; k++) {
      if (rules.units.isExisting(order[k]) && selection.allows(order[k], NONE)) {
        selection.exchange(order[k], NONE);
        staying++;
      }
    }
    for (int unit : order) {
      if (!selection.isOpen[unit] && selection.allows(unit, NONE)) {
        selection.exchange(unit, NONE);
      }
    }
    return staying >= rules.leastExisting ? Optional.of(selection) : Optional.empty();
  }

  int[] open() {
    return IntStream.range(0, isOpen.length).filter(unit -> isOpen[unit]).toArray();
  }

  /** Returns whether a unit may open in place of another, or of {@link #NONE}. */
  boolean allows(int in, int out) {
    if (out == NONE && size >= rules.budget) {
      return false;
    }
    if (blockers[in] > (out != NONE && blockers[in] == 1 && rules.clashes(out).get(in) ? 1 : 0)) {
      return false;
    }
    return rowSums.length == 0
        || (keepsRows(column(in), in, out) && keepsRows(column(out), in, out));
  }

  void exchange(int in, int out) {
    count(in, 1);
    if (out != NONE) {
      count(out, -1);
    }
  }

  private boolean keepsRows(Map<Integer, Integer> touched, int in, int out) {
    for (int r : touched.keySet()) {
      int change = column(in).getOrDefault(r, 0) - column(out).getOrDefault(r, 0);
      if (change > 0 && rowSums[r] + change > rules.rows.get(r).limit) {
        return false;
      }
    }
    return true;
  }

  private void count(int unit, int sign) {
    isOpen[unit] = sign > 0;
    size += sign;
    column(unit).forEach((r, coefficient) -> rowSums[r] += sign * coefficient);
    if (rules.hasSeparation()) {
      rules.clashes(unit).stream().forEach(other -> blockers[other] += sign);
    }
  }

  private Map<Integer, Integer> column(int unit) {
    return columns.getOrDefault(unit, Map.of());
  }
}
