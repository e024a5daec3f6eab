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

  /** How much a road stands out, from the bottom up. */
  public enum Rank {
    /** Tracks, paths and drives. */
    MINOR,
    STREET,
    MAIN;

    static Rank of(String roadClass) {
      return switch (roadClass) {
        case "service",
            "track",
            "path",
            "footway",
            "cycleway",
            "steps",
            "bridleway",
            "pedestrian",
            "ferry" ->
            MINOR;
        case "motorway", "trunk", "primary", "secondary", "tertiary" -> MAIN;
        default -> STREET;
      };
    }
  }

  /** The roads of one colour and rank. */
  public record Stretches(int colour, Rank rank, List<Figure> lines) {}

  /** Returns whether minor roads are so many that from afar they would outweigh the others. */
  public boolean hasManyMinor() {
    return stretches.stream()
            .mapToInt(roads -> roads.lines().size() * (roads.rank() == Rank.MINOR ? 4 : -1))
            .sum()
        > 0;
  }
}
