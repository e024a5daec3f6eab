package org.pcenter.io.internal.guessing;

import java.util.Set;
import java.util.stream.Stream;
import org.pcenter.io.roles.Columns;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.Table;

/** Finds the column that plainly holds the places' names. It runs last, and so changes no role. */
public final class NameColumn {
  private static final Set<String> WORDS =
      Names.set(
          "name nom nombre nome naam navn namn nimi nazwa název név bezeichnung название όνομα 名称"
              + " 名前 이름");

  /** With fewer different values than this share, a column such as "Ward name" names areas. */
  private static final double LEAST_DISTINCT = 0.8;

  private NameColumn() {}

  /** Gives the role to a column called Name, or else to the first like "Station name". */
  public static void guess(Table table, Columns columns) {
    if (!columns.isOpen(Role.NAME)) {
      return;
    }
    Stream<Integer> plain = columns.matching(name -> WORDS.contains(Names.joined(name))).stream();
    Stream<Integer> qualified =
        columns.matching(name -> Names.words(name).stream().anyMatch(WORDS::contains)).stream()
            .filter(
                column ->
                    Set.copyOf(table.filled(column)).size()
                            >= LEAST_DISTINCT * table.sample().size()
                        && !table.isNumeric(column));
    // Where the names are the ids, no other column is a better name.
    Stream.concat(plain, qualified)
        .findFirst()
        .filter(column -> !columns.isTaken(column))
        .ifPresent(column -> columns.assign(Role.NAME, column));
  }
}
