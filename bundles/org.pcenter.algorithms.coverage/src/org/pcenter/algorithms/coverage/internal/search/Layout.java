package org.pcenter.algorithms.coverage.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.algorithms.coverage.internal.model.Rows;

/**
 * The facilities of a local search, and what one more or one fewer in each row would change. Hard
 * rows and limits are penalties, which grow while they are broken.
 */
final class Layout {
  /** What a step towards a need is worth, as a part of the row's weight, short of meeting it. */
  private static final double PROGRESS = 1e-3;

  /** For each row, what one more facility would gain. */
  final double[] gain;

  /** For each row, what one facility fewer would cost. */
  final double[] cost;

  private final Model model;
  private final Rows rows;
  private final int[] open;
  private final int[] counts;
  private final int[] missing;
  private final double[] penalty;
  private final double firstPenalty;
  private int size;
  private int broken;

  /** Only a guide, as rounding errors add up in it. */
  private double runningLoss;

  private int[] noted;
  private double notedLoss = Double.POSITIVE_INFINITY;

  /** Starts with no facilities. */
  Layout(Model model) {
    this.model = model;
    rows = model.rows;
    open = new int[model.budget];
    counts = new int[model.columns()];
    missing = rows.need.clone();
    penalty = new double[missing.length];
    firstPenalty = 4 * rows.meanWeight();
    Arrays.fill(penalty, firstPenalty);
    gain = new double[missing.length];
    cost = new double[missing.length];
    for (int row = 0; row < missing.length; row++) {
      refresh(row);
      broken += rows.weight[row] == Rows.HARD ? 1 : 0;
    }
    runningLoss = loss(counts);
  }

  int size() {
    return size;
  }

  int column(int slot) {
    return open[slot];
  }

  int count(int column) {
    return counts[column];
  }

  int[] counts() {
    return counts.clone();
  }

  boolean obeysRules() {
    return broken == 0;
  }

  /** Returns whether a column has room, and clashes with no facility but that in a given slot. */
  boolean admits(int column, int leavingSlot) {
    if (counts[column] >= model.most[column]) {
      return false;
    }
    BitSet clashing = model.clashes == null ? null : model.clashes.apply(model.place[column]);
    for (int slot = 0; clashing != null && slot < size; slot++) {
      if (slot != leavingSlot && clashing.get(model.place[open[slot]])) {
        return false;
      }
    }
    return true;
  }

  void add(int column) {
    open[size++] = column;
    counts[column]++;
    model.matrix.forEachRow(column, row -> shift(row, 1));
  }

  /** Takes a facility away; the last one gets its slot. */
  void remove(int slot) {
    int column = open[slot];
    open[slot] = open[--size];
    counts[column]--;
    model.matrix.forEachRow(column, row -> shift(row, -1));
  }

  /** Moves a facility, given the rows that it leaves and those that it enters. */
  void move(int slot, int column, int[] left, int[] entered) {
    counts[open[slot]]--;
    counts[column]++;
    open[slot] = column;
    for (int row : left) {
      shift(row, -1);
    }
    for (int row : entered) {
      shift(row, 1);
    }
  }

  /** Remembers the plan if it obeys the rules and looks like the best that this layout has had. */
  void note() {
    if (broken == 0 && runningLoss < notedLoss) {
      notedLoss = runningLoss;
      noted = Arrays.copyOf(open, size);
    }
  }

  /** Offers the best plan that was noted, or the present one if that is better. */
  void offerTo(BestCover best) {
    note();
    if (notedLoss < best.loss()) {
      int[] opened = new int[counts.length];
      Arrays.stream(noted).forEach(column -> opened[column]++);
      notedLoss = loss(opened);
      best.offer(model.places(opened), notedLoss);
    }
  }

  /** Raises the penalties of the rules that are broken, by a factor and a part of their first. */
  void penalise(double factor, double step) {
    for (int row = 0; broken > 0 && row < missing.length; row++) {
      if (rows.weight[row] == Rows.HARD
          ? missing[row] > 0
          : !rows.isSoft(row) && missing[row] < 0) {
        penalty[row] = Math.min(1e100, factor * penalty[row] + step * firstPenalty);
        refresh(row);
      }
    }
  }

  private double loss(int[] opened) {
    double[] cover = model.matrix.rowSums(opened);
    double loss = model.lost;
    for (int row = 0; row < cover.length; row++) {
      int partner = rows.partner[row];
      boolean counted =
          partner != Rows.ALONE && partner < row && cover[partner] < rows.need[partner];
      loss += cover[row] < rows.need[row] && rows.isSoft(row) && !counted ? rows.weight[row] : 0;
    }
    return loss;
  }

  private void shift(int row, int by) {
    // The step is between this many missing and one fewer.
    int level = by > 0 ? missing[row] : missing[row] + 1;
    missing[row] -= by;
    int partner = rows.partner[row];
    if (rows.weight[row] == Rows.LIMIT) {
      broken += level == 0 ? by : 0;
    } else if (rows.weight[row] == Rows.HARD) {
      broken -= level == 1 ? by : 0;
    } else if (partner == Rows.ALONE || missing[partner] <= 0) {
      runningLoss -= level == 1 ? by * rows.weight[row] : 0;
    }
    gain[row] = by > 0 ? worth(row, level - 1) : cost[row];
    cost[row] = worth(row, missing[row] + 1);
    if (partner != Rows.ALONE) {
      refresh(row);
      refresh(partner);
    }
  }

  private void refresh(int row) {
    gain[row] = worth(row, missing[row]);
    cost[row] = worth(row, missing[row] + 1);
  }

  /** Returns what a facility is worth to a row that lacks so many without it. */
  private double worth(int row, int lacking) {
    double weight = rows.weight[row];
    if (weight == Rows.LIMIT) {
      return lacking > 0 ? 0 : -penalty[row];
    }
    if (lacking <= 0) {
      return 0;
    }
    if (weight == Rows.HARD) {
      return penalty[row];
    }
    int partner = rows.partner[row];
    boolean completes = lacking == 1 && (partner == Rows.ALONE || missing[partner] <= 0);
    // A pair's first row lies within its second, so one facility can complete both.
    boolean both = partner > row && missing[row] == 1 && lacking == 1 && missing[partner] == 1;
    boolean twice = partner > row && missing[row] == 0 && missing[partner] == 0;
    return weight * (both || (completes && !twice) ? 1 : PROGRESS);
  }
}
