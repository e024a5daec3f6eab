package org.pcenter.io.internal.distances;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pcenter.model.study.Matrix;

/**
 * A matrix on its way into a study. An entry that the file does not give is NaN.
 *
 * @param rows the ids of the demand points
 * @param columns the ids of the sites
 */
public record Grid(List<String> rows, List<String> columns, List<double[]> values) {
  /** Returns it with rows and columns exchanged. */
  public Grid turned() {
    return new Grid(
        /* rows= */ columns,
        /* columns= */ rows,
        IntStream.range(0, columns.size())
            .mapToObj(column -> values.stream().mapToDouble(row -> row[column]).toArray())
            .toList());
  }

  /** Returns the study's form, in which what is not given is unreachable. It shares the numbers. */
  public Matrix toMatrix() {
    values.forEach(Grid::makeMissingUnreachable);
    return MatrixReader.matrix(rows, columns, values);
  }

  /** Returns the number of pairs without a route. */
  public long countUnreachable() {
    return values.stream().mapToLong(Grid::countInfinite).sum();
  }

  private static void makeMissingUnreachable(double[] costs) {
    for (int site = 0; site < costs.length; site++) {
      if (Double.isNaN(costs[site])) {
        costs[site] = Double.POSITIVE_INFINITY;
      }
    }
  }

  private static int countInfinite(double[] costs) {
    int count = 0;
    for (double cost : costs) {
      count += cost == Double.POSITIVE_INFINITY ? 1 : 0;
    }
    return count;
  }

  /** Returns each column's index by its id. */
  Map<String, Integer> columnIndexes() {
    Map<String, Integer> indexes = new HashMap<>();
    columns.forEach(id -> indexes.put(id, indexes.size()));
    return indexes;
  }
}
