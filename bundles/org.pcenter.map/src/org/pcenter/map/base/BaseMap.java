package org.pcenter.map.base;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import org.pcenter.map.projection.Viewport;

/** What lies behind a study. It may be drawn from any thread, and that may take long. */
public interface BaseMap {
  /** Blank paper. */
  BaseMap NONE = (pen, view) -> {};

  /**
   * The name of a town or a part of one, at a projected position.
   *
   * @param english for fonts that lack the letters of its own; may be empty
   * @param fromScale the pixels to a kilometre from which it is written
   */
  record PlaceName(String name, String english, double east, double north, double fromScale) {}

  /** Draws a view's part of it, in the view's pixels. */
  void paint(Graphics2D pen, Viewport view);

  /** Returns the credit that must be shown with it. */
  default String attribution() {
    return "";
  }

  /** Returns the names, the largest places first. They are written apart, to avoid other labels. */
  default List<PlaceName> placeNames() {
    return List.of();
  }

  /** Returns why some of what has been drawn is missing, if it is. */
  default Optional<String> fault() {
    return Optional.empty();
  }

  /** Returns whether drawing asks a server, so that nothing may be drawn ahead of need. */
  default boolean isRemote() {
    return false;
  }
}
