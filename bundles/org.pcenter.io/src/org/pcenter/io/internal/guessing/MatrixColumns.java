package org.pcenter.io.internal.guessing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;

/** Tells a wide matrix from a long one, and guesses the roles of its columns. */
public final class MatrixColumns {
  /** What a fitting name adds to a share of matching ids: enough to break a tie, and no more. */
  private static final double NAME_BONUS = 0.05;

  private final Table table;
  private final Columns columns;
  private final KnownPlaces demand;
  private final KnownPlaces sites;
  private final int first;

  private MatrixColumns(
      Table table, Map<Role, String> choices, KnownPlaces demand, KnownPlaces sites) {
    this.table = table;
    this.demand = demand;
    this.sites = sites;
    columns = new Columns(table, Part.MATRIX, choices);
    first = hasRowNumbers(table) ? 1 : 0;
  }

  /** Completes the user's choices. The matrix is long if the cost role then has a column. */
  public static Columns guess(
      Table table, Map<Role, String> choices, KnownPlaces demand, KnownPlaces sites) {
    MatrixColumns guess = new MatrixColumns(table, choices, demand, sites);
    if (table.bareMatrixUnit().isEmpty() && guess.isLong()) {
      guess.guessLong();
    } else {
      guess.guessWide();
    }
    return guess.columns;
  }

  /** Warns of columns of a long matrix that could have been its cost. */
  public static void warnOfOtherCosts(Table table, Columns columns, ImportLog log) {
    CostColumn.warnOfOthers(table, Part.MATRIX, columns, log);
  }

  /** Returns whether the row that was taken for names has a cost. */
  public static boolean headerIsData(Table table, Columns columns) {
    return table.hasHeaderRow()
        && columns.has(Role.COST)
        && Table.isNumber(table.header().get(columns.of(Role.COST)))
        && !PlaceColumns.isColumnCount(table.header())
        && Stream.of(Role.DEMAND, Role.SITE, Role.FROM, Role.TO)
            .filter(columns::has)
            .noneMatch(role -> RouteNames.isKnown(table.header().get(columns.of(role))));
  }

  /** Returns whether the first column is R's or pandas's count of rows, ahead of the real ids. */
  static boolean hasRowNumbers(Table table) {
    List<String> header = table.header();
    return table.hasHeader()
        && header.size() > 2
        && header.get(0).isEmpty()
        && table.isNumeric(0)
        && (!table.isNumeric(1)
            || RouteNames.isStart(header.get(1))
            || RouteNames.isEnd(header.get(1))
            || Stream.of(Role.ID, Role.DEMAND, Role.SITE, Role.COST)
                .anyMatch(role -> role.isNamedBy(header.get(1))));
  }

  private boolean isLong() {
    if (columns.has(Role.COST) || columns.has(Role.SITE) || columns.isChosen(Role.COST)) {
      return columns.has(Role.COST) || columns.has(Role.SITE);
    }
    if (table.header().size() - first < 3) {
      return false;
    }
    boolean starts = !columns.matching(RouteNames::isStart).isEmpty();
    boolean ends = !columns.matching(RouteNames::isEnd).isEmpty();
    boolean costs = !CostColumn.candidates(table, columns).isEmpty();
    if (isTriples()
        || (ends && costs && (starts || !namesSites()))
        || (starts && ends && namesEndInKeys())) {
      return true;
    }
    if (!columns.matching(Role.COST::isNamedBy).isEmpty()) {
      return !namesSites();
    }
    return isLongByContent(costs);
  }

  private boolean isLongByContent(boolean costs) {
    List<Integer> rest = free();
    if (!costs && rest.size() > 3) {
      return false;
    }
    // The ids of a wide matrix do not repeat, and those of its sites are not among its values.
    return !namesSites()
        && ((costs && rest.stream().limit(2).allMatch(this::hasRepeats) && hasRepeats(idColumn()))
            || (rest.size() == 3 && isLongWithoutRepeats(costs)));
  }

  /** With one row for each demand point, three columns can be either shape. */
  private boolean isLongWithoutRepeats(boolean costs) {
    int middle = first + 1;
    if (!sites.isEmpty() && sites.share(values(middle)) >= 1) {
      return true;
    }
    boolean lastIsCost = costs && CostColumn.candidates(table, columns).equals(List.of(first + 2));
    if (!table.isNumeric(middle) && (lastIsCost || !table.hasHeader())) {
      return true;
    }
    if (lastIsCost
        || (!table.isNumeric(middle) && hasRepeats(middle) && table.isNumeric(first + 2))) {
      throw new InputException(
          table.name()
              + " can be read in two ways. Either column "
              + table.columnName(middle)
              + " names each row's site ("
              + columns.flag(Role.SITE, middle)
              + " "
              + columns.flag(Role.COST, first + 2)
              + "), or each column of numbers is a site ("
              + Part.MATRIX.flag(Role.COST, "")
              + ").");
    }
    return false;
  }

  private boolean isTriples() {
    return table.header().size() - first == 3
        && hasRepeats(first)
        && (hasRepeats(first + 1) || !table.isNumeric(first + 1))
        && 2 * values(first).size() <= table.sample().size() + 1;
  }

