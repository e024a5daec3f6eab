package org.pcenter.cover;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Problem;
import org.pcenter.cover.SiteColumns.Candidates;

/** Finds columns from a list of near sites for each point, which it keeps between radii. */
final class ListedSites implements SiteColumns.Source {
  /** How far past the radius a point's sites are remembered, as later radii are close to it. */
  private static final double LOOK_AHEAD = 1.15;

  private final Openings openings;
  private final Problem problem;
  private final Map<Integer, NearSites> cache = new ConcurrentHashMap<>();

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

  ListedSites(Openings openings) {
    this.openings = openings;
    problem = openings.problem();
  }

  @Override
  public Candidates find(int[] points, double radius, long enough, Cancellation cancellation) {
    int siteCount = problem.sites().size();
    NearSites[] near = new NearSites[points.length];
    int[] sizes = new int[siteCount];
    Twins twins = new Twins(siteCount);
    double next = Double.POSITIVE_INFINITY;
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
    int[] sites = twins.representatives(openings, enough);
    return new Candidates(transpose(near, radius, sites, sizes), sites, next);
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
    double weight = problem.demand().get(point).weight();
    for (int site = 0; site < problem.sites().size(); site++) {
      if (openings.places(site) > 0) {
        near.offer(site, weight * problem.distanceToSite(point, site));
      }
    }
    return near;
  }
}
