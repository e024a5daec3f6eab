package org.pcenter.contract;

import java.util.List;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Problem;

/** What each objective and limit means, written a second time and as plainly as possible. */
final class Definitions {
  private Definitions() {}

  /**
   * Returns the cost where every point goes to its nearest facilities, or infinity if that breaks
   * the largest radius.
   *
   * @param distances for each point, to every open facility in rising order
   */
  static double cost(Problem problem, double[][] distances) {
    List<DemandPoint> demand = problem.demand();
    double[] weighted = new double[demand.size()];
    double uncovered = 0;
    double travelled = 0;
    for (int i = 0; i < weighted.length; i++) {
      DemandPoint point = demand.get(i);
      double last =
          point.alpha() > distances[i].length
              ? Double.POSITIVE_INFINITY
              : distances[i][point.alpha() - 1];
      weighted[i] = point.weight() * last;
      if (!meets(weighted[i], problem.maxRadius())) {
        return Double.POSITIVE_INFINITY;
      }
      if (Double.isInfinite(last)) {
        uncovered += point.population();
        travelled = Double.POSITIVE_INFINITY;
        continue;
      }
      boolean covered =
          Double.isNaN(problem.backupStandard())
              ? meets(last, point.standard())
              : meets(distances[i][0], point.standard()) && meets(last, problem.backupStandard());
      uncovered += covered ? 0 : point.population();
      for (int rank = 0; rank < point.alpha(); rank++) {
        travelled += point.population() * distances[i][rank] / point.alpha();
      }
    }
    return switch (problem.objective().kind()) {
      case RADIUS -> radius(problem, weighted);
      case COVERAGE -> uncovered;
      case MEAN -> travelled / population(problem);
    };
  }

  /** Returns whether a distance meets a standard or the largest radius, to nine digits. */
  static boolean meets(double distance, double limit) {
    return distance <= limit * (1 + 1e-9);
  }

  static double population(Problem problem) {
    return problem.demand().stream().mapToDouble(DemandPoint::population).sum();
  }

  /** Returns whether a radius reaches every point or, if there is one, the share. */
  static boolean suffices(Problem problem, double[] weighted, double radius) {
    double share = problem.objective().share();
    double within = 0;
    double total = 0;
    for (int i = 0; i < weighted.length; i++) {
      double people = Double.isNaN(share) ? 1 : problem.demand().get(i).population();
      within += weighted[i] <= radius ? people : 0;
      total += people;
    }
    return Double.isNaN(share) ? within == total : within / total >= share - 1e-12;
  }

  private static double radius(Problem problem, double[] weighted) {
    double least = suffices(problem, weighted, 0) ? 0 : Double.POSITIVE_INFINITY;
    for (double radius : weighted) {
      if (radius < least && suffices(problem, weighted, radius)) {
        least = radius;
      }
    }
    return least;
  }
}
