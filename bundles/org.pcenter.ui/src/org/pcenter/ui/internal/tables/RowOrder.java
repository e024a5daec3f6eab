package org.pcenter.ui.internal.tables;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pcenter.model.study.Place;

/** Which places a table lists, and in which order. It works on a snapshot, off the UI thread. */
final class RowOrder {
  /** Numbers come first and by their size, so that 9 is before 10. */
  private record Key(int index, double number, String text) {}

  private static final Comparator<Key> ASCENDING =
      Comparator.comparingDouble(Key::number)
          .thenComparing(Key::text, String.CASE_INSENSITIVE_ORDER);

  private final IntFunction<Key> keys;
  private final boolean descending;

  private RowOrder(IntFunction<Key> keys, boolean descending) {
    this.keys = keys;
    this.descending = descending;
  }

  static RowOrder byColumn(PlaceColumn column, List<? extends Place> places, boolean descending) {
    return new RowOrder(
        index -> {
          double number = column.number(places.get(index));
          return column.isNumeric()
              ? new Key(index, Double.isNaN(number) ? Double.NEGATIVE_INFINITY : number, "")
              : new Key(index, number, column.text(places.get(index)));
        },
        descending);
  }

  static RowOrder byNumber(IntToDoubleFunction number, boolean descending) {
    return new RowOrder(index -> new Key(index, number.applyAsDouble(index), ""), descending);
  }

  /** Returns some places' indexes in this order. */
  int[] sort(IntStream indexes) {
    return indexes
        .mapToObj(keys)
        .sorted(descending ? ASCENDING.reversed() : ASCENDING)
        .mapToInt(Key::index)
        .toArray();
  }
}
