package org.pcenter.map.scene;

import java.util.List;
import java.util.Map;
import org.pcenter.map.projection.Figure;

/**
 * Stretches of road by their colours, in the order in which they are drawn.
 *
 * @param notes where they mean something other than the points' colours
 */
public record RoadColours(Map<Integer, List<Figure>> stretches, List<String> notes) {
  public static final RoadColours NONE = new RoadColours(Map.of(), List.of());
}
