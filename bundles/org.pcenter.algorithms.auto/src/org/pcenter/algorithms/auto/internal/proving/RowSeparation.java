package org.pcenter.algorithms.auto.internal.proving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pcenter.algorithms.auto.internal.piercing.FlatMap;
import org.pcenter.algorithms.auto.internal.piercing.Shortfalls;
import org.pcenter.algorithms.auto.internal.piercing.Shortfalls.Shortfall;
import org.pcenter.algorithms.auto.internal.shared.DecisionProblem;
import org.pcenter.algorithms.auto.internal.shared.SharedState;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.EnclosingCircle;

/**
 * Finds the points that a relaxation's fractional facilities cover too little. As rows they raise
 * the relaxation, often by half of what it lacks, and the proof shrinks exponentially with that.
 */
final class RowSeparation {
  private static final double LEAST_SHARE = 1e-3;
  private static final double LEAST_SHORTFALL = 0.02;
  private static final int LEAST_ROWS = 4;

  /** Points that lack this much are taken even if that doubles the rows. */
  private static final double WIDE_SHORTFALL = 0.3;

  private final DecisionProblem stage;
  private final Problem problem;
  private final List<Facility> facilities = new ArrayList<>();
  private final List<Double> shares = new ArrayList<>();

  private record Measured(Shortfall shortfall, int nearest) {}

  RowSeparation(DecisionProblem stage, DualBound bound) {
    this.stage = stage;
    problem = stage.openings.problem();
    for (int column = 0; column < stage.reduced.problem().columnCount(); column++) {
      if (bound.share(column) > LEAST_SHARE) {
        facilities.add(centred(stage.reduced.originalColumn(column)));
        shares.add(bound.share(column));
      }
    }
  }

  /** Returns the worst points that are no rows, spread out. */
  int[] worst(SharedState state, Cancellation cancellation) {
    BitSet isRow = new BitSet();
    Arrays.stream(stage.points).forEach(isRow::set);

    List<Shortfall> found =
        state.hasMap()
            ? onMap(state.map(), isRow, cancellation)
            : among(state.samplePoints(), isRow, cancellation);
    long wide = found.stream().filter(any -> any.amount() > WIDE_SHORTFALL).count();
    // Among few points the rows are soon complete, and each one too many slows the proof.
    int rows = stage.points.length;
    long most = state.hasFewPoints() ? rows / 5 : Math.max(rows / 2, Math.min(wide, rows));
    return found.stream()
        .filter(any -> any.amount() > LEAST_SHORTFALL)
        .sorted(Comparator.comparingDouble(Shortfall::amount).reversed())
        .limit(Math.max(LEAST_ROWS, most))
        .mapToInt(Shortfall::point)
        .toArray();
  }

  private List<Shortfall> onMap(FlatMap map, BitSet isRow, Cancellation cancellation) {
    Shortfalls shortfalls = new Shortfalls(map, stage.radius);
    for (int k = 0; k < facilities.size(); k++) {
      cancellation.check();
      shortfalls.add(facilities.get(k).location(), shares.get(k));
    }
    return shortfalls.worstAmong(point -> !isRow.get(point));
  }

  /** Measures every pair, and takes at most one point near each facility. */
  private List<Shortfall> among(int[] points, BitSet isRow, Cancellation cancellation) {
    Shortfall[] worstNear = new Shortfall[facilities.size() + 1];
    for (int point : points) {
      cancellation.check();
      Measured found = isRow.get(point) ? null : measure(point);
      if (found != null
          && (worstNear[found.nearest] == null
              || found.shortfall.amount() > worstNear[found.nearest].amount())) {
        worstNear[found.nearest] = found.shortfall;
      }
    }
    return Arrays.stream(worstNear).filter(Objects::nonNull).toList();
  }

  private Measured measure(int point) {
    DemandPoint demand = problem.demand().get(point);
    double amount = demand.alpha();
    for (int fixed = 0; fixed < stage.openings.fixedCount(); fixed++) {
      amount -=
          demand.weight() * stage.openings.distanceToFixed(point, fixed) <= stage.radius ? 1 : 0;
    }
    int nearest = facilities.size();
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < facilities.size(); k++) {
      double reach = demand.weight() * problem.distance(point, facilities.get(k));
      if (reach <= stage.radius) {
        amount -= shares.get(k);
      } else if (reach < least) {
        least = reach;
        nearest = k;
      }
    }
    return new Measured(new Shortfall(point, amount), nearest);
  }

  private Facility centred(int column) {
    Facility facility = stage.cover.facility(column);
    if (!problem.isAnywhere()) {
      return facility;
    }
    int[] points =
        IntStream.of(stage.cover.problem().rowsOf(column)).map(stage.cover::point).toArray();
    return Facility.at(EnclosingCircle.centre(problem, points, facility.location()));
  }
}
