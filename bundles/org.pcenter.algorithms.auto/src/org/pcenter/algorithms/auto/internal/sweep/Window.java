package org.pcenter.algorithms.auto.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The rows at and ahead of the sweep line that chosen columns can have reached. Each holds a slot,
 * a bit position in the states, from when it is first reached until the line passes it.
 */
final class Window {
  /** The words in one level of a state. */
  final int words;

  /** For each slot, its row's dual. */
  final long[] duals;

  /** For each level, the slots of the rows that need that level. */
  final long[] needed;

  /** The number of slots. */
  final int width;

  /** For each slot, the position of the last row that held it. */
  final int[] positionInSlot;

  /** For each column, the slots of its rows that the line has not passed. */
  final long[] masks;

  /** For each column, its cost less the duals of those rows. */
  final long[] wastes;

  private final SweepPlan plan;
  private final int[] entersAt;
  private final int[] order;
  private final int[] positions;
  private final int[] slots;
  private final List<List<Integer>> enteringAt = new ArrayList<>();
  private final int[] farthest;

  Window(SweepPlan plan, int[] order) {
    this.plan = plan;
    this.order = order;
    positions = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      positions[order[position]] = position;
    }
    slots = new int[order.length];
    entersAt = new int[order.length];
    Arrays.fill(slots, -1);
    farthest = new int[order.length];
    BitSet taken = new BitSet();
    int most = 1;
    boolean[] met = new boolean[plan.costs.length];
    for (int position = 0; position < order.length; position++) {
      farthest[position] = position == 0 ? 0 : farthest[position - 1];
      enteringAt.add(new ArrayList<>());
      admit(order[position], position, taken);
      for (int column : plan.problem.columnsOf(order[position])) {
        for (int k = 0; !met[column] && k < plan.problem.rowsOf(column).length; k++) {
          admit(plan.problem.rowsOf(column)[k], position, taken);
        }
        met[column] = true;
      }
      most = Math.max(most, taken.length());
      taken.clear(slots[order[position]]);
    }
    width = most;
    words = (width + 63) / 64;
    positionInSlot = new int[width];
    Arrays.fill(positionInSlot, -1);
    duals = new long[64 * words];
    needed = new long[plan.levels * words];
    wastes = plan.costs.clone();
    masks = new long[Math.multiplyExact(wastes.length, words)];
    for (int column = 0; column < wastes.length; column++) {
      for (int row : plan.problem.rowsOf(column)) {
        masks[column * words + slots[row] / 64] |= 1L << slots[row];
        wastes[column] -= plan.duals[row];
      }
    }
  }

  private void admit(int row, int position, BitSet taken) {
    if (slots[row] < 0) {
      slots[row] = taken.nextClearBit(0);
      taken.set(slots[row]);
      entersAt[row] = position;
      enteringAt.get(position).add(row);
      farthest[position] = Math.max(farthest[position], positions[row]);
    }
  }

  /** Moves the line to the next position. */
  void moveTo(int position) {
    for (int row : enteringAt.get(position)) {
      int slot = slots[row];
      duals[slot] = plan.duals[row];
      positionInSlot[slot] = positions[row];
      for (int level = 0; level < plan.levels; level++) {
        int word = level * words + slot / 64;
        needed[word] =
            level < plan.problem.need(row)
                ? needed[word] | (1L << slot)
                : needed[word] & ~(1L << slot);
      }
    }
  }

  int rowAt(int position) {
    return order[position];
  }

  int positionOf(int row) {
    return positions[row];
  }

  /** Returns what a state, with the line at a position, leaves of the need of a row ahead. */
  int needLeft(int at, int position, States states, int state) {
    int row = order[at];
    int need = plan.problem.need(row);
    if (entersAt[row] <= position) {
      for (int word = slots[row] / 64; word < states.stride; word += words) {
        need -= (int) ((states.bits[state * states.stride + word] >>> slots[row]) & 1);
      }
    }
    return need;
  }

  int slotAt(int position) {
    return slots[order[position]];
  }

  /** Returns how many rows at the far end share no column with any row up to this position. */
  int rowsOutOfReach(int position) {
    return order.length - 1 - farthest[position];
  }

  /** Takes the row at a position out of its columns, as its slot will go to another. */
  void pass(int position) {
    int row = order[position];
    for (int column : plan.problem.columnsOf(row)) {
      masks[column * words + slots[row] / 64] &= ~(1L << slots[row]);
      wastes[column] += plan.duals[row];
    }
  }
}
