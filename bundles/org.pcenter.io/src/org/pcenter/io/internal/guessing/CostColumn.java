package org.pcenter.io.internal.guessing;

import java.util.List;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;

/** Chooses the cost among the columns of a long matrix or an edge list. */
final class CostColumn {
  private CostColumn() {}

  /** Returns the free columns of numbers that are named like a time or a distance. */
  static List<Integer> candidates(Table table, Columns columns) {
    return columns.matching(RouteNames::isCost).stream()
        .filter(column -> !columns.isTaken(column) && table.isNumeric(column))
        .toList();
  }

  /** Takes the one candidate, if the role is open, and asks if there are several. */
  static void guess(Table table, Columns columns) {
    List<Integer> candidates = columns.isOpen(Role.COST) ? candidates(table, columns) : List.of();
    if (candidates.size() > 1) {
      throw columns.doubt(Role.COST, candidates);
    }
    candidates.forEach(column -> columns.assign(Role.COST, column));
  }

  /** Warns if a plainly named column was taken where another may be meant. */
  static void warnOfOthers(Table table, Part part, Columns columns, ImportLog log) {
    List<Integer> others =
        columns.isChosen(Role.COST)
            ? List.of()
            : candidates(table, columns).stream()
                .filter(column -> !Role.REVERSE_COST.isNamedBy(table.header().get(column)))
                .toList();
    if (!others.isEmpty()) {
      log.warn(
          part,
          table.name()
              + ": the cost is taken from column "
              + table.columnName(columns.of(Role.COST))
              + ", and not from "
              + Words.list(others.stream().map(table::columnName).toList())
              + ". If that is not the measure of service, choose the other ("
              + columns.flag(Role.COST, others.get(0))
              + ").");
    }
  }
}
