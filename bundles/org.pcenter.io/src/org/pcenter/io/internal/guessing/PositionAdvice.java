package org.pcenter.io.internal.guessing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Part;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;

/** Words the refusal of a table without coordinates, with the flags that its content calls for. */
public final class PositionAdvice {
  private final Table table;
  private final Part part;
  private final Columns columns;
  private final PositionColumns content;
  private final List<Integer> numeric;
  private final boolean headless;

  private PositionAdvice(Table table, Part part, Columns columns) {
    this.table = table;
    this.part = part;
    this.columns = columns;
    content = new PositionColumns(table, columns);
    numeric =
        IntStream.range(0, table.header().size())
            .filter(column -> !columns.isTaken(column) && table.isNumeric(column))
            .boxed()
            .toList();
    headless =
        table.hasHeaderRow()
            && numeric.size() > 1
            && numeric.stream().allMatch(column -> Table.isNumber(table.header().get(column)));
  }

  /** Returns the refusal. It never suggests x and y for what looks like degrees. */
  public static InputException refusal(Table table, Part part, Columns columns) {
    PositionAdvice advice = new PositionAdvice(table, part, columns);
    return new InputException(
        table.name()
            + ": no columns are recognised as coordinates. "
            + (advice.headless
                ? "Its first row looks like data, not column names."
                : columns.offer())
            + " "
            + advice.words());
  }

  private String words() {
    List<Integer> pairs = content.pairColumns();
    if (!pairs.isEmpty()) {
      return "If column "
          + table.columnName(pairs.get(0))
          + " holds both x and y, say so ("
          + columns.flag(Role.X_Y, pairs.get(0))
          + ").";
    }
    List<Integer> small = numeric.stream().filter(column -> content.isWithin(column, 180)).toList();
    List<Integer> fractional =
        small.stream()
            .filter(
                column ->
                    table.sample().stream()
                        .anyMatch(row -> Math.abs(table.numberOrNaN(row, column) % 1) > 0))
            .toList();
    List<Integer> degrees = small.size() == 2 && !fractional.isEmpty() ? small : fractional;
    if (degrees.size() == 2) {
      List<String> ways = new ArrayList<>();
      if (content.isWithin(degrees.get(1), 90)) {
        ways.add(flags(Role.LON, Role.LAT, degrees));
      }
      if (content.isWithin(degrees.get(0), 90) || ways.isEmpty()) {
        ways.add(flags(Role.LAT, Role.LON, degrees));
      }
      return "Columns "
          + both(degrees)
          + " look like degrees; say which is the longitude and which the latitude ("
          + String.join(" or ", ways)
          + ").";
    }
    if (numeric.size() == 2 && degrees.isEmpty()) {
      return "If columns "
          + both(numeric)
          + " are x and y, say so ("
          + flags(Role.X, Role.Y, numeric)
          + "); or else give a matrix or network.";
    }
    return "Choose the longitude and latitude ("
        + flags(Role.LON, Role.LAT, List.of())
        + ") or, on a grid, x and y ("
        + flags(Role.X, Role.Y, List.of())
        + "); or give a matrix or network.";
  }

  private String flags(Role first, Role second, List<Integer> chosen) {
    return (headless ? part.noHeaderFlag() + " " : "")
        + flag(first, chosen, 0)
        + " "
        + flag(second, chosen, 1);
  }

  private String flag(Role role, List<Integer> chosen, int k) {
    if (chosen.isEmpty()) {
      return part.flag(role, headless ? "NUMBER" : "NAME");
    }
    return headless
        ? part.flag(role, String.valueOf(chosen.get(k) + 1))
        : columns.flag(role, chosen.get(k));
  }

  private static String both(List<Integer> two) {
    return "no. " + (two.get(0) + 1) + " and no. " + (two.get(1) + 1);
  }
}
