package org.pcenter.map.paint;

import java.awt.Rectangle;
import java.util.List;

/**
 * What a picture of the map says.
 *
 * @param labels those on the map itself
 * @param legend its entries, top down
 */
public record Painting(List<Text> labels, List<String> legend) {
  /** A label with the box that it takes. */
  public record Text(String text, Rectangle box) {}
}
