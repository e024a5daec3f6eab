package org.pcenter.io.internal.positions;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcenter.core.Point;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Cure;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.Table;

/** Reads each row's position from the columns that have a role for it. */
public final class PositionReader {
  /** Squares of differences must stay far from overflow. */
  public static final double LARGEST = 1e15;

  private final Table table;
  private final Columns columns;
  private final Role pair;
  private final Map<Role, SplitAngle> split = new EnumMap<>(Role.class);

  /** Prepares to read a table whose columns give a position. */
  public PositionReader(Table table, Columns columns) {
    this.table = table;
    this.columns = columns;
    pair =
        Arrays.stream(Role.values())
            .filter(role -> role.isPair() && columns.has(role))
            .findFirst()
            .orElse(null);
    if (pair != null) {
      table.holdsPairs(columns.of(pair));
    }
    Stream.of(Role.LON, Role.LAT)
        .filter(columns::has)
        .forEach(
            role ->
                SplitAngle.of(table, columns.of(role)).ifPresent(parts -> split.put(role, parts)));
  }

  /** Returns whether the positions are longitude and latitude. */
  public boolean isLonLat() {
    return columns.has(Role.LON) || pair == Role.LAT_LON || pair == Role.LON_LAT;
  }

  /** Returns whether the positions are the file's own geometries. */
  public boolean isGeometry() {
    return columns.has(Role.X) && table.columnName(columns.of(Role.X)).equals(Table.GEOMETRY_X);
  }

  /** Returns the system that the file or the cells declare for these positions. */
  public Optional<String> declaredSystem() {
    return pair != null
        ? declaredBy(table.sample().get(0))
        : table.coordinateSystem().filter(any -> isGeometry());
  }

  /** Returns a row's x and y, or longitude and latitude, or throws {@link BadCell}. */
  public Point read(Row row) {
    return pair != null
        ? fromPair(row)
        : columns.has(Role.LON)
            ? new Point(angle(row, Role.LON), angle(row, Role.LAT))
            : new Point(
                bounded(table, row, columns.of(Role.X)), bounded(table, row, columns.of(Role.Y)));
  }

  /** Returns whether a row has no figure where its position belongs. */
  public boolean isAbsent(Row row) {
    return Arrays.stream(Role.values())
        .filter(role -> role.isPosition() && columns.has(role))
        .noneMatch(role -> row.text(columns.of(role)).chars().anyMatch(Character::isDigit));
  }

  /** Returns a cell's number, unless it is too large to compute with. */
  public static double bounded(Table table, Row row, int column) {
    return bounded(table.number(row, column), row, column);
  }

  private static double bounded(double value, Row row, int column) {
    if (!(Math.abs(value) <= LARGEST)) {
      throw new BadCell(
          column, BadCell.quote(row.text(column)) + " is too large; the limit is 1e15");
    }
    return value;
  }

  private Optional<String> declaredBy(Row row) {
    return CoordinatePair.declaredSystem(row.text(columns.of(pair)));
  }

  private Point fromPair(Row row) {
    int column = columns.of(pair);
    String text = row.text(column);
    CoordinatePair read =
        CoordinatePair.parse(text, column)
            .orElseThrow(
                () ->
                    new BadCell(
                        column,
                        text.isEmpty()
                            ? "the position is missing"
                            : BadCell.quote(text) + " holds no pair of coordinates"));
    if (!declaredBy(row).equals(declaredSystem())) {
      throw new BadCell(column, "its SRID is not that of the first row");
    }
    // Well-known text has x first by definition, but is also written the other way round.
    boolean turn = pair == Role.LAT_LON && (!read.ordered() || CoordinatePair.isShape(text));
    return new Point(
        bounded(turn ? read.second() : read.first(), row, column),
        bounded(turn ? read.first() : read.second(), row, column));
  }

  private double angle(Row row, Role role) {
    int column = columns.of(role);
    String text = split.containsKey(role) ? split.get(role).text(row) : row.text(column);
    if (!split.containsKey(role) && !Double.isNaN(table.numberOrNaN(row, column))) {
      return bounded(table, row, column);
    }
    // A number in doubt, such as 7,300, must still be asked about.
    Optional<Angle> angle =
        Table.isNumber(text) && !text.matches(".*[ '].*")
            ? Optional.empty()
            : Angle.parse(text, column);
    if (angle.isEmpty() && split.containsKey(role)) {
      throw new BadCell(column, BadCell.quote(text) + " is not an angle");
    }
    if (angle.isPresent()
        && (role == Role.LON ? angle.get().isLatitude() : angle.get().isLongitude())) {
      throw new BadCell(
          column,
          BadCell.quote(text) + " is a " + (role == Role.LON ? "latitude" : "longitude"),
          Cure.of(
              "If the columns are exchanged, exchange their roles ("
                  + columns.flag(Role.LON, columns.of(Role.LAT))
                  + " "
                  + columns.flag(Role.LAT, columns.of(Role.LON))
                  + ")."));
    }
    return angle.map(Angle::degrees).orElseGet(() -> bounded(table, row, column));
  }
}
