package org.pcenter.algorithms.coverage.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.core.Cancellation;

/** Simulated annealing by short moves, which shakes a whole plan into a new arrangement. */
final class Annealing {
  /** The first and last temperature, as parts of what a short move costs on average. */
  private static final double HOT = 0.35;

  private static final double COLD = 0.04;

  /** The temperature falls in this many steps. */
  private static final int LEVELS = 200;

  /** In the last levels, it falls on to 0. */
  private static final int QUENCH = 20;

  private static final int ASK_EVERY = 25;

  /** Short moves cannot reach a remote hard row, so at some levels a facility may jump. */
  private static final int JUMP_EVERY = 4;

  // The penalty of a broken rule grows by a factor at each level, and by a step after so many
  // operations a row.
  private static final double PENALTY_FACTOR = 1.2;
  private static final double PENALTY_STEP = 0.3;
  private static final long PENALTY_EVERY = 10;

  private final Model model;
  private final Moves moves;
  private final SplittableRandom random;
  private long work;

  Annealing(Model model, Moves moves, SplittableRandom random) {
    this.model = model;
    this.moves = moves;
    this.random = random;
  }

  /**
   * Heats the facilities in some slots and cools them again, in about so many operations.
   *
   * @param done is asked now and then, and at the end
   */
  void run(
      Layout layout, int[] slots, long allowance, BooleanSupplier done, Cancellation cancellation) {
    work = 0;
    long penalised = 0;
    double typical = typicalCost(layout, slots, cancellation);
    for (int level = 1; level <= LEVELS && typical > 0; level++) {
      double fallen = Math.pow(COLD / HOT, (double) level / LEVELS);
      double temperature = typical * HOT * fallen * Math.min(1, (double) (LEVELS - level) / QUENCH);
      layout.penalise(PENALTY_FACTOR, 0);
      if (!layout.obeysRules() && level % JUMP_EVERY == 0) {
        jump(layout, slots);
      }
      while (work < allowance / LEVELS * level) {
        sweep(layout, slots, temperature, cancellation);
        if (work > penalised + PENALTY_EVERY * model.rows.count()) {
          layout.penalise(1, PENALTY_STEP);
          penalised = work;
        }
      }
      if (level % ASK_EVERY == 0 && done.getAsBoolean()) {
        return;
      }
    }
  }

  private void sweep(Layout layout, int[] slots, double temperature, Cancellation cancellation) {
    cancellation.check();
    for (int slot : slots) {
      Moves.Move[] options = optionsAt(layout.column(slot), cancellation);
      work += 20;
      if (options.length == 0) {
        continue;
      }
      Moves.Move move = options[random.nextInt(options.length)];
      double change = change(layout, move);
      work += move.left().length + move.entered().length;
      boolean taken =
          change <= 0
              || (change < 10 * temperature
                  && random.nextDouble() < Math.exp(-change / temperature));
      if (taken && layout.admits(move.to(), slot)) {
        layout.move(slot, move.to(), move.left(), move.entered());
        layout.note();
        work += 6L * (move.left().length + move.entered().length);
      }
    }
  }

  /** Moves the facility that is missed least to the best column, which may be far from all. */
  private void jump(Layout layout, int[] slots) {
    double[] costs = model.matrix.columnSums(layout.cost);
    int slot =
        Arrays.stream(slots)
            .boxed()
            .min(Comparator.comparingDouble(k -> costs[layout.column(k)]))
            .orElseThrow();
    int from = layout.column(slot);
    double[] gains = model.matrix.columnSums(layout.gain);
    int to = from;
    double most = costs[from];
    for (int column = 0; column < gains.length; column++) {
      if (gains[column] > most && layout.admits(column, slot)) {
        most = gains[column];
        to = column;
      }
    }
    layout.move(slot, to, model.matrix.difference(from, to), model.matrix.difference(to, from));
    layout.note();
    work += 2 * model.matrix.size();
  }

  private double typicalCost(Layout layout, int[] slots, Cancellation cancellation) {
    double sum = 0;
    int count = 0;
    for (int slot : slots) {
      for (Moves.Move move : optionsAt(layout.column(slot), cancellation)) {
        sum += Math.abs(change(layout, move));
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  private Moves.Move[] optionsAt(int column, Cancellation cancellation) {
    Moves.Move[] options = moves.from(column);
    if (options != null) {
      return options;
    }
    cancellation.check();
    work += 2 * model.matrix.size();
    return moves.find(column);
  }

  private static final double change(Layout layout, Moves.Move move) {
    double lost = 0;
    for (int row : move.left()) {
      lost += layout.cost[row];
    }
    double gained = 0;
    for (int row : move.entered()) {
      gained += layout.gain[row];
    }
    return lost - gained;
  }
}
