package org.pcenter.io.internal.distances;

import java.util.Arrays;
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
    values.forEach(
        costs ->
            Arrays.setAll(
                costs, site -> Double.isNaN(costs[site]) ? Double.POSITIVE_INFINITY : costs[site]));
    return MatrixReader.matrix(rows, columns, values);
  }

  /** Returns each column's index by its id. */
  Map<String, Integer> columnIndexes() {
    Map<String, Integer> indexes = new HashMap<>();
    columns.forEach(id -> indexes.put(id, indexes.size()));
    return indexes;
  }
}
