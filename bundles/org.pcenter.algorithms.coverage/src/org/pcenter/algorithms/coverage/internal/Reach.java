package org.pcenter.algorithms.coverage.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.pcenter.algorithms.coverage.internal.model.RunMatrix;
import org.pcenter.algorithms.coverage.internal.search.Threads;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.algorithm.SolveContext;

/**
 * Finds the demand points that each place reaches. It keeps the range of the distances from each
 * place to each block of neighbouring points, and measures only the blocks that a limit cuts.
 */
final class Reach {
  private static final int LEAST_BLOCK = 16;

  /** Blocks grow so that there are no more ranges than this, at 8 bytes each. */
  private static final long MOST_RANGES = 8_000_000;

  /** Ranges are widened by this part, which is far more than rounding can move a distance. */
  private static final double MARGIN = 1e-6;

  private static final Set<Metric> TRIANGULAR =
      EnumSet.of(Metric.EUCLIDEAN, Metric.MANHATTAN, Metric.GREAT_CIRCLE);

  /**
   * Which places reach which points.
   *
   * @param beyond no weighted distance that was left out is below this
   */
  record Within(RunMatrix matrix, double beyond) {}

  private final Places places;
  private final SolveContext context;
  private final int[] order;
  private final List<DemandPoint> points;
  private final int blockSize;
  private final int blocks;

  /** For each place, the least and the largest distance to each block in turn. */
  private final float[][] ranges;

  Reach(Places places, SolveContext context) {
    this.places = places;
    this.context = context;
    List<DemandPoint> demand = places.problem().demand();
    order = PointOrder.of(demand);
    points = Arrays.stream(order).mapToObj(demand::get).toList();
    blockSize = (int) Math.max(LEAST_BLOCK, (long) order.length * places.count() / MOST_RANGES);
    blocks = (order.length + blockSize - 1) / blockSize;
    ranges = new float[places.count()][];
    Metric metric = places.problem().metric().filter(TRIANGULAR::contains).orElse(null);
    double[] spreads = new double[blocks];
    for (int row = 0; metric != null && row < order.length; row++) {
      Point centre = points.get(middle(row / blockSize)).location();
      spreads[row / blockSize] =
          Math.max(spreads[row / blockSize], metric.distance(centre, points.get(row).location()));
    }
    Threads.run(
        context.threads(),
        context.monitor(),
        (thread, cancellation) -> {
          for (int place = thread; place < ranges.length; place += context.threads()) {
            cancellation.check();
            ranges[place] =
                places.most(place) == 0 ? null : rangesOf(place, metric == null ? null : spreads);
          }
        });
  }

  /** Returns the demand points in the order of the rows. */
  List<DemandPoint> points() {
    return points;
  }

  /** Returns where a point's distance, times its factor, is finite and no more than its limit. */
  Within within(ToDoubleFunction<DemandPoint> factorOf, ToDoubleFunction<DemandPoint> limitOf) {
    double[] factors = points.stream().mapToDouble(factorOf).toArray();
    double[] limits =
        points.stream()
            .mapToDouble(limitOf)
            .map(limit -> Math.min(limit, Double.MAX_VALUE))
            .toArray();
    Blocks summary = new Blocks(factors, limits);
    Within[] parts = new Within[context.threads()];
    Threads.run(
        parts.length,
        context.monitor(),
        (thread, cancellation) -> {
          RunMatrix.Builder part = new RunMatrix.Builder(0);
          double beyond = Double.POSITIVE_INFINITY;
          for (int place = thread; place < ranges.length; place += parts.length) {
            cancellation.check();
            beyond =
                ranges[place] == null ? beyond : Math.min(beyond, summary.addColumn(place, part));
            part.endColumn();
          }
          parts[thread] = new Within(part.build(order.length), beyond);
        });
    RunMatrix.Builder whole = new RunMatrix.Builder(0);
    for (int place = 0; place < ranges.length; place++) {
      whole.add(parts[place % parts.length].matrix(), place / parts.length, 0);
      whole.endColumn();
    }
    return new Within(
        whole.build(order.length),
        Arrays.stream(parts).mapToDouble(Within::beyond).min().orElseThrow());
  }

  private float[] rangesOf(int place, double[] spreads) {
    float[] range = new float[2 * blocks];
    for (int block = 0; block < blocks; block++) {
      double least = Double.POSITIVE_INFINITY;
      double largest = 0;
      if (spreads == null) {
        for (int row = block * blockSize; row < end(block); row++) {
          double distance = places.distance(order[row], place);
          least = Math.min(least, distance);
          largest = Math.max(largest, distance);
        }
      } else {
        double distance = places.distance(order[middle(block)], place);
        largest = (distance + spreads[block]) * (1 + MARGIN);
        least = distance - spreads[block] - MARGIN * largest;
      }
      range[2 * block] =
          Double.isInfinite(least) ? (float) least : Math.max(0, Math.nextDown((float) least));
      range[2 * block + 1] = Math.nextUp((float) largest);
    }
    return range;
  }

  private int middle(int block) {
    return (block * blockSize + end(block)) / 2;
  }

  private int end(int block) {
    return Math.min(order.length, (block + 1) * blockSize);
  }

  /** The factors and limits of the points, and their extremes in each block. */
  private final class Blocks {
    private final double[] factors;
    private final double[] limits;
    private final double[] leastFactor = new double[blocks];
    private final double[] largestFactor = new double[blocks];
    private final double[] leastLimit = new double[blocks];
    private final double[] largestLimit = new double[blocks];

    Blocks(double[] factors, double[] limits) {
      this.factors = factors;
      this.limits = limits;
      Arrays.fill(leastFactor, Double.POSITIVE_INFINITY);
      Arrays.fill(leastLimit, Double.POSITIVE_INFINITY);
      for (int row = 0; row < order.length; row++) {
        int block = row / blockSize;
        leastFactor[block] = Math.min(leastFactor[block], factors[row]);
        largestFactor[block] = Math.max(largestFactor[block], factors[row]);
        leastLimit[block] = Math.min(leastLimit[block], limits[row]);
        largestLimit[block] = Math.max(largestLimit[block], limits[row]);
      }
    }

    /** Adds the rows that a place reaches, and returns a bound on its distances to the others. */
    double addColumn(int place, RunMatrix.Builder column) {
      double beyond = Double.POSITIVE_INFINITY;
      for (int block = 0; block < blocks; block++) {
        double nearest = leastFactor[block] * ranges[place][2 * block];
        if (nearest > largestLimit[block]) {
          beyond = Math.min(beyond, nearest);
        } else if (largestFactor[block] * ranges[place][2 * block + 1] <= leastLimit[block]) {
          column.add(block * blockSize, end(block));
        } else {
          for (int row = block * blockSize; row < end(block); row++) {
            double distance = factors[row] * places.distance(order[row], place);
            if (distance <= limits[row]) {
              column.add(row, row + 1);
            } else {
              beyond = Math.min(beyond, distance);
            }
          }
        }
      }
      return beyond;
    }
  }
}
