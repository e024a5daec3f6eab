package org.pcenter.io.roles;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Table;

/** Which column of a table takes which role. */
public final class Columns {
  private final Table table;
  private final Part part;
  private final Map<Role, Integer> indexes = new EnumMap<>(Role.class);
  private final Set<Role> chosen = EnumSet.noneOf(Role.class);

  /**
   * Takes the user's choices, and guesses nothing yet.
   *
   * @throws InputException if a choice names no column or no role of this part
   */
  public Columns(Table table, Part part, Map<Role, String> choices) {
    this.table = table;
    this.part = part;
    new TreeMap<>(choices)
        .forEach(
            (role, name) -> {
              if (!part.roles().contains(role)) {
                throw new InputException(
                    table.name()
                        + ": "
                        + role.label()
                        + " is not a role for this file; there are "
                        + labels(part.roles())
                        + ".");
              }
              chosen.add(role);
              if (!name.isEmpty()) {
                indexes.put(role, find(role, name));
              }
            });
  }

  /** Gives a role, if it is still open, to the one free column that is named for it. */
  public void guess(Role role) {
    List<Integer> named =
        isOpen(role)
            ? matching(role::isNamedBy).stream().filter(column -> !isTaken(column)).toList()
            : List.of();
    List<Integer> exact =
        named.stream()
            .filter(column -> Role.simplify(table.header().get(column)).equals(role.label()))
            .toList();
    List<Integer> best = exact.isEmpty() ? named : exact;
    if (best.size() > 1) {
      throw doubt(role, best);
    }
    best.forEach(column -> indexes.put(role, column));
  }

  /** Returns the refusal that asks which of some columns has a role. */
  public InputException doubt(Role role, List<Integer> candidates) {
    return new InputException(
        table.name()
            + ": "
            + Words.named(
                "column",
                candidates.stream()
                    .map(column -> table.columnName(column) + " (no. " + (column + 1) + ")")
                    .toList())
            + " could each be "
            + role.label()
            + "; choose one ("
            + candidates.stream()
                .limit(4)
                .map(column -> flag(role, column))
                .collect(Collectors.joining(" or "))
            + ").");
  }

  /** Returns the flag that gives a role to a column, in a form that any shell passes on. */
  public String flag(Role role, int column) {
    String name = table.header().get(column);
    boolean plain =
        name.matches("[\\p{L}_][\\p{L}\\p{N}_.-]{0,39}") && matching(name::equals).size() == 1;
    String number = String.valueOf(column + 1);
    boolean taken = !matching(other -> Role.simplify(other).equals(number)).isEmpty();
    return part.flag(role, plain ? name : taken ? "#" + number : number);
  }

  /** Takes a role from its column. */
  public void release(Role role) {
    indexes.remove(role);
  }

  /** Returns the roles by column number, as choices that hold whatever the columns are called. */
  public Map<Role, String> byNumber() {
    Map<Role, String> choices = new EnumMap<>(Role.class);
    chosen.forEach(role -> choices.put(role, ""));
    indexes.forEach((role, column) -> choices.put(role, "#" + (column + 1)));
    return choices;
  }

  /** Returns whether some columns give a position. */
  public boolean hasPosition() {
    return indexes.keySet().stream().anyMatch(Role::isPosition);
  }

  /** Gives a role to a column. */
  public void assign(Role role, int column) {
    indexes.put(role, column);
  }

  /** Returns whether neither the user nor a guess has settled a role. */
  public boolean isOpen(Role role) {
    return !chosen.contains(role) && !has(role);
  }

  /** Returns whether the user gave a role to a column, or to none. */
  public boolean isChosen(Role role) {
    return chosen.contains(role);
  }

  /** Returns whether a column has a role. That of the names is free to take another. */
  public boolean isTaken(int column) {
    return indexes.entrySet().stream()
        .anyMatch(entry -> entry.getValue() == column && entry.getKey() != Role.NAME);
  }

  /** Returns whether a role has a column. */
  public boolean has(Role role) {
    return indexes.containsKey(role);
  }

  /** Returns a role's column, or -1. */
  public int of(Role role) {
    return indexes.getOrDefault(role, -1);
  }

  /** Returns the columns whose names pass a test. */
  public List<Integer> matching(Predicate<String> test) {
    return IntStream.range(0, table.header().size())
        .filter(column -> test.test(table.header().get(column)))
        .boxed()
        .toList();
  }

  /** Refuses the table unless a role has a column. */
  public void require(Role role) {
    if (!has(role)) {
      throw new InputException(
          table.name()
              + ": no column is recognised as "
              + role.label()
              + ". "
              + offer()
              + " Choose one "
              + part.hint(role)
              + ".");
    }
  }

  /** Lists the columns in a sentence. */
  public String offer() {
    List<String> names =
        IntStream.range(0, Math.min(30, table.header().size())).mapToObj(this::offered).toList();
    return "Its columns are "
        + String.join(", ", names)
        + (table.header().size() > names.size() ? " and more." : ".");
  }

  /** Says which column took which role. */
  public String describe() {
    return indexes.entrySet().stream()
        .map(entry -> entry.getKey().label() + " = " + table.columnName(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** A name that is cut short cannot be typed, so its number is given too. */
  private String offered(int column) {
    String name = table.header().get(column);
    if (name.isEmpty()) {
      return "no. "
          + (column + 1)
          + " (with "
          + BadCell.quote(table.sample().get(0).text(column))
          + ")";
    }
    return name.length() <= 40
        ? BadCell.quote(name)
        : "no. "
            + (column + 1)
            + " ("
            + BadCell.quote(name.substring(0, 18) + "…" + name.substring(name.length() - 20))
            + ")";
  }

  private int find(Role role, String name) {
    List<Integer> found = matching(name.strip()::equals);
    if (found.isEmpty() && !name.matches("(no\\. |#)\\d{1,5}")) {
      found =
          matching(other -> !other.isEmpty() && Role.simplify(other).equals(Role.simplify(name)));
    }
    if (found.isEmpty() && name.matches("(no\\. |#)?\\d{1,5}")) {
      int column = Integer.parseInt(name.replaceAll("\\D", "")) - 1;
      found = column >= 0 && column < table.header().size() ? List.of(column) : List.of();
    }
    if (found.size() != 1) {
      throw new InputException(
          table.name()
              + (found.isEmpty() ? " has no column " : " has several columns like ")
              + BadCell.quote(name)
              + " for "
              + role.label()
              + ". "
              + (found.isEmpty() ? offer() : "Give its number, as #" + (found.get(0) + 1) + "."));
    }
    return found.get(0);
  }

  private static String labels(List<Role> roles) {
    return roles.stream().map(Role::label).collect(Collectors.joining(", "));
  }
}
