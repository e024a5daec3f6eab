package org.pcenter.algorithms.auto.internal.capacity.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pcenter.algorithms.auto.internal.capacity.reach.Reach;
import org.pcenter.algorithms.auto.internal.capacity.reach.Units;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Loads;
import org.pcenter.cover.CoverProblem;

/**
 * For each unit, the sets of points within its reach that fit it and to which no other would still
 * fit. Every plan chooses such sets, as a point that two of them hold can be left to one.
 */
final class Patterns {
  private static final int MOST_PATTERNS = 400_000;
  private static final int MOST_NODES = 20 * MOST_PATTERNS;

  private final List<int[]> points = new ArrayList<>();
  private final List<Integer> unitOf = new ArrayList<>();
  private final Units units;
  private int nodes;

  // The unit in hand, with its points from the heaviest down and the load from each on.
  private int unit;
  private int[] reached;
  private double[] rest;
  private int[] taken;

  private Patterns(Units units) {
    this.units = units;
  }

  /** Lists the patterns, unless they are too many. */
  static Optional<Patterns> within(Reach reach, Cancellation cancellation) {
    Patterns patterns = new Patterns(reach.units);
    for (int unit = 0; unit < reach.units.count && !patterns.areTooMany(); unit++) {
      cancellation.check();
      if (unit < reach.units.fixedCount || reach.units.places(unit) > 0) {
        patterns.list(unit, BitSet.valueOf(reach.of(unit)));
      }
    }
    return Optional.of(patterns).filter(all -> !all.areTooMany());
  }

  /** Returns the cover problem with a column for each. It leaves out how many a unit can take. */
  CoverProblem cover() {
    return new CoverProblem(
        units.alphas,
        points.toArray(int[][]::new),
        unitOf.stream().mapToInt(own -> Math.max(1, units.places(own))).toArray());
  }

  int unit(int pattern) {
    return unitOf.get(pattern);
  }

  int[] points(int pattern) {
    return points.get(pattern);
  }

  private boolean areTooMany() {
    return points.size() > MOST_PATTERNS || nodes > MOST_NODES;
  }

  private void list(int next, BitSet near) {
    unit = next;
    reached =
        near.stream()
            .boxed()
            .sorted(Comparator.comparingDouble(point -> -units.loads[point]))
            .mapToInt(point -> point)
            .toArray();
    taken = new int[reached.length];
    rest = new double[reached.length + 1];
    for (int k = reached.length - 1; k >= 0; k--) {
      rest[k] = rest[k + 1] + units.loads[reached[k]];
    }
    extend(0, 0, 0, Double.POSITIVE_INFINITY);
  }

  private void extend(int from, int size, double load, double lightestLeft) {
    for (int k = from; k <= reached.length && !areTooMany(); k++) {
      nodes++;
      double left = k == from ? lightestLeft : units.loads[reached[k - 1]];
      if (fits(load + rest[k])) {
        if (size + reached.length - k > 0 && !surelyFits(load + rest[k] + left)) {
          System.arraycopy(reached, k, taken, size, reached.length - k);
          points.add(Arrays.stream(taken, 0, size + reached.length - k).sorted().toArray());
          unitOf.add(unit);
        }
        return;
      }
      if (fits(load + units.loads[reached[k]])) {
        taken[size] = reached[k];
        extend(k + 1, size + 1, load + units.loads[reached[k]], left);
      }
    }
  }

  /** Rounding may add a pattern, which the checker then turns away, but must not lose one. */
  private boolean fits(double load) {
    return load <= units.capacity(unit) * (1 + 10 * Loads.LEEWAY);
  }

  private boolean surelyFits(double load) {
    return load <= units.capacity(unit);
  }
}
