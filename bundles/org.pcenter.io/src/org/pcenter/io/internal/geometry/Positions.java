package org.pcenter.io.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.pcenter.core.Point;
import org.pcenter.core.Words;
import org.pcenter.io.table.BadCell;

/** Finds the point that stands for a geometry. */
public final class Positions {
  private Positions() {}

  /**
   * Returns a point's position or an area's centroid. A label or an outline that comes with an area
   * is passed over. Lines and several points are refused, as one position would lose places.
   *
   * @param geometry null if there is none; it is not changed
   * @throws BadCell for the whole row, if no one point stands for the geometry
   */
  public static Point of(Geometry geometry) {
    if (geometry == null || geometry.isEmpty()) {
      throw new BadCell(-1, "it has no geometry");
    }
    Coordinate[] corners = geometry.getCoordinates();
    if (!Arrays.stream(corners).allMatch(Coordinate::isValid)) {
      throw Geometries.malformed();
    }
    if (corners.length == 1) {
      return new Point(corners[0].x, corners[0].y);
    }
    List<Geometry> parts = new ArrayList<>();
    addParts(geometry.copy(), parts);
    if (parts.stream().anyMatch(Polygon.class::isInstance)) {
      return centroid(parts);
    }
    if (parts.stream().anyMatch(part -> part.getDimension() == 1)) {
      throw Geometries.noPlace(geometry.getGeometryType());
    }
    long places = Arrays.stream(corners).distinct().count();
    if (places > 1) {
      throw new BadCell(
          -1,
          "its geometry has "
              + Words.count(places, "point")
              + "; split the layer into single parts, so that each is a place");
    }
    return new Point(corners[0].x, corners[0].y);
  }

  private static Point centroid(List<Geometry> parts) {
    boolean joined = DateLine.join(parts);
    Geometry area =
        parts
            .get(0)
            .getFactory()
            .createMultiPolygon(
                parts.stream()
                    .filter(Polygon.class::isInstance)
                    .map(Polygon.class::cast)
                    .toArray(Polygon[]::new));
    Envelope bounds = area.getEnvelopeInternal();
    if (parts.stream().anyMatch(part -> !bounds.covers(part.getEnvelopeInternal()))) {
      throw new BadCell(
          -1,
          "its geometry has points or lines away from its area; split the layer into single parts");
    }
    Coordinate centre = Centroid.getCentroid(area);
    if (centre == null || !centre.isValid()) {
      throw Geometries.malformed();
    }
    // Adding zero turns the -0.0 of a symmetric area into 0.
    return new Point((joined ? Math.IEEEremainder(centre.x, 360) : centre.x) + 0.0, centre.y + 0.0);
  }

  private static void addParts(Geometry geometry, List<Geometry> parts) {
    if (geometry instanceof GeometryCollection) {
      for (int k = 0; k < geometry.getNumGeometries(); k++) {
        addParts(geometry.getGeometryN(k), parts);
      }
    } else if (!geometry.isEmpty()) {
      parts.add(geometry);
    }
  }
}
