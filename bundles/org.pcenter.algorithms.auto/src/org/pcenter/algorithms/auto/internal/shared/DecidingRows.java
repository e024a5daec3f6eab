package org.pcenter.algorithms.auto.internal.shared;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.decision.Method;
import org.pcenter.algorithms.auto.internal.simplex.DualSimplex;
import org.pcenter.algorithms.auto.internal.tree.BranchTree;
import org.pcenter.core.Cancellation;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.Reduction;

/**
 * Thins out the rows of a cover problem that has no cover, by a deletion filter: rows are left out
 * in ever smaller batches, and stay out if there is still no cover. Given enough work, no single
 * row of the rest can go. A column that was dominated stays so on fewer rows.
 */
final class DecidingRows {
  private static final long TREE_BYTES = 50_000_000;
  private static final long REDUCTION_WORK_AN_ENTRY = 40;

  /** One trial may use this part of the work that is left. */
  private static final int TRIALS_AT_LEAST = 8;

  private final DecisionProblem stage;
  private final int budget;
  private final Cancellation cancellation;
  private final double[] duals;
  private long workLeft;

  /** Rows of the stage's whole cover problem that have no cover. */
  private BitSet deciding;

  /** Takes a stage that has been ruled out, and the duals of its relaxation by demand point. */
  DecidingRows(
      DecisionProblem stage,
      Map<Integer, Double> dualOfPoint,
      long work,
      Cancellation cancellation) {
    this.stage = stage;
    this.cancellation = cancellation;
    budget = stage.openings.budget();
    workLeft = work;
    Reduction whole = Reduction.none(stage.cover.problem());
    duals = stage.dualsOf(whole, dualOfPoint);
    // A separation may have ruled out what the reduction allows.
    deciding = rowsOf(stage.clashes == null ? stage.reduced : whole);
  }

  /** Returns the demand points that are left, in ascending order. */
  List<Integer> points() {
    try {
      if (!keepIfUncoverable(
          stage.reduced.withRows(row -> duals[stage.reduced.originalRow(row)] > 0))) {
        keepIfUncoverable(stage.reduced);
      }
      for (int batch = Integer.highestOneBit(deciding.cardinality() / 4 + 1);
          batch > 0;
          batch /= 2) {
        leaveOutInBatches(batch);
      }
    } catch (CancellationException e) {
      // The rows so far decide it just as well.
    }
    return deciding.stream().map(stage.cover::point).sorted().boxed().toList();
  }

  private void leaveOutInBatches(int size) {
    List<Integer> order =
        deciding.stream().boxed().sorted(Comparator.comparingDouble(row -> duals[row])).toList();
    for (int from = 0; from < order.size() && workLeft > 0; from += size) {
      BitSet trial = (BitSet) deciding.clone();
      order.subList(from, Math.min(order.size(), from + size)).forEach(trial::clear);
      if (!trial.equals(deciding)) {
        keepIfUncoverable(stage.reduced.withRows(row -> trial.get(stage.reduced.originalRow(row))));
      }
    }
  }

  private boolean keepIfUncoverable(Reduction trial) {
    CoverProblem given = trial.problem();
    workLeft -=
        REDUCTION_WORK_AN_ENTRY * (given.entryCount() + given.columnCount())
            + stage.reduced.problem().entryCount();
    if (!given.isCoverable()) {
      int row =
          IntStream.range(0, given.rowCount())
              .filter(
                  any ->
                      Arrays.stream(given.columnsOf(any)).mapToLong(given::copies).sum()
                          < given.need(any))
              .findFirst()
              .orElseThrow();
      deciding = rowsOf(trial.withRows(any -> any == row));
      return true;
    }
    if (workLeft <= 0 || given.rowCount() == 0) {
      return false;
    }
    Reduction small =
        trial
            .withoutDominatedColumns(column -> true, cancellation)
            .withoutImpliedRows(cancellation);
    // The tree's first relaxation cannot be cut short.
    if (!DualSimplex.suits(small.problem()) || DualSimplex.workFor(small.problem()) > workLeft) {
      return false;
    }
    Method.Slice slice =
        new BranchTree(small.problem(), budget, TREE_BYTES)
            .advance(workLeft / TRIALS_AT_LEAST, cancellation);
    workLeft -= slice.work();
    if (slice.verdict().isNone()) {
      deciding = rowsOf(small);
    }
    return slice.verdict().isNone();
  }

  private static BitSet rowsOf(Reduction reduction) {
    BitSet rows = new BitSet();
    IntStream.range(0, reduction.problem().rowCount())
        .map(reduction::originalRow)
        .forEach(rows::set);
    return rows;
  }
}
