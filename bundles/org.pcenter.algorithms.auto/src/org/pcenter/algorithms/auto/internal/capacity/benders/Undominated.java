package org.pcenter.algorithms.auto.internal.capacity.benders;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pcenter.algorithms.auto.internal.capacity.benders.MasterProblem.Row;
import org.pcenter.core.Cancellation;

/**
 * The master's sites that are not outdone, in every row, by enough others. A new row can only bring
 * sites back, so each remembers who outdoes it, and only those whom that row clears are looked at.
 */
final class Undominated {
  private final MasterProblem master;
  private final int depth;

  /** For each unit, the kept ones that outdo it; null if it is kept. */
  private final int[][] betters;

  /**
   * For each unit, the rows in which it is as good as any, folded into a word for a quick first
   * test.
   */
  private final long[] masks;

  private final double[] strengths;
  private int[] sites = {};
  private int rowsSeen;

  /** Drops a site once this many facilities fit on sites that outdo it. */
  Undominated(MasterProblem master, int depth) {
    this.master = master;
    this.depth = depth;
    betters = new int[master.units.count][];
    masks = new long[betters.length];
    strengths = new double[betters.length];
    Arrays.stream(master.sites).forEach(unit -> betters[unit] = new int[0]);
  }

  /** Returns the kept sites for the master as it stands. */
  int[] sites(Cancellation cancellation) {
    List<Row> rows = master.rows();
    for (int k = rowsSeen; k < rows.size(); k++) {
      Row row = rows.get(k);
      for (int unit : master.sites) {
        strengths[unit] += (double) row.coefficients[unit] / row.largest;
        masks[unit] |= row.coefficients[unit] == row.largest ? 1L << k : 0;
      }
    }
    char[][] all = rows.stream().map(row -> row.coefficients).toArray(char[][]::new);
    List<Integer> cleared =
        Arrays.stream(master.sites)
            .filter(
                unit ->
                    betters[unit] != null
                        && (betters[unit].length == 0
                            || !Arrays.stream(betters[unit])
                                .allMatch(other -> outdoes(other, unit, all, rowsSeen))))
            .boxed()
            .sorted(Comparator.comparingDouble(unit -> -strengths[unit]))
            .toList();
    rowsSeen = rows.size();
    int count = sites.length;
    int[] grown = Arrays.copyOf(sites, count + cleared.size());
    for (int unit : cleared) {
      cancellation.check();
      betters[unit] = bettersOf(unit, grown, count, all);
      if (betters[unit] == null) {
        grown[count++] = unit;
      }
    }
    sites = Arrays.copyOf(grown, count);
    return sites;
  }

  /** Returns, by unit, how many facilities a kept site and those that it stands in for can take. */
  int[] placesWithStandIns() {
    int[] places = new int[betters.length];
    for (int unit : master.sites) {
      int host = betters[unit] == null ? unit : betters[unit][0];
      places[host] =
          Math.min(master.units.openings.budget(), places[host] + master.units.places(unit));
    }
    return places;
  }

  private int[] bettersOf(int unit, int[] among, int count, char[][] rows) {
    int[] found = new int[depth];
    int size = 0;
    int places = 0;
    for (int k = count - 1; k >= 0 && places < depth; k--) {
      if ((masks[unit] & ~masks[among[k]]) == 0 && outdoes(among[k], unit, rows, 0)) {
        found[size++] = among[k];
        places += master.units.places(among[k]);
      }
    }
    return places < depth ? null : Arrays.copyOf(found, size);
  }

  private static boolean outdoes(int better, int unit, char[][] rows, int fromRow) {
    for (int k = rows.length - 1; k >= fromRow; k--) {
      if (rows[k][better] < rows[k][unit]) {
        return false;
      }
    }
    return true;
  }
}
