package org.pcenter.io.internal.geojson;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.pcenter.core.Point;
import org.pcenter.io.table.BadCell;

/** A GeoJSON geometry. */
record Shape(String type, JsonElement coordinates) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Returns the geometry, or throws {@link BadCell}. */
  static Shape of(JsonElement geometry) {
    if (geometry == null
        || !geometry.isJsonObject()
        || !(geometry.getAsJsonObject().get("type") instanceof JsonPrimitive type)) {
      throw new BadCell(-1, "it has no geometry");
    }
    return new Shape(type.getAsString(), geometry.getAsJsonObject().get("coordinates"));
  }

  boolean isArea() {
    return type.equals("Polygon") || type.equals("MultiPolygon");
  }

  /** Returns the point, or an area's centroid; otherwise throws {@link BadCell}. */
  Point position() {
    Coordinate position;
    if (type.equals("Point")) {
      position = coordinate(coordinates);
    } else if (type.equals("MultiPoint") && parts(coordinates).size() == 1) {
      position = coordinate(parts(coordinates).get(0));
    } else if (isArea()) {
      List<JsonElement> polygons =
          type.equals("Polygon") ? Collections.singletonList(coordinates) : parts(coordinates);
      double firstX = coordinate(parts(parts(polygons.get(0)).get(0)).get(0)).x;
      position =
          Centroid.getCentroid(
              FACTORY.createMultiPolygon(
                  polygons.stream().map(rings -> polygon(rings, firstX)).toArray(Polygon[]::new)));
    } else {
      throw new BadCell(-1, "its geometry " + BadCell.quote(type) + " is not one point or an area");
    }
    if (position == null || !position.isValid()) {
      throw malformed();
    }
    return new Point(position.x, position.y);
  }

  /** Returns the lines and rings, each as pairs of x and y. */
  List<double[]> lines() {
    List<JsonElement> lines =
        switch (type) {
          case "LineString" -> Collections.singletonList(coordinates);
          case "MultiLineString", "Polygon" -> parts(coordinates);
          case "MultiPolygon" ->
              parts(coordinates).stream().flatMap(polygon -> parts(polygon).stream()).toList();
          default -> List.of();
        };
    return lines.stream()
        .map(
            line ->
                parts(line).stream()
                    .map(Shape::coordinate)
                    .flatMapToDouble(c -> DoubleStream.of(c.x, c.y))
                    .toArray())
        .toList();
  }

  private static Polygon polygon(JsonElement json, double firstX) {
    List<LinearRing> rings = new ArrayList<>();
    for (JsonElement ring : parts(json)) {
      List<Coordinate> corners =
          new ArrayList<>(parts(ring).stream().map(Shape::coordinate).toList());
      for (Coordinate corner : corners) {
        // Keeps an area that crosses the date line in one piece.
        if (Math.abs(firstX) <= 180
            && Math.abs(corner.x) <= 180
            && Math.abs(corner.x - firstX) > 300) {
          corner.x += Math.copySign(360, firstX);
        }
      }
      do {
        corners.add(corners.get(0));
      } while (corners.size() < 4);
      rings.add(FACTORY.createLinearRing(corners.toArray(Coordinate[]::new)));
    }
    return FACTORY.createPolygon(
        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
  }

  private static Coordinate coordinate(JsonElement json) {
    List<JsonElement> numbers = parts(json);
    try {
      Coordinate coordinate =
          new Coordinate(
              numbers.get(0).getAsJsonPrimitive().getAsDouble(),
              numbers.get(1).getAsJsonPrimitive().getAsDouble());
      if (coordinate.isValid()) {
        return coordinate;
      }
      throw malformed();
    } catch (IndexOutOfBoundsException | IllegalStateException | NumberFormatException e) {
      throw malformed();
    }
  }

  private static List<JsonElement> parts(JsonElement json) {
    if (json == null || !json.isJsonArray() || json.getAsJsonArray().isEmpty()) {
      throw malformed();
    }
    return json.getAsJsonArray().asList();
  }

  private static BadCell malformed() {
    return new BadCell(-1, "its coordinates are missing or malformed");
  }
}
