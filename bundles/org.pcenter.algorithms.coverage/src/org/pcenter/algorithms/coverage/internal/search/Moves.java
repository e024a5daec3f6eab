package org.pcenter.algorithms.coverage.internal.search;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.algorithms.coverage.internal.model.RunMatrix;

/** The short moves from each column: to those most like it. Each is worked out at its first use. */
final class Moves {
  private static final int NEIGHBOURS = 16;

  /** Moves may take this part of the heap; beyond it, all are forgotten. */
  private static final long MOST_ENTRIES = Runtime.getRuntime().maxMemory() / 64;

  /** A move to a column, with the rows that the facility leaves and enters. */
  @SuppressWarnings("ArrayRecordComponent") // It is read in the hottest loop, and never compared.
  record Move(int to, int[] left, int[] entered) {}

  private final RunMatrix matrix;
  private final AtomicReferenceArray<Move[]> known;
  private final AtomicLong entries = new AtomicLong();

  Moves(Model model) {
    matrix = model.matrix;
    known = new AtomicReferenceArray<>(model.columns());
  }

  /** Returns the moves from a column, or null if they have yet to be found. */
  Move[] from(int column) {
    return known.get(column);
  }

  /** Finds the moves from a column, for about two products with the matrix. */
  Move[] find(int column) {
    double[] likeness = matrix.likeness(column);
    likeness[column] = 0;
    int[] overlapping =
        IntStream.range(0, likeness.length).filter(other -> likeness[other] > 0).toArray();
    Move[] moves = new Move[Math.min(NEIGHBOURS, overlapping.length)];
    for (int k = 0; k < moves.length; k++) {
      int to = overlapping[0];
      for (int other : overlapping) {
        to = likeness[other] > likeness[to] ? other : to;
      }
      likeness[to] = 0;
      moves[k] = new Move(to, matrix.difference(column, to), matrix.difference(to, column));
    }
    long added =
        Arrays.stream(moves)
            .mapToLong(move -> move.left().length + move.entered().length + 16L)
            .sum();
    if (entries.addAndGet(added) > MOST_ENTRIES) {
      entries.set(0);
      IntStream.range(0, known.length()).forEach(other -> known.set(other, null));
    }
    known.set(column, moves);
    return moves;
  }
}
