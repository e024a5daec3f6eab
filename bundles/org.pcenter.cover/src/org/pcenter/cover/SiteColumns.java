package org.pcenter.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pcenter.core.Cancellation;
import org.pcenter.core.Facility;
import org.pcenter.core.Problem;

/** Columns for facilities at sites: each site with the rows that it reaches. */
final class SiteColumns {
  private static final int INDEXED_SITES = 2000;

  private final Problem problem;
  private final Source source;

  /**
   * A column for each of some sites, and the least weighted distance beyond the radius from a row
   * to any open site.
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
  record Candidates(ColumnPool pool, int[] sites, double firstBeyond) {}

  /** A way to find the columns. Threads may share one. */
  interface Source {
    /** May leave out a site if it lists {@code enough} places that reach all the site's rows. */
    Candidates find(int[] points, double radius, long enough, Cancellation cancellation);
  }

  SiteColumns(Openings openings) {
    problem = openings.problem();
    source =
        problem.travelMetric().isPresent() && problem.sites().size() >= INDEXED_SITES
            ? new BlockedSites(openings)
            : new ListedSites(openings);
  }

  RadiusCover cover(
      int[] points, int[] needs, double radius, double nextFixed, Cancellation cancellation) {
    boolean keepAll = problem.minSeparation() > 0;
    long enough = keepAll ? Long.MAX_VALUE : Arrays.stream(needs).max().orElse(0);
    Candidates found = source.find(points, radius, enough, cancellation);
    int[] kept =
        keepAll
            ? IntStream.range(0, found.sites.length).toArray()
            : found.pool.undominated(needs, column -> true, cancellation);
    int[] sites = Arrays.stream(kept).map(column -> found.sites[column]).toArray();
    return new RadiusCover(
        found.pool.toProblem(needs, kept),
        points,
        column -> Facility.atSite(problem, sites[column]),
        Math.min(nextFixed, found.firstBeyond));
  }
}