  private boolean namesEndInKeys() {
    return columns
            .matching(
                name ->
                    (RouteNames.isStart(name) || RouteNames.isEnd(name))
                        && Names.joined(name).endsWith("id"))
            .size()
        >= 2;
  }

  /** Returns whether several column names, or all but the id's, are ids of places. */
  private boolean namesSites() {
    Set<String> names =
        table.header().stream()
            .skip(first + 1L)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    int found = names.isEmpty() ? 0 : (sites.isEmpty() ? demand : sites).among(names).size();
    return found > 1 || (found == 1 && !sites.isEmpty() && !hasRepeats(idColumn()));
  }

  private int idColumn() {
    return columns.has(Role.DEMAND)
        ? columns.of(Role.DEMAND)
        : columns.matching(Role.ID::isNamedBy).stream().findFirst().orElse(first);
  }

  private void guessWide() {
    boolean bare = table.bareMatrixUnit().isPresent() || (!table.hasHeader() && table.isNumeric(0));
    if (columns.has(Role.DEMAND) || bare) {
      return;
    }
    int column = idColumn();
    // A GIS program puts its count of rows ahead of the ids.
    if (!demand.isEmpty()
        && column + 1 < table.header().size()
        && (RouteNames.isCounter(table.header().get(column)) || demand.share(values(column)) == 0)
        && !table.isNumeric(column + 1)
        && demand.share(values(column + 1)) > 0.5) {
      column++;
    }
    if (table.hasHeaderRow()
        && Table.isNumber(table.header().get(column))
        && !demand.areCoveredBy(values(column))
        && table.sample().size() < Table.SAMPLE_ROWS - 1) {
      throw new InputException(
          table.name()
              + ": its first row looks like distances, not names. If its rows are in the order of"
              + " the demand points, say that it has no names ("
              + Part.MATRIX.noHeaderFlag()
              + ").");
    }
    columns.assign(Role.DEMAND, column);
  }

  private void guessLong() {
    columns.guess(Role.COST);
    boolean plain = columns.has(Role.COST);
    CostColumn.guess(table, columns);
    List<Integer> numbers =
        free().stream()
            .filter(
                column ->
                    table.isNumeric(column)
                        && !isNamedEnd(column)
                        && !RouteNames.isCounter(table.header().get(column)))
            .toList();
    if (columns.isOpen(Role.COST)
        && (numbers.size() == 1
            || (table.header().size() - first == 3 && numbers.contains(first + 2)))) {
      columns.assign(Role.COST, numbers.get(numbers.size() - 1));
    }
    columns.require(Role.COST);
    if (columns.isOpen(Role.DEMAND)) {
      // Content outranks names: a column called "demand" is as often a head count as an id.
      free().stream()
          .max(
              Comparator.comparingDouble(
                  column ->
                      demand.share(values(column)) + nameBonus(table.header().get(column), plain)))
          .ifPresent(column -> columns.assign(Role.DEMAND, column));
    }
    columns.require(Role.DEMAND);
    columns.guess(Role.SITE);
    if (columns.isOpen(Role.SITE)) {
      guessSite();
    }
    columns.require(Role.SITE);
  }

  private static double nameBonus(String name, boolean plain) {
    if (Role.DEMAND.isNamedBy(name) || (!plain && RouteNames.isStart(name))) {
      return NAME_BONUS;
    }
    if (RouteNames.isCounter(name)) {
      return -1;
    }
    return Role.SITE.isNamedBy(name) || (!plain && RouteNames.isEnd(name)) ? -NAME_BONUS : 0;
  }

  private void guessSite() {
    List<Integer> left = free();
    Stream.<Supplier<List<Integer>>>of(
            () -> left,
            () ->
                left.stream()
                    .filter(
                        column ->
                            !table.isNumeric(column)
                                && (hasRepeats(column)
                                    || left.stream().noneMatch(this::isNamedEnd)))
                    .toList(),
            () -> left.stream().filter(this::isNamedEnd).toList(),
            () ->
                left.stream()
                    .filter(
                        column ->
                            !RouteNames.isCounter(table.header().get(column))
                                && sites.share(values(column)) >= 1)
                    .toList())
        .map(Supplier::get)
        .filter(candidates -> candidates.size() == 1)
        .findFirst()
        .ifPresent(candidates -> columns.assign(Role.SITE, candidates.get(0)));
  }

  private boolean isNamedEnd(int column) {
    String name = table.header().get(column);
    return (RouteNames.isStart(name) || RouteNames.isEnd(name))
        && !Names.joined(name).equals("demand");
  }

  private List<Integer> free() {
    return IntStream.range(first, table.header().size())
        .filter(column -> !columns.isTaken(column))
        .boxed()
        .toList();
  }

  private boolean hasRepeats(int column) {
    return values(column).size() < table.sample().size();
  }

  private Set<String> values(int column) {
    return table.sample().stream().map(row -> row.text(column)).collect(Collectors.toSet());
  }
}
