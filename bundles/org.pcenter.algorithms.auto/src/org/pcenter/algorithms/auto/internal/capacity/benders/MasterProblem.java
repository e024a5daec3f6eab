package org.pcenter.algorithms.auto.internal.capacity.benders;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.capacity.reach.Reach;
import org.pcenter.algorithms.auto.internal.capacity.reach.Units;
import org.pcenter.core.Cancellation;

/**
 * Where the facilities go, under Hall's condition for some sets S of points:
 *
 * <pre>
 * the sum over units u of  min(capacity[u], the load of S within reach of u) y[u]
 *     &gt;=  the sum over i in S of alpha[i] load[i]
 * </pre>
 *
 * <p>For a set of one point, that is its covering row. Each row is scaled and rounded up to small
 * whole numbers, which every plan still obeys, so that no solver's tolerance matters.
 */
final class MasterProblem {
  private static final int LARGEST_COEFFICIENT = 16_383;

  /** More than the rounding error of one scaled sum of loads. */
  private static final double SLACK = 1e-5;

  final Reach reach;
  final Units units;

  /** The units that can take a new facility. */
  final int[] sites;

  private final List<Row> rows = new ArrayList<>();
  private final Set<BitSet> known = new HashSet<>();
  private final double step;

  /** A row, with a coefficient for each unit, and what the new facilities must bring. */
  static final class Row {
    final BitSet points;
    final char[] coefficients;
    final int need;
    final int largest;

    private Row(BitSet points, char[] coefficients, int need, int largest) {
      this.points = points;
      this.coefficients = coefficients;
      this.need = need;
      this.largest = largest;
    }
  }

  MasterProblem(Reach reach) {
    this.reach = reach;
    units = reach.units;
    sites = IntStream.range(0, units.count).filter(unit -> units.places(unit) > 0).toArray();
    double most = IntStream.range(0, units.count).mapToDouble(units::capacity).max().orElse(0);
    boolean counts =
        !Double.isNaN(units.commonLoad) && most / units.commonLoad <= LARGEST_COEFFICIENT;
    step =
        counts
            ? units.commonLoad
            : Math.max(
                Double.MIN_NORMAL,
                Math.scalb(1.0, Math.getExponent(most / LARGEST_COEFFICIENT) + 1));
  }

  List<Row> rows() {
    return rows;
  }

  /** Adds the row of a set of points, and returns it unless it is known or needs nothing. */
  Optional<Row> add(BitSet points, Cancellation cancellation) {
    if (!known.add(points)) {
      return Optional.empty();
    }
    int first = points.nextSetBit(0);
    boolean single = points.cardinality() == 1;
    long[] words = points.toLongArray();
    IntToDoubleFunction amount =
        unit -> single ? (reach.has(unit, first) ? 1 : 0) : reach.load(unit, words) / step;
    double wanted =
        single
            ? units.alphas[first]
            : points.stream().mapToDouble(i -> units.alphas[i] * units.loads[i]).sum() / step;
    // Each facility's amount is rounded up from a little less, so the need is from that much less.
    double left =
        wanted
            - IntStream.range(0, units.fixedCount).mapToDouble(amount).sum()
            - SLACK * (1.0 + units.fixedCount + units.openings.budget());
    int need = (int) Math.ceil(left);
    if (need <= 0) {
      return Optional.empty();
    }
    char[] coefficients = new char[units.count];
    int largest = 1;
    for (int unit : sites) {
      cancellation.check();
      coefficients[unit] = (char) Math.min(need, Math.ceil(amount.applyAsDouble(unit) - SLACK / 2));
      largest = Math.max(largest, coefficients[unit]);
    }
    rows.add(new Row(points, coefficients, need, largest));
    return Optional.of(rows.get(rows.size() - 1));
  }
}
