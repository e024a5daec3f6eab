package org.pcenter.io.internal.guessing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.core.InputException;
import org.pcenter.io.internal.positions.Angle;
import org.pcenter.io.internal.positions.CoordinatePair;
import org.pcenter.io.internal.positions.SplitAngle;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Table;

/** Finds the columns that give a place's position. */
final class PositionColumns {
  private static final Pattern LATITUDE_FIRST =
      Pattern.compile(".*(lat|breite).*(lon|lng|lange).*|.*geopoint.*");
  private static final Pattern LONGITUDE_FIRST =
      Pattern.compile(".*(lon|lng|lange).*(lat|breite).*");

  private final Table table;
  private final Columns columns;

  PositionColumns(Table table, Columns columns) {
    this.table = table;
    this.columns = columns;
  }

  /**
   * Completes the user's choices.
   *
   * @param needed whether the places are of no use without a position; only then are columns taken
   *     that are not plainly named
   */
  void guess(boolean needed) {
    long kinds =
        Stream.of(
                List.of(Role.X, Role.Y),
                List.of(Role.LON, Role.LAT),
                List.of(Role.LAT_LON),
                List.of(Role.LON_LAT),
                List.of(Role.X_Y))
            .filter(roles -> roles.stream().anyMatch(columns::has))
            .count();
    if (kinds > 1) {
      throw new InputException(
          table.name() + ": choose either x and y, or lon and lat, or one column that holds both.");
    }
    if (kinds == 1) {
      completeChoice();
    } else if (columns.isOpen(Role.X) && table.header().get(0).equals(Table.GEOMETRY_X)) {
      columns.assign(Role.X, 0);
      columns.assign(Role.Y, 1);
    } else if (!guessByName(needed) && needed) {
      guessPairColumn();
    }
    if (columns.has(Role.X) && areDegrees(columns.of(Role.X), columns.of(Role.Y))) {
      move(Role.X, Role.LON);
      move(Role.Y, Role.LAT);
    }
  }

  private void completeChoice() {
    for (List<Role> axes : List.of(List.of(Role.X, Role.Y), List.of(Role.LON, Role.LAT))) {
      if (axes.stream().anyMatch(columns::has)) {
        axes.forEach(columns::guess);
        axes.forEach(columns::require);
        int column = columns.of(axes.get(0));
        // One column for both axes must hold a pair, which would otherwise read as one number.
        if (column == columns.of(axes.get(1))) {
          axes.forEach(columns::release);
          columns.assign(axes.contains(Role.X) ? Role.X_Y : order(column), column);
        }
      }
    }
  }

  /** Longitude and latitude come first: R adds a column X that is no coordinate. */
  private boolean guessByName(boolean needed) {
    if (areNamed(Role.LON, Role.LAT)) {
      preferWholeAngles();
      return take(Role.LON, Role.LAT);
    }
    if (areNamed(Role.X, Role.Y)) {
      return take(Role.X, Role.Y);
    }
    if (needed && (guessLoosely(Role.LON, Role.LAT) || guessLoosely(Role.X, Role.Y))) {
      return true;
    }
    return (isNamed(Role.LON) || isNamed(Role.LAT))
        && (!needed || pairColumns().isEmpty())
        && take(Role.LON, Role.LAT);
  }

  /** Of LAT_DEG and LAT_MIN, which are both named like a latitude, the first stands for both. */
  private void preferWholeAngles() {
    for (Role axis : List.of(Role.LON, Role.LAT)) {
      List<Integer> named = columns.matching(axis::isNamedBy);
      named.stream()
          .flatMap(column -> SplitAngle.of(table, column).stream())
          .filter(
              parts ->
                  List.of(parts.degrees(), parts.minutes(), parts.seconds()).containsAll(named))
          .findFirst()
          .ifPresent(parts -> columns.assign(axis, parts.degrees()));
    }
  }

  private boolean take(Role across, Role up) {
    List.of(across, up).forEach(columns::guess);
    List.of(across, up).forEach(columns::require);
    return true;
  }

  /** Takes the two columns of numbers whose names differ only in the axes' words. */
  private boolean guessLoosely(Role across, Role up) {
    if (!columns.isOpen(across) || !columns.isOpen(up)) {
      return false;
    }
    Map<Integer, Set<String>> firsts = candidates(across);
    Map<Integer, Set<String>> seconds = candidates(up);
    List<List<Integer>> pairs = new ArrayList<>();
    boolean lone = across == Role.LON && firsts.size() == 1 && seconds.size() == 1;
    firsts.forEach(
        (first, rests) ->
            seconds.forEach(
                (second, others) -> {
                  if (!first.equals(second) && (lone || !Collections.disjoint(rests, others))) {
                    pairs.add(List.of(first, second));
                  }
                }));
    if (pairs.stream().anyMatch(pair -> SplitAngle.of(table, pair.get(0)).isPresent())) {
      pairs.removeIf(pair -> SplitAngle.of(table, pair.get(0)).isEmpty());
    }
    if (pairs.size() > 1) {
      throw new InputException(
          table.name()
              + " has several pairs of coordinates; choose one ("
              + pairs.stream()
                  .limit(4)
                  .map(
                      pair ->
                          columns.flag(across, pair.get(0)) + " " + columns.flag(up, pair.get(1)))
                  .collect(Collectors.joining(" or "))
              + ").");
    }
    for (List<Integer> pair : pairs) {
      columns.assign(across, pair.get(0));
      columns.assign(up, pair.get(1));
    }
    return !pairs.isEmpty();
  }

