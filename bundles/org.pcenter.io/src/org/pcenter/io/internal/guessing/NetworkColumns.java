package org.pcenter.io.internal.guessing;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;

/** Guesses the roles in an edge list. */
public final class NetworkColumns {
  private static final List<Role> NEEDED = List.of(Role.FROM, Role.TO, Role.COST);

  private NetworkColumns() {}

  /** Completes the user's choices; three columns with other names are from, to and cost. */
  public static Columns guess(Table table, Map<Role, String> choices) {
    Columns columns = new Columns(table, Part.NETWORK, choices);
    NEEDED.forEach(columns::guess);
    List<Integer> free =
        columns.matching(name -> !name.isEmpty() || !table.hasHeader()).stream()
            .filter(column -> !columns.isTaken(column))
            .toList();
    List<Role> open = NEEDED.stream().filter(columns::isOpen).toList();
    if (free.size() == open.size()) {
      IntStream.range(0, open.size()).forEach(k -> columns.assign(open.get(k), free.get(k)));
    }
    guessEnd(columns, Role.FROM, RouteNames::isStart);
    guessEnd(columns, Role.TO, RouteNames::isEnd);
    if (columns.isOpen(Role.COST)) {
      columns.guess(Role.REVERSE_COST);
      CostColumn.guess(table, columns);
    }
    NEEDED.forEach(columns::require);
    if (columns.isOpen(Role.REVERSE_COST)) {
      guessReverse(table, columns);
      if (columns.has(Role.REVERSE_COST) && table.filled(columns.of(Role.REVERSE_COST)).isEmpty()) {
        columns.release(Role.REVERSE_COST);
      }
    }
    return columns;
  }

  /** Warns of columns that could have been the cost, or that say which way an edge runs. */
  public static void warnOfUnused(Table table, Columns columns, boolean directed, ImportLog log) {
    CostColumn.warnOfOthers(table, Part.NETWORK, columns, log);
    for (int column :
        columns.matching(
            name ->
                Names.joined(name).matches("oneway|reversecost.*")
                    && !columns.has(Role.REVERSE_COST)
                    && !columns.isChosen(Role.REVERSE_COST))) {
      if (!directed
          && table.filled(column).stream()
              .anyMatch(value -> !value.matches("(?i)no|n|f|false|0|b|both"))) {
        log.warn(
            Part.NETWORK,
            table.name()
                + ": column "
                + table.columnName(column)
                + " is not used, and every edge is travelled both ways. If each direction has a"
                + " row, say that they are one-way (--directed); or give the cost of the way back a"
                + " column ("
                + Part.NETWORK.flag(Role.REVERSE_COST, "NAME")
                + ").");
      }
    }
  }

  private static void guessEnd(Columns columns, Role role, Predicate<String> isNamed) {
    List<Integer> named =
        columns.matching(isNamed).stream().filter(column -> !columns.isTaken(column)).toList();
    if (columns.isOpen(role) && named.size() == 1) {
      columns.assign(role, named.get(0));
    }
  }

  /** The reverse of cost_s is reverse_cost_s; reverse_cost is in another unit. */
  private static void guessReverse(Table table, Columns columns) {
    String cost = Names.joined(table.header().get(columns.of(Role.COST)));
    List<Integer> named =
        columns.matching(
            name ->
                !cost.isEmpty()
                    && Names.joined(name)
                        .matches(
                            "(reverse|rev|r|backward)"
                                + cost
                                + "|"
                                + cost
                                + "(reverse|rev|backward)"));
    if (named.isEmpty()
        && CostColumn.candidates(table, columns).stream()
            .allMatch(column -> Role.REVERSE_COST.isNamedBy(table.header().get(column)))) {
      columns.guess(Role.REVERSE_COST);
    }
    named.stream().findFirst().ifPresent(column -> columns.assign(Role.REVERSE_COST, column));
  }
}
