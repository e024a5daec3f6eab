package org.pcenter.map.scene;

import java.util.List;
import org.pcenter.map.projection.Figure;

/**
 * Stretches of road by their colours, in the order in which they are drawn.
 *
 * @param notes where they mean something other than the points' colours
 */
public record RoadColours(List<Stretches> stretches, List<String> notes) {
  public static final RoadColours NONE = new RoadColours(List.of(), List.of());

  /**
   * The roads of one colour.
   *
   * @param minor whether they are tracks, paths and drives, which would outweigh the roads from
   *     afar
   */
  public record Stretches(int colour, boolean minor, List<Figure> lines) {}
}
