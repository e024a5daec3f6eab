package org.pcenter.io.internal.geojson;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.pcenter.core.InputException;
import org.pcenter.core.Words;
import org.pcenter.io.internal.geometry.FeatureRow;
import org.pcenter.io.internal.geometry.GeometrySource;
import org.pcenter.io.internal.text.BoundedReader;
import org.pcenter.io.internal.text.TextFile;
import org.pcenter.io.table.BadCell;
import org.pcenter.io.table.Limits;
import org.pcenter.io.table.Row;
import org.pcenter.io.table.RowSource;
import org.pcenter.io.table.Table;

/** GeoJSON, streamed: a row for each feature, with its position and then its properties. */
public final class GeoJsonSource implements RowSource, GeometrySource {
  private static final int MOST_PROPERTIES = 10_000;
  private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");

  private final TextFile file;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private String declaredSystem;
  private long features;
  private long areas;

  /** Reads the file once for its property names. */
  public GeoJsonSource(TextFile file) throws IOException {
    this.file = file;
    columns.put(Table.GEOMETRY_X, 0);
    columns.put(Table.GEOMETRY_Y, 1);
    forEachFeature(
        feature -> {
          properties(feature).keySet().forEach(name -> columns.putIfAbsent(name, columns.size()));
          areas +=
              feature.get("geometry") instanceof JsonObject shape
                      && String.valueOf(shape.get("type")).contains("Polygon")
                  ? 1
                  : 0;
          if (++features > Limits.PLACES) {
            throw Limits.exceeded(file.path().toString(), Limits.PLACES, "feature");
          }
          if (columns.size() > MOST_PROPERTIES) {
            throw Limits.exceeded(file.path().toString(), MOST_PROPERTIES, "property name");
          }
          return true;
        });
  }

  @Override
  public void read(Predicate<Row> visitor) throws IOException {
    long[] number = {0};
    forEachFeature(feature -> visitor.test(row(++number[0], feature)));
  }

  /** Visits each line and ring as pairs of x and y, with whether it bounds an area. */
  public void forEachLine(BiConsumer<double[], Boolean> visitor) throws IOException {
    long[] number = {0};
    forEachFeature(
        feature -> {
          number[0]++;
          try {
            if (feature.get("geometry") instanceof JsonObject geometry) {
              Shape shape = Shape.of(geometry);
              shape.lines().forEach(line -> visitor.accept(line, shape.isArea()));
            }
          } catch (BadCell bad) {
            throw new InputException(
                file.path() + ", feature " + number[0] + ": " + bad.getMessage() + ".", bad);
          }
          return true;
        });
  }

  @Override
  public boolean readGeometries(ObjLongConsumer<Supplier<Geometry>> visitor) throws IOException {
    long[] number = {0};
    forEachFeature(
        feature -> {
          visitor.accept(
              () ->
                  feature.get("geometry") instanceof JsonObject shape
                      ? Shape.of(shape).geometry()
                      : null,
              ++number[0]);
          return true;
        });
    return true;
  }

  @Override
  public Optional<List<String>> header() {
    return Optional.of(List.copyOf(columns.keySet()));
  }

  @Override
  public long mostRows() {
    return features;
  }

  @Override
  public String rowNoun() {
    return "feature";
  }

  @Override
  public Optional<String> coordinateSystem() {
    return Optional.ofNullable(declaredSystem);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(file.notes());
    if (areas > 0) {
      notes.add("each of its " + Words.count(areas, "polygon") + " stands for its centroid.");
    }
    return notes;
  }

  @Override
  public List<String> warnings() {
    return file.warnings();
  }

  private Row row(long number, JsonObject feature) {
    FeatureRow row = new FeatureRow(number, columns.size());
    properties(feature)
        .forEach(
            (name, value) -> {
              int column = columns.get(name);
              if (value instanceof JsonPrimitive primitive && primitive.isNumber()) {
                row.number(column, primitive.getAsDouble(), primitive.getAsString());
              } else if (!value.isJsonNull()) {
                row.text(column, value.isJsonPrimitive() ? value.getAsString() : value.toString());
              }
            });
    return row.at(() -> Shape.of(feature.get("geometry")).geometry());
  }

  private static Map<String, JsonElement> properties(JsonObject feature) {
    Map<String, JsonElement> properties = new LinkedHashMap<>();
    if (feature.get("properties") instanceof JsonObject given) {
      properties.putAll(given.asMap());
    }
    if (feature.has("id") && properties.keySet().stream().noneMatch("id"::equalsIgnoreCase)) {
      properties.put("id", feature.get("id"));
    }
    return properties;
  }

  private void forEachFeature(Predicate<JsonObject> visitor) throws IOException {
    try (BoundedReader text = new BoundedReader(file.open());
        JsonReader json = new JsonReader(text)) {
      json.setNestingLimit(Limits.DEPTH);
      if (json.peek() != JsonToken.BEGIN_OBJECT) {
        throw notGeoJson();
      }
      JsonObject top = new JsonObject();
      boolean collection = false;
      for (json.beginObject(); json.hasNext(); ) {
        String name = json.nextName();
        if (!name.equals("features") || json.peek() != JsonToken.BEGIN_ARRAY) {
          top.add(name, JsonParser.parseReader(json));
          continue;
        }
        collection = true;
        for (json.beginArray(); json.hasNext(); text.progress()) {
          if (!visitor.test(
              JsonParser.parseReader(json) instanceof JsonObject feature
                  ? feature
                  : new JsonObject())) {
            return;
          }
        }
        json.endArray();
      }
      json.endObject();
      // Boundary services answer with a bare geometry, which is a feature without properties.
      if (top.has("coordinates") || top.has("geometries")) {
        top.add("geometry", top.deepCopy());
      }
      // This also fails on a second document, which would otherwise be lost without a word.
      if (json.peek() != JsonToken.END_DOCUMENT || (!collection && !top.has("geometry"))) {
        throw notGeoJson();
      }
      if (collection || visitor.test(top)) {
        declaredSystem = declaredSystem(top);
      }
    } catch (JsonParseException | MalformedJsonException | EOFException e) {
      throw malformed(e);
    }
  }

  private static String declaredSystem(JsonObject top) {
    if (top.get("crs") instanceof JsonObject crs
        && crs.get("properties") instanceof JsonObject properties) {
      if (properties.get("name") instanceof JsonPrimitive name) {
        return name.getAsString();
      }
      return properties.get("code") instanceof JsonPrimitive code
          ? "EPSG:" + code.getAsString()
          : null;
    }
    return null;
  }

  private static IOException malformed(Exception fault) {
    Matcher position = POSITION.matcher(String.valueOf(fault.getMessage()));
    if (!position.find()) {
      return new IOException(
          (fault.getCause() == null ? fault : fault.getCause()).getMessage(), fault);
    }
    boolean deep = fault.getMessage().contains("Nesting limit");
    return new IOException(
        (deep
                ? "it is nested deeper than the limit of " + Limits.DEPTH + " levels"
                : "its JSON is malformed or cut short")
            + " at "
            + position.group(),
        fault);
  }

  private static IOException notGeoJson() {
    return new IOException("it is JSON, but not a GeoJSON feature collection");
  }
}
