package org.pcenter.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Point;
import org.pcenter.core.Problem;
import org.pcenter.core.Site;
import org.pcenter.cover.SiteColumns.Candidates;

/**
 * Finds columns among many sites, a compact block at a time. Most rows are reached from all of a
 * block or from none of it, so only the few whose circles cross it are measured site by site, and
 * those alone show that most of its sites are dominated.
 */
final class BlockedSites implements SiteColumns.Source {

  private final Openings openings;
  private final Problem problem;
  private final double[] delays;
  private final SpatialIndex regions;

  /** For each region, its blocks. */
  private final SpatialIndex[] blocks;

  BlockedSites(Openings openings) {
    this.openings = openings;
    problem = openings.problem();
    delays = problem.sites().stream().mapToDouble(Site::delay).toArray();
    SiteIndex index = openings.siteIndex();
    regions = index.regions;
    blocks = index.blocks;
  }

  @Override
  public Candidates find(int[] points, double radius, long enough, Cancellation cancellation) {
    Scan scan = new Scan(points, radius, enough);
    int[] all = IntStream.range(0, points.length).toArray();
    for (int region = 0; region < blocks.length; region++) {
      cancellation.check();
      scan.wholeCount = 0;
      scan.sortRows(all, regions, region);
      int[] crossRegion = Arrays.copyOf(scan.crossing, scan.crossingCount);
      int reachRegion = scan.wholeCount;
      for (int block = 0; block < blocks[region].blockCount(); block++) {
        scan.wholeCount = reachRegion;
        scan.sortRows(crossRegion, blocks[region], block);
        scan.addColumns(blocks[region].members(block));
      }
    }
    return new Candidates(scan.pool, scan.sites.build().toArray(), scan.firstBeyond);
  }

  /** One pass over the blocks. */
  private final class Scan {
    final ColumnPool pool = new ColumnPool();
    final IntStream.Builder sites = IntStream.builder();
    final int[] points;
    final Point[] locations;
    final double[] weights;
    final double radius;
    final long enough;
    double firstBeyond = Double.POSITIVE_INFINITY;

    // The rows that all of the block in hand reaches, and those that must be measured.
    final int[] whole;
    final int[] crossing;
    int wholeCount;
    int crossingCount;

    Scan(int[] points, double radius, long enough) {
      this.points = points;
      this.radius = radius;
      this.enough = enough;
      locations = new Point[points.length];
      weights = new double[points.length];
      Arrays.setAll(locations, row -> problem.demand().get(points[row]).location());
      Arrays.setAll(weights, row -> problem.demand().get(points[row]).weight());
      whole = new int[points.length];
      crossing = new int[points.length];
    }

    void sortRows(int[] rows, SpatialIndex index, int block) {
      crossingCount = 0;
      double leastDelay = Double.POSITIVE_INFINITY;
      double mostDelay = 0;
      for (int site : index.members(block)) {
        leastDelay = Math.min(leastDelay, delays[site]);
        mostDelay = Math.max(mostDelay, delays[site]);
      }
      for (int row : rows) {
        // A block beyond the radius still counts if it may hold the first site that is.
        if (weights[row] * (index.leastDistance(block, locations[row]) + leastDelay)
            < firstBeyond) {
          if (weights[row] * (index.mostDistance(block, locations[row]) + mostDelay) <= radius) {
            whole[wholeCount++] = row;
          } else {
            crossing[crossingCount++] = row;
          }
        }
      }
    }

    void addColumns(int[] members) {
      if (wholeCount + crossingCount == 0) {
        return;
      }
      int words = (crossingCount + 63) / 64;
      long[] masks = new long[members.length * words];
      long[] bySize = new long[members.length];
      for (int k = 0; k < members.length; k++) {
        bySize[k] = ((long) -measure(members[k], masks, k * words) << 32) | k;
      }
      Arrays.sort(bySize);
      int[] kept = new int[members.length];
      int keptCount = 0;
      for (long key : bySize) {
        int k = (int) key;
        long places = 0;
        for (int other = 0; other < keptCount && places < enough; other++) {
          if (isSubset(masks, k * words, kept[other] * words, words)) {
            places += openings.places(members[kept[other]]);
          }
        }
        if (places < enough) {
          kept[keptCount++] = k;
          addColumn(members[k], masks, k * words, words);
        }
      }
    }

    /** Sets a bit for each crossing row that a site reaches, and counts them. */
    private int measure(int site, long[] masks, int offset) {
      int count = 0;
      for (int k = 0; k < crossingCount; k++) {
        double reach = weights[crossing[k]] * problem.distanceToSite(points[crossing[k]], site);
        if (reach <= radius) {
          masks[offset + k / 64] |= 1L << k;
          count++;
        } else if (reach < firstBeyond) {
          firstBeyond = reach;
        }
      }
      return count;
    }

    private void addColumn(int site, long[] masks, int offset, int words) {
      // The crossing rows are put after the whole ones, where there is room for them.
      int size = wholeCount;
      for (int w = 0; w < words; w++) {
        for (long bits = masks[offset + w]; bits != 0; bits &= bits - 1) {
          whole[size++] = crossing[64 * w + Long.numberOfTrailingZeros(bits)];
        }
      }
      if (size > 0) {
        pool.add(whole, size, openings.places(site));
        sites.add(site);
      }
    }
  }

  private static boolean isSubset(long[] masks, int part, int all, int words) {
    long onlyInPart = 0;
    for (int w = 0; w < words; w++) {
      onlyInPart |= masks[part + w] & ~masks[all + w];
    }
    return onlyInPart == 0;
  }
}
