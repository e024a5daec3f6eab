package org.pcenter.algorithms.coverage.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pcenter.algorithms.coverage.internal.model.Model;
import org.pcenter.algorithms.coverage.internal.model.Restriction;
import org.pcenter.algorithms.coverage.internal.model.Subproblem;

/** Ranks the ways to split a subproblem, by how much the bound rose on earlier splits. */
final class Branching {
  /** How much partial credit counts, against a fraction of a facility. */
  private static final double CREDIT_WEIGHT = 4;

  /** The mean rise of all places counts as a place's own over this distance. */
  private static final double PRIOR = 0.2;

  private static final double LEAST_DISTANCE = 0.01;

  /**
   * A split into the plans with a facility in a column, which are side 1, and those without.
   *
   * @param down how far the shares are from side 0
   * @param up how far they are from side 1
   */
  record Split(int column, int place, double down, double up) {
    Restriction decide(Restriction restriction, int side) {
      return side == 1 ? restriction.atLeast(column, 1) : restriction.atMost(column, 0);
    }

    double distance(int side) {
      return side == 1 ? up : down;
    }
  }

  /** The summed rises of the bound on each side, and the summed distances that gave them. */
  private static final class History {
    final double[] rises = new double[2];
    final double[] distances = new double[2];
    int count;

    void add(Split split, int side, double rise) {
      rises[side] += Math.max(0, rise);
      distances[side] += split.distance(side);
      count++;
    }
  }

  private final Map<Integer, History> byPlace = new HashMap<>();
  private final History overall = new History();

  synchronized void learn(Split split, int side, double rise) {
    historyOf(split).add(split, side, rise);
    overall.add(split, side, rise);
  }

  /** Returns how many rises were seen for a split's place. */
  synchronized int experience(Split split) {
    return historyOf(split).count;
  }

  /** Returns at least one split, the most promising first. */
  List<Split> candidates(Subproblem subproblem, int most) {
    Model model = subproblem.model;
    double[] shares = subproblem.shares;
    double[] credit = partialCredit(subproblem);
    List<Split> splits = new ArrayList<>();
    for (int column = 0; column < shares.length; column++) {
      if (shares[column] > LEAST_DISTANCE) {
        double up = Math.max(LEAST_DISTANCE, 1 - shares[column]) + CREDIT_WEIGHT * credit[column];
        splits.add(new Split(column, model.place[column], shares[column], up));
      }
    }
    if (splits.isEmpty()) {
      splits.add(new Split(0, model.place[0], 1, 1));
    }
    double[] scores = splits.stream().mapToDouble(this::score).toArray();
    return IntStream.range(0, scores.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -scores[k]))
        .limit(most)
        .map(splits::get)
        .toList();
  }

  /** Returns the product of the rises that are expected on the two sides. */
  synchronized double score(Split split) {
    History own = historyOf(split);
    double score = 1;
    for (int side = 0; side < 2; side++) {
      double usual = (overall.rises[side] + 1e-9) / (overall.distances[side] + 1e-9);
      score *=
          split.distance(side) * (own.rises[side] + PRIOR * usual) / (own.distances[side] + PRIOR);
    }
    return score;
  }

  private History historyOf(Split split) {
    return byPlace.computeIfAbsent(split.place(), place -> new History());
  }

  /**
   * The relaxation credits a row that has a part of its need with that part of its weight. Returns
   * how much of that credit a whole facility in each column would end, against what it earns.
   */
  private static double[] partialCredit(Subproblem subproblem) {
    Model model = subproblem.model;
    double[] credit = model.matrix.rowSums(subproblem.shares);
    for (int row = 0; row < credit.length; row++) {
      int need = model.rows.need[row];
      double cover = credit[row];
      boolean partial = model.rows.isSoft(row) && need > 1 && cover < need;
      credit[row] =
          partial
              ? model.rows.weight[row] * (cover / need - Math.max(0, cover - 1) / (need - 1))
              : 0;
    }
    double[] sums = model.matrix.columnSums(credit);
    double[] earnings = model.matrix.columnSums(subproblem.prices);
    Arrays.setAll(
        sums,
        column -> sums[column] > 0 ? sums[column] / Math.max(sums[column], earnings[column]) : 0);
    return sums;
  }
}
