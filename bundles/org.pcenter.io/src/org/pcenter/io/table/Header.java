package org.pcenter.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The column names of a table, which may stand below a title and take up several rows.
 *
 * @param rows how many of the table's top rows are title and header
 * @param notes what was taken for what
 */
record Header(List<String> names, int rows, List<String> notes) {
  private static final int TITLE_ROWS = 30;
  private static final int MOST_ROWS_BELOW = 2;
  private static final Pattern UNIT =
      Pattern.compile(
          "(?iu)#[a-z][\\w+ ]*|[(\\[]? *(in )?(k?m|ft|mi|h|s|min|sec|dd|°["
              + " ]?[nsew]?|%|no\\.?|n|deg\\.?( ?[nsew])?|(decimal["
              + " _]?)?(degrees?|grad|degrés|grados|gradi|graden)(["
              + " _]?(north|east|south|west|[nsew]))?|dezimalgrad|(kilo)?met(re|er)s?|feet|miles|hours|minutes|seconds|wgs"
              + " ?84|epsg:?"
              + " ?\\d+|persons?|people|residents|inhabitants|personen|anzahl|count|number|units?|text|string|float|double|integer|numeric)"
              + " *[)\\]]?");

  /** Returns nameless columns, as many as the rows usually have. */
  static Header none(List<Row> top) {
    int[] widths = top.stream().mapToInt(Row::width).sorted().toArray();
    // A few longer rows have a stray separator; many shorter ones only lack their last value.
    return new Header(Collections.nCopies(widths[widths.length * 9 / 10], ""), 0, List.of());
  }

  /**
   * Finds the header among the rows that are not empty.
   *
   * @param begins whether the user said that the first of them is the header
   */
  static Header find(List<Row> top, boolean begins, Predicate<String> isColumnName) {
    int index = begins ? 0 : likeliestRow(top, isColumnName);
    List<String> names =
        new ArrayList<>(
            IntStream.range(0, top.get(index).width()).mapToObj(top.get(index)::text).toList());
    List<String> notes = new ArrayList<>();
    int first = index;
    if (index > 0 && takesFromAbove(top, index, names, isColumnName)) {
      first--;
    }
    int last = index;
    while (last < index + MOST_ROWS_BELOW && isSubheading(top, last + 1, isColumnName)) {
      takeFromBelow(top.get(++last), names, isColumnName);
    }
    if (first > 0 || last > first) {
      notes.add(
          (last > first
                  ? "rows "
                      + top.get(first).number()
                      + " to "
                      + top.get(last).number()
                      + " are taken as column names and units"
                  : "the column names are taken from row " + top.get(first).number())
              + (first > 0 ? ", and what is above as a title" : "")
              + " (--header-row N).");
    }
    return new Header(List.copyOf(names), last + 1, notes);
  }

  /** Prefers a row with known names; otherwise the first that is about as full as the table. */
  private static int likeliestRow(List<Row> top, Predicate<String> isColumnName) {
    int candidates = Math.min(TITLE_ROWS, top.size());
    int[] widths = top.stream().mapToInt(Row::width).sorted().toArray();
    int usual = widths[widths.length / 2];
    int full =
        IntStream.range(0, candidates)
            .filter(k -> top.get(k).width() >= usual && 2 * top.get(k).filled() > usual)
            .findFirst()
            .orElse(0);
    return IntStream.range(0, Math.min(candidates, full + 3))
        .filter(
            k ->
                IntStream.range(0, top.get(k).width())
                        .mapToObj(top.get(k)::text)
                        .filter(isColumnName)
                        .count()
                    >= 2)
        .findFirst()
        .orElse(full);
  }

  /** Completes the names from a row of group headings, in which lone columns have theirs. */
  private static boolean takesFromAbove(
      List<Row> top, int index, List<String> names, Predicate<String> isColumnName) {
    Row above = top.get(index - 1);
    Row own = top.get(index);
    List<Row> data = top.subList(index + 1, Math.min(top.size(), index + 50));
    int[] better =
        IntStream.range(0, above.width())
            .filter(
                column ->
                    !above.text(column).isEmpty()
                        && data.stream().anyMatch(row -> !row.text(column).isEmpty()))
            .filter(
                column ->
                    own.text(column).isEmpty()
                        || (isColumnName.test(above.text(column))
                            && !isColumnName.test(own.text(column))))
            .toArray();
    if (above.number() + 1 != own.number()
        || above.filled() < 2
        || better.length == 0
        || IntStream.range(0, above.width()).anyMatch(above::holdsFigures)) {
      return false;
    }
    Arrays.stream(better).forEach(column -> rename(names, column, above.text(column)));
    return true;
  }

  /** Returns whether a row has words over all the figures, and is not just a bad row of data. */
  private static boolean isSubheading(List<Row> top, int index, Predicate<String> isColumnName) {
    if (index + 1 >= top.size()) {
      return false;
    }
    Row row = top.get(index);
    List<Row> below = top.subList(index + 1, top.size());
    int[] figures =
        Row.figureColumns(below.subList(Math.min(1, below.size() - 1), below.size()), row.width());
    List<String> labels =
        Arrays.stream(figures).mapToObj(row::text).filter(text -> !Table.isMissing(text)).toList();
    boolean onlySigns =
        row.text(0).isEmpty()
            && IntStream.range(0, row.width())
                .allMatch(column -> row.text(column).matches("[-–\\p{Sc}]?"));
    return onlySigns
        || (Arrays.stream(figures).noneMatch(row::holdsFigures)
            && (labels.stream()
                    .anyMatch(text -> UNIT.matcher(text).matches() || isColumnName.test(text))
                || (row.text(0).isEmpty()
                    && labels.size() > 1
                    && Set.copyOf(labels).size() == labels.size())));
  }

  private static void takeFromBelow(Row below, List<String> names, Predicate<String> isColumnName) {
    List<String> above = List.copyOf(names);
    for (int column = 0; column < below.width(); column++) {
      String own = column < above.size() ? above.get(column) : "";
      String label = below.text(column);
      boolean heading =
          (column + 1 >= above.size() || above.get(column + 1).isEmpty())
              && !below.text(column + 1).isEmpty();
      boolean better =
          own.isEmpty() || (!isColumnName.test(own) && (heading || isColumnName.test(label)));
      if (better && !label.isEmpty() && !UNIT.matcher(label).matches()) {
        rename(names, column, label);
      }
    }
  }

  private static void rename(List<String> names, int column, String name) {
    while (names.size() <= column) {
      names.add("");
    }
    names.set(column, name);
  }
}
