package org.pcenter.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;

/**
 * How some demand points are served while facilities are added: each one's alpha nearest. Chosen
 * facilities are numbered from 0 in the order of their adding; the points are numbered by their
 * place in the given array.
 */
public final class Service {
  /** Stands for an existing or required facility, or for none. */
  public static final int NOT_CHOSEN = -1;

  /** With fewer facilities or points than these, a spatial index costs more than it saves. */
  private static final int INDEXED_FACILITIES = 24;

  private static final int INDEXED_POINTS = 500;

  private final Problem problem;
  private final int[] points;
  private final double[] weights;
  private final int[] starts;
  private final double[] distances;
  private final int[] facilities;
  private final List<Facility> chosen;

  /** Null if every facility is measured against every point. */
  private final SpatialIndex index;

  /** For each block of the index, a distance from which a facility changes nothing. */
  private final double[] farthest;

  /** Starts with the existing and required facilities. */
  public Service(Openings openings, int[] points, Cancellation cancellation) {
    problem = openings.problem();
    this.points = points;
    weights = new double[points.length];
    starts = new int[points.length + 1];
    for (int k = 0; k < points.length; k++) {
      DemandPoint point = problem.demand().get(points[k]);
      weights[k] = point.weight();
      starts[k + 1] = Math.addExact(starts[k], point.alpha());
    }
    distances = new double[starts[points.length]];
    facilities = new int[distances.length];
    chosen = new ArrayList<>();
    index =
        problem
            .travelMetric()
            .filter(
                metric ->
                    openings.budget() >= INDEXED_FACILITIES && points.length >= INDEXED_POINTS)
            .map(
                metric ->
                    new SpatialIndex(
                        metric, points.length, k -> problem.demand().get(points[k]).location()))
            .orElse(null);
    farthest = new double[index == null ? 0 : index.blockCount()];
    Arrays.fill(farthest, Double.POSITIVE_INFINITY);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(facilities, NOT_CHOSEN);
    for (int fixed = 0; fixed < openings.fixedCount(); fixed++) {
      cancellation.check();
      for (int k = 0; k < points.length; k++) {
        offer(k, NOT_CHOSEN, openings.distanceToFixed(points[k], fixed));
      }
    }
  }

  private Service(Service other) {
    problem = other.problem;
    points = other.points;
    weights = other.weights;
    starts = other.starts;
    distances = other.distances.clone();
    facilities = other.facilities.clone();
    chosen = new ArrayList<>(other.chosen);
    index = other.index;
    farthest = other.farthest.clone();
  }

  /** Returns a copy with more facilities. */
  public Service with(List<Facility> more, Cancellation cancellation) {
    Service copy = new Service(this);
    for (Facility facility : more) {
      cancellation.check();
      copy.add(facility);
    }
    return copy;
  }

  /** Adds a facility. */
  public void add(Facility facility) {
    int number = chosen.size();
    chosen.add(facility);
    for (int k = 0; k < points.length && index == null; k++) {
      offer(k, number, problem.distance(points[k], facility));
    }
    for (int block = 0; block < farthest.length; block++) {
      if (index.leastDistance(block, facility.location()) < farthest[block]) {
        double most = 0;
        for (int k : index.members(block)) {
          offer(k, number, problem.distance(points[k], facility));
          most = Math.max(most, distances[starts[k + 1] - 1]);
        }
        farthest[block] = most;
      }
    }
  }

  public List<Facility> chosen() {
    return Collections.unmodifiableList(chosen);
  }

  /** Returns the number of points. */
  public int size() {
    return points.length;
  }

  /** Returns a point's index in the problem. */
  public int point(int k) {
    return points[k];
  }

  /** Returns a point's weighted distance to its alpha-th nearest facility. */
  public double reach(int k) {
    return weights[k] * distances[starts[k + 1] - 1];
  }

  /** Returns a point's alpha-th nearest facility. */
  public int lastFacility(int k) {
    return facilities[starts[k + 1] - 1];
  }

  /** Returns the worst-served point. */
  public int worst() {
    int worst = 0;
    double radius = -1;
    for (int k = 0; k < points.length; k++) {
      if (reach(k) > radius) {
        radius = reach(k);
        worst = k;
      }
    }
    return worst;
  }

  /** Returns the radius over these points; infinite if one has too few facilities. */
  public double radius() {
    return points.length == 0 ? 0 : reach(worst());
  }

  /**
   * Returns, for each chosen facility, the points that it serves, by their index in the problem.
   */
  public int[][] clusters() {
    int[] sizes = new int[chosen.size()];
    for (int facility : facilities) {
      if (facility != NOT_CHOSEN) {
        sizes[facility]++;
      }
    }
    int[][] clusters = new int[sizes.length][];
    Arrays.setAll(clusters, facility -> new int[sizes[facility]]);
    for (int k = 0; k < points.length; k++) {
      for (int at = starts[k]; at < starts[k + 1]; at++) {
        if (facilities[at] != NOT_CHOSEN) {
          clusters[facilities[at]][--sizes[facilities[at]]] = points[k];
        }
      }
    }
    return clusters;
  }

  private void offer(int k, int facility, double distance) {
    insertNearest(distances, facilities, starts[k], starts[k + 1], facility, distance);
  }

  /**
   * Puts a facility into a stretch of both arrays that is sorted by distance; the last drops out.
   */
  public static void insertNearest(
      double[] distances, int[] facilities, int from, int to, int facility, double distance) {
    int at = to - 1;
    if (distance < distances[at]) {
      for (; at > from && distances[at - 1] > distance; at--) {
        distances[at] = distances[at - 1];
        facilities[at] = facilities[at - 1];
      }
      distances[at] = distance;
      facilities[at] = facility;
    }
  }
}