  private Map<Integer, Set<String>> candidates(Role axis) {
    Map<Integer, Set<String>> found = new TreeMap<>();
    for (int column = 0; column < table.header().size(); column++) {
      Set<String> rests = AxisNames.rests(table.header().get(column), axis);
      if (!rests.isEmpty()
          && !columns.isTaken(column)
          && (table.isNumeric(column) || isAngles(column))) {
        found.put(column, rests);
      }
    }
    return found;
  }

  private void guessPairColumn() {
    List<Integer> found = pairColumns();
    List<Integer> ordered =
        found.stream()
            .filter(column -> pairs(column).stream().allMatch(CoordinatePair::ordered))
            .toList();
    List<Integer> best = ordered.isEmpty() ? found : ordered;
    if (best.isEmpty()
        || !columns.isOpen(Role.LAT_LON)
        || !columns.isOpen(Role.LON_LAT)
        || !columns.isOpen(Role.X_Y)) {
      return;
    }
    int column = best.get(0);
    Role role = isInDegrees(column) ? order(column) : Role.X_Y;
    if (best.size() > 1) {
      throw columns.doubt(role, best);
    }
    // 440100,350500 could also be one number, and nothing says that it is a position.
    if (role != Role.X_Y
        || !table.isNumeric(column)
        || Names.joined(table.header().get(column)).equals("xy")) {
      columns.assign(role, column);
    }
  }

  private boolean isInDegrees(int column) {
    List<CoordinatePair> pairs = pairs(column);
    return CoordinatePair.declaredSystem(table.filled(column).get(0)).isEmpty()
        && !Names.joined(table.header().get(column)).equals("xy")
        && 2 * pairs.stream().filter(CoordinatePair::fitsDegrees).count() > pairs.size()
        && pairs.stream()
            .anyMatch(
                pair ->
                    pair.first() % 1 != 0
                        || pair.second() % 1 != 0
                        || !CoordinatePair.isShape(table.filled(column).get(0)));
  }

  /** Returns which of a column's two angles comes first, or asks. */
  private Role order(int column) {
    List<CoordinatePair> pairs = pairs(column);
    String name = Names.joined(table.header().get(column));
    boolean firstIsLongitude =
        2 * pairs.stream().filter(pair -> pair.ordered() || Math.abs(pair.first()) > 90).count()
            > pairs.size();
    boolean secondIsLongitude =
        2 * pairs.stream().filter(pair -> Math.abs(pair.second()) > 90).count() > pairs.size();
    if (firstIsLongitude || (!secondIsLongitude && LONGITUDE_FIRST.matcher(name).matches())) {
      return Role.LON_LAT;
    }
    if (secondIsLongitude || LATITUDE_FIRST.matcher(name).matches()) {
      return Role.LAT_LON;
    }
    throw new InputException(
        table.name()
            + ": column "
            + table.columnName(column)
            + " holds pairs such as "
            + BadCell.quote(table.sample().get(0).text(column))
            + ", which do not show their order. Say that the latitude comes first, as in web maps ("
            + columns.flag(Role.LAT_LON, column)
            + "), or the longitude ("
            + columns.flag(Role.LON_LAT, column)
            + ").");
  }

  /** Returns the free columns in which most cells hold a pair that is not just a decimal number. */
  List<Integer> pairColumns() {
    return IntStream.range(0, Math.min(200, table.header().size()))
        .filter(column -> !columns.isTaken(column))
        .filter(
            column -> {
              List<String> cells = cells(column);
              long likely =
                  cells.stream()
                      .filter(
                          cell ->
                              !cell.matches(
                                      "[-+]?(\\d{1,3}[, ]\\d+|\\d+[, ]\\d{1,3}|\\d+[/|;]\\d+)")
                                  && parse(cell).isPresent())
                      .count();
              return 2 * likely > cells.size();
            })
        .boxed()
        .toList();
  }

  private List<CoordinatePair> pairs(int column) {
    return cells(column).stream().flatMap(cell -> parse(cell).stream()).toList();
  }

  private List<String> cells(int column) {
    return table.filled(column).stream().limit(100).toList();
  }

  static boolean isPair(String cell) {
    return parse(cell).isPresent();
  }

  private static Optional<CoordinatePair> parse(String cell) {
    try {
      return CoordinatePair.parse(cell, -1);
    } catch (BadCell faulty) {
      return Optional.empty();
    }
  }

  private boolean areDegrees(int x, int y) {
    boolean named =
        !columns.isChosen(Role.X) && Names.joined(table.header().get(x)).matches(".*(wgs|4326).*");
    return (isAngles(x) && isAngles(y)) || (named && isWithin(x, 180) && isWithin(y, 90));
  }

  private boolean isAngles(int column) {
    List<String> cells = cells(column);
    return 2 * cells.stream().filter(Angle::isMarked).count() > cells.size();
  }

  boolean isWithin(int column, double limit) {
    return 2
            * table.sample().stream()
                .filter(row -> Math.abs(table.numberOrNaN(row, column)) <= limit)
                .count()
        > table.sample().size();
  }

  private boolean areNamed(Role first, Role second) {
    return isNamed(first) && isNamed(second);
  }

  private boolean isNamed(Role role) {
    return columns.isOpen(role) && !columns.matching(role::isNamedBy).isEmpty();
  }

  private void move(Role from, Role to) {
    columns.assign(to, columns.of(from));
    columns.release(from);
  }
}
