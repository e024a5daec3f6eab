package org.pcenter.io.roles;

import java.util.Locale;

/** What a column can mean. */
public enum Role {
  ID("id"),
  /** What people call a place. It has no names here, which would change how a header is found. */
  NAME,
  X("x", "easting", "eastings", "east", "xcoord", "xcoordinate", "coordx", "pointx", "oseast1m"),
  Y("y", "northing", "northings", "north", "ycoord", "ycoordinate", "coordy", "pointy", "osnrth1m"),
  LON("lon", "long", "longitude", "lng"),
  LAT("lat", "latitude"),
  /** Both coordinates in one cell, in this order. */
  LAT_LON,
  LON_LAT,
  X_Y,
  ALPHA("alpha"),
  WEIGHT("weight"),
  LOAD("load"),
  POPULATION("population"),
  STATUS("status"),
  MAX("max"),
  CAPACITY("capacity"),
  /** Like the next, it changes the answer, and so is never guessed from a name. */
  STANDARD,
  DELAY,
  DEMAND("demand", "demandid", "origin", "originid", "from", "fromid", "source"),
  SITE(
      "site",
      "siteid",
      "facility",
      "facilityid",
      "destination",
      "destinationid",
      "to",
      "toid",
      "target"),
  FROM("from", "fromnode", "fromid", "source", "origin", "start", "u", "node1"),
  TO("to", "tonode", "toid", "target", "destination", "end", "v", "node2"),
  COST(
      "cost",
      "distance",
      "dist",
      "time",
      "traveltime",
      "duration",
      "minutes",
      "seconds",
      "length",
      "km",
      "miles",
      "metres",
      "meters",
      "totalcost",
      "value"),
  /** The cost of an edge from its end to its start. */
  REVERSE_COST("reversecost", "costreverse", "revcost", "rcost", "backwardcost", "costbackward");

  private final String names;

  Role(String... names) {
    this.names = " " + String.join(" ", names) + " ";
  }

  /** Returns the name that flags and messages use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns whether it is a coordinate, or a pair of them. */
  public boolean isPosition() {
    return this == X || this == Y || this == LON || this == LAT || isPair();
  }

  /** Returns whether it is both coordinates in one cell. */
  public boolean isPair() {
    return this == LAT_LON || this == LON_LAT || this == X_Y;
  }

  /** Returns whether a column of this name takes the role without being told to. */
  public boolean isNamedBy(String column) {
    boolean takesUnit =
        this == X
            || this == Y
            || this == LON
            || this == LAT
            || this == COST
            || this == REVERSE_COST;
    String name =
        simplify(
            takesUnit
                ? column.replaceAll("\\(.*\\)|\\[.*]|(?i)[ _](k?m|min|s|deg|dd|wgs84)$", "")
                : column);
    return !name.isEmpty() && names.contains(" " + name + " ");
  }

  /** Returns a name without letter case, spaces and punctuation. */
  public static String simplify(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
