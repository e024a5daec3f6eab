package org.pcenter.algorithms.coverage.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A covering problem: open at most {@link #budget} facilities in the columns, so that hard rows and
 * limits hold, no two clash, and the least weight is lost. The arrays are shared for speed, and
 * nobody changes them.
 */
public final class Model {
  public final RunMatrix matrix;
  public final Rows rows;

  /** The most facilities in each column. */
  public final int[] most;

  /** The place that each column stands for, in rising order. */
  public final int[] place;

  public final int budget;

  /** The places of the facilities that are decided, and are no longer part of the model. */
  final int[] opened;

  /** The weight that is lost whatever else opens. */
  public final double lost;

  /** Gives the places that cannot be open together with a place; null if there is no such rule. */
  public final IntFunction<BitSet> clashes;

  /** Describes a problem in which nothing is decided, and column j is place j. */
  public Model(RunMatrix matrix, Rows rows, int[] most, int budget, IntFunction<BitSet> clashes) {
    this(
        matrix,
        rows,
        most,
        IntStream.range(0, most.length).toArray(),
        budget,
        new int[0],
        0,
        clashes);
  }

  Model(
      RunMatrix matrix,
      Rows rows,
      int[] most,
      int[] place,
      int budget,
      int[] opened,
      double lost,
      IntFunction<BitSet> clashes) {
    this.matrix = matrix;
    this.rows = rows;
    this.most = most;
    this.place = place;
    this.budget = budget;
    this.opened = opened;
    this.lost = lost;
    this.clashes = clashes;
  }

  public int columns() {
    return most.length;
  }

  /** Returns this model for plans that lose no row. */
  public Model withoutLoss() {
    Rows hard = rows.copy();
    Arrays.setAll(hard.weight, row -> rows.isSoft(row) ? Rows.HARD : rows.weight[row]);
    Arrays.fill(hard.partner, Rows.ALONE);
    return new Model(matrix, hard, most, place, budget, opened, lost, clashes);
  }

  /** Returns this model with only some of its columns, in rising order. */
  Model withColumns(int[] kept) {
    return new Model(
        matrix.select(IntStream.rangeClosed(0, rows.count()).toArray(), kept),
        rows,
        IntStream.of(kept).map(column -> most[column]).toArray(),
        IntStream.of(kept).map(column -> place[column]).toArray(),
        budget,
        opened,
        lost,
        clashes);
  }

  /** Returns the places of the decided facilities and of so many in each column. */
  public int[] places(int[] counts) {
    IntStream.Builder all = IntStream.builder();
    IntStream.of(opened).forEach(all);
    for (int column = 0; column < counts.length; column++) {
      for (int copy = 0; copy < counts[column]; copy++) {
        all.add(place[column]);
      }
    }
    return all.build().toArray();
  }

  /** Returns how many of the facilities at some places fall to each column. */
  public int[] counts(int[] places) {
    int[] counts = new int[columns()];
    IntStream.of(places).map(this::columnOf).filter(j -> j >= 0).forEach(j -> counts[j]++);
    IntStream.of(opened).map(this::columnOf).filter(j -> j >= 0).forEach(j -> counts[j]--);
    Arrays.setAll(counts, j -> Math.max(0, Math.min(most[j], counts[j])));
    return counts;
  }

  /** Returns the column of a place, or a negative number if it has none. */
  public int columnOf(int wanted) {
    return Arrays.binarySearch(place, wanted);
  }
}
