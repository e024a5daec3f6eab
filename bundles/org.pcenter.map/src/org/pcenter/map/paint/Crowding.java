package org.pcenter.map.paint;

import java.awt.Rectangle;
import java.util.BitSet;
import org.pcenter.map.projection.Viewport;

/** Where demand points are in view, on a grid that moves with the map so that labels keep still. */
final class Crowding {
  private static final int SIDE = 6;

  private final BitSet filled = new BitSet();
  private final int columns;
  private final int left;
  private final int top;

  Crowding(Viewport view) {
    columns = view.width() / SIDE + 8;
    left = Math.floorMod(Math.round(view.x(0)), SIDE) - 4 * SIDE;
    top = Math.floorMod(Math.round(view.y(0)), SIDE) - 4 * SIDE;
  }

  /** Notes a point that is in view, or nearly. */
  void add(double x, double y) {
    filled.set(square(x, y));
  }

  /** Returns how many squares with points a box in view would cover. */
  int under(Rectangle box) {
    int count = 0;
    for (int y = box.y; y < box.y + box.height; y += SIDE) {
      count += filled.get(square(box.x, y), square(box.getMaxX(), y) + 1).cardinality();
    }
    return count;
  }

  private int square(double x, double y) {
    return (((int) (y - top)) / SIDE) * columns + ((int) (x - left)) / SIDE;
  }
}
