package org.pcenter.algorithms.auto.internal.capacity.benders;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.capacity.benders.MasterProblem.Row;
import org.pcenter.algorithms.auto.internal.capacity.reach.Units;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;

/**
 * Weighted local search on the master. A step takes a row that is short, and makes the best move of
 * one facility that brings it more. Rows gain weight while they are short.
 */
final class MasterSearch {
  private static final int EMPTY = -1;
  private static final int SITES_A_STEP = 250;

  /** What being short at all costs, beside the shortfall in facilities. */
  private static final float PENALTY = 0.3f;

  private final MasterProblem master;
  private final Units units;
  private final SplittableRandom random;
  private final Undominated columns;

  /** For each facility, its unit. */
  private final int[] seats;

  private final long[] leftAtStep;
  private int[] weights = {};
  private long[] supplies = {};
  private long steps;
  private int lastSeat = EMPTY;

  MasterSearch(MasterProblem master, List<Facility> start, SplittableRandom random) {
    this.master = master;
    this.random = random;
    units = master.units;
    columns = new Undominated(master, Math.max(1, Math.min(2, units.openings.budget())));
    seats = new int[units.openings.budget()];
    leftAtStep = new long[units.count];
    Arrays.fill(leftAtStep, Long.MIN_VALUE);
    Arrays.setAll(
        seats, seat -> seat < start.size() ? units.fixedCount + start.get(seat).site() : EMPTY);
  }

  /** Returns the units of the new facilities, one entry for each. */
  int[] chosen() {
    return Arrays.stream(seats).filter(unit -> unit != EMPTY).toArray();
  }

  long steps() {
    return steps;
  }

  /** Goes on until no row is short, or the steps since the start reach a limit; returns which. */
  boolean run(long lastStep, Cancellation cancellation) {
    List<Row> rows = master.rows();
    int known = weights.length;
    weights = Arrays.copyOf(weights, rows.size());
    Arrays.fill(
        weights,
        known,
        weights.length,
        Math.max(1, (int) Arrays.stream(weights, 0, known).average().orElse(1)));
    supplies =
        rows.stream()
            .mapToLong(
                row -> Arrays.stream(chosen()).mapToLong(unit -> row.coefficients[unit]).sum())
            .toArray();
    int[] sites = columns.sites(cancellation);
    while (true) {
      int[] lacking =
          IntStream.range(0, rows.size()).filter(k -> supplies[k] < rows.get(k).need).toArray();
      if (lacking.length == 0 || steps >= lastStep || seats.length == 0) {
        return lacking.length == 0;
      }
      cancellation.check();
      steps++;
      Arrays.stream(lacking).forEach(k -> weights[k]++);
      Row row = rows.get(lacking[random.nextInt(lacking.length)]);
      moveFor(row, candidates(row, sites));
    }
  }

  private int[] candidates(Row row, int[] sites) {
    int[] found = new int[sites.length];
    int count = 0;
    for (int unit : sites) {
      if (row.coefficients[unit] > 0 && leftAtStep[unit] < steps - 5) {
        found[count++] = unit;
      }
    }
    for (int k = 0; k < SITES_A_STEP && count > SITES_A_STEP; k++) {
      int other = k + random.nextInt(count - k);
      int unit = found[other];
      found[other] = found[k];
      found[k] = unit;
    }
    return Arrays.copyOf(found, Math.min(count, SITES_A_STEP));
  }

  private void moveFor(Row row, int[] candidates) {
    List<Facility> facilities = Arrays.stream(chosen()).mapToObj(units::facility).toList();
    float least = Float.POSITIVE_INFINITY;
    int bestSeat = EMPTY;
    int bestUnit = EMPTY;
    // Empty seats come last, and one stands for all.
    for (int seat = 0; seat < Math.min(seats.length, facilities.size() + 1); seat++) {
      int brings = seats[seat] == EMPTY ? 0 : row.coefficients[seats[seat]];
      if (brings == row.largest || (seat == lastSeat && seats.length > 2)) {
        continue;
      }
      float[] costs = costsInPlaceOf(seats[seat], candidates);
      for (int k = 0; k < candidates.length; k++) {
        if (costs[k] < least
            && row.coefficients[candidates[k]] > brings
            && units.openings.admits(units.facility(candidates[k]), facilities, seat)) {
          least = costs[k];
          bestSeat = seat;
          bestUnit = candidates[k];
        }
      }
    }
    lastSeat = bestSeat;
    if (bestSeat != EMPTY) {
      move(bestSeat, bestUnit);
    }
  }

  private float[] costsInPlaceOf(int leaving, int[] candidates) {
    float[] costs = new float[candidates.length];
    for (int k = 0; k < supplies.length; k++) {
      Row row = master.rows().get(k);
      int lacking =
          (int)
              Math.max(
                  0, row.need - supplies[k] + (leaving == EMPTY ? 0 : row.coefficients[leaving]));
      if (lacking > 0) {
        float slope = (float) weights[k] / row.largest;
        float penalty = PENALTY * weights[k];
        char[] coefficients = row.coefficients;
        for (int c = 0; c < costs.length; c++) {
          int left = Math.max(0, lacking - coefficients[candidates[c]]);
          costs[c] += slope * left + penalty * Math.min(1, left);
        }
      }
    }
    return costs;
  }

  private void move(int seat, int unit) {
    for (int k = 0; k < supplies.length; k++) {
      char[] coefficients = master.rows().get(k).coefficients;
      supplies[k] += coefficients[unit] - (seats[seat] == EMPTY ? 0 : coefficients[seats[seat]]);
    }
    if (seats[seat] != EMPTY) {
      leftAtStep[seats[seat]] = steps;
    }
    seats[seat] = unit;
  }
}
