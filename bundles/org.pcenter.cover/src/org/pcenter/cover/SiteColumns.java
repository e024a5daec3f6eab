package org.pcenter.cover;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DemandPoint;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;

/** Columns for facilities at sites: each site with the rows that it reaches. */
final class SiteColumns {
  /** How far past the radius a point's sites are remembered, as later radii are close to it. */
  private static final double LOOK_AHEAD = 1.15;

  private static final int INDEXED_SITES = 2000;

  private final Openings openings;
  private final Problem problem;
  private final Map<Integer, NearSites> cache = new ConcurrentHashMap<>();

  /** Null if every site is measured. */
  private final SpatialIndex index;

  /** A point's open sites up to a weighted distance. */
  private static final class NearSites {
    int[] sites = new int[16];
    double[] reach = new double[16];
    int count;
    double limit;
    double firstBeyond = Double.POSITIVE_INFINITY;

    void offer(int site, double distance) {
      if (distance > limit) {
        firstBeyond = Math.min(firstBeyond, distance);
        return;
      }
      if (count == sites.length) {
        sites = Arrays.copyOf(sites, 2 * count);
        reach = Arrays.copyOf(reach, 2 * count);
      }
      sites[count] = site;
      reach[count++] = distance;
    }
  }

  SiteColumns(Openings openings) {
    this.openings = openings;
    problem = openings.problem();
    int count = problem.sites().size();
    index =
        problem
            .metric()
            .filter(metric -> count >= INDEXED_SITES)
            .map(
                metric ->
                    new SpatialIndex(metric, count, site -> problem.sites().get(site).location()))
            .orElse(null);
  }

  RadiusCover cover(
      int[] points, int[] needs, double radius, double nextFixed, Cancellation cancellation) {
    int siteCount = problem.sites().size();
    NearSites[] near = new NearSites[points.length];
    int[] sizes = new int[siteCount];
    Twins twins = new Twins(siteCount);
    double next = nextFixed;
    for (int row = 0; row < points.length; row++) {
      cancellation.check();
      near[row] = nearSites(points[row], radius);
      next = Math.min(next, near[row].firstBeyond);
      for (int k = 0; k < near[row].count; k++) {
        double reach = near[row].reach[k];
        if (reach <= radius) {
          sizes[near[row].sites[k]]++;
          twins.reaches(near[row].sites[k], row);
        } else if (reach < next) {
          next = reach;
        }
      }
    }
    int[] sites =
        twins.representatives(
            openings,
            problem.minSeparation() > 0 ? Long.MAX_VALUE : Arrays.stream(needs).max().orElse(0));
    ColumnPool pool = transpose(near, radius, sites, sizes);
    int[] kept =
        problem.minSeparation() > 0
            ? IntStream.range(0, pool.count()).toArray()
            : pool.undominated(needs, column -> true, cancellation);
    return new RadiusCover(
        pool.toProblem(needs, kept),
        points,
        column -> Facility.atSite(problem, sites[kept[column]]),
        next);
  }

  private ColumnPool transpose(NearSites[] near, double radius, int[] sites, int[] sizes) {
    int[][] rowsOfSite = new int[sizes.length][];
    for (int site : sites) {
      rowsOfSite[site] = new int[sizes[site]];
    }
    for (int row = 0; row < near.length; row++) {
      for (int k = 0; k < near[row].count; k++) {
        int site = near[row].sites[k];
        if (rowsOfSite[site] != null && near[row].reach[k] <= radius) {
          rowsOfSite[site][--sizes[site]] = row;
        }
      }
    }
    ColumnPool pool = new ColumnPool();
    for (int site : sites) {
      pool.add(rowsOfSite[site], rowsOfSite[site].length, openings.places(site));
    }
    return pool;
  }

  private NearSites nearSites(int point, double radius) {
    NearSites near = cache.get(point);
    if (near == null || near.limit < radius || near.limit > radius * LOOK_AHEAD * LOOK_AHEAD) {
      near = findWithin(point, Math.min(Double.MAX_VALUE, radius * LOOK_AHEAD));
      cache.put(point, near);
    }
    return near;
  }

  private NearSites findWithin(int point, double limit) {
    NearSites near = new NearSites();
    near.limit = limit;
    DemandPoint demand = problem.demand().get(point);
    IntConsumer measure =
        site -> {
          if (openings.places(site) > 0) {
            near.offer(site, demand.weight() * problem.distanceToSite(point, site));
          }
        };
    if (index == null) {
      IntStream.range(0, problem.sites().size()).forEach(measure);
      return near;
    }
    for (int block = 0; block < index.blockCount(); block++) {
      // A block beyond the limit still counts if it may hold the first site that is.
      if (demand.weight() * index.leastDistance(block, demand.location()) < near.firstBeyond) {
        Arrays.stream(index.members(block)).forEach(measure);
      }
    }
    return near;
  }
}
