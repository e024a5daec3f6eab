package org.pcenter.ui.internal.map;

import java.util.List;
import java.util.function.Consumer;
import org.pcenter.core.Point;
import org.pcenter.ui.internal.widgets.Background;

/** A job that takes positions from the map, by clicks or by a cross that the arrow keys move. */
interface PointerTool {
  /** Returns what to do, which the map shows meanwhile. */
  String hint();

  /** Takes a position, and returns whether the job is done. */
  boolean take(Point position);

  /** Takes Enter or a double click at a position, and returns whether the job is done. */
  default boolean finish(Point position) {
    return take(position);
  }

  /** Takes the last position back. */
  default void back() {}

  /** Returns the positions from which a line leads to the cross. */
  default List<Point> trail() {
    return List.of();
  }

  /** A job that needs one position. */
  record Single(String hint, List<Point> trail, Consumer<Point> action) implements PointerTool {
    @Override
    public boolean take(Point position) {
      // Not at once: it may open a dialog, and the tool must have ended by then.
      Background.onUi(() -> action.accept(position));
      return true;
    }
  }
}
