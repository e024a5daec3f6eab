package org.pcenter.io.internal.guessing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.Words;
import org.pcenter.io.internal.ImportLog;
import org.pcenter.io.internal.positions.Angle;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;

/** Guesses the roles in a table of demand points, sites or existing facilities. */
public final class PlaceColumns {
  private static final List<Role> SITE_ROLES = List.of(Role.STATUS, Role.MAX, Role.CAPACITY);

  private static final Pattern MATCH_STATUS =
      Pattern.compile(
          "[mtu]|ok|200|success(ful)?|failed|error|(no|not|un|partial|exact)?match(ed)?|tied?|(not)?(found|geocoded)|zeroresults|(non)?exact|approximate|rooftop");

  private PlaceColumns() {}

  /**
   * Completes the user's choices.
   *
   * @param hosts whether demand points are also the sites, so that their site columns count
   * @param knownIds the ids in a matrix or network, which show the id column; may be empty
   * @param needsPosition whether the places are of no use without one, given their other columns
   */
  public static Columns guess(
      Table table,
      Part part,
      Map<Role, String> choices,
      boolean hosts,
      Set<String> knownIds,
      Predicate<Columns> needsPosition) {
    Columns columns = new Columns(table, part, choices);
    columns.guess(Role.ID);
    new PositionColumns(table, columns).guess(needsPosition.test(columns));
    for (Role role : part.roles()) {
      if (!role.isPosition() && (hosts || part != Part.DEMAND || !SITE_ROLES.contains(role))) {
        columns.guess(role);
      }
    }
    if (!columns.isChosen(Role.STATUS)
        && columns.has(Role.STATUS)
        && isFromGeocoder(table, columns.of(Role.STATUS))) {
      columns.release(Role.STATUS);
    }
    if (!columns.isChosen(Role.ID)) {
      // GIS programs add a column Id and fill it with 0.
      if (columns.has(Role.ID)
          && table.sample().size() > 1
          && table.sample().stream()
              .map(row -> row.text(columns.of(Role.ID)))
              .allMatch(id -> id.equals("0") || Table.isMissing(id))) {
        columns.release(Role.ID);
      }
      guessId(table, columns, knownIds);
    }
    return columns;
  }

  /** Returns whether the row that was taken for names has a position or a known id. */
  public static boolean headerIsData(Table table, Columns columns, Set<String> knownIds) {
    List<String> names =
        Arrays.stream(Role.values())
            .filter(role -> role.isPosition() && columns.has(role))
            .map(role -> table.header().get(columns.of(role)))
            .toList();
    boolean position =
        !names.isEmpty()
            && names.stream()
                .allMatch(
                    name ->
                        Table.isNumber(name)
                            || Angle.isMarked(name)
                            || PositionColumns.isPair(name));
    String id = columns.has(Role.ID) ? table.header().get(columns.of(Role.ID)) : "";
    return table.hasHeaderRow()
        && (position
            ? !isColumnCount(table.header())
            : names.isEmpty()
                && knownIds.contains(id)
                && !Role.ID.isNamedBy(id)
                && !table.filled(columns.of(Role.ID)).contains(id));
  }

  /** Returns whether names are those that pandas gives columns without any: 0, 1, 2. */
  static boolean isColumnCount(List<String> header) {
    List<String> names = header.get(0).isEmpty() ? header.subList(1, header.size()) : header;
    return IntStream.range(0, names.size()).allMatch(k -> names.get(k).equals(String.valueOf(k)));
  }

  /** Returns whether a column Status says how well an address was matched. */
  private static boolean isFromGeocoder(Table table, int column) {
    List<String> values = table.filled(column);
    return !values.isEmpty()
        && values.stream().allMatch(value -> MATCH_STATUS.matcher(Role.simplify(value)).matches());
  }

  /** Says which columns are named like a role, and still play no part. */
  public static void noteUnused(
      Table table, Part part, Columns columns, boolean hosts, ImportLog log) {
    List<String> unused =
        SITE_ROLES.stream()
            .flatMap(
                role ->
                    columns.isOpen(role)
                        ? columns.matching(role::isNamedBy).stream()
                            .filter(column -> !columns.isTaken(column))
                        : role == Role.MAX && part == Part.EXISTING && columns.has(role)
                            ? Stream.of(columns.of(role))
                            : Stream.empty())
            .map(table::columnName)
            .toList();
    if (!unused.isEmpty()) {
      log.note(
          table.name()
              + ": "
              + Words.named("column", unused)
              + (part == Part.DEMAND && !hosts
                  ? " would describe sites, and these rows are not the sites; not used."
                  : " says nothing about new facilities; not used."));
    }
    for (Role role : List.of(Role.STANDARD, Role.DELAY)) {
      if (part.roles().contains(role) && columns.isOpen(role)) {
        columns
            .matching(name -> Role.simplify(name).equals(role.label()))
            .forEach(
                column ->
                    log.note(
                        table.name()
                            + ": column "
                            + table.columnName(column)
                            + " is not used unless it is given that role ("
                            + columns.flag(role, column)
                            + ")."));
      }
    }
  }

  private static void guessId(Table table, Columns columns, Set<String> knownIds) {
    if (!knownIds.isEmpty() && matches(table, columns.of(Role.ID), knownIds, false) == 0) {
      boolean loosely =
          IntStream.range(0, table.header().size())
              .noneMatch(column -> isMatch(table, columns, column, knownIds, false));
      Set<String> ids =
          loosely
              ? knownIds.stream().map(PlaceColumns::withoutZeros).collect(Collectors.toSet())
              : knownIds;
      IntStream.range(0, table.header().size())
          .filter(
              column ->
                  (!loosely || !columns.has(Role.ID))
                      && isMatch(table, columns, column, ids, loosely))
          .boxed()
          .max(Comparator.comparingLong(column -> matches(table, column, ids, loosely)))
          .ifPresent(column -> columns.assign(Role.ID, column));
    }
    // R and pandas write row names with no heading. Where those are only numbers, they are no ids.
    if (!columns.has(Role.ID)
        && !columns.isTaken(0)
        && table.header().get(0).isEmpty()
        && (table.hasHeader() || Set.copyOf(table.filled(0)).size() == table.sample().size())
        && !table.isNumeric(0)
        && !table.sample().get(0).text(0).isEmpty()) {
      columns.assign(Role.ID, 0);
    }
  }

  private static boolean isMatch(
      Table table, Columns columns, int column, Set<String> ids, boolean loosely) {
    return !columns.isTaken(column)
        && 2 * matches(table, column, ids, loosely) > Math.min(table.sample().size(), ids.size());
  }

  private static String withoutZeros(String id) {
    return id.replaceFirst("^0+(?=\\d)", "");
  }

  private static long matches(Table table, int column, Set<String> ids, boolean loosely) {
    return table.sample().stream()
        .map(row -> loosely ? withoutZeros(row.text(column)) : row.text(column))
        .distinct()
        .filter(ids::contains)
        .count();
  }
}
