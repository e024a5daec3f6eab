package org.pcenter.algorithms.auto.internal.capacity.patterns;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.cover.CoverProblem;
import org.pcenter.cover.DualBound;
import org.pcenter.cover.Reduction;

/**
 * Bounds a cover problem part by part. Parts that share no column each need a whole number of
 * columns, so their bounds are rounded up before they are added.
 */
final class ComponentBounds {
  private final List<Component> components = new ArrayList<>();
  private final int spare;

  /** A part, with its bound and that rounded up. */
  record Component(Reduction part, DualBound bound, int least) {
    int[] columns() {
      return IntStream.range(0, part.problem().columnCount()).map(part::originalColumn).toArray();
    }
  }

  /** Takes a problem with the duals of its LP, and the most columns that a cover may have. */
  ComponentBounds(CoverProblem cover, double[] duals, int budget) {
    int[] labels = labels(cover);
    for (int label : Arrays.stream(labels).distinct().toArray()) {
      Reduction part =
          Reduction.none(cover)
              .withColumns(column -> labels[cover.rowsOf(column)[0]] == label)
              .withRows(row -> labels[row] == label);
      double[] own =
          IntStream.range(0, part.problem().rowCount())
              .mapToDouble(row -> duals[part.originalRow(row)])
              .toArray();
      DualBound bound = DualBound.of(part.problem(), own, new double[part.problem().columnCount()]);
      int least = 0;
      while (bound.rulesOut(least)) {
        least++;
      }
      components.add(new Component(part, bound, least));
    }
    spare = budget - components.stream().mapToInt(Component::least).sum();
  }

  /**
   * Returns how many columns the budget leaves beyond the bounds; negative if there is no cover.
   */
  int spare() {
    return spare;
  }

  List<Component> components() {
    return components;
  }

  /** Returns the columns that a cover within the budget may have. */
  BitSet possibleColumns() {
    BitSet possible = new BitSet();
    for (Component component : components) {
      IntStream.range(0, component.part().problem().columnCount())
          .filter(column -> !component.bound().rulesOutColumn(column, component.least() + spare))
          .forEach(column -> possible.set(component.part().originalColumn(column)));
    }
    return possible;
  }

  /** Labels each row with the first row of its part. */
  private static int[] labels(CoverProblem cover) {
    int[] labels = new int[cover.rowCount()];
    Arrays.fill(labels, -1);
    BitSet seen = new BitSet();
    for (int first = 0; first < labels.length; first++) {
      Deque<Integer> waiting = new ArrayDeque<>(labels[first] < 0 ? List.of(first) : List.of());
      labels[first] = labels[first] < 0 ? first : labels[first];
      while (!waiting.isEmpty()) {
        for (int column : cover.columnsOf(waiting.pop())) {
          for (int k = 0; !seen.get(column) && k < cover.rowsOf(column).length; k++) {
            int row = cover.rowsOf(column)[k];
            if (labels[row] < 0) {
              labels[row] = first;
              waiting.push(row);
            }
          }
          seen.set(column);
        }
      }
    }
    return labels;
  }
}
