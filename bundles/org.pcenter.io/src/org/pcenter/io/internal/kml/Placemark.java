package org.pcenter.io.internal.kml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.pcenter.io.internal.geometry.Geometries;
import org.pcenter.io.internal.xml.XmlReader;
import org.pcenter.io.table.BadCell;

/** One feature of a KML file. Its coordinates stay text until the geometry is asked for. */
final class Placemark {
  static final String NAME = "name";

  private static final Pattern COMMA = Pattern.compile(" ?, ?");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final Map<String, String> fields = new LinkedHashMap<>();
  private final List<Supplier<Geometry>> parts = new ArrayList<>();
  private boolean area;

  /** Reads the element that has just been entered. */
  Placemark(XmlReader xml) throws IOException {
    readChildren(xml);
  }

  /** Returns the name, the description and the extended data. */
  Map<String, String> fields() {
    return fields;
  }

  boolean isArea() {
    return area;
  }

  /** Builds the geometry, or throws {@link BadCell}. */
  Geometry geometry() {
    return Geometries.FACTORY.buildGeometry(parts.stream().map(Supplier::get).toList());
  }

  private void readChildren(XmlReader xml) throws IOException {
    while (xml.nextChild()) {
      String element = xml.name();
      switch (element) {
        case NAME, "description", "address" -> fields.putIfAbsent(element, xml.text());
        case "ExtendedData", "SchemaData", "MultiGeometry" -> readChildren(xml);
        case "SimpleData" -> fields.put(xml.attribute(NAME), xml.text());
        case "Data" -> fields.put(xml.attribute(NAME), String.join("", find(xml, "value")));
        case "Point" -> {
          List<String> texts = find(xml, "coordinates");
          parts.add(
              () ->
                  Geometries.FACTORY.createMultiPointFromCoords(
                      corners(String.join(" ", texts)).toArray(Coordinate[]::new)));
        }
        case "LineString", "LinearRing" -> {
          List<String> texts = find(xml, "coordinates");
          parts.add(() -> Geometries.line(corners(String.join(" ", texts))));
        }
        case "Polygon" -> readPolygon(xml);
        case "Track", "MultiTrack", "Model" -> {
          xml.skip();
          parts.add(
              () -> {
                throw Geometries.noPlace(element);
              });
        }
        default -> xml.skip();
      }
    }
  }

  private void readPolygon(XmlReader xml) throws IOException {
    area = true;
    List<String> outer = new ArrayList<>();
    List<String> inner = new ArrayList<>();
    while (xml.nextChild()) {
      (xml.name().equals("outerBoundaryIs") ? outer : inner).addAll(find(xml, "coordinates"));
    }
    parts.add(
        () -> {
          if (outer.size() != 1) {
            throw Geometries.malformed();
          }
          return Geometries.polygon(
              Stream.concat(outer.stream(), inner.stream())
                  .map(Placemark::corners)
                  .map(Geometries::ring)
                  .toList());
        });
  }

  /** Returns the texts of the elements with a name anywhere in the current one. */
  static List<String> find(XmlReader xml, String name) throws IOException {
    List<String> texts = new ArrayList<>();
    while (xml.nextChild()) {
      texts.addAll(xml.name().equals(name) ? List.of(xml.text()) : find(xml, name));
    }
    return texts;
  }

  /** Spaces part the corners, but people also type them after commas. */
  private static List<Coordinate> corners(String text) {
    return BLANKS
        .splitAsStream(COMMA.matcher(BLANKS.matcher(text).replaceAll(" ")).replaceAll(","))
        .filter(corner -> !corner.isEmpty())
        .map(Placemark::corner)
        .toList();
  }

  private static Coordinate corner(String text) {
    String[] numbers = text.split(",", -1);
    // More than three numbers come from decimal commas.
    if (numbers.length < 2 || numbers.length > 3) {
      throw Geometries.malformed();
    }
    try {
      return new Coordinate(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
    } catch (NumberFormatException e) {
      throw Geometries.malformed();
    }
  }
}
