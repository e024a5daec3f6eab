package org.pcenter.core;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Finds the items whose bounding boxes meet a given box. */
final class BoxTree<T> {
  private static final int LEAF_SIZE = 8;

  private final Box box;
  private final List<Entry<T>> entries;
  private final List<BoxTree<T>> halves;

  /** A rectangle along the axes, with its sides. */
  record Box(double west, double south, double east, double north) {
    static final Box EMPTY =
        new Box(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

    static Box around(Point a, Point b, double margin) {
      return new Box(
          Math.min(a.x(), b.x()) - margin,
          Math.min(a.y(), b.y()) - margin,
          Math.max(a.x(), b.x()) + margin,
          Math.max(a.y(), b.y()) + margin);
    }

    Box with(Box other) {
      return new Box(
          Math.min(west, other.west),
          Math.min(south, other.south),
          Math.max(east, other.east),
          Math.max(north, other.north));
    }

    boolean meets(Box other) {
      return west <= other.east
          && other.west <= east
          && south <= other.north
          && other.south <= north;
    }
  }

  private record Entry<T>(T item, Box box) {}

  private BoxTree(List<Entry<T>> all) {
    box = all.stream().map(Entry::box).reduce(Box.EMPTY, Box::with);
    if (all.size() <= LEAF_SIZE) {
      entries = all;
      halves = List.of();
      return;
    }
    boolean wide = box.east - box.west > box.north - box.south;
    Comparator<Entry<T>> along =
        Comparator.comparingDouble(
            it -> wide ? it.box.west + it.box.east : it.box.south + it.box.north);
    List<Entry<T>> sorted = all.stream().sorted(along).toList();
    int half = sorted.size() / 2;
    entries = List.of();
    halves =
        List.of(
            new BoxTree<>(sorted.subList(0, half)),
            new BoxTree<>(sorted.subList(half, sorted.size())));
  }

  static <T> BoxTree<T> of(List<T> items, Function<T, Box> boxOf) {
    return new BoxTree<>(items.stream().map(it -> new Entry<>(it, boxOf.apply(it))).toList());
  }

  /** Returns the box round all items. */
  Box box() {
    return box;
  }

  void forEachMeeting(Box query, Consumer<T> visitor) {
    if (box.meets(query)) {
      for (Entry<T> entry : entries) {
        if (entry.box.meets(query)) {
          visitor.accept(entry.item);
        }
      }
      for (BoxTree<T> half : halves) {
        half.forEachMeeting(query, visitor);
      }
    }
  }
}
