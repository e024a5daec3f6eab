package org.pcenter.planning.internal.failure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.CheckedPlan;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Loads;
import org.pcenter.core.OpenFacility;

/** For each demand point, the plan's facilities that could take its whole load, nearest first. */
final class Choices {
  final CheckedPlan plan;
  final double[] loads;
  final int[] alphas;
  final int[][] facilities;

  /** The weighted distances to the {@link #facilities}; all are finite. */
  final double[][] reaches;

  /** The capacities; where all loads are equal, less the remainder that no load can use. */
  final double[] capacities;

  final int[] heaviestFirst;

  /** Two sums of loads that differ by no more than this count as equal. */
  final double noise;

  Choices(CheckedPlan plan, Cancellation cancellation) {
    this.plan = plan;
    loads = plan.problem().demand().stream().mapToDouble(DemandPoint::load).toArray();
    alphas = plan.problem().demand().stream().mapToInt(DemandPoint::alpha).toArray();
    boolean equal = loads[0] > 0 && Arrays.stream(loads).allMatch(load -> load == loads[0]);
    capacities =
        plan.facilities().stream()
            .mapToDouble(OpenFacility::capacity)
            .map(all -> equal ? Math.floor(all * (1 + Loads.LEEWAY) / loads[0]) * loads[0] : all)
            .toArray();
    heaviestFirst =
        IntStream.range(0, loads.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -loads[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    noise =
        2
            * Loads.LEEWAY
            * IntStream.range(0, loads.length).mapToDouble(i -> loads[i] * alphas[i]).sum();
    facilities = new int[loads.length][];
    reaches = new double[loads.length][];
    for (int point = 0; point < loads.length; point++) {
      cancellation.check();
      list(point);
    }
  }

  private void list(int point) {
    double weight = plan.problem().demand().get(point).weight();
    double[] reach = new double[capacities.length];
    Arrays.setAll(reach, f -> weight * plan.distance(point, f));
    facilities[point] =
        IntStream.range(0, reach.length)
            .filter(f -> Double.isFinite(reach[f]) && Loads.fits(loads[point], capacities[f]))
            .boxed()
            .sorted(Comparator.comparingDouble(f -> reach[f]))
            .mapToInt(Integer::intValue)
            .toArray();
    reaches[point] = Arrays.stream(facilities[point]).mapToDouble(f -> reach[f]).toArray();
  }
}
