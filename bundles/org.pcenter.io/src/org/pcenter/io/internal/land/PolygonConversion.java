package org.pcenter.io.internal.land;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.pcenter.core.InputException;
import org.pcenter.core.Land;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.io.internal.geometry.Geometries;

/**
 * Brings polygons into another coordinate system. An edge that is straight in one is bent in the
 * other, so it gets further corners. Polygons are merged first, or those corners would open cracks
 * between neighbours.
 */
public final class PolygonConversion {
  // How far an edge's middle may be from its image: about a centimetre.
  private static final double LEEWAY_IN_DEGREES = 1e-7;
  private static final double LEEWAY_IN_PLANE = 0.01;

  private static final int MOST_HALVINGS = 14;

  private final UnaryOperator<Point> conversion;
  private final boolean fromDegrees;
  private final boolean toDegrees;
  private final String file;

  /** Holds a conversion that gives null where there is no image; the file is for messages. */
  public PolygonConversion(
      UnaryOperator<Point> conversion, boolean fromDegrees, boolean toDegrees, String file) {
    this.conversion = conversion;
    this.fromDegrees = fromDegrees;
    this.toDegrees = toDegrees;
    this.file = file;
  }

  /** Returns a polygon of the core as one of JTS. */
  public static Geometry geometry(Land.Polygon polygon) {
    return Geometries.polygon(
        polygon.rings().stream()
            .map(ring -> ring.stream().map(PolygonConversion::coordinate).toList())
            .map(Geometries::ring)
            .toList());
  }

  /**
   * Returns the same land in the other system.
   *
   * @throws InputException if some of it has no place there
   */
  public List<Land.Polygon> apply(List<Geometry> polygons) {
    boolean stays =
        polygons.stream()
            .flatMap(PolygonConversion::rings)
            .flatMap(List::stream)
            .allMatch(corner -> corner.equals(image(corner, corner)));
    if (stays) {
      return polygons.stream().map(polygon -> new Land.Polygon(rings(polygon).toList())).toList();
    }
    List<Geometry> merged = new ArrayList<>();
    PolygonExtracter.getPolygons(OverlayNGRobust.union(polygons), merged);
    return merged.stream().filter(polygon -> !polygon.isEmpty()).map(this::converted).toList();
  }

  private Land.Polygon converted(Geometry polygon) {
    List<List<Point>> rings = new ArrayList<>();
    Point near = new Point(0, 0);
    for (List<Point> ring : rings(polygon).toList()) {
      List<Point> images = new ArrayList<>(List.of(image(ring.get(0), near)));
      for (int k = 1; k < ring.size(); k++) {
        addEdge(ring.get(k - 1), ring.get(k), images, 0);
      }
      if (!images.get(0).equals(images.get(images.size() - 1))) {
        throw new InputException(
            file + " has a polygon round a pole. Save it in longitude and latitude.");
      }
      rings.add(images);
      near = rings.get(0).get(0);
    }
    return new Land.Polygon(rings);
  }

  /** Adds the image of an edge whose start is the last so far. */
  private void addEdge(Point from, Point to, List<Point> images, int halvings) {
    Point start = images.get(images.size() - 1);
    Point end = image(to, start);
    Land.Edge edge = new Land.Edge(from, to);
    Land.Edge straight = new Land.Edge(start, end);
    // The middle alone would miss an edge that bends both ways, as across the equator.
    double off =
        Math.max(
            aside(image(edge.at(0.5), start), straight),
            aside(image(edge.at(0.25), start), straight));
    if (halvings == MOST_HALVINGS || off <= (toDegrees ? LEEWAY_IN_DEGREES : LEEWAY_IN_PLANE)) {
      images.add(end);
    } else {
      addEdge(from, edge.at(0.5), images, halvings + 1);
      addEdge(edge.at(0.5), to, images, halvings + 1);
    }
  }

  /** A longitude stays near its own, or else near its neighbour's, also past the date line. */
  private Point image(Point corner, Point neighbour) {
    Point image = conversion.apply(corner);
    if (image == null || (toDegrees && Math.abs(image.y()) > 90)) {
      throw new InputException(
          file
              + " has a corner at "
              + Words.number(corner.x())
              + ", "
              + Words.number(corner.y())
              + ", outside the study's coordinate system. Clip the land to the study's area.");
    }
    double turns =
        toDegrees ? Math.rint(((fromDegrees ? corner : neighbour).x() - image.x()) / 360) : 0;
    return turns == 0 ? image : new Point(image.x() + 360 * turns, image.y());
  }

  private static double aside(Point place, Land.Edge edge) {
    return Distance.pointToSegment(
        coordinate(place), coordinate(edge.from()), coordinate(edge.to()));
  }

  private static Coordinate coordinate(Point at) {
    return new Coordinate(at.x(), at.y());
  }

  private static Stream<List<Point>> rings(Geometry geometry) {
    Polygon polygon = (Polygon) geometry;
    return Stream.concat(
            Stream.of(polygon.getExteriorRing()),
            IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
        .filter(ring -> !ring.isEmpty())
        .map(LinearRing::getCoordinates)
        .map(corners -> Arrays.stream(corners).map(at -> new Point(at.x, at.y)).toList());
  }
}
