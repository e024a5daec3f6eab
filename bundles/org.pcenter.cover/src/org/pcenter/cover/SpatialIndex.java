package org.pcenter.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/**
 * Places in small compact blocks, so that a search can skip the blocks that are too far away. It
 * needs only the triangle inequality, and so serves every {@link Metric}.
 */
public final class SpatialIndex {
  static final int BLOCK_SIZE = 48;

  /** Bounds are widened by this part, which is far more than rounding can move a distance. */
  private static final double MARGIN = 1e-9;

  private final Metric metric;

  /** By how much rounding to whole distances can break the triangle inequality. */
  private final double rounding;

  private final int[][] members;
  private final Point[] centres;
  private final double[] radii;

  /** Indexes the places from 0 up to a count. */
  public SpatialIndex(Metric metric, int count, IntFunction<Point> locationOf) {
    this(metric, IntStream.range(0, count).toArray(), locationOf, BLOCK_SIZE);
  }

  SpatialIndex(Metric metric, int[] places, IntFunction<Point> locationOf, int blockSize) {
    this.metric = metric;
    rounding =
        switch (metric) {
          case EUCLIDEAN, MANHATTAN, GREAT_CIRCLE -> 0;
          default -> 2;
        };
    Point[] locations = Arrays.stream(places).mapToObj(locationOf).toArray(Point[]::new);
    List<int[]> blocks = new ArrayList<>();
    split(IntStream.range(0, places.length).toArray(), locations, blockSize, blocks);
    members = blocks.toArray(int[][]::new);
    centres = new Point[members.length];
    radii = new double[members.length];
    for (int block = 0; block < members.length; block++) {
      Point mean = mean(members[block], locations);
      // A place, as the mean of valid coordinates can be invalid by rounding.
      Point centre =
          Arrays.stream(members[block])
              .mapToObj(place -> locations[place])
              .min(Comparator.comparingDouble(at -> Metric.MANHATTAN.distance(at, mean)))
              .orElseThrow();
      centres[block] = centre;
      for (int place : members[block]) {
        radii[block] = Math.max(radii[block], metric.distance(centre, locations[place]));
      }
      members[block] = Arrays.stream(members[block]).map(k -> places[k]).toArray();
    }
  }

  /** Returns the number of blocks. */
  public int blockCount() {
    return members.length;
  }

  /** Returns a block's places. Nobody may change the array. */
  public int[] members(int block) {
    return members[block];
  }

  /** Returns a distance from a location that no place of a block is below. */
  public double leastDistance(int block, Point from) {
    return metric.distance(from, centres[block]) * (1 - MARGIN)
        - radii[block] * (1 + MARGIN)
        - rounding;
  }

  /** Returns a distance from a location that no place of a block is above. */
  double mostDistance(int block, Point from) {
    return (metric.distance(from, centres[block]) + radii[block]) * (1 + MARGIN) + rounding;
  }

  private static void split(int[] places, Point[] locations, int blockSize, List<int[]> blocks) {
    if (places.length <= blockSize) {
      if (places.length > 0) {
        blocks.add(places);
      }
      return;
    }
    Point mean = mean(places, locations);
    double wider = 0;
    for (int place : places) {
      wider +=
          Math.abs(locations[place].x() - mean.x()) - Math.abs(locations[place].y() - mean.y());
    }
    int[] sorted = new int[places.length];
    int low = 0;
    int high = places.length;
    for (int place : places) {
      boolean isLow = wider > 0 ? locations[place].x() < mean.x() : locations[place].y() < mean.y();
      sorted[isLow ? low++ : --high] = place;
    }
    // Equal or very skewed coordinates must not make the recursion deep.
    int cut = Math.max(places.length / 8, Math.min(places.length - places.length / 8, low));
    split(Arrays.copyOf(sorted, cut), locations, blockSize, blocks);
    split(Arrays.copyOfRange(sorted, cut, sorted.length), locations, blockSize, blocks);
  }

  private static Point mean(int[] places, Point[] locations) {
    double x = 0;
    double y = 0;
    for (int place : places) {
      x += locations[place].x();
      y += locations[place].y();
    }
    return new Point(x / places.length, y / places.length);
  }
}
