package org.pcenter.io.internal.geojson;

import static org.pcenter.io.internal.geometry.Geometries.FACTORY;
import static org.pcenter.io.internal.geometry.Geometries.malformed;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.pcenter.io.internal.geometry.Geometries;
import org.pcenter.io.table.BadCell;

/**
 * A GeoJSON geometry.
 *
 * @param coordinates of a collection, its geometries
 */
record Shape(String type, JsonElement coordinates) {
  /** Returns the geometry, or throws {@link BadCell}. */
  static Shape of(JsonElement geometry) {
    if (!(geometry instanceof JsonObject object
        && object.get("type") instanceof JsonPrimitive name)) {
      throw new BadCell(-1, "it has no geometry");
    }
    String type = name.getAsString();
    return new Shape(
        type, object.get(type.equals("GeometryCollection") ? "geometries" : "coordinates"));
  }

  boolean isArea() {
    return type.equals("Polygon") || type.equals("MultiPolygon");
  }

  /** Builds the geometry, or throws {@link BadCell}. */
  Geometry geometry() {
    return switch (type) {
      case "Point" -> FACTORY.createPoint(coordinate(coordinates));
      case "LineString" -> Geometries.line(corners(coordinates));
      case "Polygon" ->
          Geometries.polygon(
              parts(coordinates).stream().map(Shape::corners).map(Geometries::ring).toList());
      case "MultiPoint", "MultiLineString", "MultiPolygon" ->
          collect(part -> new Shape(type.substring("Multi".length()), part));
      case "GeometryCollection" -> collect(Shape::of);
      default -> throw Geometries.noPlace(type);
    };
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

  private Geometry collect(Function<JsonElement, Shape> member) {
    return FACTORY.buildGeometry(
        parts(coordinates).stream().map(member).map(Shape::geometry).toList());
  }

  private static List<Coordinate> corners(JsonElement json) {
    return parts(json).stream().map(Shape::coordinate).toList();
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
}
