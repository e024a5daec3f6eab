package org.pcenter.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measures a plan by its problem's objective, for the checker. */
final class PlanCost {
  private PlanCost() {}

  static double of(CheckedPlan plan) {
    Problem problem = plan.problem();
    List<DemandPoint> demand = problem.demand();
    return switch (problem.objective().kind()) {
      case RADIUS -> problem.objective().hasShare() ? radiusForShare(plan) : plan.radius();
      case COVERAGE ->
          IntStream.range(0, demand.size())
              .filter(i -> !plan.isWithinStandard(i))
              .mapToDouble(i -> demand.get(i).population())
              .sum();
      case MEAN ->
          Double.isFinite(plan.radius())
              ? IntStream.range(0, demand.size())
                      .mapToDouble(i -> demand.get(i).population() * meanDistance(plan, i))
                      .sum()
                  / problem.totalPopulation()
              : Double.POSITIVE_INFINITY;
    };
  }

  private static double meanDistance(CheckedPlan plan, int point) {
    double sum = 0;
    for (int rank = 0; rank < plan.assignedCount(point); rank++) {
      sum += plan.assignedDistance(point, rank);
    }
    return sum / plan.assignedCount(point);
  }

  private static double radiusForShare(CheckedPlan plan) {
    List<DemandPoint> demand = plan.problem().demand();
    double[] distances = new double[demand.size()];
    Arrays.setAll(distances, i -> demand.get(i).weight() * plan.coverDistance(i));
    double[] radii =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(distances)).sorted().toArray();
    double needed = plan.problem().objective().needed(plan.problem().totalPopulation());
    int low = 0;
    int high = radii.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      double within =
          IntStream.range(0, distances.length)
              .filter(i -> distances[i] <= radii[middle])
              .mapToDouble(i -> demand.get(i).population())
              .sum();
      if (within >= needed) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return radii[low];
  }
}
