package org.pcenter.map.base;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What the base map tells apart in an extract, from the bottom up. All is pale, to stay behind. */
enum Terrain {
  /** All that the extract covers, so that its edge is not taken for a shore or an empty land. */
  COVERED(0xf8f8f4, 0, 0),
  EDGE(0xdadada, 0.8f, 0),
  GREEN(0xeff3e8, 0, 4),
  BUILT(0xedebe8, 0, 0),
  WOOD(0xe8eee2, 0, 0),
  PARK(0xe6efde, 0, 20),
  WATER(0xd5e2ea, 0, 0),
  SHORE(0xbfd2de, 1, 0),
  STREAM(0xd0dfe9, 0.8f, 60),
  RIVER(0xd0dfe9, 2.2f, 2),
  FERRY(0xaabfce, 0.9f, 4),
  PATH(0xdcd8d0, 0.6f, 200),
  TRACK(0xd8d5ce, 0.7f, 70),
  RAIL(0xbdbdc4, 0.9f, 8),
  STREET(0xcfcfcf, 0.9f, 16),
  LINK_ROAD(0xc2c2c2, 1.3f, 5),
  MAIN_ROAD(0xb4b4b4, 1.8f, 1),
  MOTORWAY(0xa6a6a6, 2.3f, 0);

  final int colour;

  /** In pixels, on a map of a town; 0 for an area. */
  final float width;

  /** The pixels to a kilometre from which it is drawn. */
  final double fromScale;

  Terrain(int colour, float width, double fromScale) {
    this.colour = colour;
    this.width = width;
    this.fromScale = fromScale;
  }

  /** Returns what an element is, or null if the base map leaves it out. */
  static Terrain of(Map<String, String> tags) {
    Terrain road = road(tags.getOrDefault("highway", "").replace("_link", ""));
    if (road != null || tags.containsKey("tunnel")) {
      return road;
    }
    return Stream.of("natural", "waterway", "railway", "route", "landuse", "leisure")
        .filter(tags::containsKey)
        .map(key -> of(key + "=" + tags.get(key)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static Terrain of(String tag) {
    return switch (tag) {
      case "natural=water",
          "waterway=riverbank",
          "waterway=dock",
          "landuse=reservoir",
          "landuse=basin" ->
          WATER;
      case "natural=coastline" -> SHORE;
      case "waterway=river", "waterway=canal" -> RIVER;
      case "waterway=stream" -> STREAM;
      case "railway=rail", "railway=narrow_gauge" -> RAIL;
      case "route=ferry" -> FERRY;
      case "natural=wood", "landuse=forest" -> WOOD;
      case "leisure=park", "leisure=golf_course", "landuse=cemetery", "landuse=recreation_ground" ->
          PARK;
      case "natural=scrub",
          "natural=heath",
          "natural=grassland",
          "natural=wetland",
          "landuse=grass",
          "landuse=meadow",
          "landuse=orchard",
          "landuse=vineyard",
          "landuse=allotments" ->
          GREEN;
      case "landuse=residential",
          "landuse=commercial",
          "landuse=retail",
          "landuse=industrial",
          "landuse=farmyard" ->
          BUILT;
      default -> null;
    };
  }

  boolean isArea() {
    return width == 0;
  }

  boolean isRoad() {
    return compareTo(STREET) >= 0;
  }

  private static Terrain road(String highway) {
    return switch (highway) {
      case "motorway", "trunk" -> MOTORWAY;
      case "primary", "secondary" -> MAIN_ROAD;
      case "tertiary", "unclassified" -> LINK_ROAD;
      case "residential", "living_street", "road" -> STREET;
      case "service", "track", "pedestrian" -> TRACK;
      case "footway", "path", "cycleway", "steps", "bridleway" -> PATH;
      default -> null;
    };
  }
}
