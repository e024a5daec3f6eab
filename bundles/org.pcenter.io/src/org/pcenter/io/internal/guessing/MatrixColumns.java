package org.pcenter.io.internal.guessing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;

/** Tells a wide matrix from a long one, and guesses the roles of its columns. */
public final class MatrixColumns {
  private MatrixColumns() {}

  /**
   * Completes the user's choices.
   *
   * @param shareOfDemand how well some values match the demand points' ids: from 0 to about 1
   */
  public static Columns guess(
      Table table, Map<Role, String> choices, ToDoubleFunction<Set<String>> shareOfDemand) {
    Columns columns = new Columns(table, Part.MATRIX, choices);
    int first = hasRowNumbers(table) ? 1 : 0;
    columns.guess(Role.COST);
    boolean triples =
        table.header().size() - first == 3
            && !columns.isChosen(Role.COST)
            && hasRepeats(table, first)
            && hasRepeats(table, first + 1)
            && !columns.has(Role.COST)
            && 2 * values(table, first).size() <= table.sample().size();
    if (triples) {
      columns.assign(Role.COST, first + 2);
    }
    if (!columns.has(Role.COST) && !columns.has(Role.SITE)) {
      if (!columns.has(Role.DEMAND)) {
        columns.assign(
            Role.DEMAND, columns.matching(Role.ID::isNamedBy).stream().findFirst().orElse(first));
      }
      return columns;
    }
    columns.require(Role.COST);
    if (columns.isOpen(Role.DEMAND)) {
      // Content outranks names: a column called "demand" is as often a head count as an id.
      free(table, columns, first).stream()
          .max(
              Comparator.comparingDouble(
                  column ->
                      shareOfDemand.applyAsDouble(values(table, column))
                          + (Role.DEMAND.isNamedBy(table.header().get(column)) ? 0.05 : 0)
                          - (Role.SITE.isNamedBy(table.header().get(column)) ? 0.05 : 0)))
          .ifPresent(column -> columns.assign(Role.DEMAND, column));
    }
    columns.require(Role.DEMAND);
    columns.guess(Role.SITE);
    List<Integer> left = free(table, columns, first);
    List<Integer> names =
        left.size() == 1 ? left : left.stream().filter(column -> !table.isNumeric(column)).toList();
    if (columns.isOpen(Role.SITE) && names.size() == 1) {
      columns.assign(Role.SITE, names.get(0));
    }
    columns.require(Role.SITE);
    return columns;
  }

  /** Returns whether the first column is R's or pandas's count of rows, ahead of the real ids. */
  public static boolean hasRowNumbers(Table table) {
    List<String> header = table.header();
    return header.size() > 2
        && header.get(0).isEmpty()
        && table.isNumeric(0)
        && (!table.isNumeric(1)
            || Stream.of(Role.ID, Role.DEMAND, Role.SITE, Role.COST)
                .anyMatch(role -> role.isNamedBy(header.get(1))));
  }

  private static List<Integer> free(Table table, Columns columns, int first) {
    return IntStream.range(first, table.header().size())
        .filter(column -> !columns.isTaken(column))
        .boxed()
        .toList();
  }

  private static boolean hasRepeats(Table table, int column) {
    return values(table, column).size() < table.sample().size();
  }

  private static Set<String> values(Table table, int column) {
    return table.sample().stream().map(row -> row.text(column)).collect(Collectors.toSet());
  }
}
