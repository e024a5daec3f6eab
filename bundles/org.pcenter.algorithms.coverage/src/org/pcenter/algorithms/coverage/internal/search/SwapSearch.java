package org.pcenter.algorithms.coverage.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.core.Cancellation;

/** Rounds fractional facilities to a plan, and moves one facility at a time to its best column. */
final class SwapSearch {
  private final Model model;
  private final Cancellation cancellation;
  private final Layout layout;
  private final double[] earnings;
  private final double[] scratch;
  private long work;

  /** Opens the columns with large shares, and then those that gain the most. */
  SwapSearch(Model model, double[] shares, Cancellation cancellation) {
    this.model = model;
    this.cancellation = cancellation;
    layout = new Layout(model);
    earnings = new double[shares.length];
    scratch = new double[model.rows.count() + 1];
    List<Integer> large =
        IntStream.range(0, shares.length)
            .filter(column -> shares[column] > 0.5)
            .boxed()
            .sorted(Comparator.comparingDouble(column -> -shares[column]))
            .toList();
    for (int column : large) {
      while (layout.count(column) < shares[column] - 0.5
          && layout.size() < model.budget
          && layout.admits(column, -1)) {
        layout.add(column);
      }
    }
    fill();
  }

  /** Offers the plan, and then those after each of some rounds of moves. */
  SwapSearch improve(int rounds, BestCover best) {
    layout.note();
    boolean moved = true;
    for (int round = 0; round < rounds && (moved || !layout.obeysRules()); round++) {
      layout.penalise(3, 0);
      moved = false;
      for (int slot = layout.size() - 1; slot >= 0; slot--) {
        int from = layout.column(slot);
        layout.remove(slot);
        int to = bestColumn(from);
        layout.add(to);
        moved |= to != from;
      }
      fill();
      layout.note();
    }
    layout.offerTo(best);
    return this;
  }

  Layout layout() {
    return layout;
  }

  long work() {
    return work;
  }

  private void fill() {
    while (layout.size() < model.budget) {
      int column = bestColumn(-1);
      if (column < 0) {
        return;
      }
      layout.add(column);
    }
  }

  /** Returns the column that gains clearly more than a given one, or than none for -1. */
  private int bestColumn(int given) {
    cancellation.check();
    work += model.matrix.size();
    model.matrix.columnSums(layout.gain, scratch, earnings);
    int best = given;
    double most = given < 0 ? 0 : earnings[given] + 1e-9 * Math.abs(earnings[given]);
    for (int column = 0; column < earnings.length; column++) {
      if (earnings[column] > most && layout.admits(column, -1)) {
        most = earnings[column];
        best = column;
      }
    }
    return best;
  }
}
