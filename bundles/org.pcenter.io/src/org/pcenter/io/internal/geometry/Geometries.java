package org.pcenter.io.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.pcenter.io.table.BadCell;

/** Builds geometries from what files hold, which is less tidy than JTS asks for. */
public final class Geometries {
  /** Makes every geometry that is read. */
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Geometries() {}

  /** Returns a line, or throws {@link BadCell}. */
  public static LineString line(List<Coordinate> corners) {
    if (corners.size() < 2) {
      throw malformed();
    }
    return FACTORY.createLineString(corners.toArray(Coordinate[]::new));
  }

  /** Returns a ring, closed if it was not, or throws {@link BadCell}. */
  public static LinearRing ring(List<Coordinate> corners) {
    if (corners.isEmpty() || !corners.stream().allMatch(Coordinate::isValid)) {
      throw malformed();
    }
    List<Coordinate> closed = new ArrayList<>(corners);
    while (closed.size() < 4 || !closed.get(0).equals2D(closed.get(closed.size() - 1))) {
      closed.add(closed.get(0).copy());
    }
    return FACTORY.createLinearRing(closed.toArray(Coordinate[]::new));
  }

  /** Returns the area inside the first ring and outside the others, or throws {@link BadCell}. */
  public static Polygon polygon(List<LinearRing> rings) {
    if (rings.isEmpty()) {
      throw malformed();
    }
    return FACTORY.createPolygon(
        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
  }

  /** Returns the fault of a row whose geometry is of a type that no point stands for. */
  public static BadCell noPlace(String type) {
    return new BadCell(-1, "its geometry " + BadCell.quote(type) + " is not one point or an area");
  }

  /** Returns the fault of a row whose geometry cannot be built. */
  public static BadCell malformed() {
    return new BadCell(-1, "its coordinates are missing or malformed");
  }
}
