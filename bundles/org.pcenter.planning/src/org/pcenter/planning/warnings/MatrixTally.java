package org.pcenter.planning.warnings;

import java.util.ArrayList;
import java.util.List;
import org.pcenter.model.study.Matrix;
import org.pcenter.model.study.MatrixRow;

/** All that the warnings need to know of a matrix's entries, from one pass over them. */
final class MatrixTally {
  private final LargestTwo largest = new LargestTwo();
  private final int[] zerosInColumn;
  private final boolean[] positiveInColumn;
  private final List<String> zeroRows = new ArrayList<>();
  private long zeros;

  MatrixTally(Matrix matrix) {
    zerosInColumn = new int[matrix.getColumns().size()];
    positiveInColumn = new boolean[zerosInColumn.length];
    matrix.getRows().forEach(this::add);
  }

  private void add(MatrixRow row) {
    double[] values = row.getValues();
    int rowZeros = 0;
    boolean rowPositive = false;
    for (int k = 0; k < values.length; k++) {
      if (values[k] == 0) {
        zerosInColumn[k]++;
        rowZeros++;
      } else if (Double.isFinite(values[k])) {
        positiveInColumn[k] = true;
        rowPositive = true;
        largest.add(values[k]);
      }
    }
    zeros += rowZeros;
    if (rowZeros > 1 && !rowPositive) {
      zeroRows.add(row.getDemand());
    }
  }

  LargestTwo largest() {
    return largest;
  }

  long zeros() {
    return zeros;
  }

  /** Returns the demand points with several zeros and no other distance. */
  List<String> zeroRows() {
    return zeroRows;
  }

  /** Returns whether a column has several zeros and no other distance. */
  boolean isZeroColumn(int column) {
    return zerosInColumn[column] > 1 && !positiveInColumn[column];
  }

  boolean hasPositive(int column) {
    return positiveInColumn[column];
  }
}
