package org.pcenter.io.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/** Sorts a bare list of rings into areas and their holes. */
public final class Rings {
  private Rings() {}

  /**
   * A ring as given, and as it lies once the date line is out of the way.
   *
   * @param polygon the ring and its holes; stays empty for a hole
   */
  private record Ring(LinearRing given, Geometry joined, double area, List<LinearRing> polygon) {
    boolean contains(Ring other) {
      if (!joined.getEnvelopeInternal().covers(other.joined.getEnvelopeInternal())) {
        return false;
      }
      for (Coordinate corner : other.joined.getCoordinates()) {
        int location = PointLocation.locateInRing(corner, joined.getCoordinates());
        if (location != Location.BOUNDARY) {
          return location == Location.INTERIOR;
        }
      }
      return true;
    }
  }

  /**
   * Returns the area. A hole lies in an outer ring and runs against it; which way that is does not
   * count, as not all programs keep to the clockwise rule of shapefiles.
   */
  public static Geometry toArea(List<LinearRing> given) {
    List<Geometry> joined = given.stream().map(LinearRing::copy).toList();
    DateLine.join(joined);
    List<Ring> rings = new ArrayList<>();
    for (int k = 0; k < given.size(); k++) {
      double area = Area.ofRingSigned(joined.get(k).getCoordinates());
      rings.add(new Ring(given.get(k), joined.get(k), area, new ArrayList<>()));
    }
    rings.sort(Comparator.comparingDouble(ring -> -Math.abs(ring.area())));
    List<Ring> outer = new ArrayList<>();
    for (Ring ring : rings) {
      Ring owner = ring;
      // Most rings are islands that run as the largest does, and need no search.
      boolean mayBeHole = ring.area() * rings.get(0).area() < 0;
      for (int k = outer.size() - 1; mayBeHole && k >= 0 && owner.polygon().isEmpty(); k--) {
        owner = outer.get(k).contains(ring) ? outer.get(k) : ring;
      }
      if (owner.polygon().isEmpty()) {
        outer.add(ring);
      }
      owner.polygon().add(ring.given());
    }
    return Geometries.FACTORY.buildGeometry(
        outer.stream().map(ring -> Geometries.polygon(ring.polygon())).toList());
  }
}
