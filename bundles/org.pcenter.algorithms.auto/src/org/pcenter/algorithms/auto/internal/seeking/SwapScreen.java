package org.pcenter.algorithms.auto.internal.seeking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.cover.CoverProblem;

/**
 * Computes the most that a {@link SwapSearch} can gain by bringing a column in, without saying for
 * which seat. It has no branches to mispredict, and turns most columns away several times faster
 * than the search could weigh them.
 */
final class SwapScreen {
  /** The offer of a seat that may not be given up. */
  static final int NEVER = Integer.MIN_VALUE / 2;

  /** With more seats than this for each row of a column, copying all offers is the slower reset. */
  private static final int SEATS_A_ROW = 24;

  /** For each seat, the gain from emptying it; then one entry that stands for no seat. */
  final int[] offers;

  private final int[] raised;

  /** For each row, its weight if it is short of cover, and otherwise 0. */
  private final int[] wanted;

  /** For each row, its weight if it has no cover to spare, and otherwise 0. */
  private final int[] held;

  /** For each level of cover and each held row, the seat that gives it. */
  private final int[][] holders;

  SwapScreen(CoverProblem problem, int seats) {
    offers = new int[seats + 1];
    offers[seats] = NEVER;
    raised = new int[seats + 1];
    wanted = new int[problem.rowCount()];
    held = new int[problem.rowCount()];
    holders =
        new int[IntStream.range(0, held.length).map(problem::need).max().orElse(0)][held.length];
    for (int[] level : holders) {
      Arrays.fill(level, seats);
    }
  }

  /** Notes a row's weight, its need less its cover, and the seats that cover it. */
  void update(int row, int weight, int deficit, int[] seats, int need) {
    wanted[row] = deficit > 0 ? weight : 0;
    held[row] = deficit == 0 ? weight : 0;
    for (int level = 0; level < need && deficit == 0; level++) {
      holders[level][row] = seats[level];
    }
  }

  /** Must follow a change of {@link #offers}. */
  void beginStep() {
    System.arraycopy(offers, 0, raised, 0, offers.length);
  }

  int bestGain(int[] rows, int bestOffer) {
    int gain = 0;
    for (int row : rows) {
      gain += wanted[row];
    }
    int best = bestOffer;
    for (int[] holder : holders) {
      for (int row : rows) {
        int seat = holder[row];
        int offer = raised[seat] + held[row];
        raised[seat] = offer;
        best = Math.max(best, offer);
      }
    }
    if (offers.length < SEATS_A_ROW * rows.length) {
      beginStep();
    } else {
      for (int[] holder : holders) {
        for (int row : rows) {
          raised[holder[row]] = offers[holder[row]];
        }
      }
    }
    return gain + best;
  }
}
