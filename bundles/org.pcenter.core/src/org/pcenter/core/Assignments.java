package org.pcenter.core;

/** For each demand point, the facilities that serve it, nearest first, in flat arrays. */
final class Assignments {
  final int[] firstOfPoint;
  final int[] facilities;
  final double[] distances;
  private int size;

  Assignments(Problem problem, int facilityCount) {
    firstOfPoint = new int[problem.demand().size() + 1];
    facilities =
        new int
            [Math.toIntExact(
                problem.demand().stream()
                    .mapToLong(point -> Math.min(point.alpha(), facilityCount))
                    .sum())];
    distances = new double[facilities.length];
  }

  /** Gives a point its alpha nearest of the facilities at a finite distance, and uses those up. */
  void takeNearest(int point, int alpha, double[] toFacility) {
    for (int rank = 0; rank < alpha; rank++) {
      int nearest = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int f = 0; f < toFacility.length; f++) {
        if (toFacility[f] < least) {
          least = toFacility[f];
          nearest = f;
        }
      }
      if (nearest < 0) {
        break;
      }
      facilities[size] = nearest;
      distances[size++] = least;
      toFacility[nearest] = Double.POSITIVE_INFINITY;
    }
    firstOfPoint[point + 1] = size;
  }
}
