package org.pcenter.osm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pcenter.core.Metric;
import org.pcenter.core.Point;

/**
 * Writes a made-up extract as XML. Positions are metres east and north of a spot on the equator.
 */
public final class OsmText {
  private static final double METRES_PER_DEGREE = Math.toRadians(1000 * Metric.EARTH_RADIUS_KM);

  private final List<String> elements = new ArrayList<>();

  /** Returns the longitude and latitude of a position. */
  public static Point at(double east, double north) {
    return new Point(
        Math.rint(1e7 * (10 + east / METRES_PER_DEGREE)) / 1e7,
        Math.rint(1e7 * north / METRES_PER_DEGREE) / 1e7);
  }

  /** Adds a node; tags read "key=value". */
  public OsmText node(long id, double east, double north, String... tags) {
    Point at = at(east, north);
    return add(
        "node",
        String.format(Locale.ROOT, "id='%d' lon='%.7f' lat='%.7f'", id, at.x(), at.y()),
        "",
        tags);
  }

  /** Adds a way through nodes such as "1 2 3". */
  public OsmText way(long id, String nodes, String... tags) {
    return add("way", "id='" + id + "'", nodes.replaceAll("(\\S+) ?", "<nd ref='$1'/>"), tags);
  }

  /** Adds a relation with members such as "way/1/from node/2/via way/3/to". */
  public OsmText relation(long id, String members, String... tags) {
    return add(
        "relation",
        "id='" + id + "'",
        members.replaceAll("(\\w+)/(\\S+)/(\\w*) ?", "<member type='$1' ref='$2' role='$3'/>"),
        tags);
  }

  /** Adds a square way about a position, with four nodes from ten times its id on. */
  public OsmText square(long id, double east, double north, double side, String... tags) {
    for (int k = 0; k < 4; k++) {
      node(
          10 * id + k,
          east + (k == 1 || k == 2 ? side : -side) / 2,
          north + (k < 2 ? -side : side) / 2);
    }
    return way(
        id,
        IntStream.of(0, 1, 2, 3, 0)
            .mapToObj(k -> String.valueOf(10 * id + k))
            .collect(Collectors.joining(" ")),
        tags);
  }

  /** Puts the elements in another order. */
  public OsmText shuffled(Random random) {
    Collections.shuffle(elements, random);
    return this;
  }

  /** Writes the file and returns it. */
  public Path write(Path file) {
    try {
      return Files.writeString(file, toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return "<?xml version='1.0' encoding='UTF-8'?>\n"
        + "<osm version='0.6' timestamp='2024-05-06T00:00:00Z'>\n"
        + String.join("", elements)
        + "</osm>\n";
  }

  private OsmText add(String name, String attributes, String parts, String... tags) {
    elements.add(
        "<"
            + name
            + " "
            + attributes
            + ">"
            + parts
            + Arrays.stream(tags)
                .map(
                    tag ->
                        tag.replace("&", "&amp;")
                            .replace("<", "&lt;")
                            .replace("'", "&apos;")
                            .replaceFirst("(?s)(.*?)=(.*)", "<tag k='$1' v='$2'/>"))
                .collect(Collectors.joining())
            + "</"
            + name
            + ">\n");
    return this;
  }
}
