package org.pcenter.cover;

import java.util.Arrays;

/**
 * Sorts sites into groups that reach exactly the same rows, by splitting the groups row by row.
 * Among many sites most are twins, and only a few of each group need become columns.
 */
final class Twins {
  private static final int REACHES_NOTHING = 0;

  private final int[] groupOf;
  private int groupCount = 1;

  // For each group, the last row that split it, counted from 1, and the part that reaches that row.
  private int[] splitBy = new int[64];
  private int[] reaching = new int[64];

  Twins(int siteCount) {
    groupOf = new int[siteCount];
  }

  /** Notes that a site reaches a row. Rows must come one after another. */
  void reaches(int site, int row) {
    int group = groupOf[site];
    if (splitBy[group] != row + 1) {
      if (groupCount == splitBy.length) {
        splitBy = Arrays.copyOf(splitBy, 2 * groupCount);
        reaching = Arrays.copyOf(reaching, 2 * groupCount);
      }
      splitBy[group] = row + 1;
      reaching[group] = groupCount++;
    }
    groupOf[site] = reaching[group];
  }

  /** Returns the first sites of each group that reaches a row, until they have enough places. */
  int[] representatives(Openings openings, long enough) {
    long[] places = new long[groupCount];
    int[] sites = new int[groupOf.length];
    int count = 0;
    for (int site = 0; site < groupOf.length; site++) {
      if (groupOf[site] != REACHES_NOTHING && places[groupOf[site]] < enough) {
        places[groupOf[site]] += openings.places(site);
        sites[count++] = site;
      }
    }
    return Arrays.copyOf(sites, count);
  }
}
