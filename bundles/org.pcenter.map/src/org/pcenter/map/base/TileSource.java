package org.pcenter.map.base;

import java.util.Optional;

/** Square pictures of the world in Web Mercator, with rows counted from the north. */
public interface TileSource {
  /** Returns the name by which the user knows it. */
  String name();

  String attribution();

  int leastZoom();

  int mostZoom();

  /** Returns whether it is a server, which is asked for no tile but those in view. */
  boolean isRemote();

  /**
   * Returns a tile as PNG or JPEG, if there is one.
   *
   * @throws InputException with the reason, if it cannot be had
   */
  Optional<byte[]> read(int zoom, int column, int row);
}
