package org.pcenter.planning.analysis;

import java.util.Arrays;

/** How distances are spread over the demand, with each point counted by its population. */
public final class Spread {
  private final double[] distances;
  private final double[] cumulative;
  private final double mean;

  Spread(double[] distanceOfPoint, double[] population) {
    distances = distanceOfPoint.clone();
    Arrays.sort(distances);
    cumulative = new double[distances.length];
    double sum = 0;
    for (int i = 0; i < distances.length; i++) {
      cumulative[countUpTo(distanceOfPoint[i]) - 1] += population[i];
      sum += population[i] == 0 ? 0 : population[i] * distanceOfPoint[i];
    }
    for (int k = 1; k < cumulative.length; k++) {
      cumulative[k] += cumulative[k - 1];
    }
    mean = sum / total();
  }

  /** Returns the mean; infinite if anybody is not served. */
  public double mean() {
    return mean;
  }

  /** Returns the least distance that at least this share of the demand is within. */
  public double quantile(double share) {
    int k = 0;
    while (k < distances.length - 1
        && (cumulative[k] < share * total() * (1 - 1e-12) || cumulative[k] == 0)) {
      k++;
    }
    return distances[k];
  }

  /** Returns the largest distance of any point, whatever its population. */
  public double largest() {
    return distances[distances.length - 1];
  }

  /** Returns the largest distance that is finite; 0 if nobody is served. */
  public double largestServed() {
    int served = countUpTo(Double.MAX_VALUE);
    return served == 0 ? 0 : distances[served - 1];
  }

  /** Returns the share of the demand that is at most this far away. */
  public double shareWithin(double distance) {
    int count = countUpTo(distance * (1 + 1e-12));
    return count == 0 ? 0 : cumulative[count - 1] / total();
  }

  private double total() {
    return cumulative[cumulative.length - 1];
  }

  private int countUpTo(double distance) {
    int low = 0;
    int high = distances.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (distances[middle] <= distance) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
