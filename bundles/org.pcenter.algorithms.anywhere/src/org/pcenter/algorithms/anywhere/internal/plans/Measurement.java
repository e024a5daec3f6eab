package org.pcenter.algorithms.anywhere.internal.plans;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.algorithms.anywhere.internal.geometry.Space;
import org.pcenter.algorithms.anywhere.internal.geometry.Spot;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Objective;
import org.pcenter.core.PlanChecker;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/**
 * How a layout serves some demand points, its rows: each one's alpha nearest facilities. It is
 * quicker than the checker, and agrees with it up to rounding.
 */
public final class Measurement {
  /** Stands for any existing facility, and for one that is missing. */
  public static final int NOT_NEW = -1;

  private final Setting setting;
  private final Problem problem;
  private final int[] points;
  private final int[] starts;
  private final int[] facilities;
  private final double[] distances;

  public Measurement(Setting setting, Layout layout, int[] points) {
    this.setting = setting;
    this.points = points;
    problem = setting.problem();
    int most = Math.max(layout.places().size(), setting.room(layout)) + problem.existing().size();
    starts = new int[points.length + 1];
    for (int row = 0; row < points.length; row++) {
      starts[row + 1] = starts[row] + Math.min(most + 1, point(row).alpha());
    }
    facilities = new int[starts[points.length]];
    distances = new double[facilities.length];
    Arrays.fill(facilities, NOT_NEW);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int k = 0; k < problem.existing().size(); k++) {
      if (!layout.closed().contains(k)) {
        open(NOT_NEW, setting.existing(k), problem.existing().get(k).delay());
      }
    }
    for (int k = 0; k < layout.places().size(); k++) {
      add(k, layout.places().get(k));
    }
  }

  /** Measures a layout on all points. */
  public Measurement(Setting setting, Layout layout) {
    this(setting, layout, setting.allPoints());
  }

  /** Returns a row's weighted distance to its last facility. */
  public double weighted(int row) {
    return point(row).weight() * distances[starts[row + 1] - 1];
  }

  /** Returns a row's last facility, or {@link #NOT_NEW}. */
  public int lastFacility(int row) {
    return facilities[starts[row + 1] - 1];
  }

  /** Returns the largest weighted distance. */
  public double radius() {
    return IntStream.range(0, points.length).mapToDouble(this::weighted).max().orElse(0);
  }

  /** Returns by how much the largest radius is exceeded, or 0. */
  public double excess() {
    double radius = Double.isFinite(problem.maxRadius()) ? radius() : 0;
    return PlanChecker.isWithin(radius, problem.maxRadius()) ? 0 : radius - problem.maxRadius();
  }

  /** Returns the objective's cost; the rows must be all points. */
  public double cost() {
    if (problem.objective().kind() == Objective.Kind.COVERAGE) {
      return IntStream.range(0, points.length)
          .filter(row -> !isWithinStandard(row))
          .mapToDouble(row -> point(row).population())
          .sum();
    }
    return problem.objective().hasShare() ? radiusForShare() : radius();
  }

  /** Takes in one more new facility, for which the layout has room. */
  void add(int facility, Point place) {
    open(facility, setting.space().spot(place), problem.delayAnywhere());
  }

  int ranks(int row) {
    return starts[row + 1] - starts[row];
  }

  int facility(int row, int rank) {
    return facilities[starts[row] + rank];
  }

  double distance(int row, int rank) {
    return distances[starts[row] + rank];
  }

  /** Returns how many more facilities a row needs within a limit. */
  int missing(int row, double limit) {
    int within = 0;
    while (within < ranks(row)
        && Double.isFinite(distance(row, within))
        && PlanChecker.isWithin(distance(row, within), limit)) {
      within++;
    }
    return point(row).alpha() - within;
  }

  boolean isWithinStandard(int row) {
    double standard = point(row).standard();
    return Double.isNaN(problem.backupStandard())
        ? missing(row, standard) == 0
        : PlanChecker.isWithin(distance(row, 0), standard)
            && missing(row, problem.backupStandard()) == 0;
  }

  private double radiusForShare() {
    double[] weighted = new double[points.length];
    Arrays.setAll(weighted, this::weighted);
    double[] radii = Arrays.copyOf(weighted, points.length + 1);
    Arrays.sort(radii);
    double needed = problem.objective().needed(problem.totalPopulation());
    int low = 0;
    int high = points.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      double within = 0;
      for (int row = 0; row < points.length; row++) {
        within += weighted[row] <= radii[middle] ? point(row).population() : 0;
      }
      if (within >= needed) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return radii[low];
  }

  private void open(int facility, Spot spot, double delay) {
    setting.cancellation().check();
    Space space = setting.space();
    for (int row = 0; row < points.length; row++) {
      double distance = delay + space.distance(spot, space.spot(points[row]));
      int at = starts[row + 1] - 1;
      if (distance < distances[at]) {
        for (; at > starts[row] && distance < distances[at - 1]; at--) {
          distances[at] = distances[at - 1];
          facilities[at] = facilities[at - 1];
        }
        distances[at] = distance;
        facilities[at] = facility;
      }
    }
  }

  private DemandPoint point(int row) {
    return setting.point(points[row]);
  }
}
