package org.pcenter.io.internal.crs;

import java.util.List;
import org.pcenter.core.Point;

/**
 * A coordinate system as far as it could be read.
 *
 * @param unit the metres in a projected system's unit, the degrees in a geographic one's, or 0
 * @param meridian degrees east of Greenwich
 * @param datum null if not known
 * @param projection null if the system is geographic, or its projection cannot be computed
 * @param fault why it cannot be placed on Earth, as the end of a sentence; otherwise empty
 */
record Definition(
    String name,
    Kind kind,
    double unit,
    double meridian,
    Datum datum,
    MapProjection projection,
    String fault) {
  enum Kind {
    GEOGRAPHIC,
    PROJECTED,
    UNKNOWN
  }

  Definition {
    if (kind != Kind.UNKNOWN && !(unit > 1e-9 && unit < 1e9 && Math.abs(meridian) <= 360)) {
      throw new IllegalArgumentException("no unit or meridian");
    }
  }

  static Definition unknown(String name) {
    return new Definition(name, Kind.UNKNOWN, 0, 0, null, null, "is not known");
  }

  static Definition geographic(String name, double unit, double meridian, Datum datum) {
    return new Definition(name, Kind.GEOGRAPHIC, unit, meridian, datum, null, faultOf(datum));
  }

  /** Returns a projected system that stands on this geographic one. */
  Definition projected(String title, double metres, MapProjection map) {
    String why = map == null ? "has a projection that cannot be computed here" : fault;
    return new Definition(title, Kind.PROJECTED, metres, meridian, datum, map, why);
  }

  /** Returns this system without its place on Earth, and without its projection if that is wild. */
  Definition refused(String why, boolean keepProjection) {
    Datum adrift = new Datum(datum.name(), datum.ellipsoid(), List.of());
    return new Definition(
        name, kind, unit, meridian, adrift, keepProjection ? projection : null, why);
  }

  boolean isPlaced() {
    return fault.isEmpty();
  }

  /** Returns whether longitude and latitude can be had, if only on the system's own datum. */
  boolean hasDegrees() {
    return kind == Kind.GEOGRAPHIC || projection != null;
  }

  /** Returns longitude from Greenwich and latitude on the system's own datum, or null. */
  Point toDegrees(Point point) {
    Point scaled = new Point(point.x() * unit, point.y() * unit);
    Point own = kind == Kind.GEOGRAPHIC ? scaled : projection.inverse(scaled);
    return own == null || Math.abs(own.y()) > 90 || Math.abs(own.x()) > 360
        ? null
        : new Point(Math.IEEEremainder(own.x() + meridian, 360), own.y());
  }

  /** Undoes {@link #toDegrees}. */
  Point fromDegrees(Point degrees) {
    Point own = new Point(Math.IEEEremainder(degrees.x() - meridian, 360), degrees.y());
    Point image = kind == Kind.GEOGRAPHIC ? own : projection.forward(own);
    return image == null ? null : new Point(image.x() / unit, image.y() / unit);
  }

  private static String faultOf(Datum datum) {
    return datum.isPlaced() ? "" : "has a datum whose shift to WGS 84 is not known";
  }
}
