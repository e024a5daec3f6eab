package org.pcenter.planning.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.pcenter.core.Cancellation;
import org.pcenter.core.DistanceTable;
import org.pcenter.model.study.Matrix;
import org.pcenter.model.study.Network;

/** A study's matrix or network as the distance table of a problem. */
public final class Tables {
  /** The most shortest paths to hold, as for a matrix that is read. */
  public static final long MOST_PATHS = 60_000_000;

  private Tables() {}

  /** Returns a view of a matrix, which must have all the ids. It shares the matrix's numbers. */
  public static DistanceTable of(
      Matrix matrix, List<String> demand, List<String> sites, List<String> existing) {
    Map<String, double[]> byId = new HashMap<>();
    matrix.getRows().forEach(row -> byId.put(row.getDemand(), row.getValues()));
    double[][] rows = demand.stream().map(byId::get).toArray(double[][]::new);
    int[] siteColumns = indexes(matrix.getColumns(), sites);
    int[] existingColumns = indexes(matrix.getColumns(), existing);
    return new DistanceTable() {
      @Override
      public double toSite(int point, int site) {
        return rows[point][siteColumns[site]];
      }

      @Override
      public double toExisting(int point, int facility) {
        return rows[point][existingColumns[facility]];
      }
    };
  }

  /** Returns the shortest paths from each site and existing facility to the demand. */
  public static DistanceTable of(
      Network network,
      List<String> demand,
      List<String> sites,
      List<String> existing,
      Cancellation cancellation) {
    ShortestPaths paths = new ShortestPaths(network);
    int[] targets = indexes(network.getNodes(), demand);
    IntFunction<double[]> from =
        node -> {
          cancellation.check();
          return paths.from(node, targets);
        };
    double[][] fromSite =
        Arrays.stream(indexes(network.getNodes(), sites)).mapToObj(from).toArray(double[][]::new);
    double[][] fromExisting =
        Arrays.stream(indexes(network.getNodes(), existing))
            .mapToObj(from)
            .toArray(double[][]::new);
    return new DistanceTable() {
      @Override
      public double toSite(int point, int site) {
        return fromSite[site][point];
      }

      @Override
      public double toExisting(int point, int facility) {
        return fromExisting[facility][point];
      }
    };
  }

  private static int[] indexes(List<String> all, List<String> wanted) {
    Map<String, Integer> indexOf = new HashMap<>();
    for (int k = 0; k < all.size(); k++) {
      indexOf.put(all.get(k), k);
    }
    return wanted.stream().mapToInt(indexOf::get).toArray();
  }
}
