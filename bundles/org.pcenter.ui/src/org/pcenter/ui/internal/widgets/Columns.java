package org.pcenter.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The columns of a {@link Listing}, each with the way to get its text from a row's item. */
public final class Columns<T> {
  private final List<String> headers = new ArrayList<>();
  private final List<Function<T, String>> cells = new ArrayList<>();

  /** Adds a column. A header that starts with # is that of a column of numbers. */
  public Columns<T> add(String header, Function<T, String> cell) {
    headers.add(header);
    cells.add(cell);
    return this;
  }

  /** Adds a column, if it is wanted. */
  public Columns<T> addIf(boolean wanted, String header, Function<T, String> cell) {
    return wanted ? add(header, cell) : this;
  }

  /** Shows a row for each item. */
  public void show(Listing listing, List<T> items) {
    listing.show(headers, items, item -> cells.stream().map(cell -> cell.apply(item)).toList());
  }
}
