package org.pcenter.io.internal.guessing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;

/** Guesses the roles in a table of demand points, sites or existing facilities. */
public final class PlaceColumns {
  private static final List<Role> SITE_ROLES = List.of(Role.STATUS, Role.MAX, Role.CAPACITY);

  private PlaceColumns() {}

  /**
   * Completes the user's choices.
   *
   * @param hosts whether demand points are also the sites, so that their site columns count
   * @param knownIds the ids in a matrix or network, which show the id column; may be empty
   */
  public static Columns guess(
      Table table, Part part, Map<Role, String> choices, boolean hosts, Set<String> knownIds) {
    Columns columns = new Columns(table, part, choices);
    guessCoordinates(table, columns);
    for (Role role : part.roles()) {
      boolean coordinate = role == Role.X || role == Role.Y || role == Role.LON || role == Role.LAT;
      if (!coordinate && (hosts || part != Part.DEMAND || !SITE_ROLES.contains(role))) {
        columns.guess(role);
      }
    }
    if (!columns.isChosen(Role.ID)) {
      guessId(table, columns, knownIds);
    }
    return columns;
  }

  /** Returns the names of the columns that would describe sites if demand points were sites. */
  public static List<String> unusedSiteColumns(Table table, Columns columns) {
    return SITE_ROLES.stream()
        .filter(columns::isOpen)
        .flatMap(role -> columns.matching(role::isNamedBy).stream())
        .filter(column -> !columns.isTaken(column))
        .map(table::columnName)
        .toList();
  }

  /**
   * A geometry comes first, then longitude and latitude: R adds a column X that is no coordinate.
   */
  private static void guessCoordinates(Table table, Columns columns) {
    boolean planar = columns.has(Role.X) || columns.has(Role.Y);
    boolean lonLat = columns.has(Role.LON) || columns.has(Role.LAT);
    if (planar && lonLat) {
      throw new InputException(table.name() + ": choose either x and y, or lon and lat.");
    }
    if (!planar
        && !lonLat
        && columns.isOpen(Role.X)
        && table.header().get(0).equals(Table.GEOMETRY_X)) {
      columns.assign(Role.X, 0);
      columns.assign(Role.Y, 1);
      return;
    }
    lonLat |=
        !planar
            && (areNamed(columns, Role.LON, Role.LAT) || !areNamed(columns, Role.X, Role.Y))
            && (isNamed(columns, Role.LON) || isNamed(columns, Role.LAT));
    List<Role> pair = lonLat ? List.of(Role.LON, Role.LAT) : List.of(Role.X, Role.Y);
    if (planar || lonLat || areNamed(columns, Role.X, Role.Y)) {
      pair.forEach(columns::guess);
      pair.forEach(columns::require);
    }
  }

  private static boolean areNamed(Columns columns, Role first, Role second) {
    return isNamed(columns, first) && isNamed(columns, second);
  }

  private static boolean isNamed(Columns columns, Role role) {
    return columns.isOpen(role) && !columns.matching(role::isNamedBy).isEmpty();
  }

  private static void guessId(Table table, Columns columns, Set<String> knownIds) {
    if (!knownIds.isEmpty() && matches(table, columns.of(Role.ID), knownIds) == 0) {
      IntStream.range(0, table.header().size())
          .filter(
              column ->
                  !columns.isTaken(column)
                      && 2 * matches(table, column, knownIds)
                          > Math.min(table.sample().size(), knownIds.size()))
          .boxed()
          .max(Comparator.comparingLong(column -> matches(table, column, knownIds)))
          .ifPresent(column -> columns.assign(Role.ID, column));
    }
    // R and pandas write row names with no heading. Where those are only numbers, they are no ids.
    if (!columns.has(Role.ID)
        && table.header().get(0).isEmpty()
        && !table.isNumeric(0)
        && !table.sample().get(0).text(0).isEmpty()) {
      columns.assign(Role.ID, 0);
    }
  }

  private static long matches(Table table, int column, Set<String> ids) {
    return table.sample().stream()
        .map(row -> row.text(column))
        .distinct()
        .filter(ids::contains)
        .count();
  }
}
