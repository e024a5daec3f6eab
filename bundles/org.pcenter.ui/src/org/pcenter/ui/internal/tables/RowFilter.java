package org.pcenter.ui.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcenter.io.table.BadCell;
import org.pcenter.model.study.Place;
import org.pcenter.ui.internal.widgets.Numbers;

/** The filter box: a text to find in any column, or a comparison such as alpha>1 or ward=North. */
final class RowFilter {
  private static final Pattern COMPARISON = Pattern.compile("([^<>=]+)([<>=])\\s*(.*)");

  private RowFilter() {}

  static Predicate<Place> of(String text, List<PlaceColumn> columns) {
    Matcher comparison = COMPARISON.matcher(text);
    Optional<PlaceColumn> compared =
        comparison.matches() ? PlaceColumn.named(comparison.group(1), columns) : Optional.empty();
    if (compared.isEmpty()) {
      String wanted = text.toLowerCase(Locale.ROOT);
      return place ->
          wanted.isEmpty()
              || columns.stream()
                  .anyMatch(column -> column.text(place).toLowerCase(Locale.ROOT).contains(wanted));
    }
    PlaceColumn column = compared.get();
    String operand = comparison.group(3);
    if (comparison.group(2).equals("=")) {
      return place -> column.text(place).equalsIgnoreCase(operand);
    }
    double sign = comparison.group(2).equals(">") ? 1 : -1;
    try {
      double limit = Numbers.any(operand);
      return place -> sign * (column.number(place) - limit) > 0;
    } catch (BadCell stillTyping) {
      return place -> true;
    }
  }
}
