package org.pcenter.cover;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;

/** The sites that can take a facility, in compact regions of compact blocks. */
final class SiteIndex {
  private static final int REGION_SIZE = 1500;

  final SpatialIndex regions;

  /** For each region, its blocks. */
  final SpatialIndex[] blocks;

  SiteIndex(Openings openings) {
    Problem problem = openings.problem();
    Metric metric = problem.travelMetric().orElseThrow();
    IntFunction<Point> locationOf = site -> problem.sites().get(site).location();
    int[] open =
        IntStream.range(0, problem.sites().size()).filter(s -> openings.places(s) > 0).toArray();
    regions = new SpatialIndex(metric, open, locationOf, REGION_SIZE);
    blocks = new SpatialIndex[regions.blockCount()];
    Arrays.setAll(
        blocks,
        region ->
            new SpatialIndex(metric, regions.members(region), locationOf, SpatialIndex.BLOCK_SIZE));
  }

  void forEachNear(DemandPoint point, double reach, IntConsumer visitor) {
    for (int region = 0; region < blocks.length; region++) {
      if (point.weight() * regions.leastDistance(region, point.location()) >= reach) {
        continue;
      }
      for (int block = 0; block < blocks[region].blockCount(); block++) {
        if (point.weight() * blocks[region].leastDistance(block, point.location()) < reach) {
          for (int site : blocks[region].members(block)) {
            visitor.accept(site);
          }
        }
      }
    }
  }
}
