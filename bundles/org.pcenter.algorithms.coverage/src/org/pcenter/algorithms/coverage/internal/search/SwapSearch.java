package org.pcenter.algorithms.coverage.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.algorithms.coverage.internal.model.Rows;
import org.pcenter.core.Cancellation;

/**
 * Rounds fractional facilities to a plan, and moves one facility at a time to its best column. Hard
 * rows and limits are penalties, which grow while they are broken.
 */
final class SwapSearch {
  /** What a step towards a need is worth, as a part of the row's weight, short of meeting it. */
  private static final double PROGRESS = 1e-3;

  private final Model model;
  private final Rows rows;
  private final Cancellation cancellation;
  private final List<Integer> open = new ArrayList<>();

  // By column.
  private final int[] counts;
  private final int[] clashing;
  private final double[] earnings;

  // By row.
  private final int[] missing;
  private final double[] penalty;
  private final double[] gain;
  private final double[] scratch;

  private long work;

  SwapSearch(Model model, Cancellation cancellation) {
    this.model = model;
    this.cancellation = cancellation;
    rows = model.rows;
    counts = new int[model.columns()];
    clashing = new int[counts.length];
    earnings = new double[counts.length];
    missing = rows.need.clone();
    penalty = new double[missing.length];
    Arrays.fill(penalty, 4 * rows.meanWeight());
    gain = new double[missing.length];
    Arrays.setAll(gain, this::gainOf);
    scratch = new double[missing.length + 1];
  }

  /** Opens the columns with large shares, and then those that gain the most. */
  SwapSearch round(double[] shares) {
    List<Integer> large =
        IntStream.range(0, shares.length)
            .filter(column -> shares[column] > 0.5)
            .boxed()
            .sorted(Comparator.comparingDouble(column -> -shares[column]))
            .toList();
    for (int column : large) {
      while (counts[column] < shares[column] - 0.5
          && admits(column)
          && open.size() < model.budget) {
        open.add(column);
        change(column, 1);
      }
    }
    fill();
    return this;
  }

  /** Offers the plan, and then those after each of some rounds of moves. */
  void improve(int rounds, BestCover best) {
    boolean valid = offer(best);
    for (int round = 0; round < rounds; round++) {
      boolean moved = false;
      for (int slot = 0; slot < open.size(); slot++) {
        int from = open.get(slot);
        change(from, -1);
        int to = bestColumn(from);
        change(to, 1);
        open.set(slot, to);
        moved |= to != from;
      }
      if (valid && !moved) {
        return;
      }
      fill();
      valid = offer(best);
    }
  }

  long work() {
    return work;
  }

  private void fill() {
    while (open.size() < model.budget) {
      int column = bestColumn(-1);
      if (column < 0) {
        return;
      }
      open.add(column);
      change(column, 1);
    }
  }

  /** Returns the column that gains clearly more than a given one, or than none for -1. */
  private int bestColumn(int given) {
    cancellation.check();
    work += model.matrix.size();
    model.matrix.columnSums(gain, scratch, earnings);
    int best = given;
    double most = given < 0 ? 0 : earnings[given] + 1e-9 * Math.abs(earnings[given]);
    for (int column = 0; column < earnings.length; column++) {
      if (earnings[column] > most && admits(column)) {
        most = earnings[column];
        best = column;
      }
    }
    return best;
  }

  private boolean admits(int column) {
    return counts[column] < model.most[column] && clashing[column] == 0;
  }

  private void change(int column, int by) {
    counts[column] += by;
    model.matrix.forEachRow(
        column,
        row -> {
          missing[row] -= by;
          gain[row] = gainOf(row);
          if (rows.partner[row] != Rows.ALONE) {
            gain[rows.partner[row]] = gainOf(rows.partner[row]);
          }
        });
    if (model.clashes != null) {
      BitSet places = model.clashes.apply(model.place[column]);
      for (int other = 0; other < clashing.length; other++) {
        clashing[other] += places.get(model.place[other]) ? by : 0;
      }
    }
  }

  /** Returns what one more facility in a row is worth. */
  private double gainOf(int row) {
    if (rows.weight[row] == Rows.LIMIT) {
      return missing[row] > 0 ? 0 : -penalty[row];
    }
    if (missing[row] <= 0) {
      return 0;
    }
    if (rows.weight[row] == Rows.HARD) {
      return penalty[row];
    }
    // The columns of a pair's first row are also in its second, so the first one counts for both.
    int partner = rows.partner[row];
    boolean completes =
        missing[row] == 1 && (partner == Rows.ALONE || missing[partner] <= (partner > row ? 1 : 0));
    return rows.weight[row] * (completes ? 1 : PROGRESS);
  }

  /** Offers the plan if it obeys the rules, and otherwise raises the penalties that it pays. */
  private boolean offer(BestCover best) {
    double loss = model.lost;
    boolean valid = true;
    for (int row = 0; row < missing.length; row++) {
      int partner = rows.partner[row];
      if (rows.isSoft(row)) {
        boolean counted = partner != Rows.ALONE && partner < row && missing[partner] > 0;
        loss += missing[row] > 0 && !counted ? rows.weight[row] : 0;
      } else if (rows.weight[row] == Rows.HARD ? missing[row] > 0 : missing[row] < 0) {
        valid = false;
        penalty[row] *= 3;
        gain[row] = gainOf(row);
      }
    }
    if (valid && loss < best.loss()) {
      best.offer(model.places(counts), loss);
    }
    return valid;
  }
}
