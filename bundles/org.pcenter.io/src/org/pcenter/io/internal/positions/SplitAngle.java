package org.pcenter.io.internal.positions;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.Table;

/**
 * An angle whose degrees, minutes, seconds and hemisphere have a column each, such as LAT_DEG and
 * LAT_MIN. A part that has none is -1.
 */
public record SplitAngle(int degrees, int minutes, int seconds, int hemisphere) {
  private static final Pattern DEGREES = Pattern.compile("(.{3,}?)(degrees?|deg|grad|d)");

  /** Returns the columns that belong to a column of degrees, if it has a column of minutes. */
  public static Optional<SplitAngle> of(Table table, int column) {
    List<String> names = table.header().stream().map(Role::simplify).toList();
    Matcher name = DEGREES.matcher(names.get(column));
    if (!name.matches()
        || !table.filled(column).stream().allMatch(text -> text.matches("[-+]?\\d+"))) {
      return Optional.empty();
    }
    ToIntFunction<String> find =
        endings ->
            Arrays.stream(endings.split(" ", -1))
                .mapToInt(ending -> names.indexOf(name.group(1) + ending))
                .max()
                .orElseThrow();
    int minutes = find.applyAsInt("minutes minute minuten min m");
    return minutes < 0
        ? Optional.empty()
        : Optional.of(
            new SplitAngle(
                column,
                minutes,
                find.applyAsInt("seconds second sekunden sec sek s"),
                find.applyAsInt("hemisphere hemis hemi hem direction dir ns ew h")));
  }

  /** Returns a row's angle as if it stood in one cell. */
  String text(Row row) {
    return row.text(degrees)
        + "°"
        + row.text(minutes)
        + "'"
        + row.text(seconds)
        + " "
        + row.text(hemisphere).toUpperCase(Locale.ROOT);
  }
}
