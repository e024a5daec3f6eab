package org.pcenter.io.internal.guessing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcenter.io.roles.Role;
import org.pcenter.io.table.BadRows;
import org.pcenter.io.table.Table;

/**
 * The places that a matrix has to match: in files whose id column is still open, or in the study.
 */
public final class KnownPlaces {
  private final List<Table> tables;
  private final Set<String> kept;

  /** Takes the files that are being read, and the ids of the places that stay. */
  public KnownPlaces(List<Table> tables, Set<String> kept) {
    this.tables = tables;
    this.kept = kept;
  }

  /** Returns how well values match some column: from 0 to 1, and 0.1 more in an id column. */
  double share(Set<String> values) {
    double best = 1.1 * values.stream().filter(kept::contains).count() / values.size();
    for (Table table : tables) {
      List<Set<String>> found = found(table, values);
      for (int column = 0; column < found.size(); column++) {
        if (!found.get(column).isEmpty()) {
          boolean named = Role.simplify(table.header().get(column)).matches("id|name");
          best =
              Math.max(best, (double) found.get(column).size() / values.size() + (named ? 0.1 : 0));
        }
      }
    }
    return best;
  }

  /** Returns those of some values that stand anywhere among the places. */
  Set<String> among(Set<String> values) {
    Set<String> all =
        values.stream().filter(kept::contains).collect(Collectors.toCollection(HashSet::new));
    tables.forEach(table -> found(table, values).forEach(all::addAll));
    return all;
  }

  /** Returns whether some column's values, or the rows' numbers, are all among some ids. */
  public boolean areCoveredBy(Set<String> ids) {
    return tables.isEmpty()
        ? ids.containsAll(kept)
        : tables.stream().allMatch(table -> hasColumnIn(table, ids) || areNumberedIn(table, ids));
  }

  /**
   * Returns whether some column's values are all among some ids, or else the rows' numbers are
   * them.
   */
  public boolean arePlainlyCoveredBy(Set<String> ids) {
    return tables.isEmpty()
        ? !kept.isEmpty() && ids.containsAll(kept)
        : tables.stream()
            .allMatch(
                table ->
                    hasColumnIn(table, ids)
                        || (areNumberedIn(table, ids)
                            && table.sample().size()
                                == Math.min(ids.size(), Table.SAMPLE_ROWS - 1)));
  }

  /** Returns whether a file other than the matrix has a column of this name. */
  boolean hasColumn(String name, Table matrix) {
    return tables.stream()
        .anyMatch(
            table -> !table.header().equals(matrix.header()) && table.header().contains(name));
  }

  boolean isEmpty() {
    return tables.isEmpty() && kept.isEmpty();
  }

  private static boolean hasColumnIn(Table table, Set<String> ids) {
    return IntStream.range(0, table.header().size())
        .anyMatch(
            column ->
                table.sample().stream()
                        .map(row -> row.text(column))
                        .takeWhile(ids::contains)
                        .distinct()
                        .count()
                    == table.sample().size());
  }

  private static boolean areNumberedIn(Table table, Set<String> ids) {
    int first = ids.contains("0") ? 0 : 1;
    return IntStream.range(first, first + table.sample().size())
        .mapToObj(String::valueOf)
        .allMatch(ids::contains);
  }

  private static List<Set<String>> found(Table table, Set<String> values) {
    List<Set<String>> found =
        Stream.<Set<String>>generate(HashSet::new).limit(table.header().size()).toList();
    table.forEach(
        new BadRows(),
        row -> {
          for (int column = 0; column < found.size(); column++) {
            if (values.contains(row.text(column))) {
              found.get(column).add(row.text(column));
            }
          }
        });
    return found;
  }
}
